package macrolab.desktop.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Validation;
import macrolab.experiment.Value;
import macrolab.experiment.pages.Labels;

/** The scenario as the user edits it, with its faults and its history. */
public final class EditorModel {
    public static final int MOST_REFORMS = 4;

    private final ReadOnlyObjectWrapper<List<Map<String, Value>>> solvedFor = new ReadOnlyObjectWrapper<>(List.of());
    private static final int MOST_UNDO_STEPS = 500;

    /**
     * Everything the editor shows, changing as one.
     *
     * @param selected the column that sliders and matrices act on
     * @param lastValid each column's settings when the draft was last valid, for labels that need valid settings
     */
    public record State(Draft draft, List<Problem> problems, int selected, List<Settings> lastValid) {
        public boolean valid() {
            return problems.isEmpty();
        }

        /** In the words of the window. The draft must have one. */
        public String firstProblem() {
            return Labels.of(problems.get(0), model());
        }

        public Model model() {
            return draft.model();
        }

        public String title() {
            String title = draft.scenario().title();
            return title.isEmpty() ? model().title() : Format.brief(title);
        }

        public List<String> names() {
            return Experiment.names(draft.model(), draft.scenario());
        }

        public Settings lastValid(int column) {
            return lastValid.get(column < lastValid.size() ? column : 0);
        }

        /** The column that a reform's own values go to: the selected one or, with the baseline selected, the first. */
        public int reformColumn() {
            return Math.max(selected, 1);
        }

        /** A cell's value in the units that the window shows. */
        public Optional<Value> shown(Cell cell) {
            Settings settings = lastValid(cell.column());
            return draft.value(cell).map(value -> converted(cell, value, (units, n) -> units.shown(n, settings)));
        }

        /** From the units that the window shows. */
        public Value stored(Cell cell, Value shown) {
            return converted(cell, shown, (units, number) -> units.stored(number, lastValid(cell.column())));
        }

        /** A cell's slider in the units that the window shows. */
        public Optional<Parameter.SliderRange> slider(Cell cell) {
            Settings settings = lastValid(cell.column());
            Optional<Parameter.Units> shownIn = cell.parameter().shownIn();
            return cell.parameter()
                    .slider()
                    .map(slider -> shownIn.map(units -> new Parameter.SliderRange(
                                    units.shown(slider.low(), settings),
                                    units.shown(slider.high(), settings),
                                    units.step(settings)))
                            .orElse(slider));
        }

        private static Value converted(Cell cell, Value value, ToDoubleBiFunction<Parameter.Units, Double> convert) {
            return cell.parameter()
                    .shownIn()
                    .filter(any -> value instanceof Value.Scalar)
                    .map(units -> Value.of(convert.applyAsDouble(units, value.number())))
                    .orElse(value);
        }

        /** The draft after a cell is given a value, in the units that the window shows. */
        Draft setting(Cell cell, Value value) {
            Value stored = stored(cell, value);
            return draft.with(cell, stored)
                    .with(cell.column(), model().following(lastValid(cell.column()), cell.parameter(), stored));
        }

        public Optional<Experiment> experiment() {
            return valid() ? Optional.of(Experiment.of(draft.model(), draft.scenario())) : Optional.empty();
        }
    }

    private final ReadOnlyObjectWrapper<State> state;
    private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Optional<Cell>> aimedAt = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Deque<Cell> inReach = new ArrayDeque<>();
    private final Deque<Draft> past = new ArrayDeque<>();
    private final Deque<Draft> future = new ArrayDeque<>();
    private boolean dragRecorded;

    /** The latest model whose text had no fault. */
    private Model readable;

    private Consumer<String> noticeListener = text -> {};

    public EditorModel(Experiment experiment) {
        readable = experiment.model();
        state = new ReadOnlyObjectWrapper<>(opening(experiment.model(), experiment.scenario()));
    }

    public ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    public State now() {
        return state.get();
    }

    /** By column, the values that the solver chose in place of those entered; empty while it has not. */
    public ReadOnlyObjectProperty<List<Map<String, Value>>> solvedFor() {
        return solvedFor.getReadOnlyProperty();
    }

