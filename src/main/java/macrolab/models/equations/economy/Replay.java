package macrolab.models.equations.economy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Step;
import macrolab.language.contents.Symbol;
import macrolab.numerics.Vectors;
import macrolab.numerics.perturbation.Term;
import org.jspecify.annotations.Nullable;

/** Runs a file's calibration from its first statement, with the chosen values held. Derived parameters follow. */
public final class Replay {
    /** What the steady command does. */
    public interface Settling {
        /** Leaves the levels as they are typed. */
        Settling SKIP = (guess, replay) -> guess;

        Point steadyState(Point guess, Replay replay);
    }

    /** A shock's value from one period through another, counted from 1. */
    public record ShockSpan(int shock, int first, int last, double value) {}

    private final ModelFile file;
    private final Choices choices;
    private final Map<String, Integer> variableAt;
    private final Map<String, Integer> shockAt;
    private final Map<String, Double> scalars = new HashMap<>();
    private final Map<Term, Double> history = new HashMap<>();
    private final List<ShockSpan> spells = new ArrayList<>();
    private final ShockCovariance covariance;
    private final double[] shocks;
    private double[] variables;
    private boolean hasHistory;
    private @Nullable Point beforeEndval;
    private @Nullable Point lastSteady;

    public Replay(ModelFile file, Choices choices, Settling settling) {
        this.file = file;
        this.choices = choices;
        variableAt = places(file.variables());
        shockAt = places(file.shocks());
        variables = new double[variableAt.size()];
        shocks = new double[file.exogenous()];
        covariance = new ShockCovariance(shockAt.size());
        List<Step> steps = file.calibration();
        Set<Integer> ofOldEconomy = assignmentsOfOldEconomy(file);
        for (int k = 0; k < steps.size(); k++) {
            if (steps.get(k) instanceof Step.Assign assign) {
                double written = assign.value().value(this::value);
                scalars.put(
                        assign.name(),
                        ofOldEconomy.contains(k) ? written : choices.values().getOrDefault(assign.name(), written));
            } else if (steps.get(k) instanceof Step.Steady) {
                settle(settling, steps.subList(k, steps.size()));
            } else {
                run(steps.get(k));
            }
        }
        choices.deviations()
                .forEach((shock, size) -> covariance.setDeviation(requireNonNull(shockAt.get(shock)), size));
    }

    static Map<String, Integer> places(List<Symbol> symbols) {
        return IntStream.range(0, symbols.size())
                .boxed()
                .collect(Collectors.toMap(k -> symbols.get(k).name(), k -> k));
    }

    /** A file may set a parameter, find a steady state, and set it again for a path. A choice replaces the second value. */
    private static Set<Integer> assignmentsOfOldEconomy(ModelFile file) {
        List<Step> steps = file.calibration();
        int firstSteady = file.simulation().foresight() ? steps.indexOf(new Step.Steady()) : -1;
        Set<String> setAgain = new HashSet<>();
        Set<Integer> old = new HashSet<>();
        for (int k = steps.size() - 1; k >= 0 && firstSteady >= 0; k--) {
            if (steps.get(k) instanceof Step.Assign assign) {
                if (k > firstSteady) {
                    setAgain.add(assign.name());
                } else if (setAgain.contains(assign.name())) {
                    old.add(k);
                }
            }
        }
        return old;
    }

    /** Responses are taken at a steady state that is found afterwards, so a last steady command would find it twice. */
    private void settle(Settling settling, List<Step> rest) {
        if (!file.restsAtBothEnds()
                && (file.simulation().foresight() || rest.stream().anyMatch(this::readsLevels))) {
            lastSteady = settling.steadyState(typed(), this);
            variables = lastSteady.variables().clone();
        }
    }

    private boolean readsLevels(Step step) {
        return step instanceof Step.Assign
                || step instanceof Step.Level
                || step.reads().stream().anyMatch(variableAt::containsKey);
    }

