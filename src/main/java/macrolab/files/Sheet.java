package macrolab.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.files.cells.CsvCells;
import macrolab.files.cells.DecimalMark;
import macrolab.files.cells.Grid;
import macrolab.files.cells.Limits;
import macrolab.files.cells.Line;
import macrolab.files.cells.TextFile;
import macrolab.files.cells.Workbook;
import org.apache.commons.lang3.StringUtils;

/** The cells of an imported or pasted table, as text, without its blank rows and columns. */
public final class Sheet {

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+([eE][+-]?\\d+)?%?");
    private static final Pattern DECIMAL_POINT = Pattern.compile("[+-]?\\d*\\.\\d+([eE][+-]?\\d+)?%?");
    private static final Pattern GROUPED_BY_POINT = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}%?");

    private final List<Line> lines;
    private final boolean decimalCommas;
    private final boolean decimalPoints;
    private final char separator;
    private final List<String> notices = new ArrayList<>();

    Sheet(List<Line> raw) {
        this(raw, '\t');
    }

    /** @param separator of the text that the cells were split from */
    Sheet(List<Line> raw, char separator) {
        this.separator = separator;
        List<Line> filled = raw.stream()
                .map(line -> new Line(
                        line.number(),
                        line.cells().stream().map(TypedValue::compact).toList()))
                .filter(line -> line.cells().stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
        int width = raw.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<Integer> used = IntStream.range(0, width)
                .filter(i -> filled.stream().anyMatch(line -> !line.cell(i).isEmpty()))
                .boxed()
                .toList();
        lines = filled.stream()
                .map(line -> new Line(line.number(), line.cells(used)))
                .toList();
        decimalCommas =
                cells(lines).anyMatch(cell -> DECIMAL_COMMA.matcher(cell).matches() && !TypedValue.ambiguous(cell))
                        || (separator == ';'
                                && cells(lines).anyMatch(DecimalMark::groupedByPoints)
                                && DecimalMark.of(() -> cells(lines), true) != DecimalMark.POINT);
        decimalPoints = cells(lines)
                .anyMatch(cell -> DECIMAL_POINT.matcher(cell).matches()
                        && !GROUPED_BY_POINT.matcher(cell).matches());
    }

    /** A CSV, TSV, XLSX or XLS file, told apart by its content. */
    public static Sheet read(Path file) {
        List<String> notices = new ArrayList<>();
        Sheet sheet = read(file, Limits.TABLE, notices, Sheet::new, Sheet::parse);
        sheet.notices.addAll(notices);
        return sheet;
    }

    /** Makes something of a workbook's one sheet, or of a text, after adding to the notices on how it was read. */
    static <T> T read(
            Path file,
            Limits limits,
            List<String> notices,
            Function<List<Line>, T> ofSheet,
            Function<String, T> ofText) {
        byte[] bytes = TextFile.bytes(file, limits);
        if (!Workbook.is(bytes)) {
            return TextFile.noting(notices, () -> ofText.apply(TextFile.decode(bytes, notices::add)));
        }
        Grid sheet = onlySheet(bytes, limits);
        notices.addAll(sheet.notices());
        return TextFile.noting(notices, () -> ofSheet.apply(sheet.lines()));
    }

    /** What a reader makes of it, with what the user should know of how the file was read, in a result and in a fault alike. */
    Imported imported(Supplier<Imported> reader) {
        return new Imported(Map.of(), notices).and(TextFile.noting(notices, reader));
    }

    /** The one sheet of a workbook that has numbers in it. */
    private static Grid onlySheet(byte[] workbook, Limits limits) {
        List<Grid> filled = new ArrayList<>();
        List<Grid> others = new ArrayList<>();
        Workbook.eachSheet(workbook, limits, sheet -> {
            if (cells(sheet.lines()).map(TypedValue::compact).anyMatch(Sheet::isNumber)) {
                filled.add(sheet);
            } else if (others.isEmpty() && !sheet.lines().isEmpty()) {
                others.add(sheet);
            }
        });
        if (filled.size() > 1) {
            String names = String.join(", ", filled.stream().map(Grid::name).toList());
            throw new BadInputException("The workbook has numbers on " + filled.size() + " sheets ("
                    + Format.brief(names) + "); save the one you mean by itself, or copy and paste it.");
        }
        Grid sheet = Stream.concat(filled.stream(), others.stream())
                .findFirst()
                .orElse(new Grid("", "", List.of(), false, List.of()));
        for (Line line : sheet.lines()) {
            for (String cell : line.cells()) {
                if (cell.startsWith(Line.FORMULA)) {
                    throw line.fault(
                            "has " + Format.brief(cell) + ". Open the workbook in a spreadsheet program, and save it.");
                }
            }
        }
        return sheet;
    }

    /** Text with tabs, semicolons, commas or spaces between its cells. */
    public static Sheet parse(String pasted) {
        String text = TextFile.plainLines(pasted);
        Limits.TABLE.require(
                text.length() > Limits.TABLE.bytes() ? Integer.MAX_VALUE : StringUtils.countMatches(text, '\n'), 0);
        Optional<Character> hint = CsvCells.hint(text);
        if (hint.isPresent()) {
            return split(text, hint.get());
        }
        // A title can hold any separator, so the one that counts is the one that sets the most numbers apart.
        List<Sheet> readings = Stream.of('\t', ';', '|')
                .flatMap(separator -> attempt(text, separator))
                .toList();
        Optional<Sheet> marked =
                readings.stream().filter(Sheet::separatesNumbers).max(Comparator.comparingLong(Sheet::numbers));
        if (marked.isPresent()) {
            return marked.get();
        }
        Sheet byComma = split(text, ',');
        Optional<Sheet> whole = readings.stream().findFirst().filter(Sheet::isColumnOfDecimalCommas);
        String tabbed = text.replaceAll("(?m)^[ \\t]+", "").replaceAll("[ \\t]{2,}|(?<=[\\d%]) (?=[\\d.+-])", "\t");
        Optional<Sheet> bySpace = attempt(tabbed, '\t').findFirst();
        return whole.or(() -> bySpace.filter(sheet -> sheet.separatesNumbers() && sheet.numbers() > byComma.numbers()))
                .orElse(byComma);
    }

    /** The number of rows with something in them. */
    public int height() {
        return lines.size();
    }

    Grid grid() {
        return new Grid("", "", lines, separator == ';', List.of());
    }

    /** Whether points may set thousands apart: each has three digits after it, a last zero among them, and bare hundreds stand beside them. */
    boolean mayGroupByPoints() {
        return !decimalCommas
                && !decimalPoints
                && cells(lines).anyMatch(cell -> cell.matches("-?[1-9]\\d\\d"))
                && cells(lines).anyMatch(cell -> DecimalMark.groupedByPoints(cell) && cell.endsWith("0"));
    }

    boolean splitAtCommas() {
        return separator == ',';
    }

    List<Line> lines() {
        return lines;
    }

    static boolean isNumber(String cell) {
        return TypedValue.number(cell, true).isPresent();
    }

    /**
     * The number in a cell that holds one.
     *
     * @param inPercent whether the unit is percent already
     */
    double number(Line line, int column, boolean inPercent) {
        String cell = line.cell(column);
        boolean unclear = TypedValue.ambiguous(cell)
                ? !decimalCommas || decimalPoints
                : GROUPED_BY_POINT.matcher(cell).matches() && decimalCommas && !decimalPoints;
        if (unclear) {
            throw line.fault("has \"" + cell + "\", which could be "
                    + cell.replace(',', '.') + " or " + cell.replaceAll("[.,]", "")
                    + ". Write it without a thousands separator, or with one more decimal.");
        }
        return TypedValue.number(cell, inPercent)
                .orElseThrow(() -> line.fault("has "
                        + (cell.isEmpty() ? "an empty cell" : "\"" + Format.brief(cell) + "\"")
                        + " where a number is needed" + (cell.isEmpty() ? "; write 0 if it is zero." : ".")));
    }

    static boolean hasNumber(Line line) {
        return line.cells().stream().anyMatch(Sheet::isNumber);
    }

    private static Stream<String> cells(List<Line> lines) {
        return lines.stream().flatMap(line -> line.cells().stream());
    }

    private long numbers() {
        return cells(lines).filter(Sheet::isNumber).count();
    }

    private boolean separatesNumbers() {
        return lines.stream()
                .anyMatch(line -> hasNumber(line)
                        && line.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1);
    }

    /** "0,125" above "0,04" is two numbers. As two columns it would be whole numbers with leading zeros, or a repeated label. */
    private boolean isColumnOfDecimalCommas() {
        List<String> numbers = cells(lines).filter(Sheet::isNumber).toList();
        boolean allLinesFit =
                cells(lines).allMatch(cell -> isNumber(cell) || !cell.matches(".*,\\s*\"?[+-]?[\\d.]+%?\"?"));
        long underOne =
                numbers.stream().filter(cell -> cell.matches("[+-]?0,.*")).count();
        return allLinesFit && decimalCommas && numbers.size() > 1 && underOne + (numbers.contains("0") ? 1 : 0) > 1;
    }

    private static Stream<Sheet> attempt(String text, char separator) {
        try {
            return Stream.of(split(text, separator));
        } catch (BadInputException e) {
            return Stream.empty();
        }
    }

    private static Sheet split(String text, char separator) {
        return new Sheet(CsvCells.lines(text, separator, Limits.TABLE), separator);
    }
}
