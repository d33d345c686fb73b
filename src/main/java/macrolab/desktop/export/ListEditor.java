package macrolab.desktop.export;

import atlantafx.base.theme.Styles;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import org.kordamp.ikonli.feather.Feather;

/** A short list, beside the buttons that move and remove its selected item. */
final class ListEditor {
    private static final double HEIGHT = 100;

    private ListEditor() {}

    /** @param move by −1 for earlier, and 1 for later */
    static Node of(ListView<String> list, IntConsumer move, Runnable remove) {
        list.setPrefHeight(HEIGHT);
        list.setMinHeight(HEIGHT);
        list.getStyleClass().add(Styles.DENSE);
        return Forms.row(
                Controls.wide(list),
                new VBox(
                        Controls.iconButton("Earlier", Feather.ARROW_UP, () -> move.accept(-1)),
                        Controls.iconButton("Later", Feather.ARROW_DOWN, () -> move.accept(1)),
                        Controls.iconButton("Remove", Feather.TRASH_2, remove)));
    }
}
