package macrolab.accounts.sources;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.Once;
import macrolab.files.cells.Grid;
import macrolab.files.cells.Line;

/** A column of dates beside a column for each series: the layout of FRED and of the Federal Reserve. */
final class DatedTable {
    private static final Pattern DATE_HEADING = Pattern.compile("(observation[ _])?date|year|(time[ _])?period|time");
    private static final int LINES_BEFORE_DATES = 40;

    private final List<Line> above;
    private final Line heading;
    private final List<Line> rows;
    private final int dateColumn;
    private final Figures figures;
    private final Supplier<List<LocalDate>> dates;

    private DatedTable(Grid grid, List<Line> lines, int first, int dateColumn) {
        above = lines.subList(0, first);
        heading = first == 0 ? new Line(0, List.of("date", "value")) : lines.get(first - 1);
        // A footnote has no date, and nothing beside it. A heading may be repeated.
        rows = lines.subList(first, lines.size()).stream()
                .filter(line -> !line.cells().equals(heading.cells())
                        && (Dates.resembles(line.text(dateColumn)) || filled(line) > 1))
                .toList();
        this.dateColumn = dateColumn;
        figures = new Figures(grid, rows, dateColumn == 0 ? 1 : 0);
        dates = new Once<>(this::readDates);
    }

    static Optional<DatedTable> in(Grid grid) {
        List<Line> lines = grid.lines().stream()
                .filter(line -> line.cells().stream().anyMatch(cell -> !cell.isBlank()))
                .toList();
        for (int first = 0; first < Math.min(lines.size(), LINES_BEFORE_DATES); first++) {
            Line line = lines.get(first);
            Line before = first == 0 ? new Line(0, List.of()) : lines.get(first - 1);
            int column = IntStream.range(0, Math.min(before.cells().size(), 500))
                    .filter(i -> DATE_HEADING
                            .matcher(before.text(i).toLowerCase(Locale.ROOT))
                            .matches())
                    .findFirst()
                    .orElse(0);
            if (Dates.resembles(line.text(column)) && Math.max(filled(line), filled(before)) > 1) {
                return Optional.of(new DatedTable(grid, lines, first, column));
            }
        }
        return Optional.empty();
    }

    /** The columns that have a name, but for the dates. */
    List<Integer> columns() {
        return IntStream.range(0, heading.cells().size())
                .filter(i -> i != dateColumn && !name(i).isEmpty())
                .boxed()
                .toList();
    }

    String name(int column) {
        return heading.text(column);
    }

    /** −1 if there is none of that name, which is in lower case. */
    int column(String name) {
        return heading.names().indexOf(name);
    }

    List<Line> rows() {
        return rows;
    }

    /** What a row of the Data Download Program's heading, such as "Multiplier:", says of a column. */
    OptionalDouble stated(String label, int column) {
        return above.stream()
                .filter(line -> line.text(0).equalsIgnoreCase(label))
                .mapToDouble(line -> figures.at(line, column))
                .findFirst();
    }

    /** Whether any of its cells is a number, as against a column of remarks. */
    boolean numeric(int column) {
        return rows.stream().limit(2000).anyMatch(row -> row.text(column).matches("[-−–(+$]*[\\d.,' ]*\\d[ %)]*"));
    }

    Series series(int column) {
        return series(name(column), column, row -> true);
    }

    /** Of some rows, in a table that has several for each date. */
    Series series(String name, int column, Predicate<Line> chosen) {
        NavigableMap<LocalDate, Double> observations = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Line row = rows.get(i);
            if (chosen.test(row)) {
                Double value = figures.at(row, column);
                Double earlier = observations.put(dates.get().get(i), value);
                if (earlier != null && !earlier.equals(value)) {
                    throw row.fault("gives " + Format.brief(name) + " a second value for " + row.text(dateColumn)
                            + "; keep one row for each date.");
                }
            }
        }
        return new Series(name, observations);
    }

    private List<LocalDate> readDates() {
        int width = heading.cells().size();
        for (Line row : rows) {
            if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
                throw row.fault("has more cells than the heading; a comma in a number needs quotation marks.");
            }
        }
        Line last = rows.get(rows.size() - 1);
        if (width > 10
                && last.cells().size() < width
                && rows.stream().filter(row -> row.cells().size() < width).count() == 1) {
            throw last.fault("is cut short; download the file again.");
        }
        return Dates.of(rows, dateColumn);
    }

    private static long filled(Line line) {
        return line.cells().stream().filter(cell -> !cell.isBlank()).limit(2).count();
    }
}
