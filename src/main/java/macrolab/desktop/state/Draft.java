package macrolab.desktop.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;

/**
 * A scenario being edited, which may be invalid for now. Every edit makes a new draft.
 *
 * @param opened the scenario as it was opened, with a reform for each of today's: what cells are reset to
 */
public record Draft(Model model, Scenario scenario, Scenario opened) {
    static Draft of(Experiment experiment) {
        return of(experiment.model(), experiment.scenario());
    }

    static Draft of(Model model, Scenario scenario) {
        return new Draft(model, scenario, scenario);
    }

    /**
     * The draft with another text for its model. Values that the new model has no place for are dropped. So is a baseline
     * value whose number in the text has just been changed, since that is what the user now means.
     *
     * @param readable the last model before this one whose text had no fault
     */
    Draft withText(String text, Model readable) {
        Model next = model.reading(text);
        if (next.textFault().isPresent()) {
            return new Draft(next, scenario.withSource(text), opened.withSource(text));
        }
        Map<String, Value> before = Settings.defaults(readable.parameters()).values();
        Map<String, Value> after = Settings.defaults(next.parameters()).values();
        UnaryOperator<Scenario> fitted = old -> old.withSource(text)
                .withBaseline(keeping(
                        old.baseline(),
                        key -> after.containsKey(key)
                                && after.get(key).equals(before.getOrDefault(key, after.get(key)))))
                .withReforms(old.reforms().stream()
                        .map(reform ->
                                new Scenario.Reform(reform.name(), keeping(reform.changes(), after::containsKey)))
                        .toList());
        return new Draft(next, fitted.apply(scenario), fitted.apply(opened));
    }

    private static Map<String, Value> keeping(Map<String, Value> values, Predicate<String> kept) {
        Map<String, Value> left = new LinkedHashMap<>(values);
        left.keySet().removeIf(kept.negate());
        return left;
    }

