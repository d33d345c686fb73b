package macrolab.desktop.controls;

import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.sweeps.Variation;
import macrolab.files.TypedValue;

/** One parameter and the values it runs through. */
public record VariationFields(ComboBox<Optional<Parameter>> parameter, TextField from, TextField to, TextField count) {
    /** The fields after the parameter, with the words between them. */
    public HBox range() {
        return Forms.row(new Label("from"), from, new Label("to"), to, new Label("in"), count, new Label("points"));
    }

    /** Empty if no parameter is chosen. */
    public Optional<Variation> variation() {
        return parameter.getValue().map(chosen -> {
            double points = TypedValue.number(count.getText(), "The number of points", "");
            if (points % 1 != 0) {
                throw new BadInputException(
                        "The number of points is " + Format.exact(points) + "; it must be a whole number.");
            }
            return new Variation(
                    chosen,
                    TypedValue.number(from.getText(), "The start", chosen.unit()),
                    TypedValue.number(to.getText(), "The end", chosen.unit()),
                    (int) points);
        });
    }
}
