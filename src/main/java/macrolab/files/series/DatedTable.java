package macrolab.files.series;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import macrolab.experiment.Once;
import macrolab.files.cells.DecimalMark;
import macrolab.files.cells.Grid;
import macrolab.files.cells.Line;

/** A column of dates beside a column for each series: the layout of FRED and of the Federal Reserve. */
public final class DatedTable {
    private static final Pattern DATE_HEADING = Pattern.compile(
            "(((observation|ref|effective)[ _])?date( changed| of change)?|(time[ _])?period(en)?|time|year|quarter|month|datum|jahr|fecha)(:.*| \\(.*)?");
    private static final Pattern OF_CHANGES =
            Pattern.compile("(?i).*(date changed|date of change|with effect|effective from|valid from|gültig ab).*");
    private static final Pattern SUMMARY = Pattern.compile("(?i)(average|mean|total|durchschnitt|moyenne)\\b.*");
    private static final Pattern FOOTNOTES =
            Pattern.compile("(?i)(footnotes?|notes?|symbol legend|special value|available flags|how to cite)\\b.{0,3}");
    private static final int LINES_BEFORE_DATES = 40;

    private final List<Line> above;
    private final Line heading;
    private final List<Line> rows;
    private final int dateColumn;
    private final Grid grid;
    private final DecimalMark told;
    private final Supplier<Figures> figures;
    private final Supplier<List<Dates.Dated>> dates;

    private DatedTable(Grid grid, List<Line> lines, int first, int dateColumn, DecimalMark told) {
        this.grid = grid;
        this.told = told;
        above = lines.subList(0, first);
        heading = heading(above, lines.get(first), dateColumn);
        // A footnote has no date, and no figure beside it. A heading may be repeated.
        rows = lines.subList(first, lines.size()).stream()
                .filter(line -> !line.cells().equals(heading.cells())
                        && !SUMMARY.matcher(line.text(dateColumn)).matches()
                        && (Dates.resembles(line.text(dateColumn))
                                || (filled(line) > 1
                                        && IntStream.range(0, line.cells().size())
                                                .anyMatch(column ->
                                                        column != dateColumn && Figures.resembles(line.text(column))))))
                .toList();
        this.dateColumn = dateColumn;
        figures = new Once<>(() -> figures(column -> column != dateColumn));
        dates = new Once<>(this::readDates);
    }

    /** The line above the dates, unless that is a pair such as "last update, 5 January". Each column then takes the first words above it. */
    private static Line heading(List<Line> above, Line first, int dateColumn) {
        Line last = above.isEmpty() ? new Line(0, List.of()) : above.get(above.size() - 1);
        Predicate<String> words = text -> text.matches(".*\\p{L}.*") && !Dates.resembles(text);
        if (filled(last) > 1
                && (above.size() == 1
                        || DATE_HEADING
                                .matcher(last.text(dateColumn).toLowerCase(Locale.ROOT))
                                .matches())) {
            return last;
        }
        boolean titled = above.stream().anyMatch(line -> line.text(0).equalsIgnoreCase("title"));
        boolean plainHeading = !titled
                && IntStream.range(0, first.cells().size())
                        .allMatch(column ->
                                column == dateColumn || first.text(column).isEmpty() || words.test(last.text(column)));
        return plainHeading
                ? last
                : new Line(
                        last.number(),
                        IntStream.range(
                                        0,
                                        Math.max(
                                                first.cells().size(),
                                                last.cells().size()))
                                .mapToObj(column -> above.stream()
                                        .map(line -> line.text(column))
                                        .filter(words)
                                        .findFirst()
                                        .orElse(
                                                column == dateColumn
                                                        ? "date"
                                                        : first.cells().size() > 2
                                                                ? "column " + (column + 1)
                                                                : "value"))
                                .toList());
    }

    /** Without the blank lines either. */
    static List<Line> withoutFootnotes(Grid grid) {
        List<Line> lines = grid.lines().stream()
                .filter(line -> line.cells().stream().anyMatch(cell -> !cell.isBlank()))
                .toList();
        int figures = (int) lines.stream()
                .takeWhile(line -> line.cells().stream().skip(1).noneMatch(Figures::resembles))
                .count();
        return lines.subList(
                0,
                IntStream.range(figures, lines.size())
                        .filter(k -> filled(lines.get(k)) == 1
                                && FOOTNOTES.matcher(lines.get(k).cell(0)).matches()
                                && lines.stream().skip(k).noneMatch(line -> Dates.resembles(line.cell(0))))
                        .findFirst()
                        .orElse(lines.size()));
    }

