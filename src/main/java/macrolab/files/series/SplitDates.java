package macrolab.files.series;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import macrolab.files.cells.Line;

/** Rewrites a table whose dates are in two parts: a column of years, beside a column of months or with the months across. */
final class SplitDates {
    private static final int LINES_BEFORE_HEADING = 40;
    private static final Pattern PART = Pattern.compile("month|quarter|period");

    private SplitDates() {}

    /** With one column of dates; the lines as they are if they have no such layout. */
    static List<Line> joined(List<Line> lines) {
        for (int k = 0; k < Math.min(lines.size() - 1, LINES_BEFORE_HEADING); k++) {
            List<String> names = lines.get(k).names();
            int year = names.indexOf("year");
            List<Integer> across = IntStream.range(0, names.size())
                    .filter(column -> Dates.month(names.get(column)).isPresent()
                            || names.get(column).matches("q(tr)? ?[1-4]"))
                    .boxed()
                    .toList();
            OptionalInt part = IntStream.range(0, names.size())
                    .filter(column -> PART.matcher(names.get(column)).matches())
                    .findFirst();
            if (across.size() == 12 || (across.size() == 4 && year >= 0)) {
                return unfolded(lines, k, Math.max(0, year), across);
            } else if (year >= 0
                    && part.isPresent()
                    && !names.contains("date")
                    && !Dates.resembles(lines.get(k + 1).text(part.getAsInt()))) {
                return merged(lines, k, year, part.getAsInt());
            }
        }
        return lines;
    }

    private static List<Line> unfolded(List<Line> lines, int heading, int year, List<Integer> across) {
        List<Line> rows = new ArrayList<>(lines.subList(0, heading));
        rows.add(new Line(lines.get(heading).number(), List.of("date", "value")));
        for (Line line : lines.subList(heading + 1, lines.size())) {
            for (int column : Dates.resembles(line.text(year)) ? across : List.<Integer>of()) {
                rows.add(new Line(
                        line.number(),
                        List.of(date(line.text(year), lines.get(heading).text(column), false), line.cell(column))));
            }
        }
        return rows;
    }

    private static List<Line> merged(List<Line> lines, int heading, int year, int part) {
        boolean quarters = lines.get(heading).names().get(part).equals("quarter");
        List<Line> rows = new ArrayList<>(lines.subList(0, heading));
        for (Line line : lines.subList(heading, lines.size())) {
            List<String> cells = new ArrayList<>(line.cells());
            if (cells.size() > Math.max(year, part)) {
                boolean first = line.equals(lines.get(heading));
                cells.set(year, first ? "date" : date(line.text(year), line.text(part), quarters));
                cells.set(part, first ? "period" : "");
            }
            // Half years say nothing that the months do not.
            if (!line.text(part).matches("S0\\d")) {
                rows.add(new Line(line.number(), cells));
            }
        }
        return rows;
    }

    /** M13 and A01 are the Bureau of Labor Statistics' annual means. */
    private static String date(String year, String part, boolean quarters) {
        String whole = year.replaceFirst("\\.0+$", "");
        if (part.matches("(?i)M13|Q05|A01|annual|")) {
            return whole;
        }
        return whole + " "
                + (part.matches("\\d\\d?") ? (quarters ? "Q" : "M") + part : part.replaceFirst("(?i)^q(tr)? ?0?", "Q"));
    }
}
