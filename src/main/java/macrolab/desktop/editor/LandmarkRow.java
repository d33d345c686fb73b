package macrolab.desktop.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Parameter;
import macrolab.experiment.Value;

/** Sets a value of the selected column by its name in words. None is marked while the cell holds another number. */
final class LandmarkRow implements EditorPart {
    private final Cell anyColumn;
    private final List<Parameter.Landmark> landmarks;
    private final List<ToggleButton> buttons = new ArrayList<>();
    private final HBox row = Controls.hbox("landmarks");

    LandmarkRow(EditorModel editor, Cell anyColumn) {
        this.anyColumn = anyColumn;
        landmarks = anyColumn.parameter().landmarks();
        for (Parameter.Landmark landmark : landmarks) {
            ToggleButton button = Controls.rigid(new ToggleButton(landmark.label()));
            button.setId("landmark-" + anyColumn.parameter().key() + "-" + buttons.size());

            button.setOnAction(event -> {
                editor.set(anyColumn.inColumn(editor.now().selected()), value(landmark, editor.now()));
                refresh(editor.now());
            });
            buttons.add(button);
        }
        row.getChildren().addAll(buttons);
    }

    @Override
    public Node node() {
        return row;
    }

    @Override
    public void refresh(EditorModel.State state) {
        row.setStyle(Appearance.colourOf(state.selected()));
        Optional<Value> now = state.shown(anyColumn.inColumn(state.selected()));
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).setSelected(now.equals(Optional.of(value(landmarks.get(i), state))));
        }
    }

    private static Value value(Parameter.Landmark landmark, EditorModel.State state) {
        return Value.of(landmark.value().applyAsDouble(state.lastValid(state.selected())));
    }
}
