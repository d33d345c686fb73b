package macrolab.files.cells;

import java.util.List;

/**
 * A text file's cells, or one sheet's.
 *
 * @param name of the sheet, or of the file within an archive or a folder; otherwise empty
 * @param note a text file's first comment
 * @param decimalCommas whether its separator suggests that a comma is a decimal mark
 */
public record Grid(String name, String note, List<Line> lines, boolean decimalCommas) {
    static Grid ofSheet(String name, List<Line> lines) {
        return new Grid(name, "", lines, false);
    }

    Grid within(String file) {
        return new Grid(name.isEmpty() ? file : file + ", " + name, note, lines, decimalCommas);
    }
}
