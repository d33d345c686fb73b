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
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.export.Exports;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.RecoveryCopy;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.LessonData;
import macrolab.experiment.Passage;
import macrolab.experiment.Template;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.files.Document;
import macrolab.files.LessonFile;
import macrolab.files.Recovery;
import org.kordamp.ikonli.feather.Feather;

/** Turns what the window shows into the steps of a lesson. */
public final class LessonRecorder {
    private static final String UNTITLED = "My lesson";
    private static final int MOST_EQUATIONS = 5;

    private final Workspace workspace;
    /** Replaces the experiment, unless the user keeps unsaved work. */
    private final Consumer<Document> opened;

    private final Supplier<Optional<Exhibit>> chartOnShow;
    private final ReadOnlyBooleanWrapper recording = new ReadOnlyBooleanWrapper();
    private final TextField title = Controls.named("lesson-title", "Title of the lesson", new TextField(UNTITLED));
    private final List<Lesson.Step> steps = new ArrayList<>();
    private final ListView<String> list = new ListView<>();
    private final StepForm form;
    private final VBox root;
    private final RecoveryCopy copy;
    private final ObservableList<Map.Entry<Integer, Lesson.Step>> removed = FXCollections.observableArrayList();
    private Runnable onShow = () -> {};
    private String description = "";
    private Lesson saved;

    public LessonRecorder(
            Workspace workspace, Consumer<Document> opened, Supplier<Optional<Exhibit>> chartOnShow, Exports exports) {
        this.workspace = workspace;
        this.opened = opened;
        this.chartOnShow = chartOnShow;
        copy = new RecoveryCopy(workspace.recovery(), this::writeCopy, workspace::tell);
        form = new StepForm(workspace, step -> {
            steps.set(selected(), step);
            copy.outdated();
        });
        title.textProperty().subscribe(copy::outdated);
        recording.subscribe(copy::update);
        list.setAccessibleText("Steps");
        list.setPlaceholder(Controls.paragraph(
                "Click the chart that the class should see, then add a step. The Model page gives equations, and the Data page data.",
                "hint",
                "list-hint"));
        list.getStyleClass().addAll(Styles.DENSE, "step-list");
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, after) -> showSelected());
        Button add = Controls.styled(Controls.button("add-step", "Add step", Feather.PLUS, this::add), Styles.ACCENT);

        HBox stepActions = Forms.row(
                Controls.iconButton("Move the step up", Feather.ARROW_UP, () -> move(-1)),
                Controls.iconButton("Move the step down", Feather.ARROW_DOWN, () -> move(1)),
                Controls.iconButton("Show the step's scenario in the window", Feather.EYE, this::showInWindow),
                Controls.iconButton("Give the step the window's scenario", Feather.CAMERA, this::retake),
                Controls.withId("remove-step", Controls.iconButton("Remove the step", Feather.TRASH_2, this::remove)));
        stepActions
                .disableProperty()
                .bind(list.getSelectionModel().selectedIndexProperty().lessThan(0));
        Button bringBack = Controls.iconButton("Bring back the removed step", Feather.ROTATE_CCW, this::bringBack);
        bringBack.setId("bring-back-step");
        bringBack.visibleProperty().bind(Bindings.isNotEmpty(removed));
        Button words = Controls.button(
                "add-words",
                "Add words",
                Feather.TYPE,
                () -> withSolved(experiment ->
                        insert(new Lesson.Step("", experiment.scenario(), "", List.of(), Optional.empty()))));
        Runnable homework =
                () -> Dialogs.attempt(title, "The homework was not written", () -> exports.homework(lesson(), title));
        root = Controls.vbox(
                "recorder",
                Forms.row(
                        new Label("Title"),
                        Controls.wide(title),
                        Controls.iconButton("Open a lesson…", Feather.FOLDER, this::chooseAndOpen),
                        Controls.iconButton("Save the lesson…", Feather.SAVE, this::save),
                        Controls.withId(
                                "play-lesson", Controls.iconButton("Play the lesson", Feather.PLAY, this::play)),
                        Controls.withId(
                                "homework",
                                Controls.iconButton(
                                        "Write homework: the student's copy and the key…",
                                        Feather.FILE_TEXT,
                                        homework))),
                Forms.row(add, words, bringBack),
                list,
                stepActions,
                Controls.tall(Controls.scrolling(form)));
        saved = lesson();
    }

    public Node node() {
        return root;
    }

    public ReadOnlyBooleanProperty recording() {
        return recording.getReadOnlyProperty();
    }

    public void onShow(Runnable action) {
        onShow = action;
    }

    public void show() {
        recording.set(true);
        onShow.run();
    }

    public void askAndClose() {
        if (mayDiscard()) {
            close();
        }
    }

    /** Without a question. */
    public void close() {
        recording.set(false);
    }

    Lesson lesson() {
        String typed = Format.printable(title.getText());
        return new Lesson(typed.isBlank() ? UNTITLED : typed, description, steps);
    }

    public boolean mayDiscard() {
        if (!recording.get() || lesson().equals(saved)) {
            return true;
        }
        show();
        return Dialogs.saveFirst(root, lesson().title(), this::save);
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
        if (recording.get() && !steps.isEmpty() && !lesson().equals(saved)) {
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
        withSolved(experiment -> insert(stepOnShow(experiment)));
    }

    private Lesson.Step stepOnShow(Experiment experiment) {
        Mode mode = workspace.mode().get();
        if (mode == Mode.RESULTS) {
            // The last reform is the one that a lesson's sliders move.
            String text = Template.field(experiment.reforms().size(), "summary");
            return new Lesson.Step(
                    text,
                    experiment.scenario(),
                    chartOnShow.get().map(Exhibit::id).orElse("results"),
                    ShowModel.usualSliders(experiment),
                    Optional.empty());
        } else if (mode == Mode.MODEL) {
            List<String> equations = experiment.model().explanation().stream()
                    .flatMap(passage -> passage.equations().stream())
                    .map(Passage.Equation::latex)
                    .limit(MOST_EQUATIONS)
                    .toList();
            return new Lesson.Step(
                    "", experiment.scenario(), "", List.of(), Optional.empty(), equations, Optional.empty());
        }
        Exhibit shown =
                chartOnShow.get().orElseThrow(() -> new BadInputException("There is no chart or table on show yet."));
        return new Lesson.Step(
                "",
                experiment.scenario(),
                "",
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.of(LessonData.of(shown)));
    }

    private void insert(Lesson.Step step) {
        steps.add(selected() + 1, step);
        relist(selected() + 1);
    }

    private void retake() {
        withSolved(experiment -> {
            steps.set(selected(), steps.get(selected()).withScenario(experiment.scenario()));
            relist(selected());
        });
    }

    private void showInWindow() {
        opened.accept(Document.of(steps.get(selected()).scenario()));
    }

    private void withSolved(Consumer<Experiment> action) {
        Optional<Experiment> shown = workspace.editor().now().experiment();
        Dialogs.attempt(root, "Nothing was recorded", () -> {
            action.accept(shown.orElseThrow(() -> new BadInputException("Mend the marked cell under Settings first.")));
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
                        .mapToObj(number -> number + ". " + StepForm.summary(steps.get(number - 1), workspace))
                        .toList());
        list.getSelectionModel().select(select);
        copy.outdated();
    }

    private void showSelected() {
        form.show(selected() >= 0 && selected() < steps.size() ? Optional.of(steps.get(selected())) : Optional.empty());
    }
}
