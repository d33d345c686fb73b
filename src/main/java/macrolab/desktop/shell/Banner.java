package macrolab.desktop.shell;

import java.util.Map;
import javafx.collections.ObservableList;
import javafx.scene.layout.HBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Shows the workspace's latest message above the results, until it is answered or closed. */
final class Banner extends HBox {
    private final ObservableList<Workspace.Message> messages;

    Banner(ObservableList<Workspace.Message> messages) {
        this.messages = messages;
        setId("banner");
        getStyleClass().add("banner");
        messages.subscribe(this::refresh);
        refresh();
    }

    private void refresh() {
        Controls.show(this, !messages.isEmpty());
        getChildren().clear();
        if (messages.isEmpty()) {
            return;
        }
        Workspace.Message message = messages.get(messages.size() - 1);
        getChildren().addAll(Controls.paragraph(message.text(), "banner-text"), Controls.spring());
        for (Map.Entry<String, Runnable> action : message.actions()) {
            getChildren().add(Controls.rigid(Controls.compactButton(action.getKey(), () -> {
                messages.remove(message);
                action.getValue().run();
            })));
        }
        getChildren().add(Controls.iconButton("Close this message", Feather.X, () -> messages.remove(message)));
    }
}
