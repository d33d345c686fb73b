package macrolab.desktop.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Figure;
import macrolab.files.Imported;
import macrolab.files.Sheet;
import macrolab.files.TypedValue;
import macrolab.files.ValueImport;

/** A yearly path of the reform that is being edited, and the edits that drawing makes to it. */
public record DrawnPath(EditorModel editor, Parameter parameter, Shape.Yearly shape) {
    /** The path that is drawn on a figure, if there is one. */
    public static Optional<DrawnPath> on(Figure figure, EditorModel editor) {
        for (Parameter parameter : editor.now().model().parameters()) {
            if (parameter.shape() instanceof Shape.Yearly shape && shape.chart().equals(figure.id())) {
                return Optional.of(new DrawnPath(editor, parameter, shape));
            }
        }
        return Optional.empty();
    }

    public int column() {
        return editor.now().reformColumn();
    }

    /** A quarter higher than the replaced parameter's own: a single year can go further than a lasting change. */
    public Parameter.SliderRange slider() {
        Parameter.SliderRange lasting = shape.replaces().slider().orElseThrow();
        return new Parameter.SliderRange(lasting.low(), 1.25 * lasting.high(), lasting.step());
    }

    /** The years that the path itself gives. */
    public List<Double> given() {
        return editor.now().lastValid(column()).numbers(parameter);
    }

    /** Its own years, and after them what the other settings give. */
    public List<Double> inForce(int years) {
        return shape.inForce().byYear(editor.now().lastValid(0), editor.now().lastValid(column()), years);
    }

    /** Sets the years from one to another along a straight line. Earlier years that had no entry stay as they were. */
    public void draw(int fromYear, double from, int toYear, double to) {
        List<Double> path = new ArrayList<>(given());
        inForce(Math.max(fromYear, toYear) + 1).stream()
                .skip(path.size())
                .forEach(rate -> path.add(Double.parseDouble(Format.significant(rate, 6))));
        for (int year = Math.min(fromYear, toYear); year <= Math.max(fromYear, toYear); year++) {
            double rate =
                    slider().snap(year == toYear ? to : from + (to - from) * (year - fromYear) / (toYear - fromYear));
            path.set(
                    year,
                    Math.max(parameter.range().low(), Math.min(parameter.range().high(), rate)));
        }
        set(Value.list(path));
    }

    /** Ends the path before a year. */
    public void cut(int year) {
        if (year < given().size()) {
            set(Value.list(given().subList(0, year)));
        }
    }

    /**
     * Replaces the path with pasted numbers.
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

    /** An experiment with no reform gets one. */
    private void set(Value path) {
        int column = column();
        Map<String, Value> change = Map.of(parameter.key(), path);
        editor.edit(draft ->
                column < draft.columns() ? draft.with(column, change) : draft.adding(new Scenario.Reform("", change)));
        editor.select(column);
    }
}
