package macrolab.numerics;

import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;

/**
 * Iterates a contraction on a table to its fixed point, and extrapolates after every few steps. An extrapolation
 * that is not admissible, or that makes things worse, is dropped for the plain step.
 */
public final class FixedPoint {
    /** A prime, so that a short cycle is not taken for a fixed point. */
    private static final int STRIDE = 7;

    private static final int STEP_LIMIT = 200_000;
    private static final double SETBACK = 4;
    /** An error this small that has stopped falling for so many strides is the arithmetic's own. */
    private static final double ROUNDING = 1e-12;

    private static final int STALLED = 40;

    private final String process;
    private final UnaryOperator<double[][]> step;
    private final ToDoubleBiFunction<double[], double[]> distance;
    private final Predicate<double[][]> admissible;
    private int stepLimit = STEP_LIMIT;

    /**
     * Describes an iteration.
     *
     * @param step returns a new table of the same shape
     * @param distance between two tables, with their rows laid end to end
     * @param admissible whether a step can be taken from a table
     */
    public FixedPoint(
            String process,
            UnaryOperator<double[][]> step,
            ToDoubleBiFunction<double[], double[]> distance,
            Predicate<double[][]> admissible) {
        this.process = process;
        this.step = step;
        this.distance = distance;
        this.admissible = admissible;
    }

    /** Gives up after fewer steps than usual, where each is costly. */
    public FixedPoint limitedTo(int steps) {
        stepLimit = steps;
        return this;
    }

    /** The last table, and how far the steps before it moved. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Reached(double[][] table, double error) {}

    /**
     * The table that a few more steps move by no more than the tolerance.
     *
     * @throws NotConvergedException if there is none within the limit on steps
     */
    public double[][] solve(double[][] start, double tolerance, Monitor monitor) {
        Reached reached = approach(start, tolerance, stepLimit, monitor);
        if (!(reached.error() <= Math.max(tolerance, ROUNDING))) {
            throw new NotConvergedException(process, stepLimit, reached.error(), tolerance);
        }
        return reached.table();
    }

    Reached approach(double[][] start, double tolerance, int steps, Monitor monitor) {
        Anderson anderson = new Anderson();
        Reached best = new Reached(start, Double.POSITIVE_INFINITY);
        double[][] table = start;
        boolean extrapolated = false;
        double least = Double.POSITIVE_INFINITY;
        int stalled = 0;
        for (int taken = 0;
                taken < steps && best.error() > (stalled < STALLED ? tolerance : Math.max(tolerance, ROUNDING));
                taken += STRIDE) {
            double[][] image = table;
            for (int i = 0; i < STRIDE; i++) {
                monitor.checkpoint();
                image = step.apply(image);
            }
            double[] before = Tables.flat(table);
            double[] after = Tables.flat(image);
            double error = distance.applyAsDouble(before, after);
            monitor.iteration(process, error);
            stalled = error < least ? 0 : stalled + 1;
            least = Math.min(least, error);
            if (extrapolated && !(error < SETBACK * best.error())) {
                extrapolated = false;
            } else {
                best = new Reached(image, error);
                table = Tables.folded(anderson.next(before, after), start.length);
                extrapolated = admissible.test(table);
            }
            if (!extrapolated) {
                anderson.forget();
                table = best.table();
            }
        }
        return best;
    }
}
