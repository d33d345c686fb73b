package macrolab.files.series;

import java.time.LocalDate;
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
    FRACTION("fraction", "A fraction a year", "a yearly rate as a fraction, so that 0.05 is 5%");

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
    public NavigableMap<Integer, Double> annualRates(Series series) {
        NavigableMap<Integer, Double> means = series.annualMeans();
        if (this == INDEX) {
            requirePositive(series);
            return changes(means);
        } else if (this == PERIOD_RATE && series.aYear() > 1) {
            return chained(series);
        }
        means.replaceAll((year, rate) -> this == FRACTION ? 100 * rate : rate);
        return means;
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
