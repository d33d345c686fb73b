package macrolab.desktop.editor;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Model;

/** Says in a line how the experiment goes beyond its paper, with the paper's own version a click away. */
public final class DepartureNote {
    private static final double ROOM_FOR_THE_REST = 480;

    private DepartureNote() {}

    public static Node of(EditorModel editor) {
        Label sentence = Controls.withId("departure", Controls.label("", "hint"));
        Button back = Controls.compactButton(
                "The paper's version",
                () -> departure(editor.now())
                        .ifPresent(departure ->
                                editor.edit(draft -> draft.inEveryColumn(settings -> departure.undoing()))));
        Node row = Forms.row(sentence, Controls.withId("papers-version", Controls.rigid(back)));
        // In a narrow window it is cut short, to leave room for the solver's status.
        sentence.setMinWidth(0);
        sentence.maxWidthProperty()
                .bind(sentence.sceneProperty()
                        .flatMap(Scene::widthProperty)
                        .map(width -> width.doubleValue() - ROOM_FOR_THE_REST)
                        .orElse(0.0));
        editor.state().subscribe(state -> {
            Optional<Model.Departure> departure = departure(state).filter(any -> state.valid());
            departure.ifPresent(found -> {
                sentence.setText(found.sentence());
                Controls.explain(sentence, found.sentence());
            });
            Controls.show(row, departure.isPresent());
        });
        return row;
    }

    private static Optional<Model.Departure> departure(EditorModel.State state) {
        return state.lastValid().stream()
                .flatMap(settings -> state.model().departure(settings).stream())
                .findFirst();
    }
}