    public static Optional<DatedTable> in(Grid grid, DecimalMark told) {
        List<Line> lines = withoutFootnotes(grid);
        for (int first = 0; first < Math.min(lines.size(), LINES_BEFORE_DATES); first++) {
            Line line = lines.get(first);
            Line before = first == 0 ? new Line(0, List.of()) : lines.get(first - 1);
            int column = IntStream.range(0, Math.min(before.cells().size(), 500))
                    .filter(i -> DATE_HEADING
                                    .matcher(before.text(i).toLowerCase(Locale.ROOT))
                                    .matches()
                            && Dates.resembles(line.text(i)))
                    .boxed()
                    .min(Comparator.comparing(i -> before.text(i).equalsIgnoreCase("year")))
                    .orElse(0);
            if (Dates.resembles(line.text(column)) && Math.max(filled(line), filled(before)) > 1) {
                return Optional.of(new DatedTable(grid, lines, first, column, told));
            }
        }
        return Optional.empty();
    }

    /** The columns that have a name, but for the dates. */
    public List<Integer> columns() {
        return IntStream.range(0, heading.cells().size())
                .filter(i -> i != dateColumn && !name(i).isEmpty())
                .boxed()
                .toList();
    }

    /** Whatever stands above the table and applies to a column: its own cells, titles, and lines that start with its name. */
    String description(int column) {
        return above.stream()
                .map(line -> filled(line) == 1 || line.text(0).equals(name(column))
                        ? String.join(" ", line.cells())
                        : describesAnother(line) ? "" : line.text(column))
                .collect(Collectors.joining(" | "));
    }

    private boolean describesAnother(Line line) {
        return columns().stream().map(this::name).anyMatch(line.text(0)::equals);
    }

    List<Dates.Dated> dates() {
        return dates.get();
    }

    /** How its dates were read, as clauses, where that is not plain. */
    List<String> remarks() {
        if (Dates.fiscalYears(rows, dateColumn)) {
            return List.of("with each fiscal year put at the year in which it starts");
        }
        return Dates.shortYear(rows.get(0).text(dateColumn))
                ? List.of("with two-digit years taken as the latest that fit")
                : List.of();
    }

    /** Whether the heading says that each figure holds from its date on. */
    boolean saysChanges() {
        return OF_CHANGES.matcher(heading.text(dateColumn)).matches();
    }

    /** Tables that stand side by side, each with its own column of dates; or else the one. */
    static List<List<Line>> sideBySide(List<Line> lines) {
        for (Line line : lines.subList(0, Math.min(lines.size(), LINES_BEFORE_DATES))) {
            List<String> names = line.names();
            List<Integer> starts = IntStream.range(0, names.size())
                    .filter(i -> names.get(i).equals(names.get(0)))
                    .boxed()
                    .toList();
            if (starts.size() > 1
                    && starts.get(1) > 1
                    && DATE_HEADING.matcher(names.get(0)).matches()) {
                return IntStream.range(0, starts.size())
                        .mapToObj(k -> IntStream.range(
                                        starts.get(k), k + 1 < starts.size() ? starts.get(k + 1) : names.size())
                                .boxed()
                                .toList())
                        .map(columns -> lines.stream()
                                .map(row -> new Line(row.number(), row.cells(columns)))
                                .filter(row -> filled(row) > 0)
                                .toList())
                        .toList();
            }
        }
        return List.of(lines);
    }

    Labelled.Cell cell(int row, int column) {
        return new Labelled.Cell(dates().get(row), rows.get(row), column);
    }

    Figures figures(IntPredicate columns) {
        return new Figures(grid, rows, columns, told);
    }

    public String name(int column) {
        return heading.text(column);
    }

    /** −1 if there is none of that name, which is in lower case. */
    public int column(String name) {
        return heading.names().indexOf(name);
    }

    public List<Line> rows() {
        return rows;
    }

    /** What a row of the Data Download Program's heading, such as "Multiplier:", says of a column. */
    public OptionalDouble stated(String label, int column) {
        return above.stream()
                .filter(line -> line.text(0).equalsIgnoreCase(label))
                .mapToDouble(line -> figures.get().at(line, column))
                .findFirst();
    }

    /** Whether any of its cells is a number, as against a column of remarks. */
    boolean numeric(int column) {
        return rows.stream()
                .limit(2000)
                .anyMatch(row ->
                        Figures.resembles(row.text(column)) && !row.text(column).matches("\\d{4}-\\d\\d.*"));
    }

    public Series series(int column) {
        return series(name(column), column, row -> true);
    }

    /** Of some rows, in a table that has several for each date. */
    public Series series(String name, int column, Predicate<Line> chosen) {
        return Labelled.series(
                name,
                IntStream.range(0, rows.size())
                        .filter(row -> chosen.test(rows.get(row)))
                        .mapToObj(row -> cell(row, column))
                        .toList(),
                figures.get());
    }

    private List<Dates.Dated> readDates() {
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
