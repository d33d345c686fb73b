package macrolab.numerics.perturbation;

import macrolab.numerics.LinearSystem;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/**
 * Levenberg and Marquardt's descent on the sum of squared residuals. It needs no regular Jacobian, so it serves where a
 * unit root leaves the steady state free, and where there is none it ends at the equations that conflict.
 */
final class Marquardt {
    private static final int STEPS = 200;
    private static final double MOST_DAMPING = 1e10;

    /** The operations that one descent may spend, which limits its steps in a large system. */
    private static final double BUDGET = 4e9;

    private Marquardt() {}

    static Residuals descend(EquationSystem system, double[] start, Monitor monitor) {
        Residuals at = new Residuals(system, start);
        double damping = 1e-3;
        double steps = Math.min(STEPS, BUDGET / Math.pow(system.size(), 3));
        for (int step = 0; step < steps && damping < MOST_DAMPING && at.finite() && !at.solved(); step++) {
            monitor.checkpoint();
            double[] trial = trial(at, damping);
            boolean better = at.meritAt(system, trial) < (1 - 1e-9) * at.merit();
            damping = better ? Math.max(1e-14, damping / 5) : damping * 8;
            at = better ? new Residuals(system, trial) : at;
        }
        return at;
    }

    /** Solves (J′J + damping·I) step = −J′r, in units of each unknown's own size. */
    private static double[] trial(Residuals at, double damping) {
        int size = at.x().length;
        double[][] normal = Tables.tabulate(size, size, (row, column) -> row == column ? damping : 0);
        double[] gradient = new double[size];
        for (SparseRow row : at.newtonRows()) {
            for (int i = 0; i < row.length(); i++) {
                double slope = row.value(i) * at.typical(row.column(i));
                gradient[row.column(i)] += slope * row.right();
                for (int j = 0; j < row.length(); j++) {
                    normal[row.column(i)][row.column(j)] += slope * row.value(j) * at.typical(row.column(j));
                }
            }
        }
        double[] step = new LinearSystem(normal).solve(gradient);
        return Vectors.tabulate(size, unknown -> at.x()[unknown] + step[unknown] * at.typical(unknown));
    }
}
