package macrolab.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;
import macrolab.files.cells.CsvCells;
import macrolab.files.cells.DecimalMark;
import macrolab.files.cells.Limits;
import macrolab.files.cells.Line;
import org.apache.commons.lang3.StringUtils;

/**
 * A table with one fact in each row, under named columns in any order. Without a heading, the columns are the required
 * ones in their order.
 *
 * @param note the file's title or first comment, such as where its data come from
 * @param notices what was passed over
 */
public record Records(String note, List<Row> rows, List<String> notices) {

    private static final List<String> REMARKS = List.of("note", "notes", "comment", "description", "source", "");

    private static final Pattern MILLIONS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3}){2,}(\\.\\d+)?");
    private static final Pattern SPACED = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\h\\d{3})+([.,]\\d+)?");
    private static final int LINES_BEFORE_HEADING = 30;
    private static final int LONGEST_NOTE = 200;

    /** One row, whose cells are read by the name of their column. */
    public static final class Row {
        private final Line line;
        private final List<String> columns;
        private final IntFunction<Sheet> wholeColumn;

        private Row(Line line, List<String> columns, IntFunction<Sheet> wholeColumn) {
            this.line = line;
            this.columns = columns;
            this.wholeColumn = wholeColumn;
        }

        /** Its number in the file. */
        public int place() {
            return line.number();
        }

        /** Empty if the cell is, or if there is no such column. */
        public String text(String column) {
            return columns.contains(column) ? line.text(columns.indexOf(column)) : "";
        }

        public String required(String column) {
            if (text(column).isEmpty()) {
                throw fault("has no " + column + ".");
            }
            return text(column);
        }

        /** Whether a comma is a decimal mark is judged from the column's other numbers. */
        public double number(String column) {
            // Accountants write a negative amount in brackets.
            String cell = TypedValue.compact(required(column)).replaceFirst("^\\((\\d[\\d.,]*)\\)$", "-$1");
            String bare = MILLIONS.matcher(cell).matches()
                    ? cell.replace(",", "")
                    : SPACED.matcher(cell).matches() ? cell.replaceAll("\\h", "") : cell;
            Sheet others = wholeColumn.apply(columns.indexOf(column));
            if (DecimalMark.groupedByPoints(bare) && others.mayGroupByPoints()) {
                throw fault("has \"" + bare + "\", which could be " + bare + " or " + bare.replace(".", "")
                        + ". Write it without the point, or with one more decimal.");
            }
            double number = others.number(new Line(place(), List.of(bare)), 0, false);
            if (!(Math.abs(number) < 1e100)) {
                throw fault("has \"" + Format.brief(cell) + "\", which is too large for a " + column + ".");
            }
            return number;
        }

        public int whole(String column) {
            String cell = TypedValue.compact(required(column));
            if (!cell.matches("\\d{1,9}([.,]0{1,2})?")) {
                throw fault("has \"" + Format.brief(cell) + "\" as its " + column + "; it must be a whole number.");
            }
            return Integer.parseInt(cell.split("[.,]", -1)[0]);
        }

        /** The complaint follows "Row 7". */
        public BadInputException fault(String complaint) {
            return line.fault(complaint);
        }
    }

    /** A CSV, TSV, XLSX or XLS file. */
    static Records read(Path file, List<String> required, List<String> optional) {
        List<String> notices = new ArrayList<>();
        Function<List<Line>, Records> ofSheet = lines -> of(lines, '\t', "", required, optional);
        Function<String, Records> ofText = text -> parse(text, required, optional);
        Records read = Sheet.read(file, Limits.RECORDS, notices, ofSheet, ofText);
        notices.addAll(read.notices);
        return new Records(read.note, read.rows, List.copyOf(notices));
    }

    static Records parse(String text, List<String> required, List<String> optional) {
        char separator = CsvCells.hint(text).orElseGet(() -> separator(text, required));
        return of(CsvCells.lines(text, separator, Limits.RECORDS), separator, CsvCells.note(text), required, optional);
    }

    /** That of the heading or, without one, of the first row. A comma comes last, since it may be a decimal mark. */
    private static char separator(String text, List<String> required) {
        List<String> start =
                CsvCells.skeleton(text).stream().limit(LINES_BEFORE_HEADING).toList();
        String telling = start.stream()
                .filter(line -> required.stream().allMatch(line.toLowerCase(Locale.ROOT)::contains))
                .reduce((first, last) -> last)
                .or(() -> start.stream().findFirst())
                .orElse("");
        return Stream.of('\t', ';', '|')
                .filter(separator -> StringUtils.countMatches(telling, separator) >= required.size() - 1)
                .findFirst()
                .orElse(',');
    }

    private static Records of(
            List<Line> raw, char separator, String comment, List<String> required, List<String> optional) {
        List<Line> lines = raw.stream().filter(line -> filled(line) > 0).toList();
        int heading = IntStream.range(0, Math.min(lines.size(), LINES_BEFORE_HEADING))
                .filter(i ->
                        lines.get(i).names().stream().filter(required::contains).count() > 1)
                .findFirst()
                .orElse(-1);
        List<String> columns = heading < 0 ? required : lines.get(heading).names();
        List<String> notices = new ArrayList<>(checkHeading(columns, required, optional));
        List<Line> body = new ArrayList<>();
        for (Line line : lines.subList(heading + 1, lines.size())) {
            if (IntStream.range(0, line.cells().size())
                    .anyMatch(i -> !line.text(i).isEmpty()
                            && (i >= columns.size() || (i > 0 && columns.get(i).isEmpty())))) {
                throw line.fault("has more cells than "
                        + (heading < 0
                                ? String.join(", ", required) + "; name the columns in a first row."
                                : "the heading; a comma in a name or a number needs quotation marks."));
            }
            if (filled(line) == 1
                    && line.equals(lines.get(lines.size() - 1))
                    && line.text(0).matches("(?i)(#|source|note).*")) {
                notices.add("Row " + line.number() + " is taken for a footnote.");
            } else if (!line.names().equals(columns)) {
                body.add(line);
            }
        }
        if (body.isEmpty()) {
            throw new BadInputException("The file has no rows of " + String.join(", ", required) + ".");
        }
        Map<Integer, Sheet> sheets = new HashMap<>();
        IntFunction<Sheet> wholeColumn = column -> sheets.computeIfAbsent(
                column,
                any -> new Sheet(
                        body.stream()
                                .map(line -> new Line(line.number(), List.of(line.text(column))))
                                .toList(),
                        separator));
        String note = heading > 0 && comment.isEmpty() ? lines.get(0).text(0).replaceFirst("^#+ *", "") : comment;
        return new Records(
                StringUtils.abbreviate(Format.printable(note), "…", LONGEST_NOTE),
                body.stream().map(line -> new Row(line, columns, wholeColumn)).toList(),
                notices);
    }

    /** Returns a notice for each column that is not read. */
    private static List<String> checkHeading(List<String> columns, List<String> required, List<String> optional) {
        List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
        for (String name : known) {
            int count = Collections.frequency(columns, name);
            if (count > 1 || (count == 0 && required.contains(name))) {
                throw new BadInputException("The heading has " + (count == 0 ? "no column" : count + " columns") + " \""
                        + name + "\". It needs " + Format.series(required, "and") + ", once each.");
            }
        }
        return columns.stream()
                .filter(name -> !known.contains(name) && !REMARKS.contains(name))
                .map(name -> Spelling.unknown("column", name, known) + " It is not read.")
                .toList();
    }

    private static long filled(Line line) {
        return line.names().stream().filter(name -> !name.isEmpty()).count();
    }
}
