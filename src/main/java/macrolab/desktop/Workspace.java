package macrolab.desktop;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Scenario;

/** The state of one window. */
final class Workspace {
    private final Catalogue catalogue;
    private final EditorModel editor;
    private final ResultsModel results;
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.RESULTS);
    private final Appearance appearance = new Appearance();
    private final Background<String> chores = new Background<>(done -> {});
    private final List<Runnable> watchers = new ArrayList<>();
    private final List<Background<?>> watched = new ArrayList<>();
    private Background<?> latest;

    Workspace(Catalogue catalogue, Experiment experiment) {
        this.catalogue = catalogue;
        editor = new EditorModel(experiment);
        results = new ResultsModel(editor);
        latest = results.solver();
        watch(results.solver());
        watch(chores);
        editor.state().addListener((property, before, after) -> watchers.forEach(Runnable::run));
    }

    /** Lets the status bar show and cancel some background work. */
    void watch(Background<?> background) {
        watched.add(background);
        background.state().addListener((property, before, after) -> {
            // Running work comes first, so that it can always be cancelled.
            latest = after instanceof Background.Running
                    ? background
                    : watched.stream()
                            .filter(other -> other.state().get() instanceof Background.Running)
                            .findFirst()
                            .orElse(background);
            watchers.forEach(Runnable::run);
        });
    }

    /** The work that was last started or finished. */
    Background<?> activity() {
        return latest;
    }

    void onActivity(Runnable watcher) {
        watchers.add(watcher);
    }

    /** For work other than solving, such as a large export. */
    Background<String> chores() {
        return chores;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    EditorModel editor() {
        return editor;
    }

    ResultsModel results() {
        return results;
    }

    ObjectProperty<Mode> mode() {
        return mode;
    }

    Appearance appearance() {
        return appearance;
    }

    /** @throws BadInputException leaving the open experiment as it is */
    void open(Scenario scenario) {
        editor.open(catalogue.experiment(scenario));
    }
}
