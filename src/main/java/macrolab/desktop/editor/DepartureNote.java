package macrolab.desktop.editor;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Model;

/** Says in a line how the experiment goes beyond its paper, with the paper's own version a click away. */
public final class DepartureNote {
    private final Label sentence = Controls.label("", "hint");
    private final Button back = Controls.styled(new Button("Use the paper's version"), "compact");
    private final HBox row = Forms.row(sentence, back);

    public DepartureNote(EditorModel editor) {
        sentence.setId("departure");
        back.setId("papers-version");
        back.setMinWidth(Region.USE_PREF_SIZE);
        back.setOnAction(event -> departure(editor.now())
                .ifPresent(departure -> editor.edit(draft -> draft.inEveryColumn(settings -> departure.undoing()))));
        editor.state().subscribe(state -> {
            Optional<Model.Departure> departure = departure(state).filter(any -> state.valid());
            departure.ifPresent(found -> sentence.setText(found.sentence()));
            Controls.show(row, departure.isPresent());
        });
    }

    public Node node() {
        return row;
    }

    private static Optional<Model.Departure> departure(EditorModel.State state) {
        return state.lastValid().stream()
                .flatMap(settings -> state.model().departure(settings).stream())
                .findFirst();
    }
}
