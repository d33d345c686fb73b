package macrolab.desktop;

import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import macrolab.experiment.Faults;

/** Puts the window together. */
final class MainWindow {

    private final Stage stage;
    private final BorderPane root = new BorderPane();

    MainWindow(Workspace workspace, Stage stage) {

        this.stage = stage;
        Assets.loadFonts();
        Appearance appearance = workspace.appearance();
        appearance.applyTheme();
        EditorModel editor = workspace.editor();
        Exports exports = new Exports(workspace);
        ExhibitContext context = new ExhibitContext(appearance.look(), editor.dragging(), exports, Optional.empty());
        ActivityView activity = new ActivityView(workspace);
        Deck deck = new Deck(workspace, context);
        StackPane results = new StackPane(deck.node(), activity.trace());
        results.setMinSize(0, 0);
        StackPane.setAlignment(activity.trace(), Pos.BOTTOM_RIGHT);
        StackPane.setMargin(activity.trace(), new Insets(14));
        root.setCenter(results);
        root.setLeft(new EditorPane(editor, appearance).node());
        root.setTop(new TopBar(workspace, exports).node());
        root.setBottom(activity.bar());
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(1440, screen.getWidth()), Math.min(860, screen.getHeight() - 30));
        appearance.dress(scene);
        Runnable fit = () -> appearance.fit(scene.getWidth(), scene.getHeight());
        scene.widthProperty().subscribe(fit);
        scene.heightProperty().subscribe(fit);
        fit.run();
        stage.setScene(scene);

        stage.titleProperty().bind(editor.state().map(state -> TopBar.title(state) + " – Macrolab"));
    }

    void show() {
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, fault) ->
                        Dialogs.tell(root, Alert.AlertType.ERROR, "Something went wrong", Faults.describe(fault)));
        stage.show();
        // Set before the window shows, GTK takes the minimum for the size.
        stage.setMinWidth(1000);
        stage.setMinHeight(600);
        root.requestFocus();
    }
}
