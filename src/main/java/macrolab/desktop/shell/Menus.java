package macrolab.desktop.shell;

import java.util.Collection;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.editor.TableInput;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.desktop.teaching.Presentation;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Model;
import macrolab.experiment.Version;
import macrolab.files.LessonFile;
import org.apache.commons.lang3.StringUtils;

/** The menu bar. Everything in the window can be reached from here with the keyboard. */
final class Menus {
    private final Workspace workspace;
    private final Actions actions;
    private final MenuBar bar = new MenuBar();

    Menus(Workspace workspace, Actions actions) {
        this.workspace = workspace;
        this.actions = actions;
        bar.getMenus()
                .addAll(file(), edit(), view(), teach(), new Menu("_Help", null, Controls.item("About", this::about)));
        bar.setMinWidth(Region.USE_PREF_SIZE);
        bar.setAccessibleText("Menus");
    }

    Node node() {
        return bar;
    }

    private Menu file() {
        FileActions files = actions.files();
        Menu recent = new Menu("Open recent");
        Menu file = new Menu(
                "_File",
                null,
                Controls.item("Experiments and lessons…", "Shortcut+G", actions.gallery()),
                Controls.item("Open…", "Shortcut+O", files::chooseAndOpen),
                recent,
                new SeparatorMenuItem(),
                Controls.item("Save", "Shortcut+S", () -> committed(files::save)),
                Controls.item("Save as…", "Shortcut+Shift+S", () -> committed(files::saveAs)),
                new SeparatorMenuItem(),
                Controls.item(
                        "Import parameters…", () -> TableInput.chooseFile(workspace.editor(), bar, Optional.empty())),
                Controls.item("Export…", "Shortcut+E", actions.export()),
                new SeparatorMenuItem(),
                Controls.item("Quit", "Shortcut+Q", actions.quit()));
        file.setOnShowing(event -> {
            recent.getItems()
                    .setAll(workspace.recentFiles().stream()
                            .map(path -> Controls.item(
                                    StringUtils.abbreviateMiddle(path.toString(), "…", 70), () -> files.open(path)))
                            .toList());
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
                Controls.item("Redo", "Shortcut+Shift+Z", editor::redo),
                new SeparatorMenuItem(),
                Controls.item(
                        "Rename the experiment…",
                        () -> Dialogs.askText(
                                        bar,
                                        "Rename the experiment",
                                        "Title",
                                        editor.now().draft().scenario().title())
                                .ifPresent(title -> editor.edit(draft -> draft.withScenario(draft.scenario()
                                        .withTitle(Format.printable(title).strip()))))),
                Controls.item("Reset every cell", () -> editor.edit(draft -> draft.withScenario(draft.opened()))));
    }

    private Menu view() {
        Menu view = new Menu("_View");
        for (Mode mode : Mode.values()) {
            view.getItems()
                    .add(Controls.item(
                            mode.label(),
                            "Shortcut+" + (view.getItems().size() + 1),
                            () -> workspace.mode().set(mode)));
        }
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.selectedProperty().bindBidirectional(workspace.appearance().dark());
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+D"));
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item("Pin or unpin the result", "Shortcut+P", workspace.results()::togglePin),
                        dark);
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
                Controls.item("Record a lesson…", () -> actions.recorder().get().show(bar)),
                adapt);
        teach.setOnShowing(event -> {
            Collection<Lesson> all = LessonFile.builtIn().values();
            lessons.getItems()
                    .setAll(all.stream()
                            .map(lesson ->
                                    Controls.item(lesson.title(), () -> Presentation.teach(workspace, lesson, bar)))
                            .toList());
            adapt.getItems()
                    .setAll(all.stream()
                            .map(lesson -> Controls.item(lesson.title(), () -> {
                                actions.recorder().get().show(bar);
                                actions.recorder().get().edit(lesson);
                            }))
                            .toList());
        });
        return teach;
    }

    /** A shortcut does not move the focus, so a half-typed cell would be left out. */
    private void committed(Runnable action) {
        if (bar.getScene().getFocusOwner() instanceof TextField field) {
            field.fireEvent(new ActionEvent());
        }
        action.run();
    }

    private void about() {
        Model model = workspace.editor().now().model();
        Dialogs.tell(
                bar,
                Alert.AlertType.INFORMATION,
                "Macrolab " + Version.current(),
                "Policy experiments in economies with unequal households. Free software under the MIT licence.\n\n"
                        + model.title() + ": " + model.source());
    }
}
