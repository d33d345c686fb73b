package macrolab.accounts.sources;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;

/** Spans of years, as people type them. */
public final class Years {
    private static final Pattern SPAN = Pattern.compile("(\\d{1,4})(?: *(?:[-–:]|to) *(\\d{1,4}))?");

    private Years() {}

    /** Such as "1988-2007" or "2021-23", within some years in order; if it is blank, from their first to their last. */
    public static List<Integer> span(String typed, List<Integer> present, int limit) {
        String whole = present.get(0) + "-" + present.get(present.size() - 1);
        String text = typed.isBlank() ? whole : typed.strip();
        Matcher span = SPAN.matcher(text);
        int first = span.matches() ? Integer.parseInt(span.group(1)) : 1;
        int last = span.matches() ? Integer.parseInt(Objects.requireNonNullElse(span.group(2), span.group(1))) : 0;
        last += first >= 1000 && last < 100 ? first / 100 * 100 : 0;
        if (last < first || last - first >= limit) {
            throw new BadInputException("The years are \"" + Format.brief(text)
                    + "\"; they must be one year, or a span of at most " + limit + " such as 1988-2007.");
        }
        List<Integer> years = IntStream.rangeClosed(first, last).boxed().toList();
        List<Integer> absent =
                years.stream().filter(year -> !present.contains(year)).toList();
        if (!absent.isEmpty()) {
            throw new BadInputException("There are no rows for " + Lists.brief(absent)
                    + ", or too few; the years run from " + whole.replace("-", " to ") + ".");
        }
        return years;
    }

    /** "1979", or "1979–1982". */
    public static String name(List<Integer> years) {
        return years.get(0) + (years.size() == 1 ? "" : "–" + years.get(years.size() - 1));
    }

    /** The last entry of a year, or of all. */
    public static <T> Map.Entry<LocalDate, T> lastQuarter(NavigableMap<LocalDate, T> byDate, OptionalInt year) {
        List<Integer> years =
                byDate.keySet().stream().map(LocalDate::getYear).distinct().toList();
        int number = span(String.valueOf(year.orElse(years.get(years.size() - 1))), years, 1)
                .get(0);
        return byDate.floorEntry(LocalDate.of(number, 12, 31));
    }
}
