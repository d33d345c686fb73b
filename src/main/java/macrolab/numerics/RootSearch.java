package macrolab.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds where a costly, rising function crosses zero, by secant steps inside a shrinking bracket. Unlike a library's
 * solver it needs no values at the ends, starts from a known slope, and accepts an infinite value as "too high" or
 * "too low".
 *
 * @param longestStep keeps a poor slope from leaping to where the function is slow to evaluate
 * @param tolerance on the function's value
 */
public record RootSearch(double low, double high, double longestStep, double tolerance) {
    private static final int EVALUATION_LIMIT = 120;
    private static final double NARROWEST = 1e-11;
    /** Steps in a row that may fail to halve the error before the bracket is halved instead. */
    private static final int PATIENCE = 2;

    /**
     * The point tried last, which is the root if one was found.
     *
     * @param slope the last estimate, to start a similar search from
     */
    public record Result(double x, double value, double slope, int evaluations, boolean found) {}

    public Result find(DoubleUnaryOperator function, double start, double startSlope) {
        double below = low;
        double above = high;
        Result last = new Result(Double.NaN, Double.NaN, startSlope, 0, false);
        int slow = 0;
        double x = start;
        while (true) {
            double value = function.applyAsDouble(x);
            double secant = (value - last.value()) / (x - last.x());
            slow = Math.abs(value) > Math.abs(last.value()) / 2 ? slow + 1 : 0;
            last = new Result(
                    x,
                    value,
                    secant > 0 && Double.isFinite(secant) ? secant : last.slope(),
                    last.evaluations() + 1,
                    Math.abs(value) <= tolerance);
            below = value < 0 ? x : below;
            above = value < 0 ? above : x;
            if (last.found() || above - below < NARROWEST || last.evaluations() == EVALUATION_LIMIT) {
                return last;
            }
            // Until both sides have been seen, slow progress calls for bolder steps.
            boolean bracketed = below > low && above < high;
            double step = -value / last.slope() * (bracketed ? 1 : Math.pow(2, Math.max(0, slow - 1)));
            x += Math.max(-longestStep, Math.min(longestStep, step));
            if (!(x > below && x < above) || (bracketed && slow > PATIENCE)) {
                x = (below + above) / 2;
                slow = 0;
            }
        }
    }
}
