package macrolab.desktop.shell;

import java.util.Arrays;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The menus and the tool bar, on one line to leave the height to the charts. */
final class TopBar {
    private final Workspace workspace;
    private final HBox bar = Controls.styled(new HBox(), "top-bar");

    TopBar(Workspace workspace, Actions actions) {
        this.workspace = workspace;
        EditorModel editor = workspace.editor();
        Button experiment = Controls.styled(Controls.button("", Feather.GRID, actions.gallery()), "experiment-chooser");
        experiment.setId("experiments");
        experiment.setMnemonicParsing(false);
        experiment.setMinWidth(Region.USE_COMPUTED_SIZE);
        Controls.explain(experiment, "Choose an experiment or a lesson");
        experiment.textProperty().bind(editor.state().map(EditorModel.State::title));
        Button undo = Controls.iconButton("Undo", Feather.CORNER_UP_LEFT, editor::undo);
        Button redo = Controls.iconButton("Redo", Feather.CORNER_UP_RIGHT, editor::redo);
        undo.disableProperty().bind(editor.state().map(state -> !editor.canUndo()));
        redo.disableProperty().bind(editor.state().map(state -> !editor.canRedo()));
        Button pin = Controls.button("", Feather.BOOKMARK, workspace.results()::togglePin);
        pin.setId("pin");
        Controls.explain(pin, "Keep this result in the charts, to compare later ones against");
        pin.textProperty().bind(workspace.results().pinned().map(pinned -> pinned.isPresent() ? "Unpin" : "Pin"));
        Button export = Controls.button("Export", Feather.DOWNLOAD, actions.export());
        export.setId("export");
        Button present = Controls.button("Present", Feather.MONITOR, actions.present());
        present.setId("present");
        bar.getChildren()
                .addAll(
                        new Menus(workspace, actions).node(),
                        experiment,
                        Controls.spring(),
                        modes(),
                        Controls.spring(),
                        undo,
                        redo,
                        pin,
                        export,
                        present);
    }

    Node node() {
        return bar;
    }

    private Node modes() {
        ToggleButton[] buttons =
                Arrays.stream(Mode.values()).map(this::modeButton).toArray(ToggleButton[]::new);
        return Controls.styled(Controls.segments(buttons), "modes");
    }

    private ToggleButton modeButton(Mode mode) {
        ToggleButton button = new ToggleButton(mode.label());
        button.setId(mode.id());
        Controls.explain(button, mode.purpose());
        workspace.mode().subscribe(current -> button.setSelected(current == mode));
        button.addEventHandler(ActionEvent.ACTION, event -> workspace.mode().set(mode));
        return button;
    }
}
