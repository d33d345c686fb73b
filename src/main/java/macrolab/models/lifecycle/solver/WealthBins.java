package macrolab.models.lifecycle.solver;

import java.util.function.DoubleUnaryOperator;
import macrolab.experiment.exhibits.Distribution;
import macrolab.experiment.exhibits.Numbers;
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

    /** Each bin's households spread evenly over it, with net worth in some unit. */
    public Distribution distribution(DoubleUnaryOperator inUnits) {
        Numbers tops = Numbers.tabulate(COUNT, bin -> inUnits.applyAsDouble(SCALE * Math.expm1(WIDTH * bin)));
        Numbers widths = Numbers.tabulate(COUNT, bin -> bin == 0 ? 0 : tops.get(bin) - tops.get(bin - 1));
        return new Distribution(tops, Numbers.of(households), widths, widths.times(0), 0, 0);
    }

    public double shareWithNothing() {
        return households[0];
    }
}
