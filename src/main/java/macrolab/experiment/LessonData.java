package macrolab.experiment;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Table;
import org.apiguardian.api.API;

/**
 * Figures that a lesson carries with it, such as a country's inflation.
 *
 * @param unit of every column but the first
 * @param rows each a label or a place on the horizontal axis, and then a cell for each other column
 */
@API(status = API.Status.INTERNAL)
public record LessonData(
        String title, String note, Form form, String unit, List<String> columns, List<List<Table.Cell>> rows) {
    private static final String ID = "data";

    /** How they are shown. */
    public enum Form {
        LINES,
        BARS,
        TABLE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public LessonData {
        if (columns.size() < 2 || rows.isEmpty() || rows.stream().anyMatch(row -> row.size() != columns.size())) {
            throw new BadInputException(
                    "data needs two or more columns, and rows that each have a cell for every column.");
        } else if (form == Form.LINES && !rows.stream().allMatch(row -> row.get(0) instanceof Table.Amount)) {
            throw new BadInputException(
                    "To be drawn as lines, each row of data must start with a number, such as its year.");
        }
    }

    /** The numbers of an exhibit on show. */
    public static LessonData of(Exhibit exhibit) {
        Table table = exhibit instanceof Figure figure ? figure.data() : (Table) exhibit;
        Form form = exhibit instanceof BarFigure
                ? Form.BARS
                : exhibit instanceof LineFigure figure
                                && figure.curves().stream().noneMatch(LineFigure.Line::turnsBack)
                        ? Form.LINES
                        : Form.TABLE;
        String unit = form == Form.TABLE ? "" : ((Figure) exhibit).y().title();
        return new LessonData(
                table.title(),
                table.note(),
                form,
                unit,
                table.header().stream()
                        .map(column -> column.replace(": " + unit, unit.isEmpty() ? ": " : ""))
                        .toList(),
                table.rows().stream().map(Table.Row::cells).toList());
    }

    public Exhibit exhibit() {
        Axis across = Axis.of(columns.get(0), "");
        Axis up = Axis.of(unit, "");
        List<Integer> drawn = IntStream.range(1, columns.size()).boxed().toList();
        return switch (form) {
            case LINES ->
                LineFigure.of(
                        ID,
                        title,
                        note,
                        column(0).stream().allMatch(place -> place % 1 == 0) ? across.scaled(Axis.Scale.WHOLE) : across,
                        up,
                        drawn.stream()
                                .map(k -> LineFigure.Line.of(columns.get(k), Ink.of(k), column(0), column(k)))
                                .toList());
            case BARS ->
                new BarFigure(
                        ID,
                        title,
                        note,
                        across,
                        rows.stream().map(row -> row.get(0).shown()).toList(),
                        up,
                        drawn.stream()
                                .map(k -> new BarFigure.Bars(columns.get(k), Ink.of(k), column(k)))
                                .toList());
            case TABLE ->
                new Table(
                        ID,
                        title,
                        note,
                        columns,
                        rows.stream()
                                .map(row -> new Table.Row(Table.Level.ITEM, row))
                                .toList());
        };
    }

    private Numbers column(int place) {
        return Numbers.from(rows, row -> row.get(place) instanceof Table.Amount amount ? amount.value() : Double.NaN);
    }
}
