package macrolab.files;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.files.cells.Line;

/**
 * The rectangle of numbers in a sheet, without the title, headings, labels, totals and notes around it.
 *
 * @param rowLabels one for each row, or none
 * @param columnLabels one for each column, or none
 */
record Block(Sheet sheet, List<Line> rows, List<Integer> columns, List<String> rowLabels, List<String> columnLabels) {
    private static final Pattern TOTAL = Pattern.compile("(?i)((row|column|grand) )?(sums?|totals?|check):?|Σ");

    /** What a spreadsheet or a person leaves where a number should have been. */
    private static final Pattern BROKEN = Pattern.compile(
            "(?i)[+-]?(nan|inf|infinity|∞)|n/?a|null|none|-+|\\?+|[#=].+|a date.*|\\D{0,6}\\d*[.,]\\d+\\D{0,3}");

    static Block of(Sheet sheet) {
        List<Line> lines = sheet.lines();
        List<Line> numeric = lines.stream()
                .filter(line -> Sheet.hasNumber(line) && line.cells().stream().noneMatch(TOTAL.asMatchPredicate()))
                .toList();
        if (numeric.isEmpty()) {
            throw new BadInputException("The table has no numbers in it.");
        }
        boolean numberedHeading = numeric.size() > 1 && isNumberedHeading(numeric.get(0), numeric.get(1));
        List<Line> rows = numberedHeading ? numeric.subList(1, numeric.size()) : numeric;
        int width = lines.get(0).cells().size();
        List<Integer> all = IntStream.range(0, width)
                .filter(i -> rows.stream().anyMatch(line -> Sheet.isNumber(line.cell(i))))
                .boxed()
                .toList();
        Optional<Line> heading = lines.subList(0, lines.indexOf(rows.get(0))).stream()
                .filter(line -> !line.cell(all.get(all.size() - 1)).isEmpty())
                .reduce((earlier, later) -> later);
        List<Integer> columns = all.stream()
                .filter(i -> heading.isEmpty()
                        || !TOTAL.matcher(heading.get().cell(i)).matches())
                .toList();
        if (columns.isEmpty()) {
            throw new BadInputException("The table has no numbers in it but totals.");
        }
        requireNoGap(sheet, rows, columns.get(columns.size() - 1));
        requireNoLostEdge(sheet, rows, all);
        List<String> rowLabels = columns.get(0) > 0 ? column(rows, columns.get(0) - 1) : List.of();
        List<String> columnLabels = heading.map(line -> line.cells(columns)).orElse(List.of());
        return new Block(sheet, rows, columns, rowLabels, columnLabels);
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
        return width() > 1 && height() > 1 && isNumbering(column(rows, columns.get(0)));
    }

    /** Whether the first row only numbers the columns. */
    boolean numbersItsColumns() {
        return width() > 1 && height() > 1 && isNumbering(rows.get(0).cells(columns));
    }

    Block withFirstColumnAsLabels() {
        List<String> rest = columnLabels.stream().skip(1).toList();
        return new Block(sheet, rows, columns.subList(1, width()), column(rows, columns.get(0)), rest);
    }

    Block withFirstRowAsLabels() {
        List<String> rest = rowLabels.stream().skip(1).toList();
        return new Block(
                sheet, rows.subList(1, height()), columns, rest, rows.get(0).cells(columns));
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

    private static List<String> column(List<Line> rows, int column) {
        return rows.stream().map(line -> line.cell(column)).toList();
    }

    /** Such as "state, 1, 2, 3" above rows that have a number under "state". */
    private static boolean isNumberedHeading(Line line, Line next) {
        List<String> numbers = line.cells().stream().filter(Sheet::isNumber).toList();
        return numbers.size() > 1
                && isNumbering(numbers)
                && numbers.size()
                        < next.cells().stream().filter(Sheet::isNumber).count()
                && !Sheet.isNumber(line.cell(0));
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
    private static void requireNoGap(Sheet sheet, List<Line> rows, int last) {
        List<Line> lines = sheet.lines();
        lines.subList(lines.indexOf(rows.get(0)), lines.indexOf(rows.get(rows.size() - 1))).stream()
                .filter(line -> !rows.contains(line) && !line.cell(last).isEmpty())
                .forEach(line -> sheet.number(line, last, true));
    }

    /** A broken first or last value would pass for a heading, a label or a note, and shift the rest into its place. */
    private static void requireNoLostEdge(Sheet sheet, List<Line> rows, List<Integer> columns) {
        List<Line> lines = sheet.lines();
        int top = lines.indexOf(rows.get(0));
        int bottom = lines.indexOf(rows.get(rows.size() - 1));
        int first = columns.get(0);
        int last = columns.get(columns.size() - 1);
        for (int row = Math.max(0, top - 1); row <= Math.min(lines.size() - 1, bottom + 1); row++) {
            Line line = lines.get(row);
            int margin = rows.contains(line) ? 1 : 0;
            int end = Math.min(line.cells().size() - 1, last + margin);
            for (int column = Math.max(0, first - margin); column <= end; column++) {
                if (BROKEN.matcher(line.cell(column)).matches()) {
                    sheet.number(line, column, true);
                }
            }
        }
        boolean labelledButEmptyUnderHeading = columns.size() == 1
                && top >= 2
                && lines.get(top - 1).cell(last).isEmpty()
                && !lines.get(top - 2).cell(last).isEmpty();
        if (labelledButEmptyUnderHeading) {
            sheet.number(lines.get(top - 1), last, true);
        }
    }
}
