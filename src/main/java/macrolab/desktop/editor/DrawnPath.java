package macrolab.desktop.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.files.Imported;
import macrolab.files.Sheet;
import macrolab.files.TypedValue;
import macrolab.files.ValueImport;

/** A path of the reform that is being edited, and the edits that drawing makes to it. Numbers are in the chart's units. */
public record DrawnPath(EditorModel editor, Parameter parameter, Shape.OverTime shape, LineFigure figure) {
    /** The path that is drawn on a figure, if there is one. */
    public static Optional<DrawnPath> on(Figure figure, EditorModel editor) {
        for (Parameter parameter : editor.now().model().parameters()) {
            if (parameter.shape() instanceof Shape.OverTime shape
                    && shape.chart().equals(figure.id())
                    && figure instanceof LineFigure lines) {
                return Optional.of(new DrawnPath(editor, parameter, shape, lines));
            }
        }
        return Optional.empty();
    }

    public int column() {
        return editor.now().reformColumn();
    }

    /** Where the first period stands on the chart's axis, which may have calendar years. */
    public double origin() {
        return figure.lines().get(0).x().get(0);
    }

    /** How far it can be drawn without leaving the chart, and in what steps. */
    public Parameter.SliderRange slider() {
        if (shape instanceof Shape.Yearly yearly) {
            // A single year can go further than a lasting change.
            Parameter.SliderRange lasting = yearly.replaces().slider().orElseThrow();
            return new Parameter.SliderRange(lasting.low(), 1.25 * lasting.high(), lasting.step());
        }
        LineFigure.Band room = figure.bands().get(0);
        double height = room.high().get(0) - room.low().get(0);
        double step = Double.parseDouble("1e" + (int) Math.floor(Math.log10(height / 40)));
        return new Parameter.SliderRange(room.low().get(0), room.high().get(0), step);
    }

    /** Such as "Year 3: 4.5%". */
    public String reading(int period, double value) {
        String number = Format.typeset(Format.significant(value, 4));
        return shape instanceof Shape.ByPeriod own
                ? Format.capitalised(shape.period()) + " " + period + ": " + number + own.unit()
                : (origin() > 0 ? Format.fixed(origin() + period, 0) : "Year " + (period + 1)) + ": " + number + "%";
    }

    /** The periods that the path itself gives, in the model's units. */
    public List<Double> given() {
        return editor.now().lastValid(column()).numbers(parameter);
    }

    /** Its own periods, and after them what the other settings give or the last solve found. */
    public List<Double> inForce(int periods) {
        if (shape instanceof Shape.Yearly yearly) {
            return yearly.inForce()
                    .byYear(editor.now().lastValid(0), editor.now().lastValid(column()), periods);
        }
        Numbers solved = figure.lines().stream()
                .filter(line -> line.ink().equals(Ink.of(column())))
                .findFirst()
                .orElse(figure.lines().get(0))
                .y();
        List<Double> given = given();
        return IntStream.range(0, periods)
                .mapToObj(t -> t < given.size() ? factor() * given.get(t) : solved.get(Math.min(t, solved.size() - 1)))
                .toList();
    }

    /** Sets the periods from one to another along a straight line. Earlier ones that had no entry stay as they were. */
    public void draw(int first, double from, int last, double to) {
        List<Double> path = new ArrayList<>(given());
        inForce(Math.max(first, last) + 1).stream()
                .skip(path.size())
                .forEach(value -> path.add(Double.parseDouble(Format.significant(value / factor(), 6))));
        for (int period = Math.min(first, last); period <= Math.max(first, last); period++) {
            double drawn = slider().snap(period == last ? to : from + (to - from) * (period - first) / (last - first));
            double value = Double.parseDouble(Format.significant(drawn / factor(), 12));
            path.set(
                    period,
                    Math.max(parameter.range().low(), Math.min(parameter.range().high(), value)));
        }
        set(Value.list(path));
    }

    /** Ends the path before a period. */
    public void cut(int period) {
        if (period < given().size()) {
            set(Value.list(given().subList(0, period)));
        }
    }

    /**
     * Replaces the path with pasted numbers, in the model's units.
     *
     * @throws BadInputException if the text is not one row or column of numbers
     */
    public void paste(String text) {
        if (TableInput.isTable(text)) {
            Imported table =
                    ValueImport.of(Sheet.parse(text), parameter, editor.now().lastValid(0));
            set(new Settings(table.values()).get(parameter));
        } else {
            set(TypedValue.parse(text, parameter));
        }
    }

    private double factor() {
        return shape instanceof Shape.ByPeriod own ? own.factor() : 1;
    }

    /** An experiment with no reform gets one. */
    private void set(Value path) {
        int column = column();
        Map<String, Value> change = Map.of(parameter.key(), path);
        editor.edit(draft ->
                column < draft.columns() ? draft.with(column, change) : draft.adding(new Scenario.Reform("", change)));
        editor.select(column);
    }
}