    /** Takes the outcomes of the present settings, or none. */
    void showSolved(List<Outcome> outcomes) {
        solvedFor.set(IntStream.range(0, outcomes.size())
                .mapToObj(column -> column == 0
                        ? Map.<String, Value>of()
                        : now().model().solvedFor(now().lastValid(column), outcomes.get(column)))
                .toList());
    }

    /** Of one column. */
    public Map<String, Value> solvedFor(int column) {
        return column < solvedFor.get().size() ? solvedFor.get().get(column) : Map.of();
    }

    public ReadOnlyBooleanProperty dragging() {
        return dragging.getReadOnlyProperty();
    }

    /** The cell, in any column, whose slider was last pointed at, focused or grabbed, and still is. */
    ReadOnlyObjectProperty<Optional<Cell>> aimedAt() {
        return aimedAt.getReadOnlyProperty();
    }

    public void aimAt(Cell cell, boolean aiming) {
        inReach.remove(cell);
        if (aiming) {
            inReach.push(cell);
        }
        aimedAt.set(Optional.ofNullable(inReach.peek()));
    }

    /** The history goes too: undoing into another experiment would let Save write it over this one's file. */
    public void open(Experiment experiment) {
        open(experiment.model(), experiment.scenario());
    }

    /** The scenario must be valid, unless its model's text has a fault. */
    void open(Model model, Scenario scenario) {
        past.clear();
        future.clear();
        readable = model;
        state.set(opening(model, scenario));
    }

    /** Gives a model file another text. */
    public void setText(String text) {
        Set<String> lost = now().draft().keysSet();
        // A scenario with no text at all would mean the template.
        edit(draft -> draft.withText(text.isEmpty() ? "\n" : text, readable));
        lost.removeAll(now().draft().keysSet());
        if (!lost.isEmpty()) {
            notice("What was set on the left for " + Format.some(List.copyOf(lost), 4)
                    + " is dropped, since the text has changed it or no longer has it. Undo brings it back.");
        }
    }

    public void edit(UnaryOperator<Draft> edit) {
        apply(edit.apply(now().draft()), now().selected());
    }

    /** The value is in the units that the window shows. */
    public void set(Cell cell, Value value) {
        apply(now().setting(cell, value), now().selected());
    }

    public void select(int column) {
        State now = now();
        state.set(new State(now.draft(), now.problems(), column, now.lastValid()));
    }

    public boolean canAddReform() {
        return now().draft().columns() <= MOST_REFORMS;
    }

    public void addReform(Scenario.Reform reform) {
        apply(now().draft().adding(reform), now().draft().columns());
    }

    /** A whole drag is one step to undo. */
    public void setDragging(boolean started) {
        dragRecorded = false;
        dragging.set(started);
    }

    /** Says what an edit did, where the cells alone do not show it. */
    public void notice(String text) {
        noticeListener.accept(text);
    }

    void onNotice(Consumer<String> listener) {
        noticeListener = listener;
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    private void travel(Deque<Draft> from, Deque<Draft> to) {
        if (!from.isEmpty()) {
            to.push(now().draft());
            show(from.pop(), now().selected());
        }
    }

    private void apply(Draft draft, int selected) {
        if (!draft.equals(now().draft())) {
            if (!dragRecorded) {
                remember();
            }
            dragRecorded = dragging.get();
            show(draft, selected);
        }
    }

    private void remember() {
        past.push(now().draft());
        if (past.size() > MOST_UNDO_STEPS) {
            past.removeLast();
        }
        future.clear();
    }

    private void show(Draft draft, int selected) {
        List<Problem> problems = Validation.of(draft.model(), draft.scenario());
        List<Settings> valid = problems.isEmpty() ? settings(draft) : now().lastValid();
        if (draft.model().textFault().isEmpty() && !draft.model().equals(readable)) {
            readable = draft.model();
            // Settings that were valid for another text need not be for this one.
            valid = problems.isEmpty() ? valid : List.of(Settings.defaults(readable.parameters()));
        }
        state.set(new State(draft, problems, Math.min(selected, draft.columns() - 1), valid));
    }

    private static State opening(Model model, Scenario scenario) {
        Draft draft = Draft.of(model, scenario);
        return new State(draft, model.textFault().stream().toList(), Math.min(1, draft.columns() - 1), settings(draft));
    }

    private static List<Settings> settings(Draft draft) {
        return IntStream.range(0, draft.columns()).mapToObj(draft::settings).toList();
    }
}
