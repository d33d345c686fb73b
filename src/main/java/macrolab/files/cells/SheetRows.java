package macrolab.files.cells;

import java.util.ArrayList;
import java.util.List;

/** Gathers the rows of a workbook's sheet, within the limits. */
final class SheetRows {
    private final Limits limits;
    private final List<Line> lines = new ArrayList<>();
    private final List<Integer> hiddenRows = new ArrayList<>();

    SheetRows(Limits limits) {
        this.limits = limits;
    }

    /** Adds a row, unless it is empty. */
    void add(int number, List<String> cells, boolean hidden) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        if (width > 0) {
            lines.add(new Line(number, cells.subList(0, width)));
            if (hidden) {
                hiddenRows.add(number);
            }
        }
        limits.require(lines.size(), width);
    }

    Grid named(String name) {
        return new Grid(name, "", lines, false, hiddenRows);
    }
}
