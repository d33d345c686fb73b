package macrolab.files.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;

/**
 * A series, and what it is taken to be.
 *
 * @param rates by year, in percent
 */
public record AnnualRates(Labelled source, Quantity quantity, NavigableMap<Integer, Double> rates) {
    /** A fall in prices to less than this share, from one figure to the next, is more often a new base. */
    private static final double BREAK = 0.92;

    public static AnnualRates of(Labelled source, Quantity quantity) {
        return new AnnualRates(source, quantity, quantity.annualRates(source.series()));
    }

    /**
     * Reads a series as the one thing that it can be.
     *
     * @param answer how to say which, as the end of a sentence
     * @throws BadInputException if it could be several
     */
    public static AnnualRates asking(Labelled source, List<Quantity> possible, String answer) {
        if (possible.size() > 1) {
            String first = source.series().observations().values().stream()
                    .filter(Double::isFinite)
                    .limit(3)
                    .map(value -> Format.significant(value, 5))
                    .collect(Collectors.joining(", "));
            throw BadInputException.asking(
                    Format.brief(source.title()) + " (" + first + ", …) could be "
                            + Format.series(
                                    possible.stream().map(Quantity::noun).toList(), "or") + ".",
                    answer);
        }
        return of(source, possible.get(0));
    }

    /** Such as "monthly figures, read as a price index". */
    public String how() {
        return Stream.concat(
                        Stream.of(source.series().frequency() + ", read as " + quantity.noun()),
                        source.remarks().stream())
                .collect(Collectors.joining(", "));
    }

    /** What was assumed to get some years' figures. */
    public List<String> notices(Collection<Integer> years) {
        Series series = source.series();
        List<String> notices = new ArrayList<>();
        List<String> shortYears = series.yearsShortOfAMonth().stream()
                .filter(years::contains)
                .map(String::valueOf)
                .toList();
        if (!shortYears.isEmpty()) {
            notices.add(Format.brief(series.name()) + " lacks a month of " + Format.some(shortYears, 12)
                    + "; the mean is of the other eleven.");
        }
        if (quantity == Quantity.INDEX) {
            series.observations()
                    .forEach(
                            (date, level) -> Optional.ofNullable(
                                            series.observations().lowerEntry(date))
                                    .filter(before -> level < BREAK * before.getValue()
                                            && (years.contains(date.getYear()) || years.contains(date.getYear() + 1)))
                                    .ifPresent(
                                            before -> notices.add(
                                                    Format.brief(series.name()) + " falls from "
                                                            + Format.exact(before.getValue()) + " to "
                                                            + Format.exact(level) + " on " + date
                                                            + ". If its base year changes there, that year's inflation is wrong: link the two parts first.")));
        }
        if (series.ofChanges() && years.contains(series.observations().lastKey().getYear())) {
            notices.add("The last change in " + Format.brief(series.name()) + " is on "
                    + series.observations().lastKey() + ", and is taken to hold to the end of that year.");
        }
        return notices;
    }
}
