package macrolab.files;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;
import org.apache.commons.lang3.StringUtils;

/**
 * A table with one fact in each row, under named columns in any order. Without a heading, the columns are the required
 * ones in their order.
 *
 * @param note the file's title or first comment, such as where its data come from
 * @param notices what was passed over
 */
public record Records(String note, List<Row> rows, List<String> notices) {
    static final int ROW_LIMIT = 100_000;

    private static final List<String> REMARKS = List.of("note", "notes", "comment", "description", "source", "");
    private static final Pattern COMMENT = Pattern.compile("(?m)^\"?#+ *(.*?)[\",;\\t]*$");
    private static final Pattern MILLIONS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3}){2,}(\\.\\d+)?");
    private static final int LINES_BEFORE_HEADING = 30;
    private static final int LONGEST_NOTE = 200;

    /** One row, whose cells are read by the name of their column. */
    public static final class Row {
        private final Sheet.Line line;
        private final List<String> columns;
        private final IntFunction<Sheet> wholeColumn;

        private Row(Sheet.Line line, List<String> columns, IntFunction<Sheet> wholeColumn) {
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
            return columns.contains(column) ? cell(line, columns.indexOf(column)) : "";
        }

        public String required(String column) {
            if (text(column).isEmpty()) {
                throw fault("has no " + column + ".");
            }
            return text(column);
        }

        /** Whether a comma is a decimal mark is judged from the column's other numbers. */
        public double number(String column) {
            String cell = TypedValue.compact(required(column));
            String bare = MILLIONS.matcher(cell).matches() ? cell.replace(",", "") : cell;
            Sheet others = wholeColumn.apply(columns.indexOf(column));
            double number = others.number(new Sheet.Line(place(), List.of(bare)), 0, false);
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
            return new BadInputException("Row " + place() + " " + complaint);
        }
    }

    /** A CSV, TSV or XLSX file. */
    static Records read(Path file, List<String> required, List<String> optional) {
        byte[] bytes = TextFile.bytes(file);
        return Sheet.isWorkbook(bytes)
                ? of(XlsxSheet.lines(bytes, ROW_LIMIT), "", required, optional)
                : parse(TextFile.decode(bytes), required, optional);
    }

    static Records parse(String text, List<String> required, List<String> optional) {
        if (StringUtils.countMatches(text, '\n') > ROW_LIMIT) {
            throw Sheet.tooLarge(ROW_LIMIT);
        }
        String body = text.replaceFirst("(?i)\\A\"?sep=.\"?[^\\n]*", "");
        Matcher comment = COMMENT.matcher(body);
        String note = comment.lookingAt() ? comment.group(1) : "";
        return of(Sheet.lines(body, separator(body, required)), note, required, optional);
    }

    /** That of the heading or, without one, of the first row. A comma comes last, since it may be a decimal mark. */
    private static char separator(String text, List<String> required) {
        List<String> start = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(LINES_BEFORE_HEADING)
                .toList();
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

    private static Records of(List<Sheet.Line> raw, String comment, List<String> required, List<String> optional) {
        List<Sheet.Line> lines = raw.stream().filter(line -> filled(line) > 0).toList();
        int heading = IntStream.range(0, Math.min(lines.size(), LINES_BEFORE_HEADING))
                .filter(i ->
                        names(lines.get(i)).stream().filter(required::contains).count() > 1)
                .findFirst()
                .orElse(-1);
        List<String> columns = heading < 0 ? required : names(lines.get(heading));
        List<String> notices = new ArrayList<>(checkHeading(columns, required, optional));
        List<Sheet.Line> body = new ArrayList<>();
        for (Sheet.Line line : lines.subList(heading + 1, lines.size())) {
            if (IntStream.range(0, line.cells().size())
                    .anyMatch(i -> !cell(line, i).isEmpty()
                            && (i >= columns.size() || (i > 0 && columns.get(i).isEmpty())))) {
                throw new BadInputException("Row " + line.number() + " has more cells than "
                        + (heading < 0
                                ? String.join(", ", required) + "; name the columns in a first row."
                                : "the heading; a comma in a name or a number needs quotation marks."));
            }
            if (filled(line) == 1
                    && line.equals(lines.get(lines.size() - 1))
                    && cell(line, 0).matches("(?i)(#|source|note).*")) {
                notices.add("Row " + line.number() + " is taken for a footnote.");
            } else if (!names(line).equals(columns)) {
                body.add(line);
            }
        }
        if (body.isEmpty()) {
            throw new BadInputException("The file has no rows of " + String.join(", ", required) + ".");
        }
        Map<Integer, Sheet> sheets = new HashMap<>();
        IntFunction<Sheet> wholeColumn = column -> sheets.computeIfAbsent(
                column,
                any -> new Sheet(body.stream()
                        .map(line -> new Sheet.Line(line.number(), List.of(cell(line, column))))
                        .toList()));
        String note = heading > 0 && comment.isEmpty() ? cell(lines.get(0), 0).replaceFirst("^#+ *", "") : comment;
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

    private static List<String> names(Sheet.Line line) {
        return IntStream.range(0, line.cells().size())
                .mapToObj(i -> cell(line, i).toLowerCase(Locale.ROOT))
                .toList();
    }

    private static long filled(Sheet.Line line) {
        return names(line).stream().filter(name -> !name.isEmpty()).count();
    }

    private static String cell(Sheet.Line line, int column) {
        String visible = StringUtils.replaceChars(line.cell(column), "\t\n\u200B\uFEFF", "  ");
        return Normalizer.normalize(StringUtils.normalizeSpace(Format.printable(visible)), Normalizer.Form.NFC);
    }
}
