package macrolab.desktop.state;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import macrolab.desktop.controls.Appearance;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.experiment.pages.IncomeUnits;
import macrolab.experiment.sweeps.Target;
import macrolab.files.Document;
import macrolab.files.ModFile;
import macrolab.files.Recovery;
import macrolab.files.ScenarioFile;
import macrolab.files.UserFolder;

/** The state of one window. */
public final class Workspace {
    /** Something to tell the user without stopping them, and what they may do about it. */
    public record Message(String text, List<Map.Entry<String, Runnable>> actions) {}

    private final Catalogue catalogue;
    private final UserFolder userFolder;
    private final EditorModel editor;
    private final ResultsModel results;
    private final DocumentModel document;
    private final Appearance appearance;
    private final ActivityModel activity;
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.RESULTS);
    private final ObjectProperty<Optional<String>> wantedPage = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Message> messages = FXCollections.observableArrayList();
    private final ObjectProperty<List<Target>> sentTargets = new SimpleObjectProperty<>(List.of());
    private Consumer<List<Path>> dataOpener = files -> {};
    private Optional<Message> editNotice = Optional.empty();

    public Workspace(Catalogue catalogue, Experiment experiment, UserFolder userFolder) {
        this.catalogue = catalogue;
        this.userFolder = userFolder;
        editor = new EditorModel(experiment);
        editor.onNotice(this::tellUntilNextEdit);
        editor.state()
                .map(EditorModel.State::draft)
                .subscribe((before, after) -> editNotice.ifPresent(messages::remove));
        results = new ResultsModel(editor);
        activity = new ActivityModel(results.solver());
        activity.watch(results.remedySearch());
        document = new DocumentModel(catalogue, editor, userFolder, this::tell);
        appearance = Appearance.forWindow(userFolder.preferences().dark());
        appearance.dark().subscribe((before, dark) -> userFolder.update(preferences -> preferences.withDark(dark)));
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public EditorModel editor() {
        return editor;
    }

    public ResultsModel results() {
        return results;
    }

    /** The latest result, which may be for earlier settings. */
    public Optional<ResultsModel.Result> result() {
        return results.result().get();
    }

    public DocumentModel document() {
        return document;
    }

    public Appearance appearance() {
        return appearance;
    }

    public ActivityModel activity() {
        return activity;
    }

    /** The page of results to turn to when the next result comes. The results empty it as they turn. */
    public ObjectProperty<Optional<String>> wantedPage() {
        return wantedPage;
    }

    /** In the units that the user likes, unless it names its own. */
    public static Document inPreferredUnits(Document document, Catalogue catalogue, UserFolder folder) {
        Scenario scenario = document.scenario();
        boolean free = IncomeUnits.offeredBy(catalogue.modelOf(scenario))
                && !scenario.baseline().containsKey(IncomeUnits.KEY);
        return free && folder.preferences().inIncome()
                ? new Document(
                        scenario.overriding(Map.of(IncomeUnits.KEY, IncomeUnits.CHOSEN)),
                        document.style(),
                        document.origin())
                : document;
    }

    public Document inPreferredUnits(Document document) {
        return inPreferredUnits(document, catalogue, userFolder);
    }

    /** For the open experiment, and for those that are opened later. */
    public void useIncomeUnits(boolean on) {
        userFolder.update(preferences -> preferences.withIncome(on));
        Value units = on
                ? IncomeUnits.CHOSEN
                : editor.now().model().parameter(IncomeUnits.KEY).defaultValue();
        editor.edit(draft -> draft.inEveryColumn(settings -> Map.of(IncomeUnits.KEY, units)));
    }

    public ObjectProperty<Mode> mode() {
        return mode;
    }

    /** Targets on their way to the open model's fit, which empties the list as it takes them. */
    public ObjectProperty<List<Target>> sentTargets() {
        return sentTargets;
    }

    public void onOpenData(Consumer<List<Path>> opener) {
        dataOpener = opener;
    }

    /** Turns to the Data page, which finds out what they hold. */
    public void openData(List<Path> files) {
        mode.set(Mode.DATA);
        dataOpener.accept(files);
    }

    /** Each call gives a place for one more copy. */
    public Recovery recovery() {
        return userFolder.recovery();
    }

    public List<Path> recentFiles() {
        return userFolder.preferences().recentFiles();
    }

    /** The last is the one on show. */
    public ObservableList<Message> messages() {
        return messages;
    }

    /** A plain message replaces the one before; a question waits until it is answered. */
    public void tell(String text) {
        messages.removeIf(message -> message.actions().isEmpty());
        messages.add(new Message(text, List.of()));
    }

    /** Says how a file that has just been opened was read. A model file turns to its results, or to its fault. */
    public void tellOfOpening(Path file) {
        List<String> notices = ScenarioFile.notices(file);
        if (!notices.isEmpty()) {
            tell(String.join(" ", notices));
        }
        if (editor.now().model().textFault().isPresent()) {
            mode.set(Mode.MODEL);
        } else if (ModFile.is(file) && mode.get() != Mode.MODEL) {
            mode.set(Mode.RESULTS);
        }
    }

    /** Offers work that a crash left behind. */
    public void offerRecovery(String work, Instant time, Runnable restore, Runnable discard) {
        String when = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
                .withZone(ZoneId.systemDefault())
                .format(time);
        messages.add(new Message(
                "Macrolab did not close properly. " + work + " from " + when + " was kept.",
                List.of(Map.entry("Restore", restore), Map.entry("Discard", discard))));
    }

    public void tellUntilNextEdit(String text) {
        tell(text);
        editNotice = Optional.of(messages.get(messages.size() - 1));
    }
}
