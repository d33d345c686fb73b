package macrolab.desktop.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Parameter;
import macrolab.experiment.Value;

/** Sets a value of the selected column by its name in words. None is marked while the cell holds another number. */
final class LandmarkRow {
    private LandmarkRow() {}

    static EditorPart of(EditorModel editor, Cell anyColumn) {
        HBox row = Controls.hbox("landmarks");
        Map<ToggleButton, Parameter.Landmark> buttons = new HashMap<>();
        EditorPart part = EditorPart.of(row, state -> {
            row.setStyle(Appearance.colourOf(state.selected()));
            Optional<Value> now = state.shown(anyColumn.inColumn(state.selected()));
            buttons.forEach((button, landmark) -> button.setSelected(now.equals(Optional.of(value(landmark, state)))));
        });
        for (Parameter.Landmark landmark : anyColumn.parameter().landmarks()) {
            ToggleButton button = Controls.rigid(new ToggleButton(landmark.label()));
            button.setId("landmark-" + anyColumn.parameter().key() + "-" + buttons.size());
            button.setOnAction(event -> {
                editor.set(anyColumn.inColumn(editor.now().selected()), value(landmark, editor.now()));
                part.refresh(editor.now());
            });
            buttons.put(button, landmark);
            row.getChildren().add(button);
        }
        return part;
    }

    private static Value value(Parameter.Landmark landmark, EditorModel.State state) {
        return Value.of(landmark.value().applyAsDouble(state.lastValid(state.selected())));
    }
}
