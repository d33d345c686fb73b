package macrolab.numerics;

import java.util.Arrays;

/** The Hodrick–Prescott filter: the trend τ solves (I + λD′D)τ = y, where D takes second differences. */
public final class HodrickPrescott {
    public static final double QUARTERLY = 1600;

    private HodrickPrescott() {}

    /** y − τ, in linear time, by an LDL′ factorisation of the five diagonals. */
    public static double[] cycle(double[] series, double smoothing) {
        int n = series.length;
        double[] diagonal = new double[n];
        double[] first = new double[n];
        double[] second = new double[n];
        Arrays.fill(diagonal, 1);
        for (int t = 0; t + 2 < n; t++) {
            diagonal[t] += smoothing;
            diagonal[t + 1] += 4 * smoothing;
            diagonal[t + 2] += smoothing;
            first[t] -= 2 * smoothing;
            first[t + 1] -= 2 * smoothing;
            second[t] += smoothing;
        }
        double[] trend = series.clone();
        for (int t = 0; t + 1 < n; t++) {
            double below = first[t] / diagonal[t];
            diagonal[t + 1] -= below * first[t];
            trend[t + 1] -= below * trend[t];
            if (t + 2 < n) {
                double further = second[t] / diagonal[t];
                first[t + 1] -= below * second[t];
                diagonal[t + 2] -= further * second[t];
                trend[t + 2] -= further * trend[t];
            }
        }
        for (int t = n - 1; t >= 0; t--) {
            double later = (t + 1 < n ? first[t] * trend[t + 1] : 0) + (t + 2 < n ? second[t] * trend[t + 2] : 0);
            trend[t] = (trend[t] - later) / diagonal[t];
        }
        Arrays.setAll(trend, t -> series[t] - trend[t]);
        return trend;
    }
}
