package macrolab.files.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import macrolab.files.cells.Line;

/** Rewrites a table whose dates are in parts: a column of years beside one of months, or years one way and months the other. */
final class SplitDates {
    private static final int LINES_BEFORE_HEADING = 40;
    private static final Pattern YEAR = Pattern.compile("year|jahr|année|año|anno|ano|jaar|år|rok");
    private static final Pattern PART = Pattern.compile("month|quarter|period|monat|quartal|mois|mes|mese|maand");
    private static final Pattern WHOLE_YEAR = Pattern.compile("[12]\\d{3}(\\.0+)?");
    private static final List<String> ROMAN = List.of("i ii iii iv v vi vii viii ix x xi xii".split(" ", -1));

    /** The places of a date's parts; that of the day is −1 if there is none. */
    private record Columns(int year, int part, int day) {}

    private SplitDates() {}

    /** With one column of dates; the lines as they are if they have no such layout. */
    static List<Line> joined(List<Line> lines) {
        for (int k = 0; k < Math.min(lines.size() - 1, LINES_BEFORE_HEADING); k++) {
            List<String> names = lines.get(k).names();
            Line next = lines.get(k + 1);
            int year = place(names, YEAR.asMatchPredicate());
            int part = place(names, PART.asMatchPredicate());
            int yearBelow = place(next.names(), WHOLE_YEAR.asMatchPredicate());
            int monthBelow = place(next.names(), SplitDates::namesAMonth);
            List<Integer> months = places(
                    names,
                    name -> Dates.month(name).isPresent()
                            || name.matches("q(tr)? ?[1-4]")
                            || (year >= 0 && (name.matches("m?0?[1-9]|m?1[0-2]") || ROMAN.contains(name))));
            List<Integer> years = places(names, WHOLE_YEAR.asMatchPredicate());
            boolean undated =
                    !names.contains("date") && !Dates.resembles(lines.get(k).text(0));
            if (months.size() == 12 || (months.size() == 4 && year >= 0)) {
                return unfolded(lines, k, Math.max(0, year), months, true);
            } else if (!years.isEmpty() && years.get(0) > 0 && monthBelow == 0) {
                return unfolded(lines, k, 0, years, false);
            } else if (undated && year >= 0 && part >= 0 && !Dates.resembles(next.text(part))) {
                return merged(lines, k, new Columns(year, part, place(names, "day"::equals)));
            } else if (undated
                    && yearBelow >= 0
                    && monthBelow >= 0
                    && next.names().stream().filter(Dates::resembles).count() == 1) {
                return merged(lines, k, new Columns(yearBelow, monthBelow, -1));
            }
        }
        return lines;
    }

    /** Alone, or with a day as in "20 Sep." */
    private static boolean namesAMonth(String text) {
        return Dates.month(text.replaceFirst("^\\d\\d?\\.? ", "")).isPresent();
    }

    private static int place(List<String> names, Predicate<String> wanted) {
        return places(names, wanted).stream().findFirst().orElse(-1);
    }

    private static List<Integer> places(List<String> names, Predicate<String> wanted) {
        return IntStream.range(0, names.size())
                .filter(column -> wanted.test(names.get(column)))
                .boxed()
                .toList();
    }

    /** @param down the column of the years or, if those are across, of the months */
    private static List<Line> unfolded(
            List<Line> lines, int heading, int down, List<Integer> across, boolean monthsAcross) {
        List<Line> rows = new ArrayList<>(lines.subList(0, heading));
        rows.add(new Line(lines.get(heading).number(), List.of("date", "value")));
        for (Line line : lines.subList(heading + 1, lines.size())) {
            String side = line.text(down);
            for (int column :
                    (monthsAcross ? Dates.resembles(side) : namesAMonth(side)) ? across : List.<Integer>of()) {
                String top = lines.get(heading).text(column);
                String date = monthsAcross ? date(side, top, across.size() == 4) : date(top, side, false);
                rows.add(new Line(line.number(), List.of(date, line.cell(column))));
            }
        }
        return rows;
    }

    /** A year that is written once holds for the rows below it. */
    private static List<Line> merged(List<Line> lines, int heading, Columns of) {
        boolean quarters =
                lines.get(heading).text(of.part()).toLowerCase(Locale.ROOT).startsWith("quart");
        List<Line> rows = new ArrayList<>(lines.subList(0, heading));
        String year = "";
        for (Line line : lines.subList(heading, lines.size())) {
            List<String> cells = new ArrayList<>(line.cells());
            String part = line.text(of.part());
            if (line.equals(lines.get(heading))) {
                cells.addAll(Collections.nCopies(Math.max(0, Math.max(of.year(), of.part()) + 1 - cells.size()), ""));
                IntStream.of(of.part(), of.day())
                        .filter(column -> column >= 0)
                        .forEach(column -> cells.set(column, "period"));
                cells.set(of.year(), "date");
            } else if (cells.size() > Math.max(of.year(), of.part())) {
                year = line.text(of.year()).isEmpty() && !part.isEmpty() ? year : line.text(of.year());
                String day = of.day() < 0 ? "" : line.text(of.day());
                cells.set(of.year(), date(year, part, quarters) + (day.isEmpty() ? "" : "-" + day));
                IntStream.of(of.part(), of.day())
                        .filter(column -> column >= 0 && column < cells.size())
                        .forEach(column -> cells.set(column, ""));
            }
            // Half years say nothing that the months do not.
            if (!part.matches("S0\\d")) {
                rows.add(new Line(line.number(), cells));
            }
        }
        return rows;
    }

    /** M13 and A01 are the Bureau of Labor Statistics' annual means. */
    private static String date(String year, String written, boolean quarters) {
        String whole = year.replaceFirst("\\.0+$", "");
        int roman = ROMAN.indexOf(written.toLowerCase(Locale.ROOT));
        String part = roman < 0 ? written : String.valueOf(roman + 1);
        if (part.matches("(?i)M13|Q05|A01|annual|")) {
            return whole;
        } else if (part.matches("\\d\\d?")) {
            return whole + (quarters ? " Q" : " M") + part;
        }
        return part.matches("\\d.*") && namesAMonth(part)
                ? part + " " + whole
                : whole + " " + part.replaceFirst("(?i)^q(tr)? ?0?", "Q");
    }
}
