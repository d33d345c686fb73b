package macrolab.files.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import org.apache.commons.lang3.StringUtils;

/** A row of cells, and its number in the file. */
public record Line(int number, List<String> cells) {
    /** What stands before the ISO date in a workbook's date cell, so that it is never taken for a number. */
    public static final String DATE = "a date, ";

    /** What stands before a formula that has no value yet. */
    public static final String FORMULA = "an uncalculated formula, =";

    /** Empty beyond the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public List<String> cells(List<Integer> columns) {
        return columns.stream().map(this::cell).toList();
    }

    /** A cell without odd spaces, or characters that cannot be seen. */
    public String text(int column) {
        String visible = StringUtils.replaceChars(cell(column), "\t\n\u200B\uFEFF", "  ");
        return Normalizer.normalize(StringUtils.normalizeSpace(Format.printable(visible)), Normalizer.Form.NFC);
    }

    /** The {@link #text} of each cell, in lower case. */
    public List<String> names() {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> text(i).toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The complaint follows "Row 7". */
    public BadInputException fault(String complaint) {
        return new BadInputException("Row " + number + " " + complaint);
    }
}
