package macrolab.files.series;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * One series, at any frequency. NaN marks a gap.
 *
 * @param saidToBeChanges whether its file says that each figure holds until the next, however evenly they are spaced
 */
public record Series(String name, NavigableMap<LocalDate, Double> observations, boolean saidToBeChanges) {
    public Series(String name, NavigableMap<LocalDate, Double> observations) {
        this(name, observations, false);
    }

    Series map(DoubleUnaryOperator change) {
        NavigableMap<LocalDate, Double> changed = new TreeMap<>(observations);
        changed.replaceAll((date, value) -> change.applyAsDouble(value));
        return new Series(name, changed, saidToBeChanges);
    }

    /** The share of a year's observations that its mean needs: eleven months, or four quarters. */
    private static final double ENOUGH = 0.9;

    /** The means of the years that the series spans, and has enough observations in. */
    public NavigableMap<Integer, Double> annualMeans() {
        if (ofChanges()) {
            return meansByDays();
        }
        int usual = aYear();
        NavigableMap<Integer, Double> means = new TreeMap<>();
        byYear().forEach((year, values) -> {
            boolean atAnEnd = year == observations.firstKey().getYear()
                    || year == observations.lastKey().getYear();
            DoubleSummaryStatistics seen = values.stream()
                    .mapToDouble(value -> value)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            if (seen.getCount() >= ENOUGH * usual && !(atAnEnd && usual <= 12 && values.size() < usual)) {
                means.put(year, seen.getAverage());
            }
        });
        return means;
    }

    /** Whether its dates are those on which a rate changed, which have no usual spacing. */
    public boolean ofChanges() {
        long[] steps = Dates.steps(observations.keySet()).sorted().toArray();
        long usual = steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
        boolean regular = usual < 5
                || usual >= 360
                || Arrays.stream(steps)
                                .filter(step -> Math.abs(step - usual) <= Math.max(1, usual / 7))
                                .count()
                        >= 0.75 * steps.length;
        return saidToBeChanges
                || !regular
                || (steps.length > 0
                        && usual >= 360
                        && observations.keySet().stream()
                                        .map(LocalDate::getMonth)
                                        .distinct()
                                        .count()
                                > 2);
    }

    /** Each value holds until the next, and the last to the end of its year if that is over. */
    private NavigableMap<Integer, Double> meansByDays() {
        NavigableMap<Integer, Double> means = new TreeMap<>();
        int last = Math.min(
                observations.lastKey().getYear(), LocalDate.now(ZoneOffset.UTC).getYear() - 1);
        for (int year = observations.firstKey().minusDays(1).getYear() + 1; year <= last; year++) {
            double mean = LocalDate.of(year, 1, 1)
                    .datesUntil(LocalDate.of(year + 1, 1, 1))
                    .mapToDouble(day -> observations.floorEntry(day).getValue())
                    .average()
                    .orElseThrow();
            if (Double.isFinite(mean)) {
                means.put(year, mean);
            }
        }
        return means;
    }

    /** Such as "monthly figures". */
    String frequency() {
        if (ofChanges()) {
            return "dates of change, each weighted by its days";
        }
        return Map.of(1, "annual", 2, "half-yearly", 4, "quarterly", 12, "monthly", 52, "weekly", 261, "daily")
                        .getOrDefault(aYear(), "dated")
                + " figures";
    }

    /** The years whose mean lacks a month. */
    public List<Integer> yearsShortOfAMonth() {
        boolean changes = ofChanges();
        int usual = aYear();
        return byYear().entrySet().stream()
                .filter(year -> usual == 12
                        && !changes
                        && year.getValue().stream().filter(Double::isFinite).count() == 11)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A stock in each year's last period. */
    public NavigableMap<Integer, Double> yearEnds() {
        int lastMonths = Math.max(1, 12 / aYear());
        NavigableMap<Integer, Double> ends = new TreeMap<>();
        observations.forEach((date, value) -> {
            if (date.getMonthValue() > 12 - lastMonths && Double.isFinite(value)) {
                ends.put(date.getYear(), value);
            }
        });
        return ends;
    }

    /** Observations a year. Daily series skip weekends and holidays. */
    int aYear() {
        long[] steps = Dates.steps(observations.keySet()).sorted().toArray();
        long days = steps.length == 0 ? 365 : steps[(steps.length - 1) / 2];
        return days < 5 ? 261 : (int) Math.max(1, Math.round(365.25 / (days >= 28 && days <= 31 ? 30.4 : days)));
    }

    private Map<Integer, List<Double>> byYear() {
        return observations.entrySet().stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.getKey().getYear(),
                        TreeMap::new,
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }
}
