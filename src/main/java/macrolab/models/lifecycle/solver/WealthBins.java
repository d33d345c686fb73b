package macrolab.models.lifecycle.solver;

import java.util.Arrays;
import macrolab.numerics.Vectors;
import macrolab.numerics.WeightedSample;

/** Narrow bins of net worth. Ranking these, and not every state of every age, loses only the order within a bin. */
public final class WealthBins {
    static final int COUNT = 1500;

    private static final double SCALE = 0.05;
    private static final double WIDTH = 0.012;

    private final double[] households = new double[COUNT];
    private final double[] held = new double[COUNT];

    /** The first bin has those with nothing. */
    static int of(double netWorth) {
        return netWorth < 1e-9 ? 0 : Math.min(COUNT - 1, 1 + (int) (Math.log(1 + netWorth / SCALE) / WIDTH));
    }

    void add(double netWorth, double mass) {
        int bin = of(netWorth);
        households[bin] += mass;
        held[bin] += mass * netWorth;
    }

    WeightedSample sample() {
        return new WeightedSample(
                Vectors.tabulate(COUNT, bin -> households[bin] > 0 ? held[bin] / households[bin] : 0), households);
    }

    /** The share of households with more than nothing and at most some net worth. */
    public double shareUpTo(double netWorth) {
        double place = Math.min(COUNT - 2, Math.log(1 + netWorth / SCALE) / WIDTH);
        int whole = (int) place;
        return Arrays.stream(households, 1, 1 + whole).sum() + (place - whole) * households[1 + whole];
    }

    public double shareWithNothing() {
        return households[0];
    }
}
