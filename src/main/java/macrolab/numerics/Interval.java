package macrolab.numerics;

import java.util.function.DoubleUnaryOperator;

/** All numbers between two. Each operation's result holds every exact result, with a margin for rounding. */
public record Interval(double low, double high) {
    private static final double MARGIN = 1e-13;

    public static Interval of(double point) {
        return new Interval(point, point);
    }

    /** Around two computed values, in either order. */
    public static Interval around(double one, double other) {
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        return new Interval(low * (low > 0 ? 1 - MARGIN : 1 + MARGIN), high * (high > 0 ? 1 + MARGIN : 1 - MARGIN));
    }

    public Interval plus(Interval other) {
        return around(low + other.low, high + other.high);
    }

    public Interval plus(double number) {
        return around(low + number, high + number);
    }

    public Interval minus(Interval other) {
        return around(low - other.high, high - other.low);
    }

    /** The number less this. */
    public Interval from(double number) {
        return around(number - low, number - high);
    }

    public Interval times(double number) {
        return around(low * number, high * number);
    }

    public Interval times(Interval other) {
        return low >= 0 && other.low >= 0
                ? around(low * other.low, high * other.high)
                : times(other.low).hull(times(other.high));
    }

    /** The other must not hold zero, unless as its lower end. */
    public Interval over(Interval other) {
        return times(other.through(x -> 1 / x));
    }

    /** The image under a function that only rises or only falls here. */
    public Interval through(DoubleUnaryOperator monotone) {
        return around(monotone.applyAsDouble(low), monotone.applyAsDouble(high));
    }

    public Interval max(Interval other) {
        return new Interval(Math.max(low, other.low), Math.max(high, other.high));
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    public boolean meets(Interval other) {
        return !(other.low > high || other.high < low);
    }

    /** The common part of two that meet. */
    public Interval within(Interval other) {
        return new Interval(other.low > low ? other.low : low, other.high < high ? other.high : high);
    }

    public boolean contains(Interval other) {
        return low <= other.low && other.high <= high;
    }

    public double width() {
        return high - low;
    }

    public double middle() {
        return (low + high) / 2;
    }

    /** One of some equal parts. */
    public Interval part(int index, int parts) {
        return new Interval(
                low + width() * index / parts, index + 1 == parts ? high : low + width() * (index + 1) / parts);
    }

    /** The part that a number lies in, or else the nearest. */
    public int partAt(double number, int parts) {
        return Math.max(0, Math.min(parts - 1, (int) ((number - low) / width() * parts)));
    }
}
