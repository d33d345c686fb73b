package macrolab.numerics;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A cubic spline through evenly spaced values, with not-a-knot ends. Beyond its ends it is a straight line. */
public final class CubicSpline {
    /** From values to coefficients, by the number of values. */
    private static final Map<Integer, double[][]> FITS = new ConcurrentHashMap<>();

    /** At least four evenly spaced places. */
    public record Knots(double low, double high, int count) {
        public double at(int i) {
            return low + (high - low) * i / (count - 1);
        }
    }

    private final Knots knots;
    private final double perUnit;
    /** Of the B-splines, the first of which is centred one step before the first knot. */
    private final double[] coefficients;

    CubicSpline(Knots knots, double[] coefficients) {
        this.knots = knots;
        this.coefficients = coefficients;
        perUnit = (knots.count() - 1) / (knots.high() - knots.low());
    }

    public static CubicSpline through(Knots knots, double[] values) {
        double[][] fit = fit(knots.count());
        return new CubicSpline(knots, Vectors.tabulate(fit.length, row -> Vectors.dot(values, fit[row])));
    }

    public double value(double x) {
        double place = (x - knots.low()) * perUnit;
        int j = stretch(place, knots);
        double t = Math.max(0, Math.min(1, place - j));
        double s = 1 - t;
        double inside = (s * s * s * coefficients[j]
                        + (4 - 3 * t * t * (1 + s)) * coefficients[j + 1]
                        + (4 - 3 * s * s * (1 + t)) * coefficients[j + 2]
                        + t * t * t * coefficients[j + 3])
                / 6;
        return place - j == t ? inside : inside + (place - j - t) * slope(x) / perUnit;
    }

    public double slope(double x) {
        double place = (x - knots.low()) * perUnit;
        int j = stretch(place, knots);
        double t = Math.max(0, Math.min(1, place - j));
        double s = 1 - t;
        return perUnit
                / 2
                * (t * t * coefficients[j + 3]
                        - s * s * coefficients[j]
                        + t * (3 * t - 4) * coefficients[j + 1]
                        - s * (3 * s - 4) * coefficients[j + 2]);
    }

    static int stretch(double place, Knots knots) {
        return Math.max(0, Math.min(knots.count() - 2, (int) place));
    }

    /** The matrix from values to coefficients: the values are met, and the third derivative does not jump next to either end. */
    static double[][] fit(int count) {
        return FITS.computeIfAbsent(count, any -> {
            double[][] conditions = new double[count + 2][count + 2];
            for (int i = 0; i < count; i++) {
                System.arraycopy(new double[] {1 / 6.0, 4 / 6.0, 1 / 6.0}, 0, conditions[i], i, 3);
            }
            double[] jump = {1, -4, 6, -4, 1};
            System.arraycopy(jump, 0, conditions[count], 0, jump.length);
            System.arraycopy(jump, 0, conditions[count + 1], count + 2 - jump.length, jump.length);
            return Arrays.stream(new LinearSystem(conditions).inverse())
                    .map(row -> Arrays.copyOf(row, count))
                    .toArray(double[][]::new);
        });
    }
}
