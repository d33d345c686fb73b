package macrolab.desktop.editor;

import java.util.function.Consumer;
import javafx.scene.Node;
import macrolab.desktop.state.EditorModel;

/** A piece of the editor, which redraws itself from the editor's state. */
public interface EditorPart {
    Node node();

    void refresh(EditorModel.State state);

    static EditorPart of(Node node, Consumer<EditorModel.State> refresh) {
        record Part(Node node, Consumer<EditorModel.State> redraw) implements EditorPart {
            @Override
            public void refresh(EditorModel.State state) {
                redraw.accept(state);
            }
        }
        return new Part(node, refresh);
    }
}
