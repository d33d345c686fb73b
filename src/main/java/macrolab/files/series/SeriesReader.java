package macrolab.files.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import macrolab.files.cells.DecimalMark;
import macrolab.files.cells.Grid;
import macrolab.files.cells.Line;

/** Finds the dated series in a sheet, whichever way it lies. */
public final class SeriesReader {
    private SeriesReader() {}

    /**
     * Every series of a sheet; none if it has no dates.
     *
     * @param told the decimal mark, if the user has said what it is
     */
    public static List<Labelled> in(Grid grid, DecimalMark told) {
        List<List<Line>> tables = DatedTable.sideBySide(DatedTable.withoutFootnotes(grid));
        return tables.stream()
                .flatMap(table -> in(grid, SplitDates.joined(table), told).stream())
                .map(one -> tables.size() > 1 ? one.with(Labelled.SERIES, one.name()) : one)
                .toList();
    }

    private static List<Labelled> in(Grid grid, List<Line> lines, DecimalMark told) {
        Grid tidied = new Grid(grid.name(), grid.note(), lines, grid.decimalCommas(), grid.hiddenRows());
        return DatesAcross.in(tidied, lines)
                .map(table -> table.series(told))
                .or(() -> DatedTable.in(tidied, told).map(DatesDown::seriesOf))
                .orElse(List.of());
    }

    /** The series of several sheets. A copy of a series on another sheet is dropped, and what the file says of it is kept. */
    public static List<Labelled> together(Map<String, List<Labelled>> bySheet) {
        List<Labelled> all = new ArrayList<>();
        bySheet.forEach(
                (sheet, series) -> series.forEach(one -> all.add(bySheet.size() > 1 ? one.with("sheet", sheet) : one)));
        if (all.size() > 1
                && all.size() == bySheet.size()
                && all.stream()
                                .map(one -> one.series().observations())
                                .distinct()
                                .count()
                        == 1) {
            Labelled fullest = Collections.max(
                    all, Comparator.comparingInt(one -> one.description().length()));
            return List.of(new Labelled(
                    fullest.name(), Map.of(), fullest.description(), fullest.figures(), fullest.remarks()));
        }
        return all;
    }
}
