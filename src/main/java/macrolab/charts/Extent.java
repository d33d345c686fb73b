package macrolab.charts;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import macrolab.experiment.exhibits.Axis;

/** The stretch of values that one axis shows. */
public record Extent(double low, double high) {
    /** A margin on each side, as a share of the data's range. */
    static Extent around(DoubleStream values, Axis axis, double margin) {
        boolean logarithmic = axis.scale() == Axis.Scale.LOGARITHMIC;
        DoubleSummaryStatistics data = values.map(value -> logarithmic ? Math.log10(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (data.getCount() == 0 || axis.scale() == Axis.Scale.FROM_ZERO) {
            data.accept(0);
        }
        double low = data.getMin();
        double high = data.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        // A flat line must look flat, not magnify its rounding error.
        if (high - low <= 1e-5 * size + 1e-11) {
            double half = axis.scale() == Axis.Scale.WHOLE || size < 1e-11 ? 1 : 0.05 * size;
            low -= half;
            high += half;
        }
        double pad = margin * (high - low);
        return logarithmic
                ? new Extent(Math.pow(10, low - pad), Math.pow(10, high + pad))
                : new Extent(low - pad, high + pad);
    }

    public double length() {
        return high - low;
    }

    public boolean contains(Extent other) {
        return low <= other.low && other.high <= high;
    }

    Extent joined(Extent other) {
        return new Extent(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** This, or if the other does not fit, enough to hold it with room to move on. */
    public Extent grownTo(Extent other, Axis axis) {
        double room = axis.scale() == Axis.Scale.LOGARITHMIC
                ? 0
                : 0.15 * (Math.max(high, other.high) - Math.min(low, other.low));
        // A bound that rests at zero, less its margin, stays there.
        double slack = 0.05 * length();
        return new Extent(
                other.low < low - slack ? other.low - room : Math.min(low, other.low),
                other.high > high + slack ? other.high + room : Math.max(high, other.high));
    }

    /** The value a share of the way along. */
    public double at(double share, Axis axis) {
        return axis.scale() == Axis.Scale.LOGARITHMIC ? low * Math.pow(high / low, share) : low + share * length();
    }

    /** How far along a value is, from 0 to 1 inside. */
    public double shareOf(double value, Axis axis) {
        return axis.scale() == Axis.Scale.LOGARITHMIC
                ? Math.log(value / low) / Math.log(high / low)
                : (value - low) / length();
    }
}
