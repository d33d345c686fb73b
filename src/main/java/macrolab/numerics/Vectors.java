package macrolab.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Loops over arrays. Sums run in four lanes, because the compiler may not reorder them itself. */
public final class Vectors {
    private Vectors() {}

    public static double[] tabulate(int size, IntToDoubleFunction valueAt) {
        double[] values = new double[size];
        Arrays.setAll(values, valueAt);
        return values;
    }

    public static <T> double[] from(List<T> items, ToDoubleFunction<? super T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** Over the length of x; y may be longer. */
    public static double dot(double[] x, double[] y) {
        return dot(x, y, 0, x.length);
    }

    /** Over the indices from one up to another. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            first += x[i] * y[i];
            second += x[i + 1] * y[i + 1];
            third += x[i + 2] * y[i + 2];
            fourth += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            first += x[i] * y[i];
        }
        return (first + second) + (third + fourth);
    }

    public static double sum(double[] x) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            first += x[i];
            second += x[i + 1];
            third += x[i + 2];
            fourth += x[i + 3];
        }
        for (; i < x.length; i++) {
            first += x[i];
        }
        return (first + second) + (third + fourth);
    }

    /** The sum of absolute differences. */
    public static double distance(double[] x, double[] y) {
        double total = 0;
        for (int i = 0; i < x.length; i++) {
            total += Math.abs(x[i] - y[i]);
        }
        return total;
    }

    /** target += factor · x, over the length of x; the target may be longer. */
    public static void addScaled(double[] target, double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            target[i] += factor * x[i];
        }
    }

    /** The largest absolute difference, where equal infinities do not differ. */
    public static double largestGap(double[] x, double[] y) {
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            largest = x[i] == y[i] ? largest : Math.max(largest, Math.abs(x[i] - y[i]));
        }
        return largest;
    }

    /** x + factor · y. */
    public static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = x.clone();
        addScaled(sum, factor, y);
        return sum;
    }

    public static double[] times(double factor, double[] x) {
        double[] scaled = new double[x.length];
        addScaled(scaled, factor, x);
        return scaled;
    }

    /** The largest difference as a share of y, which must have no zeros. */
    public static double largestRelativeGap(double[] x, double[] y) {
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            double gap = Math.abs(x[i] / y[i] - 1);
            // A branch that is rarely taken is faster than a chain of maxima.
            if (!(gap <= largest)) {
                largest = Math.max(largest, gap);
            }
        }
        return largest;
    }

    /** The broken line through (x, y) at a point, continued straight beyond its ends; x must increase. */
    public static double interpolate(double[] x, double[] y, double at) {
        int found = Arrays.binarySearch(x, at);
        int j = Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
        return y[j] + (at - x[j]) / (x[j + 1] - x[j]) * (y[j + 1] - y[j]);
    }

    /** The Euclidean length. */
    public static double length(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Reads a function at rising places: flat below its first point, and straight beyond its last. */
    public static void interpolateRising(double[] x, double[] y, double[] at, double[] read) {
        int i = 0;
        while (i < at.length && at[i] <= x[0]) {
            read[i++] = y[0];
        }
        for (int j = 0; i < at.length; i++) {
            while (at[i] > x[j + 1] && j < y.length - 2) {
                j++;
            }
            read[i] = y[j] + (at[i] - x[j]) * (y[j + 1] - y[j]) / (x[j + 1] - x[j]);
        }
    }
}
