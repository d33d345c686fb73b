package macrolab.numerics;

/** The value of following given rules for ever: V = flow + β E V(a′, e′). */
public final class DiscountedSum {
    private static final double TOLERANCE = 1e-12;

    private DiscountedSum() {}

    public static double[][] of(
            double[][] flow, double discount, Lotteries lotteries, MarkovChain shocks, Monitor monitor) {
        return new FixedPoint(
                        "The value function",
                        value -> Tables.plus(flow, discount, lotteries.expect(value, shocks)),
                        DiscountedSum::distance,
                        any -> true)
                .solve(flow, TOLERANCE, monitor);
    }

    /** The largest change, against each value or, where values cross zero, against a typical one. */
    public static double distance(double[] before, double[] after) {
        double typical =
                Math.max(Math.abs(after[after.length / 2]), Math.abs(after[after.length - 1])) + Double.MIN_NORMAL;
        double largest = 0;
        for (int i = 0; i < after.length; i++) {
            double gap = Math.abs(after[i] - before[i]) / (Math.abs(after[i]) + typical);
            if (!(gap <= largest)) {
                largest = Math.max(largest, gap);
            }
        }
        return largest;
    }
}
