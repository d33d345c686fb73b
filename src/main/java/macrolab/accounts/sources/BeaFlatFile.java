package macrolab.accounts.sources;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import macrolab.files.cells.DecimalMark;
import macrolab.files.cells.Grid;
import macrolab.files.cells.Line;
import macrolab.files.series.Figures;
import macrolab.files.series.Labelled;

/** BEA's flat files: a row for each series code and period, in millions of dollars. */
final class BeaFlatFile {
    private BeaFlatFile() {}

    static Optional<NipaTable> in(Grid grid) {
        List<Line> lines =
                grid.lines().stream().filter(line -> !line.cell(0).isBlank()).toList();
        if (lines.isEmpty() || !String.join(",", lines.get(0).names()).matches("%?seriescode,period,value,*")) {
            return Optional.empty();
        }
        List<Line> rows = lines.stream()
                .skip(1)
                .filter(line -> !NipaTable.code(line.cell(0)).isEmpty())
                .toList();
        Figures figures = new Figures(grid, List.of(), column -> true, DecimalMark.POINT);
        Map<String, List<Line>> byCode = rows.stream()
                .collect(Collectors.groupingBy(
                        line -> NipaTable.code(line.cell(0)), LinkedHashMap::new, Collectors.toList()));
        List<NipaTable.Entry> entries = new ArrayList<>();
        byCode.forEach((code, ofCode) -> {
            NavigableMap<Integer, Double> billions =
                    Labelled.inColumn(code, ofCode, 1, 2, figures).series().annualMeans();
            billions.replaceAll((year, millions) -> millions / 1000);
            entries.add(new NipaTable.Entry(0, code, "", billions));
        });
        return Optional.of(new NipaTable("", entries));
    }
}
