package macrolab.experiment.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Numbers;

/** The parts of a result sentence. Each follows the reform's name, or another part. */
public final class Verdict {
    public static final String NO_CHANGE = " leaves households as well off as in the baseline.";

    /** In percent of wealth; less does not show in a sentence. */
    private static final double NOTICEABLE = 5e-4;

    /**
     * Some of the households.
     *
     * @param gain in a {@link Unit}
     * @param gaining the share of them who gain
     */
    public record Side(String name, double households, double gain, double gaining) {}

    /** What gains are told in, as it follows a number: the first time in a sentence, and after that. */
    public enum Unit {
        SHARE_OF_WEALTH("% of their wealth", "%"),
        YEARS_OF_INCOME(" years of income each", "");

        private final String first;
        private final String again;

        Unit(String first, String again) {
            this.first = first;
            this.again = again;
        }
    }

    /** Two sides that make up all households. */
    public record Divide(Side ahead, Side behind) {
        public static Divide of(Side one, Side other) {
            return one.gain() >= other.gain() ? new Divide(one, other) : new Divide(other, one);
        }

        private boolean opposed() {
            return ahead.gain() >= NOTICEABLE && behind.gain() <= -NOTICEABLE;
        }

        /** The share of all households whose own gain or loss is their side's. */
        private double fit() {
            return ahead.households() * ahead.gaining() + behind.households() * (1 - behind.gaining());
        }
    }

    private Verdict() {}

    /** Such as " is worth 3.9% of wealth". */
    public static String worth(double gain, String size, String of) {
        return (gain >= 0 ? " is worth " : " costs ") + size + "% of " + of;
    }

    /** Ends a sentence. */
    public static String gainers(double share) {
        if (share < 1e-9) {
            return "; no household gains.";
        }
        return share > 1 - 1e-7 ? "; every household gains." : "; " + Format.share(share) + " of households gain.";
    }

    /** Such as "raises GDP by 0.25%". */
    public static String moves(String what, double percent) {
        return Math.abs(percent) < 0.005
                ? "leaves " + what + " as it is"
                : (percent > 0 ? "raises " : "lowers ") + what + " by " + percent(percent);
    }

    /** What a rate does, which a shock to its rule does not say. */
    public static String rate(String name, double points) {
        return name
                + (Math.abs(points) < 0.005
                        ? " stays as it is"
                        : (points > 0 ? " rises" : " falls") + " by " + Format.fixed(Math.abs(points), 2) + " points");
    }

    /** Such as "the tax rises from 20% to 23%". A change that mostly passes is told by its furthest point. */
    public static String course(String name, double before, Numbers path, double last, String unit) {
        double furthest = furthest(before, path, last);
        boolean lasts = Math.abs(last - before) >= 0.25 * Math.abs(furthest - before);
        double after = lasts ? last : furthest;
        int decimals = (int) Math.max(1, Math.min(4, Math.ceil(-Math.log10(Math.abs(after - before)) + 0.3)));
        DoubleFunction<String> number =
                value -> Format.typeset(Format.fixed(value, decimals).replaceFirst("\\.0$", ""));
        return name
                + (after > before ? " rises from " : " falls from ")
                + number.apply(before)
                + (unit.startsWith("%") ? "%" : "")
                + (lasts ? " to " : after > before ? " to as much as " : " to as little as ")
                + number.apply(after)
                + unit;
    }

    /** A sentence to follow another, of a rate in percent a year; empty if it stays within a hundredth of a point. */
    public static String realRate(String name, double before, Numbers path, double last) {
        return Math.abs(furthest(before, path, last) - before) < 0.01
                ? ""
                : " " + course(name, before, path, last, "%") + ".";
    }

    private static double furthest(double before, Numbers path, double last) {
        return path.stream()
                .reduce(last, (one, other) -> Math.abs(other - before) > Math.abs(one - before) ? other : one);
    }

    /** A size, without its sign. */
    public static String percent(double percent) {
        return Format.fixed(Math.abs(percent), Math.abs(percent) >= 3 ? 1 : 2) + "%";
    }

    /** Two parts, each rounded to some decimals, so that they sum to their total as it is rounded. */
    public static double[] summingParts(double first, double second, int decimals) {
        DoubleUnaryOperator rounded = part -> Double.parseDouble(Format.fixed(part, decimals));
        double total = rounded.applyAsDouble(first + second);
        double[] parts = {rounded.applyAsDouble(first), rounded.applyAsDouble(second)};
        int rougher = Math.abs(parts[0] - first) > Math.abs(parts[1] - second) ? 0 : 1;
        parts[rougher] = total - parts[1 - rougher];
        return parts;
    }

    /** Enough to show a gain in percent, however small. */
    public static int decimalsFor(double gain) {
        return Math.abs(gain) >= 1 ? 1 : Math.abs(gain) >= 0.01 ? 2 : 3;
    }

    /** Who wins from whom, which is the story of a shock that passes; empty if no divide shows. */
    public static Optional<String> redistribution(Side all, List<Divide> divides, Unit unit) {
        return divides.stream()
                .filter(divide -> divide.ahead().gain() - divide.behind().gain() >= 2 * NOTICEABLE)
                .max(Comparator.comparing(Divide::opposed).thenComparingDouble(Divide::fit))
                .map(divide -> {
                    String ahead = divide.ahead().name();
                    String behind = divide.behind().name();
                    String average = Math.abs(all.gain()) < NOTICEABLE
                            ? "is nil"
                            : (all.gain() > 0 ? "gain" : "loss") + " is " + size(all) + unit.again;
                    return (divide.opposed()
                                    ? " helps " + ahead + " and hurts " + behind
                                    : " favours " + ahead + " over " + behind)
                            + ": " + fares(divide.ahead()) + unit.first + " and " + fares(divide.behind()) + unit.again
                            + ". The average " + average + gainers(all.gaining());
                });
    }

    private static String fares(Side side) {
        return side.name() + (side.gain() >= 0 ? " gain " : " lose ") + size(side);
    }

    private static String size(Side side) {
        return Format.fixed(Math.abs(side.gain()), decimalsFor(side.gain()));
    }
}
