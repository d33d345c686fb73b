package macrolab.numerics;

import org.apache.commons.math3.special.Erf;

/**
 * x′ = ρx + ε with normal ε, and two ways to make a Markov chain of it.
 *
 * @param deviation the unconditional standard deviation of x
 */
public record Autoregression(double persistence, double deviation) {
    /** Evenly spaced values of x, and the chain between them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Discrete(double[] points, MarkovChain chain) {}

    /** Matches the variance and the persistence exactly: the state counts the heads among states − 1 sticky coins. */
    public Discrete rouwenhorst(int states) {
        double stay = (1 + persistence) / 2;
        double[][] rows = new double[states][];
        for (int heads = 0; heads < states; heads++) {
            double[] row = {1};
            for (int coin = 0; coin < states - 1; coin++) {
                double[] before = row;
                double showsHeads = coin < heads ? stay : 1 - stay;
                row = new double[before.length + 1];
                for (int count = 0; count < before.length; count++) {
                    row[count] += (1 - showsHeads) * before[count];
                    row[count + 1] += showsHeads * before[count];
                }
            }
            rows[heads] = row;
        }
        return new Discrete(
                Vectors.times(deviation, evenlySpaced(states, Math.sqrt(states - 1.0))), new MarkovChain(rows));
    }

    /**
     * Gives each point the normal probability of being the nearest.
     *
     * @param width how many standard deviations the outermost points lie from zero
     */
    public Discrete tauchen(int states, double width) {
        double[] points = evenlySpaced(states, width);
        double innovation = Math.sqrt(1 - persistence * persistence);
        double[][] rows = Tables.tabulate(states, states, (from, to) -> {
            double mean = persistence * points[from];
            double low = to == 0 ? Double.NEGATIVE_INFINITY : (points[to - 1] + points[to]) / 2;
            double high = to == states - 1 ? Double.POSITIVE_INFINITY : (points[to] + points[to + 1]) / 2;
            return normalBetween((low - mean) / innovation, (high - mean) / innovation);
        });
        return new Discrete(Vectors.times(deviation, points), new MarkovChain(rows));
    }

    private static double[] evenlySpaced(int count, double reach) {
        return Vectors.tabulate(count, i -> count == 1 ? 0 : reach * (2.0 * i / (count - 1) - 1));
    }

    /** From the nearer tail, so that rare moves keep their digits. */
    private static double normalBetween(double low, double high) {
        return high < 0
                ? normalBetween(-high, -low)
                : (Erf.erfc(low / Math.sqrt(2)) - Erf.erfc(high / Math.sqrt(2))) / 2;
    }
}
