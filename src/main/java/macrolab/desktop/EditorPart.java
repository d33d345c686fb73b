package macrolab.desktop;

import java.util.function.Consumer;
import javafx.scene.Node;

/** A piece of the editor, which redraws itself from the editor's state. */
interface EditorPart {
    Node node();

    void refresh(EditorModel.State state);

    static EditorPart of(Node node, Consumer<EditorModel.State> refresh) {
        return new EditorPart() {
            @Override
            public Node node() {
                return node;
            }

            @Override
            public void refresh(EditorModel.State state) {
                refresh.accept(state);
            }
        };
    }
}