    /** The keys that any column sets. */
    Set<String> keysSet() {
        return IntStream.range(0, columns())
                .boxed()
                .flatMap(column -> overrides(scenario, column).keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public int columns() {
        return scenario.reforms().size() + 1;
    }

    Settings settings(int column) {
        return scenario.settings(model.parameters(), column);
    }

    /** A parameter's whole value in one column. */
    public Value whole(int column, Parameter parameter) {
        return whole(scenario, column, parameter);
    }

    /** The most entries that a list has in any column. */
    public int longest(Parameter parameter) {
        return IntStream.range(0, columns())
                .map(column -> whole(column, parameter).items().size())
                .max()
                .orElseThrow();
    }

    /** Empty where a column's list is shorter than another's. */
    public Optional<Value> value(Cell cell) {
        return entry(whole(cell.column(), cell.parameter()), cell);
    }

    /** Whether a reform's cell just follows the baseline. */
    public boolean inherits(Cell cell) {
        boolean asBaseline = !cell.path().isEmpty() && value(cell).equals(value(cell.inColumn(0)));
        return leftToBaseline(scenario, cell) || (cell.column() > 0 && asBaseline);
    }

    /** What a reset would put in a cell, if that is a change. */
    public Optional<Value> resetValue(Cell cell) {
        Optional<Value> original = leftToBaseline(opened, cell)
                ? value(cell.inColumn(0))
                : entry(whole(opened, cell.column(), cell.parameter()), cell);
        boolean pinned = leftToBaseline(opened, cell) && cell.path().isEmpty() && !inherits(cell);
        return original.filter(value -> pinned || !value(cell).equals(Optional.of(value)));
    }

    public Draft reset(Cell cell) {
        Draft reset = resetValue(cell).map(value -> with(cell, value)).orElse(this);
        Parameter parameter = cell.parameter();
        if (leftToBaseline(opened, cell)
                && reset.whole(cell.column(), parameter).equals(whole(0, parameter))) {
            reset = reset.changing(cell.column(), changes -> changes.remove(parameter.key()));
        }
        return reset.withOpenedName(cell.column());
    }

    public Draft with(Cell cell, Value value) {
        Value whole = whole(cell.column(), cell.parameter());
        if (cell.parameter().shape() instanceof Shape.OneOrEach
                && !cell.path().isEmpty()
                && whole.items().size() < 2) {
            whole = new Value.Array(
                    Collections.nCopies(longest(cell.parameter()), value(cell).orElseThrow()));
        }
        return with(cell.column(), Map.of(cell.parameter().key(), whole.with(cell.path(), value)));
    }

    public Draft with(int column, Map<String, Value> values) {
        return changing(column, changes -> changes.putAll(values));
    }

    /** Changes values in every column that sets them itself; the baseline sets all. */
    public Draft inEveryColumn(Function<Settings, Map<String, Value>> edit) {
        Draft draft = this;
        for (int column = 0; column < columns(); column++) {
            Map<String, Value> changes = new LinkedHashMap<>(edit.apply(settings(column)));
            if (column > 0) {
                changes.keySet().retainAll(overrides(scenario, column).keySet());
            }
            draft = draft.with(column, changes);
        }
        return draft;
    }

    public Draft adding(Scenario.Reform reform) {
        return new Draft(
                model,
                editReforms(scenario, reforms -> reforms.add(reform)),
                editReforms(opened, reforms -> reforms.add(new Scenario.Reform("", Map.of()))));
    }

    public Draft removing(int column) {
        Consumer<List<Scenario.Reform>> removal = reforms -> reforms.remove(column - 1);
        return new Draft(model, editReforms(scenario, removal), editReforms(opened, removal));
    }

    public Draft renaming(int column, String name) {
        return withReform(column, new Scenario.Reform(Format.printable(name).strip(), overrides(scenario, column)));
    }

    public Draft withScenario(Scenario changed) {
        return new Draft(model, changed, opened);
    }

    private Draft changing(int column, Consumer<Map<String, Value>> edit) {
        Map<String, Value> changes = new LinkedHashMap<>(overrides(scenario, column));
        edit.accept(changes);
        if (column == 0) {
            return withScenario(scenario.withBaseline(changes));
        }
        Scenario.Reform reform = scenario.reforms().get(column - 1);
        // "4% inflation" must not label a line that now shows 2%: such a name gives way to one that keeps up.
        boolean outdated = reform.changes().entrySet().stream()
                .anyMatch(old ->
                        !old.getValue().equals(changes.get(old.getKey())) && quotes(reform.name(), old.getValue()));
        return withReform(column, new Scenario.Reform(outdated ? "" : reform.name(), changes));
    }

    private static boolean quotes(String name, Value value) {
        if (value instanceof Value.Scalar) {
            Pattern number = Pattern.compile("(?<![\\d.])" + Pattern.quote(value.toString()) + "(?!\\d)");
            return number.matcher(name).find();
        }
        return value.items().stream().anyMatch(item -> quotes(name, item));
    }

    /** A reform that is back as it was opened gets back the name it lost. */
    private Draft withOpenedName(int column) {
        boolean restored = column > 0
                && scenario.reforms().get(column - 1).name().isEmpty()
                && overrides(scenario, column).equals(overrides(opened, column));
        return restored ? withReform(column, opened.reforms().get(column - 1)) : this;
    }

    public Draft withReform(int column, Scenario.Reform reform) {
        return withScenario(editReforms(scenario, reforms -> reforms.set(column - 1, reform)));
    }

    private static boolean leftToBaseline(Scenario scenario, Cell cell) {
        String key = cell.parameter().key();
        return cell.column() > 0 && !overrides(scenario, cell.column()).containsKey(key);
    }

    private static Scenario editReforms(Scenario scenario, Consumer<List<Scenario.Reform>> edit) {
        List<Scenario.Reform> reforms = new ArrayList<>(scenario.reforms());
        edit.accept(reforms);
        return scenario.withReforms(reforms);
    }

    private static Map<String, Value> overrides(Scenario scenario, int column) {
        return column == 0
                ? scenario.baseline()
                : scenario.reforms().get(column - 1).changes();
    }

    private static Value whole(Scenario scenario, int column, Parameter parameter) {
        Value inBaseline = scenario.baseline().getOrDefault(parameter.key(), parameter.defaultValue());
        return overrides(scenario, column).getOrDefault(parameter.key(), inBaseline);
    }

    /** One number for all states answers for each of them. */
    private static Optional<Value> entry(Value whole, Cell cell) {
        if (cell.parameter().shape() instanceof Shape.OneOrEach && whole.items().size() < 2) {
            return Optional.of(whole.items().isEmpty() ? whole : whole.items().get(0));
        }
        return whole.at(cell.path())
                .filter(value -> value.depth() == 0 || cell.parameter().shape() instanceof Shape.OverTime);
    }
}
