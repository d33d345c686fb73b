package macrolab.desktop.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import macrolab.desktop.state.Background;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.pages.Labels;

/** Answers a tool's current question in the background, and only when the question has changed. */
final class ToolModel<T> {
    /** @param command the command-line words that ask it */
    record Question<T>(Experiment experiment, List<String> command, Background.Work<T> work) {
        List<?> key() {
            return List.of(experiment.scenario(), command);
        }
    }

    private final ReadOnlyObjectWrapper<Optional<T>> answer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper(true);
    private final ReadOnlyStringWrapper obstacle = new ReadOnlyStringWrapper("");
    private final Background<T> background = new Background<>(this::receive);
    private Optional<Question<T>> asked = Optional.empty();

    private final EditorModel editor;

    ToolModel(Workspace workspace) {
        editor = workspace.editor();
        workspace.activity().watch(background);
        background.state().addListener((property, before, after) -> {
            if (after instanceof Background.Failed failed) {
                obstacle.set(failed.fault().map(this::worded).orElse(failed.message()));
            }
        });
    }

    /** The latest answer, which may be partial. */
    ReadOnlyObjectProperty<Optional<T>> answer() {
        return answer.getReadOnlyProperty();
    }

    /** The question, once it has its whole answer. */
    Optional<Question<T>> answered() {
        return asked.filter(any -> background.state().get() instanceof Background.Finished);
    }

    ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    /** Why the question cannot be answered; otherwise empty. */
    ReadOnlyStringProperty obstacle() {
        return obstacle.getReadOnlyProperty();
    }

    /** @param question throws {@link BadInputException} if the tool's form does not make one */
    void ask(Supplier<Question<T>> question) {
        try {
            Question<T> next = question.get();
            if (asked.filter(last -> last.key().equals(next.key())).isEmpty()) {
                asked = Optional.of(next);
                obstacle.set("");
                stale.set(true);
                background.start(next.work());
            }
        } catch (BadInputException e) {
            asked = Optional.empty();
            background.reset();
            obstacle.set(worded(e));
            stale.set(true);
        }
    }

    /** The same question may have another answer now, as when a file has changed. */
    void forget() {
        asked = Optional.empty();
    }

    /** Work that nobody is looking at must not slow the sliders; it starts again when asked again. */
    void pause() {
        if (!(background.state().get() instanceof Background.Finished)) {
            asked = Optional.empty();
            background.reset();
        }
    }

    /** The boxes above the findings take the place of the command line's options. */
    private String worded(BadInputException fault) {
        return fault.question()
                .map(question -> question + " Choose above.")
                .orElseGet(() -> Labels.of(fault, editor.now().model()));
    }

    private void receive(T received) {
        stale.set(false);
        answer.set(Optional.of(received));
    }
}
