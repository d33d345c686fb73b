package macrolab.desktop.shell;

import java.util.Arrays;
import java.util.List;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The menus and the tool bar, on one line to leave the height to the charts. */
final class TopBar extends HBox {
    /** In type sizes. In a narrower window the places fold into a menu. */
    private static final double ROOMY = 92;

    private final Workspace workspace;

    TopBar(Workspace workspace, Actions actions) {
        this.workspace = workspace;
        getStyleClass().add("top-bar");
        EditorModel editor = workspace.editor();
        Button experiment = Controls.button("experiments", "", Feather.GRID, actions.gallery());
        experiment.getStyleClass().add("experiment-chooser");
        experiment.setMnemonicParsing(false);
        experiment.setMinWidth(Region.USE_COMPUTED_SIZE);
        Controls.explain(experiment, "Choose an experiment or a lesson");
        experiment.textProperty().bind(editor.state().map(EditorModel.State::title));
        Button undo = Controls.iconButton("Undo", Feather.CORNER_UP_LEFT, editor::undo);
        Button redo = Controls.iconButton("Redo", Feather.CORNER_UP_RIGHT, editor::redo);
        undo.disableProperty().bind(editor.state().map(state -> !editor.canUndo()));
        redo.disableProperty().bind(editor.state().map(state -> !editor.canRedo()));
        Button pin = Controls.button("pin", "", Feather.BOOKMARK, workspace.results()::togglePin);
        Controls.explain(pin, "Keep this result in the charts, to compare later ones against");
        pin.textProperty().bind(workspace.results().pinned().map(pinned -> pinned.isPresent() ? "Unpin" : "Pin"));
        Node modes = modes();
        Node modeMenu = modeMenu();
        setMinWidth(0);
        Runnable fit = () -> {
            boolean narrow = getWidth() > 0
                    && getWidth() < ROOMY * workspace.appearance().typeSize().get();
            Controls.show(modes, !narrow);
            Controls.show(modeMenu, narrow);
        };
        widthProperty().subscribe(any -> fit.run());
        workspace.appearance().typeSize().subscribe(fit);
        getChildren()
                .addAll(
                        new Menus(workspace, actions),
                        experiment,
                        Controls.spring(),
                        modes,
                        modeMenu,
                        Controls.spring(),
                        undo,
                        redo,
                        pin,
                        Controls.button("export", "Export", Feather.DOWNLOAD, actions.export()),
                        Controls.withId(
                                "share", Controls.iconButton("Share as a web page", Feather.SHARE_2, actions.share())),
                        Controls.button("present", "Present", Feather.MONITOR, actions.present()));
    }

    private Node modeMenu() {
        MenuButton menu = Controls.rigid(Controls.named("mode-menu", "What the window shows", new MenuButton()));
        menu.textProperty().bind(workspace.mode().map(Mode::label));
        Controls.fill(
                menu.getItems(),
                List.of(Mode.values()),
                mode -> Controls.item(mode.label(), () -> workspace.mode().set(mode)));
        return menu;
    }

    private Node modes() {
        ToggleButton[] buttons =
                Arrays.stream(Mode.values()).map(this::modeButton).toArray(ToggleButton[]::new);
        return Controls.styled(Controls.segments(buttons), "modes");
    }

    private ToggleButton modeButton(Mode mode) {
        ToggleButton button = Controls.withId(mode.id(), new ToggleButton(mode.label()));
        Controls.explain(button, mode.purpose());
        workspace.mode().subscribe(current -> button.setSelected(current == mode));
        button.addEventHandler(ActionEvent.ACTION, event -> workspace.mode().set(mode));
        return button;
    }
}
