package macrolab.desktop.shell;

import java.util.Map;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Shows the workspace's latest message above the results, until it is answered or closed. */
final class Banner {
    private final ObservableList<Workspace.Message> messages;
    private final HBox box = Controls.styled(new HBox(), "banner");

    Banner(ObservableList<Workspace.Message> messages) {
        this.messages = messages;
        box.setId("banner");
        messages.subscribe(this::refresh);
        refresh();
    }

    Node node() {
        return box;
    }

    private void refresh() {
        Controls.show(box, !messages.isEmpty());
        box.getChildren().clear();
        if (messages.isEmpty()) {
            return;
        }
        Workspace.Message message = messages.get(messages.size() - 1);
        box.getChildren().addAll(Controls.paragraph(message.text(), "banner-text"), Controls.spring());
        for (Map.Entry<String, Runnable> action : message.actions()) {
            Button button = Controls.styled(new Button(action.getKey()), "compact");
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setOnAction(event -> {
                messages.remove(message);
                action.getValue().run();
            });
            box.getChildren().add(button);
        }
        box.getChildren().add(Controls.iconButton("Close this message", Feather.X, () -> messages.remove(message)));
    }
}
