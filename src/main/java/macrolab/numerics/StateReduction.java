package macrolab.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The stationary distribution of a banded Markov chain, by the elimination of Grassmann, Taksar and Heyman. It never
 * subtracts, so masses are accurate and not negative however slowly the chain mixes.
 */
final class StateReduction {
    private static final double LARGE = 1e100;

    private final int size;
    private final int[] lowest;
    private final int[] highest;

    /** Each state moves only to those from its lowest to its highest. */
    StateReduction(int[] lowest, int[] highest) {
        size = lowest.length;
        this.lowest = lowest.clone();
        this.highest = highest.clone();
        // A band whose edges never fall holds all that elimination fills in.
        for (int k = size - 1; k >= 0; k--) {
            this.lowest[k] = Math.min(Math.min(lowest[k], k), this.lowest[Math.min(k + 1, size - 1)]);
        }
        for (int k = 0; k < size; k++) {
            this.highest[k] = Math.max(Math.max(highest[k], k), this.highest[Math.max(k - 1, 0)]);
        }
    }

    /** The numbers that must be stored. */
    double entries() {
        return IntStream.range(0, size)
                .mapToDouble(k -> highest[k] - lowest[k] + 1)
                .sum();
    }

    /** The multiplications that a solve takes, roughly. */
    double work() {
        return IntStream.range(0, size)
                .mapToDouble(k -> (highest[k] - k + 1.0) * (k - lowest[k] + 1))
                .sum();
    }

    /** With several closed classes, it is that of the highest. */
    double[] stationary(Tables.Entry probability, Monitor monitor) {
        double[][] rows = new double[size][];
        for (int k = 0; k < size; k++) {
            rows[k] = new double[highest[k] - lowest[k] + 1];
            for (int j = 0; j < rows[k].length; j++) {
                rows[k][j] = probability.at(k, lowest[k] + j);
            }
        }
        int first = size - 1;
        while (first > 0 && eliminate(rows, first)) {
            monitor.checkpoint();
            first--;
        }
        double[] mass = new double[size];
        mass[first] = 1;
        for (int k = first + 1; k < size; k++) {
            for (int from = k - 1; from >= first && highest[from] >= k; from--) {
                mass[k] += mass[from] * rows[from][k - lowest[from]];
            }
            mass = mass[k] > LARGE ? Vectors.times(1 / mass[k], mass) : mass;
        }
        return Vectors.times(1 / Vectors.sum(mass), mass);
    }

    /** Sends those who enter state k straight on to the lower state they next reach; false if there is none. */
    private boolean eliminate(double[][] rows, int k) {
        double[] down = Arrays.copyOf(rows[k], k - lowest[k]);
        double leaving = Vectors.sum(down);
        if (leaving < 1 / LARGE) {
            return false;
        }
        for (int from = k - 1; from >= 0 && highest[from] >= k; from--) {
            double[] row = rows[from];
            double visits = row[k - lowest[from]] / leaving;
            row[k - lowest[from]] = visits;
            int offset = lowest[k] - lowest[from];
            for (int j = 0; visits > 0 && j < down.length; j++) {
                row[offset + j] += visits * down[j];
            }
        }
        return true;
    }
}
