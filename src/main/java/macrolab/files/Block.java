package macrolab.files;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;

/**
 * The rectangle of numbers in a sheet, without the title, headings, labels, totals and notes around it.
 *
 * @param rowLabels one for each row, or none
 * @param columnLabels one for each column, or none
 */
record Block(
        Sheet sheet, List<Sheet.Line> rows, List<Integer> columns, List<String> rowLabels, List<String> columnLabels) {
    private static final Pattern TOTAL = Pattern.compile("(?i)((row|column|grand) )?(sums?|totals?|check):?|Σ");

    /** What a spreadsheet or a person leaves where a number should have been. */
    private static final Pattern BROKEN = Pattern.compile(
            "(?i)[+-]?(nan|inf|infinity|∞)|n/?a|null|none|-+|\\?+|[#=].+|a date|\\D{0,6}\\d*[.,]\\d+\\D{0,3}");

    static Block of(Sheet sheet) {
        List<Sheet.Line> lines = sheet.lines();
        List<Sheet.Line> numeric = lines.stream()
                .filter(line -> line.cells().stream().anyMatch(Sheet::isNumber)
                        && line.cells().stream().noneMatch(TOTAL.asMatchPredicate()))
                .toList();
        if (numeric.isEmpty()) {
            throw new BadInputException("The table has no numbers in it.");
        }
        boolean numberedHeading = numeric.size() > 1 && isNumberedHeading(numeric.get(0), numeric.get(1));
        List<Sheet.Line> rows = numberedHeading ? numeric.subList(1, numeric.size()) : numeric;
        int width = lines.get(0).cells().size();
        List<Integer> all = IntStream.range(0, width)
                .filter(i -> rows.stream()
                        .anyMatch(line -> Sheet.isNumber(line.cells().get(i))))
                .boxed()
                .toList();
        Optional<Sheet.Line> heading = lines.subList(0, lines.indexOf(rows.get(0))).stream()
                .filter(line -> !line.cells().get(all.get(all.size() - 1)).isEmpty())
                .reduce((earlier, later) -> later);
        List<Integer> columns = all.stream()
                .filter(i -> heading.filter(
                                line -> TOTAL.matcher(line.cells().get(i)).matches())
                        .isEmpty())
                .toList();
        if (columns.isEmpty()) {
            throw new BadInputException("The table has no numbers in it but totals.");
        }
        requireNoGap(
                lines.subList(lines.indexOf(rows.get(0)), lines.indexOf(rows.get(rows.size() - 1))),
                rows,
                columns,
                sheet);
        requireNoLostEdge(sheet, rows, all);
        int first = columns.get(0);
        return new Block(
                sheet,
                rows,
                columns,
                first > 0
                        ? rows.stream().map(line -> line.cells().get(first - 1)).toList()
                        : List.of(),
                heading.map(line -> columns.stream().map(line.cells()::get).toList())
                        .orElse(List.of()));
    }

    int height() {
        return rows.size();
    }

    int width() {
        return columns.size();
    }

    String shape() {
        return Format.plural(height(), "row") + " and " + Format.plural(width(), "column") + " of numbers";
    }

    /** Whether the first column only numbers the rows, in any order. */
    boolean numbersItsRows() {
        return width() > 1
                && height() > 1
                && isNumbering(rows.stream()
                        .map(line -> line.cells().get(columns.get(0)))
                        .toList());
    }

    /** Whether the first row only numbers the columns. */
    boolean numbersItsColumns() {
        return width() > 1
                && height() > 1
                && isNumbering(columns.stream().map(rows.get(0).cells()::get).toList());
    }

    Block withFirstColumnAsLabels() {
        return new Block(
                sheet,
                rows,
                columns.subList(1, width()),
                rows.stream().map(line -> line.cells().get(columns.get(0))).toList(),
                columnLabels.isEmpty() ? columnLabels : columnLabels.subList(1, width()));
    }

    Block withFirstRowAsLabels() {
        return new Block(
                sheet,
                rows.subList(1, height()),
                columns,
                rowLabels.isEmpty() ? rowLabels : rowLabels.subList(1, height()),
                columns.stream().map(rows.get(0).cells()::get).toList());
    }

    /** Row by row; a cell that is not a number is bad input. */
    List<List<Double>> numbers(boolean inPercent) {
        return rows.stream()
                .map(line -> columns.stream()
                        .map(i -> sheet.number(line, i, inPercent))
                        .toList())
                .toList();
    }

    /** The most decimals that any cell is printed with, as a share. */
    int decimals() {
        return rows.stream()
                .flatMap(line -> columns.stream().map(line.cells()::get))
                .filter(cell -> Sheet.isNumber(cell) && !cell.contains("/"))
                .mapToInt(cell ->
                        new BigDecimal(cell.replace(',', '.').replace("%", "")).scale() + (cell.endsWith("%") ? 2 : 0))
                .max()
                .orElse(0);
    }

    /** Such as "state, 1, 2, 3" above rows that have a number under "state". */
    private static boolean isNumberedHeading(Sheet.Line line, Sheet.Line next) {
        List<String> numbers = line.cells().stream().filter(Sheet::isNumber).toList();
        return numbers.size() > 1
                && isNumbering(numbers)
                && numbers.size()
                        < next.cells().stream().filter(Sheet::isNumber).count()
                && !Sheet.isNumber(line.cells().get(0));
    }

    private static boolean isNumbering(List<String> cells) {
        List<String> sorted = cells.stream()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        return IntStream.of(0, 1)
                .anyMatch(start -> IntStream.range(0, sorted.size())
                        .allMatch(i -> sorted.get(i).equals(Integer.toString(start + i))));
    }

    /** A row of text among the numbers is a subheading if it stays out of their columns, and otherwise a row that was lost. */
    private static void requireNoGap(List<Sheet.Line> span, List<Sheet.Line> rows, List<Integer> columns, Sheet sheet) {
        int last = columns.get(columns.size() - 1);
        span.stream()
                .filter(line -> !rows.contains(line) && !line.cells().get(last).isEmpty())
                .forEach(line -> sheet.number(line, last, true));
    }

    /** A broken first or last value would pass for a heading, a label or a note, and shift the rest into its place. */
    private static void requireNoLostEdge(Sheet sheet, List<Sheet.Line> rows, List<Integer> columns) {
        List<Sheet.Line> lines = sheet.lines();
        int top = lines.indexOf(rows.get(0));
        int bottom = lines.indexOf(rows.get(rows.size() - 1));
        int first = columns.get(0);
        int last = columns.get(columns.size() - 1);
        for (int row = Math.max(0, top - 1); row <= Math.min(lines.size() - 1, bottom + 1); row++) {
            Sheet.Line line = lines.get(row);
            int margin = rows.contains(line) ? 1 : 0;
            for (int column = Math.max(0, first - margin);
                    column <= Math.min(line.cells().size() - 1, last + margin);
                    column++) {
                if (BROKEN.matcher(line.cells().get(column)).matches()) {
                    sheet.number(line, column, true);
                }
            }
        }
        boolean labelledButEmptyUnderHeading = columns.size() == 1
                && top >= 2
                && lines.get(top - 1).cells().get(last).isEmpty()
                && !lines.get(top - 2).cells().get(last).isEmpty();
        if (labelledButEmptyUnderHeading) {
            sheet.number(lines.get(top - 1), last, true);
        }
    }
}
