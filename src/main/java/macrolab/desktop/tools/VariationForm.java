package macrolab.desktop.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.layout.HBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.VariationFields;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Range;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;

/** Makes the fields of a parameter to vary, filled with a range around the baseline. */
record VariationForm(EditorModel editor, Runnable changed) {
    /** @param what names the parameter for screen readers, such as "first parameter" */
    VariationFields fields(String id, String what, List<Optional<Parameter>> choices, int points) {
        Function<Optional<Parameter>, String> label =
                choice -> choice.map(Forms::withUnit).orElse("nothing else");
        VariationFields axis = new VariationFields(
                Forms.chooser(id, "The " + what + " to vary", choices, label),
                Forms.field(id + "-from", "Start of the " + what, changed),
                Forms.field(id + "-to", "End of the " + what, changed),
                Forms.field(id + "-count", "Points along the " + what, changed));
        axis.count().setText(Integer.toString(points));
        suggestRange(axis);
        axis.parameter().setOnAction(event -> {
            suggestRange(axis);
            changed.run();
        });
        return axis;
    }

    static HBox row(String lead, VariationFields axis) {
        HBox range = Controls.rigid(axis.range());
        range.visibleProperty().bind(axis.parameter().valueProperty().map(Optional::isPresent));
        return Forms.row(Controls.label(lead, "form-lead"), axis.parameter(), range);
    }

    private static void suggestWholeNumbers(VariationFields axis, Parameter.SliderRange slider) {
        int steps = 6;
        axis.from().setText(Format.exact(slider.low()));
        axis.to().setText(Format.exact(slider.low() + steps * Math.floor((slider.high() - slider.low()) / steps)));
        axis.count().setText(Integer.toString(steps + 1));
    }

    /** Around the baseline: a third of the slider each way, or a fifth of the way to the nearest limit. */
    private void suggestRange(VariationFields axis) {
        axis.parameter().getValue().ifPresent(chosen -> {
            if (chosen.shape() instanceof Shape.Whole) {
                suggestWholeNumbers(axis, chosen.slider().orElseThrow());
                return;
            }
            Value value = editor.now().lastValid(0).get(chosen);
            double centre = (value.depth() == 1 ? value.items().get(0) : value) instanceof Value.Scalar scalar
                    ? scalar.number()
                    : 10;
            Range range = chosen.range();
            double room = Math.min(centre - range.low(), range.high() - centre);
            double reach = chosen.slider()
                    .map(slider -> (slider.high() - slider.low()) / 3)
                    .orElse(room > 0 ? room / 5 : 0.01);
            reach = Double.parseDouble(Format.significant(reach, 1));
            double low = Math.min(
                    centre, chosen.slider().map(Parameter.SliderRange::low).orElse(range.low()));
            axis.from().setText(Format.significant(Math.max(low, centre - reach), 6));
            axis.to().setText(Format.significant(Math.min(range.high(), centre + reach), 6));
        });
    }
}
