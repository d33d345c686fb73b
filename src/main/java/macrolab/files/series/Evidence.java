package macrolab.files.series;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tells what a series measures, by its heading and by its values. Where the two disagree, or neither tells, several answers are left. */
public final class Evidence {
    private static final Pattern SAYS_ANNUAL = words(
            "annual (rate|%|change|percent|growth|average rate|inflation)|annuali[sz]ed|year[- ]ended|year[- ]o(n|ver)[- ]year|\\by[o/-]y\\b|same (period|month|quarter)|year (ago|earlier)|(12|twelve)[- ]months? (percent|change|rate)|_PC[1A]\\b|\\.?ZG[A-Z]{0,3}\\b|659[NS]\\b|\\bANR\\b|RCH_A|\\bGY\\b|vorjahr");
    private static final Pattern SAYS_PERIOD = words(
            "monthly (rate|change|percent)|1-month percent|(month|quarter|period)[- ]o(n|ver)[- ](month|quarter|period)|\\b(m[o/-]m|q[o/-]q)\\b|mmor|(previous|preceding) (period|month|quarter)|_PCH\\b|657[NS]\\b|\\bMOR\\b|RCH_M|\\bGP\\b|vormonat");
    private static final Pattern SAYS_LAST_100 = words("(previous|preceding|last) (year|month|quarter|period) ?= ?100");
    private static final Pattern SAYS_SINCE_DECEMBER =
            words("since (last )?december|december of (the )?(previous|last) year|year[- ]to[- ]date|\\bytd\\b");
    private static final Pattern SAYS_A_MONTH = words("(per|a) month\\b|% ?(a|p)\\.m\\.");
    private static final Pattern SAYS_BASIS_POINTS = words("basis points|\\bbps?\\b");
    private static final Pattern SAYS_INDEX = words("\\bind(ex|ice)|\\bINX\\b|\\d ?= ?100|661[NS]\\b|price level");
    private static final Pattern SAYS_RATE = words("inflation|%|per ?cent");
    private static final Pattern SAYS_PERCENT = words("%|per ?cent|\\bPC(PA|CH)?\\b");

    /** A publisher's code, whose rates are in percent. */
    private static final Pattern CODE = Pattern.compile("(?=.*\\d|FEDFUNDS|DFF|SOFR)[A-Z][A-Z0-9._]{2,}");

    /** A rise that goes on for so many years is no accident of a rate. */
    private static final int LONG = 8;

    private final String heading;
    private final String name;
    private final Series series;
    private final double[] means;
    private final double[] values;

    public Evidence(Labelled labelled) {
        heading = labelled.name() + " | " + labelled.description();
        name = labelled.name();
        series = labelled.series();
        means = series.annualMeans().values().stream().mapToDouble(mean -> mean).toArray();
        values = series.observations().values().stream()
                .mapToDouble(value -> value)
                .filter(Double::isFinite)
                .toArray();
    }

    private static Pattern words(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    }

    private boolean says(Pattern words) {
        return words.matcher(heading).find();
    }

