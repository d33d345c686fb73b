package macrolab.desktop.state;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Scenario;
import macrolab.experiment.Validation;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.files.Document;
import macrolab.files.Fingerprint;
import macrolab.files.ModFile;
import macrolab.files.Recovery;
import macrolab.files.ScenarioFile;
import macrolab.files.UserFolder;

/** Ties the editor to a file: what is saved, what is not, and the copy that survives a crash. */
public final class DocumentModel {

    private final Catalogue catalogue;
    private final EditorModel editor;
    private final UserFolder userFolder;
    private final Recovery recovery;

    private final ObjectProperty<ExportStyle> style = new SimpleObjectProperty<>(ExportStyle.DEFAULT);
    private final ReadOnlyObjectWrapper<Optional<Path>> file = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private final RecoveryCopy copy;
    private Optional<Document> saved;

    /** Of the file as it was last read or written here. */
    private Fingerprint onDisk = Fingerprint.NONE;

    /** @param trouble is told, once, if no recovery copy can be kept */
    DocumentModel(Catalogue catalogue, EditorModel editor, UserFolder userFolder, Consumer<String> trouble) {
        this.catalogue = catalogue;
        this.editor = editor;
        this.userFolder = userFolder;

        recovery = userFolder.recovery();
        copy = new RecoveryCopy(recovery, this::writeCopy, trouble);
        saved = Optional.of(current());
        editor.state().addListener((property, before, after) -> changed());
        style.addListener((property, before, after) -> changed());
    }

    public ObjectProperty<ExportStyle> style() {
        return style;
    }

    public ReadOnlyObjectProperty<Optional<Path>> file() {
        return file.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    /**
     * Replaces what is open.
     *
     * @throws BadInputException leaving it as it is
     */
    public void open(Document document, Optional<Path> source) {
        editor.open(modelOf(document), document.scenario());
        style.set(document.style());
        source.ifPresent(this::remember);
        // An export's scenario records how its figures were made, so Save must not overwrite it unasked.
        // Nor a .mod file, whose includes and encoding would not be written back as they were.
        file.set(source.filter(path -> document.origin().isEmpty() && Files.isRegularFile(path) && !ModFile.is(path)));
        markSaved();
    }

    /**
     * The model of a document that can be opened. A fault in a model's text is no obstacle, since the editor marks it.
     *
     * @throws BadInputException naming each other fault
     */
    public Model modelOf(Document document) {
        Model model = catalogue.modelOf(document.scenario());
        return model.textFault().isPresent()
                ? model
                : Experiment.of(model, document.scenario()).model();
    }

    /**
     * Writes the scenario and its export settings.
     *
     * @throws BadInputException if a cell is marked, or the file cannot be written
     */
    public void save(Path target) {
        if (!editor.now().valid() && editor.now().model().textFault().isEmpty()) {
            throw new BadInputException("Mend the marked cell first, or the file would not open again. "
                    + editor.now().firstProblem());
        }
        ScenarioFile.write(target, current(), editor.now().model());
        file.set(Optional.of(target));
        remember(target);
        markSaved();
    }

    /** The work may have had a marked cell, so it is laid over a valid scenario as an edit. */
    public void restore(Recovery.Orphan orphan) {
        Scenario scenario = orphan.document().scenario();
        Model model = catalogue.modelOf(scenario);
        boolean valid =
                model.textFault().isPresent() || Validation.of(model, scenario).isEmpty();
        List<Scenario.Reform> blank = Collections.nCopies(scenario.reforms().size(), new Scenario.Reform("", Map.of()));
        Scenario start = valid ? scenario : scenario.withBaseline(Map.of()).withReforms(blank);
        editor.open(model, start);
        editor.edit(draft -> draft.withScenario(scenario));
        style.set(orphan.document().style());
        file.set(orphan.file());
        // What the file held before the crash is not known, so Save will ask.
        onDisk = Fingerprint.NONE;
        saved = Optional.empty();
        changed();
        if (copy.update()) {
            recovery.discard(orphan.copy());
        }
    }

    /** Whether another program or window has written the file since this one read or wrote it. */
    public boolean changedOnDisk() {
        return file.get()
                .filter(Files::isRegularFile)
                .map(Fingerprint::of)
                .filter(now -> !now.equals(onDisk))
                .isPresent();
    }

    /** The window closes on purpose. */
    public void close() {
        copy.forget();
    }

    public void remember(Path path) {
        userFolder.update(preferences -> preferences.withRecent(path));
    }

    private Document current() {
        return new Document(editor.now().draft().scenario(), style.get(), Optional.empty());
    }

    private void markSaved() {
        onDisk = file.get().map(Fingerprint::of).orElse(Fingerprint.NONE);
        saved = Optional.of(current());
        changed();
        copy.update();
    }

    private void changed() {
        unsaved.set(!saved.equals(Optional.of(current())));
        copy.outdated();
    }

    private void writeCopy(Recovery place) {
        if (unsaved.get()) {
            place.keep(current(), editor.now().model(), file.get());
        } else {
            place.forget();
        }
    }
}