    private void run(Step step) {
        if (step instanceof Step.Open open) {
            beforeEndval = open.block() == Step.Block.ENDVAL && beforeEndval == null ? end() : beforeEndval;
            hasHistory |= open.block() == Step.Block.HISTVAL;
        } else if (step instanceof Step.Level level) {
            setLevel(level);
        } else if (step instanceof Step.Moment moment) {
            covariance.set(
                    moment.statistic(),
                    shockIndex(moment.shock()),
                    shockIndex(moment.other()),
                    moment.value().value(this::value));
        } else if (step instanceof Step.Dated dated) {
            spells.add(new ShockSpan(
                    shockIndex(dated.shock()),
                    dated.first(),
                    dated.last(),
                    dated.value().value(this::value)));
        } else {
            spells.clear();
            covariance.clear();
        }
    }

    private int shockIndex(String name) {
        return requireNonNull(shockAt.get(name));
    }

    private void setLevel(Step.Level level) {
        boolean shock = shockAt.containsKey(level.name());
        Integer index = (shock ? shockAt : variableAt).get(level.name());
        double value = level.value().value(this::value);
        if (index == null) {
            return; // A variable that no equation has.
        } else if (level.block() == Step.Block.HISTVAL) {
            history.put(new Term(shock, index, level.period()), value);
        } else {
            (shock ? shocks : variables)[index] = value;
        }
    }

    /** The value that a name has by now; NaN if it has none. */
    public double value(String name) {
        if (variableAt.containsKey(name)) {
            return variables[variableAt.get(name)];
        }
        return shockAt.containsKey(name) ? shocks[shockAt.get(name)] : scalars.getOrDefault(name, Double.NaN);
    }

    /** The levels and parameters as the statements leave them, before steady_state_model has a say. */
    private Point typed() {
        return new Point(
                Vectors.from(file.parameters(), parameter -> value(parameter.name())),
                shocks.clone(),
                variables.clone());
    }

    /** What steady_state_model makes of a point. Variables that it leaves out keep their levels. */
    public Point byFormulas(Point point) {
        if (file.steadyFormulas().isEmpty()) {
            return point;
        }
        Map<String, Double> known = new HashMap<>();
        variableAt.forEach((name, index) -> known.put(name, point.variables()[index]));
        ToDoubleFunction<String> named = name -> known.containsKey(name) ? known.get(name) : value(name);
        file.steadyFormulas()
                .forEach(formula -> known.put(formula.name(), formula.value().value(named)));
        return new Point(
                Vectors.from(file.parameters(), parameter -> named.applyAsDouble(parameter.name())),
                point.shocks(),
                Vectors.from(file.variables(), variable -> named.applyAsDouble(variable.name())));
    }

    /** Where the file leaves the economy: the guess at its steady state, or the end of its path. */
    public Point end() {
        Point typed = typed();
        return new Point(byFormulas(typed).parameters(), typed.shocks(), typed.variables());
    }

    /** The economy of initval. */
    public Point start() {
        return beforeEndval == null ? end() : beforeEndval;
    }

    /** Whether the file's last levels are a steady state that it asked for. */
    public boolean endsSettled() {
        return lastSteady != null && Arrays.equals(lastSteady.variables(), variables) && lastSteady.sameEconomy(end());
    }

    /** Where the file's own path comes from. With histval, variables that it leaves out were zero. */
    public Past past() {
        Point before = start();
        Map<Term, Double> exceptions = new HashMap<>(history);
        spells.stream()
                .filter(spell -> spell.first() == 0)
                .forEach(spell -> exceptions.put(new Term(true, spell.shock(), 0), spell.value()));
        return new Past(hasHistory ? before.withVariables(new double[variables.length]) : before, exceptions);
    }

    public List<ShockSpan> spells() {
        return spells;
    }

    public ShockCovariance covariance() {
        return covariance;
    }

    public Choices choices() {
        return choices;
    }
}
