package macrolab.desktop.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import macrolab.accounts.sources.Download;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.editor.TableInput;
import macrolab.desktop.state.DocumentModel;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.desktop.teaching.Presentation;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Scenario;
import macrolab.files.DataFile;
import macrolab.files.Document;
import macrolab.files.LessonFile;
import macrolab.files.Presets;
import macrolab.files.Recovery;
import macrolab.files.SafeFile;
import macrolab.files.ScenarioFile;
import macrolab.files.Syllabus;
import org.apache.commons.lang3.StringUtils;

/** Opening, saving and importing, with the questions that keep work from being lost. */
public final class FileActions {

    private static final int LARGEST_TABLE = 1 << 19;

    private final Workspace workspace;
    private final DocumentModel document;
    private final Recovery recovery;
    private final Node owner;

    FileActions(Workspace workspace, Node owner) {
        this.workspace = workspace;
        this.owner = owner;
        document = workspace.document();
        recovery = workspace.recovery();
    }

    /** Starts from the commented template. */
    void newModel() {
        Scenario template = Scenario.in(workspace.catalogue().model(Scenario.EQUATIONS), Map.of(), List.of());
        if (replaceWith(Document.of(template))) {
            workspace.mode().set(Mode.MODEL);
        }
    }

    /** On the page that shows its effect. Returns whether it was opened. */
    boolean openPreset(String name) {
        boolean opened = startFrom(Document.of(Presets.named(name).orElseThrow()));
        if (opened) {
            workspace.mode().set(Mode.RESULTS);
            workspace.wantedPage().set(Optional.of(Syllabus.pageOf(name)));
        }
        return opened;
    }

    boolean startFrom(Document next) {
        return replaceWith(workspace.inPreferredUnits(next));
    }

    void chooseAndOpen() {
        Choosers.toOpen(owner, "Open", "Scenarios, model files and lessons", Choosers.ENDINGS_WITH_MOD)
                .ifPresent(this::open);
    }

    /** Several files are data to be read together, unless the first is a scenario or a lesson. */
    public void open(List<Path> paths) {
        if (paths.size() > 1 && !Choosers.ENDINGS_WITH_MOD.contains(ending(paths.get(0)))) {
            workspace.openData(paths);
        } else {
            open(paths.get(0));
        }
    }

    /** A scenario, an export folder, a lesson, data, or else a table of parameters for the selected column. */
    public void open(Path path) {
        if (isData(path)) {
            workspace.openData(List.of(path));
            return;
        } else if (Choosers.TABLE_ENDINGS.contains(ending(path))) {
            TableInput.importFile(workspace.editor(), owner, path, Optional.empty());
            return;
        }
        Dialogs.attempt(owner, "The file was not opened", () -> {
            Optional<Lesson> lesson =
                    LessonFile.fileOrBuiltIn(path.toAbsolutePath().toString());
            if (lesson.isPresent()) {
                Presentation.teach(workspace, lesson.get(), owner);
                document.remember(path);
                return;
            }
            Document read = ScenarioFile.read(path);
            // Checked before the question, so that nobody discards work for a file that will not open.
            document.modelOf(read);
            if (replaceWith(workspace.inPreferredUnits(read), Optional.of(path))) {
                workspace.tellOfOpening(path);
            }
        });
    }

    /** Returns whether it was opened. */
    boolean replaceWith(Document next, Optional<Path> source) {
        boolean allowed = mayDiscard();
        if (allowed) {
            document.open(next, source);
        }
        return allowed;
    }

    boolean save() {
        return document.file().get().map(this::saveOver).orElseGet(this::saveAs);
    }

    private boolean saveOver(Path file) {
        Path beside = SafeFile.freeName(file, "mine");
        return switch (document.changedOnDisk()
                ? Dialogs.aboutChanged(owner, file, beside)
                : Dialogs.Conflict.REPLACE) {
            case KEEP_BOTH -> saveTo(beside);
            case REPLACE -> saveTo(file);
            case CANCEL -> false;
        };
    }

    boolean saveAs() {
        String suggestion = document.file()
                .get()
                .map(path -> StringUtils.substringBeforeLast(String.valueOf(path.getFileName()), "."))
                .orElse(workspace.editor().now().title());
        List<String> endings =
                workspace.editor().now().model().text().isEmpty() ? Choosers.ENDINGS : Choosers.ENDINGS_WITH_MOD;
        return Choosers.toSave(owner, "Save the scenario", suggestion, "Scenarios", endings)
                .map(this::saveTo)
                .orElse(false);
    }

    /** Asks about unsaved changes, if there are any, and returns whether to go on. */
    boolean mayDiscard() {
        return !document.unsaved().get()
                || Dialogs.saveFirst(owner, workspace.editor().now().title(), this::save);
    }

    void offerRecovery() {
        List<Recovery.Orphan> oldestFirst = new ArrayList<>(recovery.orphans());
        Collections.reverse(oldestFirst);
        oldestFirst.forEach(this::offer);
    }

    void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(!files.isEmpty());
            // A dialog during the drop would hold the other program's pointer.
            if (!files.isEmpty()) {
                Platform.runLater(() -> open(files.stream().map(File::toPath).toList()));
            }
        });
    }

    /** Only a file small enough to be a table of parameters is looked into here; the Data page reads in the background. */
    private boolean isData(Path path) {
        if (Files.isDirectory(path)) {
            return !ScenarioFile.isIn(path);
        } else if (!Choosers.TABLE_ENDINGS.contains(ending(path))) {
            return ending(path).equals("zip");
        }
        return workspace.mode().get() == Mode.DATA
                || path.toFile().length() > LARGEST_TABLE
                || !Download.kindsOf(DataFile.of(path)).isEmpty();
    }

    private static String ending(Path path) {
        return StringUtils.substringAfterLast(String.valueOf(path.getFileName()), ".")
                .toLowerCase(Locale.ROOT);
    }

    private void offer(Recovery.Orphan orphan) {
        String title = orphan.document().scenario().title();
        Runnable restore = () -> {
            if (!mayDiscard() || !Dialogs.attempt(owner, "The work was not restored", () -> document.restore(orphan))) {
                offer(orphan);
            }
        };
        String work = "Unsaved work" + (title.isEmpty() ? "" : " on “" + Format.brief(title) + "”");
        workspace.offerRecovery(work, orphan.time(), restore, () -> recovery.discard(orphan.copy()));
    }

    private boolean saveTo(Path path) {
        return Dialogs.attempt(owner, "The scenario was not saved", () -> document.save(path));
    }

    boolean replaceWith(Document next) {
        return replaceWith(next, Optional.empty());
    }
}
