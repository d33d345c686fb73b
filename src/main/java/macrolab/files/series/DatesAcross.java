package macrolab.files.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.files.cells.DecimalMark;
import macrolab.files.cells.Grid;
import macrolab.files.cells.Line;
import org.apache.commons.lang3.StringUtils;

/** The series of a table with dates along its heading, and a row for each country or product. */
final class DatesAcross {
    private static final int LINES_BEFORE_DATES = 40;

    private final Grid grid;
    private final List<Line> lines;
    private final int heading;
    private final List<Integer> dated;

    private DatesAcross(Grid grid, List<Line> lines, int heading, List<Integer> dated) {
        this.grid = grid;
        this.lines = lines;
        this.heading = heading;
        this.dated = dated;
    }

    /** @param lines those that are not blank */
    static Optional<DatesAcross> in(Grid grid, List<Line> lines) {
        for (int k = 0; k < Math.min(lines.size() - 1, LINES_BEFORE_DATES); k++) {
            Line line = lines.get(k);
            List<Integer> dated = IntStream.range(0, line.cells().size())
                    .filter(column -> Dates.resembles(line.text(column)))
                    .boxed()
                    .toList();
            if (dated.size() > 1
                    && !line.text(0).matches("(?i).*(publication|release|update).*")
                    && dated.stream()
                            .noneMatch(column -> column == 0
                                    && Dates.resembles(
                                            lines.get(lines.indexOf(line) + 1).text(0)))
                    && onlyDatesFollow(line, dated)) {
                return Optional.of(new DatesAcross(grid, lines, k, dated));
            } else if (dated.contains(0)) {
                break; // The dates run down.
            }
        }
        return Optional.empty();
    }

    private static boolean onlyDatesFollow(Line line, List<Integer> dated) {
        return IntStream.range(dated.get(0), line.cells().size())
                .filter(column -> !dated.contains(column))
                .allMatch(column -> line.text(column).isEmpty()
                        || (column > dated.get(dated.size() - 1) && !Figures.resembles(line.text(column))));
    }

    List<Labelled> series(DecimalMark told) {
        Line dates = lines.get(heading);
        List<Dates.Dated> periods = Dates.of(
                dated.stream()
                        .map(column -> new Line(dates.number(), List.of(dates.cell(column))))
                        .toList(),
                0);
        List<Line> below = lines.subList(heading + 1, lines.size());
        Predicate<Line> hasFigures = line -> dated.stream().anyMatch(column -> Figures.resembles(line.text(column)));
        List<Line> rows = below.stream().filter(hasFigures).toList();
        Set<Integer> ofDates = Set.copyOf(dated);
        Figures figures = new Figures(grid, rows, ofDates::contains, told);
        List<Line> units = below.stream()
                .takeWhile(hasFigures.negate())
                .filter(line ->
                        dated.stream().noneMatch(column -> line.text(column).equals(":")))
                .toList();
        String said = Stream.concat(lines.subList(0, heading).stream(), units.stream())
                .map(line -> String.join(" ", line.cells()).strip())
                .collect(Collectors.joining(" | "));
        List<Integer> words = IntStream.range(0, dated.get(0)).boxed().toList();
        List<Integer> apart = words.stream()
                .filter(column ->
                        rows.stream().map(row -> row.text(column)).distinct().count() > 1)
                .toList();
        List<Labelled> series = new ArrayList<>();
        for (Line row : rows) {
            Map<String, String> labels = new LinkedHashMap<>();
            apart.forEach(column -> labels.put(columnName(column, units), row.text(column)));
            String own = words.stream().map(row::text).collect(Collectors.joining(" | "));
            String name = words.stream()
                    .filter(column -> !apart.contains(column))
                    .map(row::text)
                    .max(Comparator.comparingInt(String::length))
                    .or(this::title)
                    .orElse(apart.isEmpty() ? "value" : row.text(apart.get(0)));
            blocks(periods).forEach((block, places) -> {
                Labelled one = Labelled.of(
                        name,
                        labels,
                        said + " | " + own,
                        places.stream()
                                .map(place -> new Labelled.Cell(periods.get(place), row, dated.get(place)))
                                .toList(),
                        figures);
                series.add(
                        block.isEmpty()
                                ? one
                                : one.with(
                                        StringUtils.defaultIfEmpty(
                                                lines.get(heading - 1).text(0), "block"),
                                        block));
            });
        }
        return series;
    }

    /** Dates that start again belong to the next name in the line above, as for each province. */
    private Map<String, List<Integer>> blocks(List<Dates.Dated> periods) {
        boolean repeated = heading > 0 && Set.copyOf(periods).size() < periods.size();
        Map<String, List<Integer>> blocks = new LinkedHashMap<>();
        String block = "";
        for (int place = 0; place < dated.size(); place++) {
            block = repeated ? StringUtils.defaultIfEmpty(lines.get(heading - 1).text(dated.get(place)), block) : "";
            blocks.computeIfAbsent(block, any -> new ArrayList<>()).add(place);
        }
        return blocks;
    }

    /** Eurostat heads the dates "TIME", and names the labels in the next line. */
    private String columnName(int column, List<Line> units) {
        String name = Stream.concat(units.stream(), Stream.of(lines.get(heading)))
                .map(line -> line.text(column))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(Labelled.SERIES);
        return name.replaceFirst("( \\d{1,2})+$| \\(Labels\\)$|\\\\(?i:time).*", "");
    }

    private Optional<String> title() {
        return lines.subList(0, heading).stream()
                .filter(line -> !line.text(0).matches("(?i)data extracted.*|data source|last updated.*"))
                .flatMap(line -> IntStream.range(0, line.cells().size()).mapToObj(line::text))
                .filter(text -> text.length() > 10)
                .findFirst()
                .map(text -> StringUtils.substringBefore(text, " [").replaceFirst("( \\d{1,2})+$", ""));
    }
}
