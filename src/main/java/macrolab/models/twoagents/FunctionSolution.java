package macrolab.models.twoagents;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.numerics.CubicSpline;
import macrolab.numerics.FixedPoint;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;
import macrolab.numerics.Surface;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/**
 * The equilibrium as a function of the whole state: total cash and the first agent's share of it. It stores each
 * agent's consumption as a share of its cash, in splines, and iterates the Euler equations.
 */
final class FunctionSolution implements Rule {
    private static final int CASH_KNOTS = 20;
    private static final int SHARE_KNOTS = 61;
    private static final double TOLERANCE = 1e-8;
    /** Shares are (1 − cos θ) / 2 for evenly spaced θ, which crowds them at both ends, and stops just short of each. */
    private static final CubicSpline.Knots ANGLES = new CubicSpline.Knots(0.01, Math.PI - 0.01, SHARE_KNOTS);

    private static final double EDGE = 1e-9;

    private final Economy economy;
    private final CubicSpline.Knots logCash;
    /** The first agent's for each shock, and then the second's. */
    private final List<Surface> ratios;

    private FunctionSolution(Economy economy, CubicSpline.Knots logCash, double[][] tables) {
        this.economy = economy;
        this.logCash = logCash;
        ratios = Arrays.stream(tables)
                .map(table -> new Surface(ANGLES, logCash, Tables.folded(table, SHARE_KNOTS)))
                .toList();
    }

    /** @param reach the highest total cash, against that without risk */
    static FunctionSolution of(Economy economy, double reach, Monitor monitor) {
        double usual = economy.totalCash(0, economy.risklessCapital());
        CubicSpline.Knots logCash = new CubicSpline.Knots(Math.log(0.4 * usual), Math.log(reach * usual), CASH_KNOTS);
        FixedPoint iteration = new FixedPoint(
                "The consumption rules",
                tables -> new FunctionSolution(economy, logCash, tables).improved(tables),
                Vectors::largestGap,
                tables -> Arrays.stream(Tables.flat(tables)).allMatch(ratio -> ratio > 0 && ratio < 1));
        double[][] start = Tables.tabulate(2 * economy.states(), SHARE_KNOTS * CASH_KNOTS, (row, node) -> 0.3);
        double[][] solved = iteration.limitedTo(3000).solve(start, TOLERANCE, monitor);
        return new FunctionSolution(economy, logCash, solved);
    }

    /** The total cash that it was solved for. */
    Interval range() {
        return new Interval(Math.exp(logCash.low()), Math.exp(logCash.high()));
    }

    /** An agent's consumption as a share of its cash. */
    double ratio(int agent, int z, double total, double firstsShare) {
        return ratioAt(agent, z, Math.acos(1 - 2 * firstsShare), Math.log(total));
    }

    @Override
    public double[] consumption(int z, double[] capital) {
        double first = economy.cash(0, z, capital[0], capital[0] + capital[1]);
        double second = economy.cash(1, z, capital[1], capital[0] + capital[1]);
        double angle = 2 * Math.atan(Math.sqrt(first / second));
        double log = Math.log(first + second);
        return new double[] {first * ratioAt(0, z, angle, log), second * ratioAt(1, z, angle, log)};
    }

    private double ratioAt(int agent, int z, double angle, double log) {
        return Math.max(
                EDGE,
                Math.min(1 - EDGE, ratios.get(agent * economy.states() + z).value(angle, log)));
    }

    private double[][] improved(double[][] tables) {
        int states = economy.states();
        double[][] improved = new double[tables.length][tables[0].length];
        IntStream.range(0, tables[0].length).parallel().forEach(node -> {
            double total = Math.exp(logCash.at(node % CASH_KNOTS));
            double share = (1 - Math.cos(ANGLES.at(node / CASH_KNOTS))) / 2;
            for (int z = 0; z < states; z++) {
                double[] saved = {
                    (1 - tables[z][node]) * share * total, (1 - tables[states + z][node]) * (1 - share) * total
                };
                double[] cash = {share * total, (1 - share) * total};
                double[] saving = economy.saving(this, z, cash, saved);
                for (int agent = 0; agent < 2; agent++) {
                    improved[agent * states + z][node] = Math.min(1 - EDGE, 1 - saving[agent] / cash[agent]);
                }
            }
        });
        return improved;
    }
}
