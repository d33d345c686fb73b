package macrolab.desktop.manual;

import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import org.apache.commons.lang3.StringUtils;
import org.kordamp.ikonli.feather.Feather;

/** Shows the pages of {@code docs/}, which are packed into the program, so it needs no network and no browser. */
public final class Manual {
    private static final String CONTENTS = "README.md";

    private final Stage stage = new Stage();
    private final ScrollPane scroll = Controls.scrolling(new VBox());
    private final ObservableList<String> visited = FXCollections.observableArrayList();

    private Manual(Appearance appearance, Node owner) {
        Button back = Controls.button("manual-back", "Back", Feather.ARROW_LEFT, () -> {
            visited.remove(visited.size() - 1);
            open(visited.remove(visited.size() - 1));
        });
        back.disableProperty().bind(Bindings.size(visited).lessThan(2));
        Node bar = Controls.styled(
                Forms.row(back, Controls.button("manual-contents", "Contents", Feather.LIST, () -> open(CONTENTS))),
                "gallery-header");
        scroll.setAccessibleText("The manual");
        scroll.setFocusTraversable(true);
        Window window = owner.getScene().getWindow();
        Scene scene = new Scene(
                new VBox(bar, Controls.tall(scroll)), Math.min(900, window.getWidth()), 0.9 * window.getHeight());
        appearance.lend(scene);
        stage.setScene(scene);
        stage.setTitle("The Macrolab manual");
        window.showingProperty().subscribe(stage::hide);
    }

    public static void show(Appearance appearance, Node owner) {
        Manual manual = new Manual(appearance, owner);
        manual.open(CONTENTS);
        manual.stage.show();
    }

    /** @param link a page, a page and a heading after #, or a heading of the page on show */
    private void open(String link) {
        String name = link.startsWith("#")
                ? StringUtils.substringBefore(visited.get(visited.size() - 1), "#")
                : StringUtils.substringBefore(link, "#");
        String heading = StringUtils.substringAfter(link, "#");
        ManualPage page = new ManualPage(name, this::open);
        visited.add(name + "#" + heading);
        scroll.setContent(page);
        scroll.applyCss();
        scroll.layout();
        double hidden =
                Math.max(1, page.getHeight() - scroll.getViewportBounds().getHeight());
        scroll.setVvalue(
                page.heading(heading).map(node -> node.getLayoutY() / hidden).orElse(0.0));
        scroll.requestFocus();
    }
}
