package macrolab.desktop.teaching;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.RecoveryCopy;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Template;
import macrolab.files.Document;
import macrolab.files.LessonFile;
import macrolab.files.Recovery;
import org.kordamp.ikonli.feather.Feather;

/** A small window beside the main one that turns what the main one shows into the steps of a lesson. */
public final class LessonRecorder {
    private static final String UNTITLED = "My lesson";

    private final Workspace workspace;
    /** Replaces the experiment, unless the user keeps unsaved work. */
    private final Consumer<Document> opened;

    private final Supplier<Optional<String>> chartOnShow;
    private final Stage stage = new Stage();
    private final TextField title = Controls.named("lesson-title", "Title of the lesson", new TextField(UNTITLED));
    private final List<Lesson.Step> steps = new ArrayList<>();
    private final ListView<String> list = new ListView<>();
    private final StepForm form;
    private final VBox root;
    private final RecoveryCopy copy;
    private final ObservableList<Map.Entry<Integer, Lesson.Step>> removed = FXCollections.observableArrayList();
    private String description = "";
    private Lesson saved;

    public LessonRecorder(Workspace workspace, Consumer<Document> opened, Supplier<Optional<String>> chartOnShow) {
        this.workspace = workspace;
        this.opened = opened;
        this.chartOnShow = chartOnShow;
        copy = new RecoveryCopy(workspace.recovery(), this::writeCopy, workspace::tell);
        form = new StepForm(workspace, step -> {
            steps.set(selected(), step);
            copy.outdated();
        });
        title.textProperty().subscribe(copy::outdated);
        stage.showingProperty().subscribe(copy::update);
        list.setAccessibleText("Steps");
        list.setPlaceholder(Controls.paragraph(
                "Set up the main window as the class should see it, then add a step.", "hint", "list-hint"));
        list.getStyleClass().addAll(Styles.DENSE, "step-list");
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, after) -> showSelected());
        Button add = Controls.styled(Controls.button("add-step", "Add step", Feather.PLUS, this::add), Styles.ACCENT);

        HBox stepActions = Forms.row(
                Controls.iconButton("Move the step up", Feather.ARROW_UP, () -> move(-1)),
                Controls.iconButton("Move the step down", Feather.ARROW_DOWN, () -> move(1)),
                Controls.iconButton("Show the step's scenario in the main window", Feather.EYE, this::showInWindow),
                Controls.iconButton("Give the step the main window's scenario", Feather.CAMERA, this::retake),
                Controls.withId("remove-step", Controls.iconButton("Remove the step", Feather.TRASH_2, this::remove)));
        stepActions
                .disableProperty()
                .bind(list.getSelectionModel().selectedIndexProperty().lessThan(0));
        Button bringBack = Controls.iconButton("Bring back the removed step", Feather.ROTATE_CCW, this::bringBack);
        bringBack.setId("bring-back-step");
        bringBack.visibleProperty().bind(Bindings.isNotEmpty(removed));
        VBox left = Controls.vbox("form-rows", Forms.row(add, bringBack), Controls.tall(list), stepActions);
        HBox middle = Controls.hbox("recorder-columns", left, Controls.wide(form));
        HBox top = Forms.row(
                new Label("Title"),
                Controls.wide(title),
                Controls.button("Open…", Feather.FOLDER, this::chooseAndOpen),
                Controls.button("Save…", Feather.SAVE, this::save),
                Controls.button("play-lesson", "Play", Feather.PLAY, this::play));
        root = Controls.vbox("recorder", top, Controls.tall(middle));
        saved = lesson();
    }

    public void show(Node owner) {
        if (stage.getScene() == null) {
            Scene scene = new Scene(root);
            workspace.appearance().lend(scene);
            stage.setScene(scene);
            stage.initOwner(owner.getScene().getWindow());
            stage.setTitle("Record a lesson");
            stage.setOnCloseRequest(event -> {
                if (!mayDiscard()) {
                    event.consume();
                }
            });
        }
        stage.show();
        stage.toFront();
    }

    /** Without a question. Left to its owner's closing, the window would ask a second time. */
    public void close() {
        stage.hide();
    }

    Lesson lesson() {
        String typed = Format.printable(title.getText());
        return new Lesson(typed.isBlank() ? UNTITLED : typed, description, steps);
    }

    public boolean mayDiscard() {
        return !stage.isShowing() || lesson().equals(saved) || Dialogs.saveFirst(root, lesson().title(), this::save);
    }

    /** Replaces what is being recorded. */
    public void edit(Lesson lesson) {
        lesson.check(workspace.catalogue());
        if (mayDiscard()) {
            load(lesson);
            markSaved();
        }
    }

    /** Unchecked, since the crash may have come in the middle of a field. Returns whether it was restored. */
    public boolean restore(Recovery.OrphanLesson orphan) {
        if (!mayDiscard()) {
            return false;
        }
        load(orphan.lesson());
        saved = new Lesson(UNTITLED, "", List.of());
        if (copy.update()) {
            workspace.recovery().discard(orphan.copy());
        }
        return true;
    }

    private void load(Lesson lesson) {
        title.setText(lesson.title());
        description = lesson.description();
        removed.clear();
        steps.clear();
        steps.addAll(lesson.steps());
        relist(0);
    }

    private void markSaved() {
        saved = lesson();
        copy.update();
    }

    private void writeCopy(Recovery recovery) {
        if (stage.isShowing() && !steps.isEmpty() && !lesson().equals(saved)) {
            recovery.keep(lesson(), workspace.catalogue());
        } else {
            recovery.forget();
        }
    }

    void saveTo(Path file) {
        lesson().check(workspace.catalogue());
        LessonFile.write(file, lesson(), workspace.catalogue());
        workspace.document().remember(file);
        markSaved();
    }

    private boolean save() {
        return Choosers.toSave(root, "Save the lesson", lesson().title(), "Lessons", Choosers.ENDINGS)
                .map(file -> Dialogs.attempt(root, "The lesson was not saved", () -> saveTo(file)))
                .orElse(false);
    }

    private void chooseAndOpen() {
        Choosers.toOpen(root, "Edit a lesson", "Lessons", Choosers.ENDINGS)
                .ifPresent(file -> Dialogs.attempt(root, "The lesson was not opened", () -> open(file)));
    }

    private void open(Path file) {
        edit(LessonFile.fileOrBuiltIn(file.toString())
                .orElseThrow(() -> new BadInputException(file + " has no steps, so it is not a lesson.")));
    }

    private void play() {
        Dialogs.attempt(root, "The lesson cannot be played yet", () -> Presentation.teach(workspace, lesson(), root));
    }

    private void add() {
        withSolved(experiment -> {
            if (workspace.mode().get() != Mode.RESULTS) {
                throw new BadInputException(
                        "A step shows a chart or a table from Results. Go there in the main window first.");
            }
            // The last reform is the one that a lesson's sliders move.
            String text = Template.field(experiment.reforms().size(), "summary");
            String chart = chartOnShow.get().orElse("results");
            List<String> sliders = ShowModel.usualSliders(experiment);
            steps.add(selected() + 1, new Lesson.Step(text, experiment.scenario(), chart, sliders, Optional.empty()));
            relist(selected() + 1);
        });
    }

    private void retake() {
        withSolved(experiment -> {
            Lesson.Step old = steps.get(selected());
            steps.set(
                    selected(),
                    new Lesson.Step(old.text(), experiment.scenario(), old.chart(), old.sliders(), old.prediction()));
            relist(selected());
        });
    }

    private void showInWindow() {
        opened.accept(Document.of(steps.get(selected()).scenario()));
    }

    private void withSolved(Consumer<Experiment> action) {
        Optional<Experiment> shown = workspace.editor().now().experiment();
        Dialogs.attempt(root, "Nothing was recorded", () -> {
            action.accept(
                    shown.orElseThrow(() -> new BadInputException("Mend the marked cell in the main window first.")));
        });
    }

    private void move(int by) {
        int to = selected() + by;
        if (to >= 0 && to < steps.size()) {
            Collections.swap(steps, selected(), to);
            relist(to);
        }
    }

    private void remove() {
        removed.add(Map.entry(selected(), steps.remove(selected())));
        relist(Math.min(selected(), steps.size() - 1));
    }

    private void bringBack() {
        Map.Entry<Integer, Lesson.Step> last = removed.remove(removed.size() - 1);
        int place = Math.min(last.getKey(), steps.size());
        steps.add(place, last.getValue());
        relist(place);
    }

    private int selected() {
        return list.getSelectionModel().getSelectedIndex();
    }

    private void relist(int select) {
        list.getSelectionModel().clearSelection();
        list.getItems()
                .setAll(IntStream.rangeClosed(1, steps.size())
                        .mapToObj(number -> "Step " + number)
                        .toList());
        list.getSelectionModel().select(select);
        copy.outdated();
    }

    private void showSelected() {
        form.show(selected() >= 0 && selected() < steps.size() ? Optional.of(steps.get(selected())) : Optional.empty());
    }
}
