package macrolab.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Values with positive weights, such as wealth by household, and their quantiles and inequality. */
public final class WeightedSample {
    private final double[] values;

    /** The share of weight below each distinct value, then 1. */
    private final double[] below;

    /** The share of weight times the mean of the values below each distinct value, then the mean. */
    private final double[] heldBelow;

    /** There must be at least one item of positive weight. */
    public <T> WeightedSample(List<T> items, ToDoubleFunction<? super T> value, ToDoubleFunction<? super T> weight) {
        this(Vectors.from(items, value), Vectors.from(items, weight));
    }

    /** At least one weight must be positive, and none negative. */
    public WeightedSample(double[] itemValues, double[] itemWeights) {
        double[] all = Vectors.tabulate(itemValues.length, i -> itemValues[i] + 0.0);
        values = distinct(all);
        double[] weights = new double[values.length];
        for (int i = 0; i < all.length; i++) {
            // Values often come in order, as on a grid.
            weights[i < values.length && values[i] == all[i] ? i : Arrays.binarySearch(values, all[i])] +=
                    itemWeights[i];
        }
        double total = Vectors.sum(weights);
        below = new double[values.length + 1];
        heldBelow = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            below[i + 1] = Math.min(1, below[i] + weights[i] / total);
            heldBelow[i + 1] = heldBelow[i] + values[i] * weights[i] / total;
        }
        below[values.length] = 1;
    }

    public double mean() {
        return heldBelow[values.length];
    }

    /** The least value with at least this share of the weight at or below it. */
    public double quantile(double share) {
        return values[indexAt(share)];
    }

    /** The share of the total that the poorest {@code share} hold; NaN if the total is zero. */
    public double lorenz(double share) {
        int i = indexAt(share);
        return (heldBelow[i] + (share - below[i]) * values[i]) / mean();
    }

    /** NaN if the total is zero. */
    public double gini() {
        double area = 0;
        for (int i = 0; i < values.length; i++) {
            area += (below[i + 1] - below[i]) * (heldBelow[i] + heldBelow[i + 1]) / 2;
        }
        return 1 - 2 * area / mean();
    }

    /**
     * The part of the weight at one of the sample's values that ranks between two shares. Ties that straddle a
     * boundary are split, so that five fifths each hold a fifth.
     */
    public double partBetween(double value, double fromShare, double toShare) {
        int i = Arrays.binarySearch(values, value + 0.0);
        double low = below[i];
        double high = below[i + 1];
        if (high == low) {
            return low >= fromShare && (low < toShare || toShare == 1) ? 1 : 0;
        }
        return Math.max(0, Math.min(high, toShare) - Math.max(low, fromShare)) / (high - low);
    }

    private int indexAt(double share) {
        int low = 0;
        int high = values.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (below[middle + 1] >= share) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static double[] distinct(double[] all) {
        double[] sorted = all.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || value != sorted[count - 1]) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