    /** What a series of prices may be. */
    public List<Quantity> ofPrices() {
        boolean rising = means.length >= LONG && movesAsAnIndex() && shareOfRises() >= 0.7;
        if (says(SAYS_SINCE_DECEMBER) && !says(SAYS_LAST_100)) {
            return List.of(Quantity.SINCE_DECEMBER);
        } else if (says(SAYS_LAST_100) && DoubleStream.of(values).allMatch(value -> value > 50)) {
            return List.of(says(words("year ?= ?100")) ? Quantity.LAST_YEAR_100 : Quantity.LAST_PERIOD_100);
        } else if (says(SAYS_ANNUAL) || says(SAYS_PERIOD)) {
            Quantity said = says(SAYS_ANNUAL) ? Quantity.ANNUAL_RATE : Quantity.PERIOD_RATE;
            return rising ? List.of(said, Quantity.INDEX) : orFraction(said);
        } else if (says(SAYS_INDEX)) {
            return couldBeAnIndex()
                    ? List.of(Quantity.INDEX)
                    : List.of(Quantity.INDEX, Quantity.ANNUAL_RATE, Quantity.PERIOD_RATE);
        } else if (rising) {
            return List.of(Quantity.INDEX);
        } else if (movesAsAnIndex()) {
            // A few steady years could be either, unless their level or their heading settles it.
            boolean high = largest() > 20;
            boolean steady =
                    IntStream.range(1, means.length).allMatch(k -> Math.abs(means[k] / means[k - 1] - 1) < 0.25);
            if (says(SAYS_RATE) ? high && steady : !high && steady) {
                return List.of(Quantity.INDEX, Quantity.ANNUAL_RATE);
            } else if (high && !says(SAYS_RATE)) {
                return List.of(Quantity.INDEX);
            }
        } else if (!says(SAYS_RATE) && DoubleStream.of(values).allMatch(value -> value > 20)) {
            return List.of(Quantity.INDEX, Quantity.ANNUAL_RATE);
        }
        boolean smallChanges =
                series.aYear() > 1 && largest() < 3 && says(words("change")) && !says(words("inflation"));
        return jumpsAbout() || smallChanges
                ? List.of(Quantity.PERIOD_RATE, Quantity.ANNUAL_RATE)
                : orFraction(Quantity.ANNUAL_RATE);
    }

    /** What a series of interest rates may be. */
    public List<Quantity> ofInterest() {
        if (says(SAYS_BASIS_POINTS)) {
            return List.of(Quantity.BASIS_POINTS);
        } else if (says(SAYS_A_MONTH)) {
            return List.of(Quantity.MONTHLY_RATE);
        }
        return orFraction(Quantity.ANNUAL_RATE);
    }

    /** Whether its values or its heading are those of prices. */
    public boolean suggestsPrices() {
        return ofPrices().equals(List.of(Quantity.INDEX));
    }

    private List<Quantity> orFraction(Quantity rate) {
        boolean tiny = largest() > 0 && largest() <= 0.3 && rate == Quantity.ANNUAL_RATE;
        return tiny && !says(SAYS_PERCENT) && !CODE.matcher(name).matches()
                ? List.of(rate, Quantity.FRACTION)
                : List.of(rate);
    }

    private double largest() {
        return DoubleStream.of(values).map(Math::abs).max().orElse(0);
    }

    private boolean couldBeAnIndex() {
        return DoubleStream.of(values).allMatch(value -> value > 0)
                && falls() <= Math.max(means.length / 10, means.length < LONG ? 0 : 1)
                && !(largest() < 20 && leaps() > means.length / 3);
    }

    /** Prices are positive, and hardly ever fall by a seventh in a year. Rates often do. */
    private boolean movesAsAnIndex() {
        return DoubleStream.of(values).allMatch(value -> value > 0) && falls() <= means.length / 40;
    }

    private long falls() {
        return IntStream.range(1, means.length)
                .filter(k -> means[k] < 0.86 * means[k - 1])
                .count();
    }

    private long leaps() {
        return IntStream.range(1, means.length)
                .filter(k -> means[k] > 1.5 * means[k - 1])
                .count();
    }

    private double shareOfRises() {
        return IntStream.range(1, means.length)
                        .filter(k -> means[k] > means[k - 1])
                        .count()
                / (means.length - 1.0);
    }

    /** Rates over twelve months overlap, and so move little from one period to the next. Changes over one period do not. */
    private boolean jumpsAbout() {
        double mean = DoubleStream.of(values).average().orElse(0);
        double spread =
                DoubleStream.of(values).map(value -> Math.abs(value - mean)).sum();
        double steps = IntStream.range(1, values.length)
                .mapToDouble(k -> Math.abs(values[k] - values[k - 1]))
                .sum();
        return series.aYear() > 1 && series.aYear() <= 12 && values.length >= 24 && steps > 0.7 * spread;
    }
}
