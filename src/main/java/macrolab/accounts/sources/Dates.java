package macrolab.accounts.sources;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.files.cells.Line;

/** Reads a column of dates, as publishers write them and spreadsheets rewrite them. A period is its first day. */
final class Dates {
    private static final String YEAR = "(?<y>[12]\\d{3})";
    private static final String TIME = "([ T]\\d{1,2}:\\d\\d.*)?";
    private static final Pattern PERIOD = Pattern.compile(
            "(?i)" + YEAR + "(\\.0+|[-: ]?Q(?<q>[1-4])|[-/M](?<m>\\d\\d?)([-/](?<d>\\d\\d?))?)?" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(?<a>\\d\\d?)[-/.](?<b>\\d\\d?)[-/.]" + YEAR + TIME);
    private static final Pattern NAMED =
            Pattern.compile("(?i)(\\d\\d?[- ])?(?<m>[a-z]{3})[a-z]*\\.?[- ](\\d\\d?,? )?" + YEAR);
    private static final Pattern SHORT_YEAR = Pattern.compile("(?i)(\\d\\d?[-/])?(\\d\\d?/|[a-z]{3}-)\\d\\d");

    private Dates() {}

    static boolean resembles(String text) {
        return text.startsWith(Line.DATE)
                || Stream.of(PERIOD, YEAR_LAST, NAMED, SHORT_YEAR)
                        .anyMatch(form -> form.matcher(text).matches());
    }

    /** 1/4/1950 is read in whichever way spaces the column's dates more evenly. */
    static List<LocalDate> of(List<Line> lines, int column) {
        Function<Boolean, List<Optional<LocalDate>>> reading = dayFirst ->
                lines.stream().map(line -> date(line.text(column), dayFirst)).toList();
        List<Optional<LocalDate>> best = Stream.of(false, true)
                .map(reading)
                .min(Comparator.<List<Optional<LocalDate>>>comparingInt(
                                dates -> Collections.frequency(dates, Optional.empty()))
                        .thenComparingLong(dates -> steps(
                                        dates.stream().flatMap(Optional::stream).toList())
                                .max()
                                .orElse(0)))
                .orElseThrow();
        int bad = best.indexOf(Optional.<LocalDate>empty());
        if (bad >= 0) {
            throw lines.get(bad)
                    .fault("has \"" + Format.brief(lines.get(bad).text(column))
                            + "\" as its date; write it with the whole year, as in 1979-10-01.");
        }
        return best.stream().map(Optional::orElseThrow).toList();
    }

    /** The days from each date to the next. */
    static LongStream steps(Collection<LocalDate> dates) {
        List<LocalDate> sorted = dates.stream().distinct().sorted().toList();
        return IntStream.range(1, sorted.size())
                .mapToLong(i -> ChronoUnit.DAYS.between(sorted.get(i - 1), sorted.get(i)));
    }

    private static Optional<LocalDate> date(String text, boolean dayFirst) {
        Matcher period = PERIOD.matcher(text.replace(Line.DATE, ""));
        Matcher yearLast = YEAR_LAST.matcher(text);
        Matcher named = NAMED.matcher(text);
        try {
            if (period.matches()) {
                return Optional.of(LocalDate.of(
                        part(period, "y"), 3 * (part(period, "q") - 1) + part(period, "m"), part(period, "d")));
            } else if (yearLast.matches()) {
                return Optional.of(LocalDate.of(
                        part(yearLast, "y"),
                        part(yearLast, dayFirst ? "b" : "a"),
                        part(yearLast, dayFirst ? "a" : "b")));
            }
            return Stream.of(Month.values())
                    .filter(month -> named.matches()
                            && month.name().startsWith(named.group("m").toUpperCase(Locale.ROOT)))
                    .findFirst()
                    .map(month -> LocalDate.of(part(named, "y"), month, day(named)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int day(Matcher named) {
        String digits =
                (Objects.toString(named.group(1), "") + Objects.toString(named.group(3), "")).replaceAll("\\D", "");
        return digits.isEmpty() ? 1 : Integer.parseInt(digits);
    }

    private static int part(Matcher date, String name) {
        return Integer.parseInt(Objects.requireNonNullElse(date.group(name), "1"));
    }
}
