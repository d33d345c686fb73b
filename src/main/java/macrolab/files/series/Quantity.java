package macrolab.files.series;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;

/** What a series of prices or of interest measures. */
public enum Quantity {
    INDEX("index", "A price index", "a price index"),
    ANNUAL_RATE("annual-rate", "Percent a year", "a rate in percent a year"),
    PERIOD_RATE("period-rate", "Change on the last period", "the percent change from one period to the next"),
    FRACTION("fraction", "A fraction a year", "a yearly rate as a fraction, so that 0.05 is 5%"),
    LAST_YEAR_100("previous-year-100", "A year before = 100", "prices with those of a year before as 100"),
    LAST_PERIOD_100("previous-period-100", "The period before = 100", "prices with those of the period before as 100"),
    SINCE_DECEMBER("since-december", "Change since December", "the percent change since the last December"),
    MONTHLY_RATE("monthly-rate", "Percent a month", "a rate in percent a month"),
    BASIS_POINTS("basis-points", "Basis points", "a yearly rate in basis points");

    public static final List<Quantity> OF_PRICES =
            List.of(INDEX, ANNUAL_RATE, PERIOD_RATE, FRACTION, LAST_YEAR_100, LAST_PERIOD_100, SINCE_DECEMBER);
    public static final List<Quantity> OF_RATES = List.of(ANNUAL_RATE, FRACTION, MONTHLY_RATE, BASIS_POINTS);

    /** No price or rate is this low, so it is a publisher's code for a gap. */
    private static final double MISSING = -99;

    private final String word;
    private final String label;
    private final String noun;

    Quantity(String word, String label, String noun) {
        this.label = label;
        this.word = word;
        this.noun = noun;
    }

    /** As an option names it. */
    public String word() {
        return word;
    }

    public String label() {
        return label;
    }

    public String noun() {
        return noun;
    }

    /** In percent a year. Inflation is the change in the annual mean of prices. */
    public NavigableMap<Integer, Double> annualRates(Series published) {
        Series series = published.map(value -> value <= MISSING ? Double.NaN : value);
        return switch (this) {
            case INDEX -> {
                requirePositive(series);
                yield changes(series.annualMeans());
            }
            case ANNUAL_RATE -> series.annualMeans();
            case PERIOD_RATE -> series.aYear() > 1 ? chained(series) : series.annualMeans();
            case FRACTION -> series.map(rate -> 100 * rate).annualMeans();
            case LAST_YEAR_100 -> series.map(level -> level - 100).annualMeans();
            case LAST_PERIOD_100 -> PERIOD_RATE.annualRates(series.map(level -> level - 100));
            case SINCE_DECEMBER -> PERIOD_RATE.annualRates(periodByPeriod(series));
            case MONTHLY_RATE ->
                series.map(rate -> 100 * (Math.pow(1 + rate / 100, 12) - 1)).annualMeans();
            case BASIS_POINTS -> series.map(rate -> rate / 100).annualMeans();
        };
    }

    private static Series periodByPeriod(Series sinceDecember) {
        NavigableMap<LocalDate, Double> changes = new TreeMap<>(sinceDecember.observations());
        changes.replaceAll((date, change) -> {
            double before = Optional.ofNullable(sinceDecember.observations().lowerEntry(date))
                    .filter(last -> last.getKey().getYear() == date.getYear())
                    .map(Map.Entry::getValue)
                    .orElse(0.0);
            return 100 * ((100 + change) / (100 + before) - 1);
        });
        return new Series(sinceDecember.name(), changes);
    }

    private static void requirePositive(Series series) {
        series.observations().forEach((date, level) -> {
            if (level <= 0) {
                throw new BadInputException(Format.brief(series.name()) + " is " + Format.exact(level) + " on " + date
                        + ", so it is no price index.");
            }
        });
    }

    private static NavigableMap<Integer, Double> changes(NavigableMap<Integer, Double> levels) {
        NavigableMap<Integer, Double> changes = new TreeMap<>();
        levels.forEach((year, level) -> Optional.ofNullable(levels.get(year - 1))
                .ifPresent(before -> changes.put(year, 100 * (level / before - 1))));
        return changes;
    }

    /** A missing change breaks the chain, so each year needs every change of its own and of the year before. */
    private static NavigableMap<Integer, Double> chained(Series series) {
        NavigableMap<Integer, Double> rates = new TreeMap<>();
        int periods = series.aYear();
        for (int year : series.annualMeans().keySet()) {
            double[] changes =
                    series
                            .observations()
                            .subMap(LocalDate.of(year - 1, 1, 1), LocalDate.of(year + 1, 1, 1))
                            .values()
                            .stream()
                            .mapToDouble(change -> change)
                            .toArray();
            double[] sums = new double[2];
            double level = 1;
            for (int k = 0; k < changes.length && changes.length == 2 * periods; k++) {
                level *= k == 0 ? 1 : 1 + changes[k] / 100;
                sums[k / periods] += level;
            }
            if (sums[1] > 0) {
                rates.put(year, 100 * (sums[1] / sums[0] - 1));
            }
        }
        return rates;
    }
}
