package macrolab.desktop.shell;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Keys;
import macrolab.desktop.editor.TableInput;
import macrolab.desktop.manual.Manual;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.desktop.teaching.Presentation;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Model;
import macrolab.experiment.Version;
import macrolab.experiment.pages.IncomeUnits;
import macrolab.files.Syllabus;
import org.apache.commons.lang3.StringUtils;

/** The menu bar. Everything in the window can be reached from here with the keyboard. */
final class Menus extends MenuBar {
    private final Workspace workspace;
    private final Actions actions;

    Menus(Workspace workspace, Actions actions) {
        this.workspace = workspace;
        this.actions = actions;
        getMenus().addAll(file(), edit(), view(), teach(), help());
        setMinWidth(Region.USE_PREF_SIZE);
        setAccessibleText("Menus");
        setUseSystemMenuBar(Keys.HERE == Keys.MAC);
        sceneProperty().subscribe(scene -> Optional.ofNullable(scene).ifPresent(this::addOtherRedoKeys));
    }

    /** A menu item has one shortcut. */
    private void addOtherRedoKeys(Scene scene) {
        Keys.HERE.redo().stream()
                .skip(1)
                .forEach(keys ->
                        scene.getAccelerators().put(KeyCombination.keyCombination(keys), workspace.editor()::redo));
    }

    private Menu help() {
        return new Menu(
                "_Help",
                null,
                Controls.item("Manual", "F1", () -> Manual.show(workspace.appearance(), this)),
                Controls.item("Where to start", () -> WaysIn.offer(workspace, actions.files())),
                Controls.item("About", this::about));
    }

    private Menu file() {
        FileActions files = actions.files();
        Menu recent = new Menu("Open recent");
        Menu file = new Menu(
                "_File",
                null,
                Controls.item("Experiments and lessons…", "Shortcut+G", actions.gallery()),
                Controls.item("New model", "Shortcut+N", files::newModel),
                Controls.item("Open…", "Shortcut+O", files::chooseAndOpen),
                recent,
                new SeparatorMenuItem(),
                Controls.item("Save", "Shortcut+S", () -> committed(files::save)),
                Controls.item("Save as…", "Shortcut+Shift+S", () -> committed(files::saveAs)),
                new SeparatorMenuItem(),
                Controls.item(
                        "Import parameters…", () -> TableInput.chooseFile(workspace.editor(), this, Optional.empty())),
                Controls.item("Export…", "Shortcut+E", actions.export()),
                Controls.item("Compose panels…", actions.compose()),
                Controls.item("Exhibits for a paper…", actions.paper()),
                Controls.item("Export the solution…", actions.solution()),
                Controls.item("Share as a web page…", actions.share()));
        // A Mac has Quit in the application's own menu.
        if (Keys.HERE != Keys.MAC) {
            file.getItems().addAll(new SeparatorMenuItem(), Controls.item("Quit", "Shortcut+Q", actions.quit()));
        }
        file.setOnShowing(event -> {
            Controls.fill(
                    recent.getItems(),
                    workspace.recentFiles(),
                    path -> Controls.item(
                            StringUtils.abbreviateMiddle(path.toString(), "…", 70), () -> files.open(path)));
            recent.setDisable(recent.getItems().isEmpty());
        });
        return file;
    }

    private Menu edit() {
        EditorModel editor = workspace.editor();
        return new Menu(
                "_Edit",
                null,
                Controls.item("Undo", "Shortcut+Z", editor::undo),
                Controls.item("Redo", Keys.HERE.redo().get(0), editor::redo),
                new SeparatorMenuItem(),
                Controls.item("Rename the experiment…", () -> rename(editor)),
                Controls.item("Reset every cell", () -> editor.edit(draft -> draft.withScenario(draft.opened()))));
    }

    private void rename(EditorModel editor) {
        String current = editor.now().draft().scenario().title();
        Dialogs.askText(this, "Rename the experiment", "Title", current)
                .map(typed -> Format.printable(typed).strip())
                .ifPresent(title ->
                        editor.edit(draft -> draft.withScenario(draft.scenario().withTitle(title))));
    }

    private Menu view() {
        Menu view = new Menu("_View");
        for (Mode mode : Mode.values()) {
            String keys = "Shortcut+" + (view.getItems().size() + 1);
            view.getItems()
                    .add(Controls.item(
                            mode.label(), keys, () -> workspace.mode().set(mode)));
        }
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.selectedProperty().bindBidirectional(workspace.appearance().dark());
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+D"));
        MenuItem pin = Controls.item("Pin or unpin the result", "Shortcut+P", workspace.results()::togglePin);
        CheckMenuItem income = new CheckMenuItem("In years of income");
        income.setOnAction(event -> workspace.useIncomeUnits(income.isSelected()));
        view.setOnShowing(event -> {
            EditorModel.State state = workspace.editor().now();
            income.setDisable(!IncomeUnits.offeredBy(state.model()));
            income.setSelected(!income.isDisable() && IncomeUnits.chosen(state.lastValid(0)));
        });
        view.getItems().addAll(new SeparatorMenuItem(), pin, income, dark);
        return view;
    }

    private Menu teach() {
        Menu lessons = new Menu("Start a lesson");
        Menu adapt = new Menu("Adapt a lesson");
        Menu teach = new Menu(
                "_Teach",
                null,
                Controls.item("Present", "F5", actions.present()),
                lessons,
                new SeparatorMenuItem(),
                Controls.item("Record a lesson…", () -> actions.recorder().get().show()),
                adapt);
        teach.setOnShowing(event -> {
            Syllabus all = Syllabus.builtIn();
            list(all, lessons, lesson -> Presentation.teach(workspace, lesson, this));
            list(all, adapt, lesson -> {
                actions.recorder().get().show();
                actions.recorder().get().edit(lesson);
            });
        });
        return teach;
    }

    private static void list(Syllabus syllabus, Menu menu, Consumer<Lesson> action) {
        Controls.fill(
                menu.getItems(),
                syllabus.topics(),
                topic -> new Menu(
                        topic,
                        null,
                        syllabus.entries().stream()
                                .filter(entry -> entry.topic().equals(topic))
                                .flatMap(entry -> entry.lesson().stream())
                                .map(lesson -> Controls.item(lesson.title(), () -> action.accept(lesson)))
                                .toArray(MenuItem[]::new)));
    }

    /** A shortcut does not move the focus, so a half-typed cell would be left out. */
    private void committed(Runnable action) {
        if (getScene().getFocusOwner() instanceof TextField field) {
            field.fireEvent(new ActionEvent());
        } else if (getScene().getFocusOwner() != null) {
            getScene().getFocusOwner().fireEvent(new Event(Controls.COMMIT));
        }
        action.run();
    }

    private void about() {
        Model model = workspace.editor().now().model();
        Dialogs.tell(
                this,
                Alert.AlertType.INFORMATION,
                "Macrolab " + Version.current(),
                "Policy experiments in economies with unequal households. Free software under the MIT licence.\n\n"
                        + model.title() + ": " + model.source());
    }
}
