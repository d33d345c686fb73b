package macrolab.desktop;

import java.io.File;
import java.util.Arrays;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Version;
import macrolab.files.Presets;
import macrolab.files.ScenarioFile;
import org.kordamp.ikonli.feather.Feather;

/** The menus and the tool bar, on one line to leave the height to the charts. */
final class TopBar {
    private final Workspace workspace;
    private final Exports exports;
    private final HBox bar = Controls.styled(new HBox(), "top-bar");

    TopBar(Workspace workspace, Exports exports) {
        this.workspace = workspace;
        this.exports = exports;
        EditorModel editor = workspace.editor();
        Button undo = Controls.iconButton("Undo", Feather.CORNER_UP_LEFT, editor::undo);
        Button redo = Controls.iconButton("Redo", Feather.CORNER_UP_RIGHT, editor::redo);
        undo.disableProperty().bind(editor.state().map(state -> !editor.canUndo()));
        redo.disableProperty().bind(editor.state().map(state -> !editor.canRedo()));
        Button export = Controls.button("Export", Feather.DOWNLOAD, () -> exports.saveAll(bar));
        export.disableProperty().bind(workspace.results().stale());
        bar.getChildren()
                .addAll(menus(), experiments(), Controls.spring(), modes(), Controls.spring(), undo, redo, export);
    }

    static String title(EditorModel.State state) {
        String title = state.draft().scenario().title();
        return title.isEmpty() ? state.model().title() : Format.brief(title);
    }

    Node node() {
        return bar;
    }

    private MenuBar menus() {
        EditorModel editor = workspace.editor();
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.selectedProperty().bindBidirectional(workspace.appearance().dark());
        MenuBar menus = new MenuBar(
                new Menu(
                        "_File",
                        null,
                        Controls.item("Open…", "Shortcut+O", this::openFile),
                        Controls.item("Export all…", "Shortcut+E", () -> exports.saveAll(bar)),
                        new SeparatorMenuItem(),
                        Controls.item(
                                "Quit",
                                "Shortcut+Q",
                                () -> bar.getScene().getWindow().hide())),
                new Menu(
                        "_Edit",
                        null,
                        Controls.item("Undo", "Shortcut+Z", editor::undo),
                        Controls.item("Redo", "Shortcut+Shift+Z", editor::redo),
                        Controls.item(
                                "Reset everything", () -> editor.edit(draft -> draft.withScenario(draft.opened())))),
                new Menu("_View", null, dark),
                new Menu("_Help", null, Controls.item("About", this::about)));
        menus.setMinWidth(Region.USE_PREF_SIZE);
        return menus;
    }

    private Node modes() {
        ToggleButton[] buttons =
                Arrays.stream(Mode.values()).map(this::modeButton).toArray(ToggleButton[]::new);
        return Controls.styled(Controls.segments(buttons), "modes");
    }

    private ToggleButton modeButton(Mode mode) {
        ToggleButton button = new ToggleButton(mode.label());
        button.setId(mode.id());
        button.setTooltip(Controls.tooltip(mode.purpose()));
        workspace.mode().subscribe(current -> button.setSelected(current == mode));
        button.addEventHandler(ActionEvent.ACTION, event -> workspace.mode().set(mode));
        return button;
    }

    private MenuButton experiments() {
        MenuButton button = Controls.styled(new MenuButton(), "experiment-chooser");
        button.setId("experiments");
        button.setMnemonicParsing(false);
        button.textProperty().bind(workspace.editor().state().map(state -> "Experiment: " + title(state)));
        for (Presets.Preset preset : Presets.all()) {
            button.getItems().add(Controls.item(preset.scenario().title(), () -> workspace.open(preset.scenario())));
        }
        return button;
    }

    private void openFile() {
        FileChooser chooser = new FileChooser();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("Scenarios", "*.json"));
        File file = chooser.showOpenDialog(bar.getScene().getWindow());
        if (file != null) {
            Dialogs.attempt(bar, "The file was not opened", () -> workspace.open(ScenarioFile.read(file.toPath())));
        }
    }

    private void about() {
        Model model = workspace.editor().now().model();
        Dialogs.tell(
                bar,
                Alert.AlertType.INFORMATION,
                "Macrolab " + Version.current(),
                model.title() + ": " + model.source());
    }
}
