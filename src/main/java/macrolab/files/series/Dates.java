package macrolab.files.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.files.cells.Line;
import org.apache.commons.lang3.Strings;

/** Reads dates, as publishers write them and spreadsheets rewrite them. */
public final class Dates {
    /** How long the time is that a date names. */
    public enum Span {
        YEAR,
        QUARTER,
        MONTH,
        DAY
    }

    /** A period, by its first day. */
    public record Dated(LocalDate start, Span span) {}

    private static final String YEAR = "(?<y>[12]\\d{3})";
    private static final String NAME = "(?<name>\\p{L}{3,10})\\.?";
    private static final String GAP = "[-/.: _]{0,2}";

    /** A and b are a day and a month in either order, and yy is a year without its century. */
    private static final List<Pattern> FORMS = Stream.of(
                    YEAR + "(\\.0+|-?A1?|JJ00|年|[-/][12]\\d{3})?",
                    YEAR + GAP + "([QKT]|KW0)(?<q>[1-4])",
                    YEAR + "(?:MM|年)(?<m>\\d\\d?)月?",
                    "(?<m>0\\d|1[0-2])\\." + YEAR,
                    "[QKT](?<q>[1-4])" + GAP + YEAR,
                    "(?<q>[1-4])(st|nd|rd|th)? ?(Q|quarter)" + GAP + YEAR,
                    YEAR + "(?:[-/]|[- ]?M)(?<m>\\d\\d?)(?:[-/D](?<d>\\d\\d?))?",
                    YEAR + "\\.(?<m>\\d\\d?)\\.(?<d>\\d\\d?)\\.?",
                    YEAR + "(?<m>[01]\\d)(?<d>[0-3]\\d)?",
                    "(?<m>\\d\\d?)[-/]" + YEAR,
                    "(?<a>\\d\\d?)[-/.](?<b>\\d\\d?)[-/.](" + YEAR + "|(?<yy>\\d\\d))",
                    YEAR + GAP + NAME + "(" + GAP + "(?<d>\\d\\d?))?",
                    "((?<d>\\d\\d?)" + GAP + ")?" + NAME + GAP + "(" + YEAR + "|(?<yy>\\d\\d))",
                    NAME + " (?<d>\\d\\d?),? " + YEAR)
            .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
            .toList();

    /** A time of day, the World Bank's code, and the marks of footnotes. */
    private static final Pattern EXTRAS =
            Pattern.compile("([ T]\\d{1,2}:\\d\\d.*| ?\\[\\w{1,8}]|  ?\\([\\w ]{1,20}\\)| \\d\\)| ?\\*+| [pre])$");

    private static final Map<String, Integer> MONTHS = months();

    private Dates() {}

