package macrolab.files.cells;

import java.util.List;

/**
 * A text file's cells, or one sheet's.
 *
 * @param name of the sheet, or of the file within an archive or a folder; otherwise empty
 * @param note a text file's first comment
 * @param decimalCommas whether its separator suggests that a comma is a decimal mark
 * @param hiddenRows the numbers of those among its lines that the user cannot see
 */
public record Grid(String name, String note, List<Line> lines, boolean decimalCommas, List<Integer> hiddenRows) {

    Grid within(String file) {
        return new Grid(name.isEmpty() ? file : file + ", " + name, note, lines, decimalCommas, hiddenRows);
    }

    public List<String> notices() {
        return hiddenRows.isEmpty()
                ? List.of()
                : List.of("Row " + hiddenRows.get(0)
                        + (hiddenRows.size() > 1 ? " and " + (hiddenRows.size() - 1) + " more are" : " is")
                        + " hidden in the workbook, and read like any other. Delete what you do not mean.");
    }
}
