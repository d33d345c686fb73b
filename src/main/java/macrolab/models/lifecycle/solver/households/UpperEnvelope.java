package macrolab.models.lifecycle.solver.households;

import macrolab.models.lifecycle.economy.Felicity;

/**
 * The best split of cash between consumption and an outlay, in a given home. The future is linear between outlays, so on
 * each segment u′(c) equals its slope, and between segments the outlay rests on a node. Houses make the future
 * non-concave, so several of these pieces can claim the same cash, and the best is kept.
 */
final class UpperEnvelope {
    private final Felicity felicity;
    private final double[] outlays;
    private final double[] future;

    // On each segment.
    private final double[] slopes;
    private final double[] consumption;

    UpperEnvelope(Felicity felicity, double[] outlays, double[] future) {
        this.felicity = felicity;
        this.outlays = outlays;
        this.future = future;
        slopes = new double[outlays.length - 1];
        consumption = new double[slopes.length];
        for (int i = 0; i < slopes.length; i++) {
            // Rounding can flatten the future of the very rich.
            slopes[i] = Math.max(1e-200, (future[i + 1] - future[i]) / (outlays[i + 1] - outlays[i]));
            consumption[i] = felicity.consumptionAt(slopes[i]);
        }
    }

    /**
     * Writes the choice wherever it beats the value that is already there.
     *
     * @param wealth rising levels, at each of which cash is the level plus the rest
     */
    void improve(double[] wealth, double rest, int home, double[] value, double[] outlay, byte[] homes) {
        int j = 0;
        for (int node = 0; node < outlays.length; node++) {
            double from = outlays[node] - rest + (node == 0 ? 0 : consumption[node - 1]);
            double to = node == slopes.length ? Double.POSITIVE_INFINITY : outlays[node] - rest + consumption[node];
            while (j > 0 && wealth[j - 1] > Math.min(from, to)) {
                j--;
            }
            while (j < wealth.length && wealth[j] <= Math.min(from, to)) {
                j++;
            }
            for (; j < wealth.length && wealth[j] <= to; j++) {
                double worth =
                        felicity.of(Math.max(Double.MIN_NORMAL, wealth[j] + rest - outlays[node])) + future[node];
                if (worth > value[j]) {
                    value[j] = worth;
                    outlay[j] = outlays[node];
                    homes[j] = (byte) home;
                }
            }
            double end = node == slopes.length ? to : outlays[node + 1] - rest + consumption[node];
            for (; j < wealth.length && wealth[j] <= end; j++) {
                double chosen = wealth[j] + rest - consumption[node];
                double worth = felicity.of(consumption[node], slopes[node])
                        + future[node]
                        + slopes[node] * (chosen - outlays[node]);
                if (worth > value[j]) {
                    value[j] = worth;
                    outlay[j] = chosen;
                    homes[j] = (byte) home;
                }
            }
        }
    }
}