    private static Map<String, Integer> months() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        for (Locale language : Stream.of("en", "de", "fr", "it", "es", "nl", "pt", "sv", "da", "pl")
                .map(Locale::forLanguageTag)
                .toList()) {
            for (Month month : Month.values()) {
                Stream.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE)
                        .forEach(style -> months.putIfAbsent(
                                month.getDisplayName(style, language)
                                        .toLowerCase(Locale.ROOT)
                                        .replace(".", ""),
                                month.getValue()));
            }
        }
        return months;
    }

    /** From 1; empty if the text names no month. */
    public static Optional<Integer> month(String name) {
        return Optional.ofNullable(MONTHS.get(Strings.CS.removeEnd(name, ".").toLowerCase(Locale.ROOT)));
    }

    static boolean resembles(String text) {
        return date(text, false).or(() -> date(text, true)).isPresent()
                || text.matches("[12]\\d{3}-\\d\\d-\\d\\d")
                || fiscalYear(text);
    }

    /** Such as 2004-05 or 2004/2005. Alone, the first is May 2004. */
    static boolean fiscalYear(String text) {
        return text.matches("[12]\\d{3}[-/–](\\d\\d){1,2}")
                && text.endsWith(String.valueOf(Integer.parseInt(text.substring(0, 4)) + 1)
                        .substring(2));
    }

    static boolean fiscalYears(List<Line> lines, int column) {
        return lines.size() > 1 && lines.stream().allMatch(line -> fiscalYear(line.text(column)));
    }

    /** Whether a date's year lacks its century. */
    static boolean shortYear(String text) {
        return matched(text).filter(form -> part(form, "yy").isPresent()).isPresent();
    }

    /**
     * A column's dates. 1/4/1950 is read in the way that fits all of them or, failing that, spaces them more evenly.
     *
     * @throws BadInputException if one is no date, or if day and month cannot be told apart
     */
    public static List<Dated> of(List<Line> lines, int column) {
        if (fiscalYears(lines, column)) {
            return lines.stream()
                    .map(line -> new Dated(
                            LocalDate.of(Integer.parseInt(line.text(column).substring(0, 4)), 1, 1), Span.YEAR))
                    .toList();
        }
        List<Optional<Dated>> monthFirst =
                lines.stream().map(line -> date(line.text(column), false)).toList();
        boolean eitherOrder = lines.stream()
                .limit(3)
                .anyMatch(line -> matched(line.text(column))
                        .flatMap(form -> part(form, "a"))
                        .isPresent());
        List<Optional<Dated>> dayFirst = eitherOrder
                ? lines.stream().map(line -> date(line.text(column), true)).toList()
                : monthFirst;
        ToIntFunction<List<Optional<Dated>>> unread = dates -> Collections.frequency(dates, Optional.empty());
        List<Optional<Dated>> best =
                unread.applyAsInt(dayFirst) < unread.applyAsInt(monthFirst) ? dayFirst : monthFirst;
        List<Optional<Dated>> yearFirst = eitherOrder
                ? lines.stream().map(line -> yearFirst(line.text(column))).toList()
                : List.of();
        if (inOrder(yearFirst) && !inOrder(dayFirst) && !inOrder(monthFirst)) {
            return yearFirst.stream().map(Optional::orElseThrow).toList();
        }
        int bad = best.indexOf(Optional.<Dated>empty());
        if (bad >= 0) {
            throw lines.get(bad)
                    .fault("has \"" + Format.brief(lines.get(bad).text(column))
                            + "\" as its date; write it as in 1979-10-01.");
        } else if (!dayFirst.equals(monthFirst) && unread.applyAsInt(dayFirst) == unread.applyAsInt(monthFirst)) {
            best = likelier(monthFirst, dayFirst, lines.get(0), column);
        }
        return best.stream().map(Optional::orElseThrow).toList();
    }

    /** As Swedes write them: 22-03-17. */
    private static Optional<Dated> yearFirst(String text) {
        return text.matches("\\d\\d-\\d\\d-\\d\\d")
                ? date(withCentury(Integer.parseInt(text.substring(0, 2))) + text.substring(2), false)
                : Optional.empty();
    }

    /** Whether three or more dates all rise, or all fall. */
    private static boolean inOrder(List<Optional<Dated>> dates) {
        return dates.size() > 2
                && dates.stream().allMatch(Optional::isPresent)
                && IntStream.range(1, dates.size())
                                .map(i -> Integer.signum(dates.get(i)
                                        .orElseThrow()
                                        .start()
                                        .compareTo(
                                                dates.get(i - 1).orElseThrow().start())))
                                .distinct()
                                .count()
                        == 1;
    }

    private static List<Optional<Dated>> likelier(
            List<Optional<Dated>> monthFirst, List<Optional<Dated>> dayFirst, Line first, int column) {
        Function<List<Optional<Dated>>, List<LocalDate>> days =
                dates -> dates.stream().map(date -> date.orElseThrow().start()).toList();
        Predicate<List<Optional<Dated>>> oneDayOfTheMonth = dates -> days.apply(dates).stream()
                        .map(LocalDate::getDayOfMonth)
                        .distinct()
                        .count()
                == 1;
        // Americans write no points in dates.
        if (first.text(column).contains(".") || oneDayOfTheMonth.test(dayFirst) != oneDayOfTheMonth.test(monthFirst)) {
            return first.text(column).contains(".") || oneDayOfTheMonth.test(dayFirst) ? dayFirst : monthFirst;
        } else if (steps(days.apply(monthFirst)).allMatch(step -> step >= 365 && step <= 366)) {
            return monthFirst; // One date a year, so the order makes no difference.
        } else if (inOrder(dayFirst) != inOrder(monthFirst)) {
            return inOrder(dayFirst) ? dayFirst : monthFirst;
        }
        throw first.fault(
                "has the date \"" + first.text(column)
                        + "\", and no date in the file shows whether the day or the month comes first. Write them as in 1979-10-01.");
    }

    /** The days from each date to the next. */
    static LongStream steps(Collection<LocalDate> dates) {
        List<LocalDate> sorted = dates.stream().distinct().sorted().toList();
        return IntStream.range(1, sorted.size())
                .mapToLong(i -> ChronoUnit.DAYS.between(sorted.get(i - 1), sorted.get(i)));
    }

    private static Optional<Matcher> matched(String text) {
        if (text.length() > 40 || text.length() < 4) {
            return Optional.empty();
        }
        String bare = EXTRAS.matcher(Strings.CS.removeStart(text, Line.DATE)).replaceFirst("");
        return FORMS.stream()
                .map(form -> form.matcher(bare))
                .filter(Matcher::matches)
                .findFirst();
    }

    private static Optional<Dated> date(String text, boolean dayFirst) {
        try {
            return matched(text).flatMap(form -> date(form, dayFirst));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Optional<Dated> date(Matcher form, boolean dayFirst) {
        Function<String, Optional<Integer>> number = name -> part(form, name).map(Integer::parseInt);
        int year =
                number.apply("y").orElseGet(() -> withCentury(number.apply("yy").orElseThrow()));
        Optional<Integer> month = number.apply("m")
                .or(() -> number.apply(dayFirst ? "b" : "a"))
                .or(() -> part(form, "name").flatMap(Dates::month));
        Optional<Integer> day = number.apply("d").or(() -> number.apply(dayFirst ? "a" : "b"));
        if (month.isPresent()) {
            return Optional.of(
                    new Dated(LocalDate.of(year, month.get(), day.orElse(1)), day.isPresent() ? Span.DAY : Span.MONTH));
        } else if (part(form, "name").isPresent()) {
            return Optional.empty();
        }
        return Optional.of(number.apply("q")
                .map(quarter -> new Dated(LocalDate.of(year, 3 * quarter - 2, 1), Span.QUARTER))
                .orElse(new Dated(LocalDate.of(year, 1, 1), Span.YEAR)));
    }

    /** The latest such year that is not after next year. */
    private static int withCentury(int year) {
        int latest = LocalDate.now(ZoneOffset.UTC).getYear() + 1;
        return latest - Math.floorMod(latest - year, 100);
    }

    private static Optional<String> part(Matcher form, String name) {
        return form.pattern().pattern().contains("<" + name + ">")
                ? Optional.ofNullable(form.group(name))
                : Optional.empty();
    }
}
