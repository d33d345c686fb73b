package macrolab.files.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Once;
import macrolab.files.cells.Line;

/**
 * A series in a file, with what the file says about it. Its figures are read only if it is chosen, so that a fault in
 * another series does no harm.
 *
 * @param labels what sets it apart from the file's other series, by column, such as a country
 * @param description every heading, title and unit that applies to it
 * @param remarks on how it was read, as clauses
 */
public record Labelled(
        String name, Map<String, String> labels, String description, Supplier<Series> figures, List<String> remarks) {
    /** The column by which a series is selected that has a column of its own. */
    public static final String SERIES = "series";

    /** One dated cell. */
    record Cell(Dates.Dated date, Line line, int column) {}

    /** Of a file that mixes years, quarters and months, those that cover the most years are kept, and of equals the longest. */
    static Labelled of(String name, Map<String, String> labels, String description, List<Cell> cells, Figures figures) {
        Map<Dates.Span, List<Cell>> bySpan = cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> cell.date().span(), () -> new EnumMap<>(Dates.Span.class), Collectors.toList()));
        Supplier<Series> read = new Once<>(() -> bySpan.values().stream()
                .map(ofSpan -> series(name, ofSpan, figures))
                .reduce((longer, shorter) ->
                        shorter.annualMeans().size() > longer.annualMeans().size() ? shorter : longer)
                .orElseThrow());
        List<String> remarks = new ArrayList<>(figures.remark().stream().toList());
        boolean inPercent = cells.stream()
                .limit(50)
                .anyMatch(cell -> cell.line().cell(cell.column()).endsWith("%"));
        return new Labelled(name, labels, description + (inPercent ? " %" : ""), read, remarks);
    }

    /** From a column of dates and one of figures. */
    public static Labelled inColumn(String name, List<Line> rows, int ofDates, int ofFigures, Figures figures) {
        List<Dates.Dated> dates = Dates.of(rows, ofDates);
        return of(
                name,
                Map.of(),
                "",
                IntStream.range(0, rows.size())
                        .mapToObj(row -> new Cell(dates.get(row), rows.get(row), ofFigures))
                        .toList(),
                figures);
    }

    static Series series(String name, List<Cell> cells, Figures figures) {
        NavigableMap<LocalDate, Double> observations = new TreeMap<>();
        for (Cell cell : cells) {
            Double value = figures.at(cell.line(), cell.column());
            Double earlier = observations.put(cell.date().start(), value);
            if (earlier != null && !earlier.equals(value)) {
                throw cell.line()
                        .fault("gives " + Format.brief(name) + " a second value for "
                                + cell.date().start() + "; keep one for each date.");
            }
        }
        return new Series(name, observations);
    }

    public Series series() {
        return figures.get();
    }

    /** Its name with its labels, which no other series of the file has. */
    public String title() {
        List<String> apart =
                labels.values().stream().filter(label -> !label.equals(name)).toList();
        return apart.isEmpty() ? name : String.join(", ", apart) + ": " + name;
    }

    Labelled with(String column, String label) {
        Map<String, String> more = new LinkedHashMap<>(labels);
        more.put(column, label);
        return new Labelled(name, more, description, figures, remarks);
    }

    Labelled asChanges() {
        return new Labelled(name, labels, description, () -> new Series(name, series().observations(), true), remarks);
    }

    Labelled remarking(String remark) {
        return new Labelled(
                name,
                labels,
                description,
                figures,
                Stream.concat(remarks.stream(), Stream.of(remark)).toList());
    }
}
