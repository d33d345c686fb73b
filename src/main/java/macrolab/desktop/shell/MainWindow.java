package macrolab.desktop.shell;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Assets;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.editor.EditorPane;
import macrolab.desktop.export.Exports;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.state.DocumentModel;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.Workspace;
import macrolab.desktop.teaching.LessonRecorder;
import macrolab.desktop.teaching.Presentation;
import macrolab.experiment.Faults;
import macrolab.experiment.Format;
import macrolab.files.Recovery;
import org.jspecify.annotations.Nullable;

/** Puts the window together. */
public final class MainWindow {
    private static final double NARROWEST = 900;
    private static final double LOWEST = 480;

    private final Workspace workspace;
    private final Stage stage;
    private final BorderPane main = new BorderPane();
    private final StackPane root = new StackPane(main);
    private final FileActions files;
    private final Deck deck;
    private final Exports exports;
    private final EditorPane editorPane;
    private final SidePanel side;
    private @Nullable LessonRecorder recorder;

    public MainWindow(Workspace workspace, Stage stage) {
        this.workspace = workspace;
        this.stage = stage;

        Appearance appearance = workspace.appearance();
        appearance.applyTheme();
        EditorModel editor = workspace.editor();

        files = new FileActions(workspace, root);
        exports = new Exports(workspace);
        ExhibitContext context = new ExhibitContext(appearance.look(), editor, Optional.of(exports));
        deck = new Deck(workspace, context, files::startFrom);
        exports.drawFrom(() -> deck.shown().exportable());
        ActivityView activity = new ActivityView(workspace);
        Actions actions = new Actions(
                files,
                this::showGallery,
                () -> exports.openDialog(root, Optional.empty()),
                () -> exports.compose(root),
                () -> exports.paper(root),
                () -> exports.solution(root),
                () -> exports.share(root),
                () -> Presentation.present(workspace, root),
                this::recorder,
                () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        main.setTop(new TopBar(workspace, actions));
        editorPane = new EditorPane(editor, appearance);
        side = new SidePanel(editorPane);
        main.setLeft(side);
        VBox centre = new VBox(new Banner(workspace.messages()), Controls.tall(deck));
        centre.setMinWidth(0);
        main.setCenter(centre);
        main.setBottom(activity.bar());
        // What cannot shrink further is cut on the right alone, so that the menus and the cells stay in reach.
        main.setMinSize(0, 0);
        prepareStage();
    }

    public FileActions files() {
        return files;
    }

    public void offerWaysIn() {
        WaysIn.offer(workspace, files);
    }

    public Node node() {
        return root;
    }

    public void show() {
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, fault) ->
                        Dialogs.tell(root, Alert.AlertType.ERROR, "Something went wrong", Faults.describe(fault)));
        stage.show();
        root.requestFocus();
        workspace.recovery().orphanLessons().forEach(this::offerRecovery);
        files.offerRecovery();
        fillEditorAfterCharts();
    }

    private void offerRecovery(Recovery.OrphanLesson orphan) {
        Runnable restore = () -> {
            recorder().show();
            if (!recorder().restore(orphan)) {
                offerRecovery(orphan);
            }
        };
        String work = "The unsaved lesson “" + Format.brief(orphan.lesson().title()) + "”";
        workspace.offerRecovery(
                work, orphan.time(), restore, () -> workspace.recovery().discard(orphan.copy()));
    }

    /** The first charts are drawn before the editor's cells are built, unless they are slow to come. */
    private void fillEditorAfterCharts() {
        PauseTransition patience = new PauseTransition(Duration.seconds(1));
        PauseTransition nextFrames = new PauseTransition(Duration.millis(40));
        Stream.of(patience, nextFrames).forEach(pause -> pause.setOnFinished(event -> editorPane.fill()));
        patience.play();
        Scene scene = root.getScene();
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                if (workspace.result().isPresent()) {
                    nextFrames.play();
                    scene.removePostLayoutPulseListener(this);
                }
            }
        });
    }

    public LessonRecorder recorder() {
        if (recorder == null) {
            recorder = new LessonRecorder(
                    workspace, files::replaceWith, () -> deck.shown().onShow(), exports);
            side.house(recorder);
        }
        return recorder;
    }

    private void prepareStage() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(1440, screen.getWidth()), Math.min(860, screen.getHeight() - 40));
        // Under some window managers GTK opens a window at its minimum size, so that starts as the size wanted.
        stage.setMinWidth(scene.getWidth());
        stage.setMinHeight(scene.getHeight());
        PauseTransition placed = new PauseTransition(Duration.seconds(1));
        placed.setOnFinished(event -> {
            stage.setMinWidth(Math.min(NARROWEST, stage.getWidth()));
            stage.setMinHeight(Math.min(LOWEST, stage.getHeight()));
        });
        stage.setOnShown(event -> placed.play());
        workspace.appearance().dress(scene);
        files.acceptDrops(scene);
        DocumentModel document = workspace.document();
        stage.setScene(scene);
        stage.getIcons().add(new Image(Assets.url("icon.png")));
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        this::title, workspace.editor().state(), document.file(), document.unsaved()));
        stage.setOnCloseRequest(event -> {
            // Commits a half-typed cell, which is unsaved work too.
            root.requestFocus();
            if (exports.mayInterrupt(root) && (recorder == null || recorder.mayDiscard()) && files.mayDiscard()) {
                Optional.ofNullable(recorder).ifPresent(LessonRecorder::close);
                workspace.activity().cancelAll();
                document.close();
            } else {
                event.consume();
            }
        });
    }

    private String title() {
        DocumentModel document = workspace.document();
        Optional<String> file = document.file().get().map(path -> String.valueOf(path.getFileName()));
        return file.orElse(workspace.editor().now().title())
                + (document.unsaved().get() ? " (edited)" : "") + " – Macrolab";
    }

    private void showGallery() {
        if (root.getChildren().size() == 1) {
            main.setDisable(true);
            root.getChildren().add(new Gallery(workspace, files, () -> {
                main.setDisable(false);
                root.getChildren().retainAll(main);
                root.requestFocus();
            }));
        }
    }
}
