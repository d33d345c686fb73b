package macrolab.models.equations.solver;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import macrolab.experiment.Recent;
import macrolab.experiment.UnsolvedException;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Representative;
import macrolab.language.contents.SteadyTarget;
import macrolab.language.expressions.Input;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.Replay;
import macrolab.models.equations.households.HouseholdResponses;
import macrolab.models.equations.households.SequenceEconomy;
import macrolab.models.equations.households.Situation;
import macrolab.models.equations.households.TargetedSearch;
import macrolab.numerics.Monitor;
import org.apache.commons.lang3.ArrayUtils;

/** Makes a file's economies and remembers them, so that an edit solves only what it changes. */
final class Economies {
    private static final int REMEMBERED_NUMBERS = 4_000_000;
    private static final int LEAST_SIZE = 100_000;
    private static final int REMEMBERED_STEADY_STATES = 8;

    /** @param from the choices of the baseline, if this is a reform, since that may decide which steady state is found */
    private record Key(Choices choices, Optional<Choices> from) {}

    private final ModelFile file;
    private final Recent<Key, Economy> economies;
    private final Recent<Key, TargetedSearch.Found> steadyStates = new Recent<>(REMEMBERED_STEADY_STATES, any -> 1);
    private final Recent<Key, SequenceEconomy> sequences = new Recent<>(REMEMBERED_STEADY_STATES, any -> 1);
    private final Recent<HouseholdResponses.Key, double[][]> jacobians =
            new Recent<>(REMEMBERED_NUMBERS, matrix -> matrix.length * matrix.length);

    Economies(ModelFile file) {
        this.file = file;
        int size = file.variables().size()
                * (file.variables().size()
                        + file.shocks().size()
                                * Cycles.periods(file, file.shocks().size()));
        economies = new Recent<>(
                REMEMBERED_NUMBERS,
                economy -> file.households().isPresent()
                        ? REMEMBERED_NUMBERS / REMEMBERED_STEADY_STATES
                        : Math.max(LEAST_SIZE, size));
    }

    Economy baseline(Choices choices, Monitor monitor) {
        Key key = new Key(choices, Optional.empty());
        return economies.get(key, () -> make(key, true, monitor));
    }

    Economy reform(Choices choices, Choices baseline, Monitor monitor) {
        Key key = new Key(choices, Optional.of(baseline));
        return economies.get(key, () -> make(key, true, monitor));
    }

    /** Without responses, and not remembered. */
    Economy sketch(Choices choices, Monitor monitor) {
        return make(new Key(choices, Optional.empty()), false, monitor);
    }

    /** A reform keeps what the baseline calibrated, unless it changes the target itself for good. */
    Choices keepingCalibration(Choices reform, boolean temporary, Economy baseline) {
        Optional<Replay> before = baseline.replay();
        Choices kept = reform;
        if (before.isPresent() && !file.targets().isEmpty()) {
            Replay after = new Replay(file, reform, Replay.Settling.SKIP);
            Set<String> targeted =
                    file.targets().stream().map(SteadyTarget::parameter).collect(Collectors.toSet());
            for (SteadyTarget target : file.targets()) {
                boolean retargeted = target.gap().inputs().stream()
                        .filter(input -> input.kind() == Input.Kind.PARAMETER)
                        .map(input -> file.parameters().get(input.index()).name())
                        .anyMatch(name -> !targeted.contains(name)
                                && after.value(name) != before.get().value(name));
                if ((temporary || !retargeted) && !reform.values().containsKey(target.parameter())) {
                    kept = kept.with(target.parameter(), before.get().value(target.parameter()));
                }
            }
        }
        if (reform.households().representative()) {
            for (String name : Representative.parameters(
                            file.households().orElseThrow().states())
                    .toList()) {
                kept = before.isPresent() ? kept.with(name, before.get().value(name)) : kept;
            }
        }
        return kept;
    }

    private Economy make(Key key, boolean withCycles, Monitor monitor) {
        Choices choices = key.choices();
        if (file.households().isEmpty() && file.targets().isEmpty()) {
            Supplier<Optional<Point>> solved = () -> withCycles
                    ? origin(key).flatMap(known -> baseline(known, monitor).longRun())
                    : Optional.empty();
            return Economy.ofEquations(file, choices, new SteadyStates.Known(solved, false), withCycles, monitor);
        }
        return Economy.attempted(file, () -> {
            if (choices.households().representative()) {
                return oneAgent(key, withCycles, monitor);
            }
            Key unsized =
                    new Key(choices.withDeviations(Map.of()), key.from().map(from -> from.withDeviations(Map.of())));
            TargetedSearch.Found steady = steadyState(unsized, monitor);
            Choices held = steady.choices().withDeviations(choices.deviations());
            return file.households().isEmpty()
                    ? Economy.ofEquations(
                            file,
                            held,
                            new SteadyStates.Known(() -> Optional.of(steady.point()), true),
                            withCycles,
                            monitor)
                    : Economy.ofHouseholds(
                            file,
                            held,
                            steady,
                            () -> sequences.get(unsized, () -> new SequenceEconomy(file, steady, jacobians, monitor)),
                            withCycles,
                            monitor);
        });
    }

    /** The choices whose steady state a search may start from: a reform's baseline, or the file as it is written. */
    private static Optional<Choices> origin(Key key) {
        return key.from()
                .or(() -> Optional.of(Choices.NONE)
                        .filter(any -> !key.choices().values().isEmpty()));
    }

    private TargetedSearch.Found steadyState(Key key, Monitor monitor) {
        return steadyStates.get(key, () -> {
            Optional<TargetedSearch.Found> known;
            try {
                known = origin(key).map(from -> steadyState(new Key(from, Optional.empty()), monitor));
            } catch (UnsolvedException e) {
                known = Optional.empty(); // The file's own guess may still serve these choices.
            }
            return TargetedSearch.find(file, key.choices(), known, monitor);
        });
    }

    /** One agent takes the households' place, with the patience that keeps the unequal baseline's steady state. */
    private Economy oneAgent(Key key, boolean withCycles, Monitor monitor) {
        UnaryOperator<Choices> unequal = chosen -> chosen.representative(false).withDeviations(Map.of());
        // A reform that changes a target is calibrated afresh, as a baseline is.
        boolean afresh = key.from().isEmpty()
                || !file.targets().stream()
                        .map(SteadyTarget::parameter)
                        .allMatch(key.choices().values()::containsKey);
        TargetedSearch.Found steady = steadyState(
                afresh
                        ? new Key(unequal.apply(key.choices()), key.from().map(unequal))
                        : new Key(unequal.apply(key.from().orElseThrow()), Optional.empty()),
                monitor);
        Situation situation = steady.population().orElseThrow().situation();
        Choices choices = afresh
                ? steady.choices().withDeviations(key.choices().deviations()).representative(true)
                : key.choices();
        choices = choices.with(Representative.PATIENCE, 1 / (situation.discounts()[0] * (1 + situation.rate())));
        for (int state = 0; state < situation.incomes().length; state++) {
            choices = choices.with(
                            Representative.earnings(state), situation.tastes().earnings()[state])
                    .with(Representative.share(state), situation.tastes().stationary()[state]);
        }
        int shocks = file.shocks().size();
        double[] totals = Arrays.copyOfRange(steady.point().shocks(), shocks, shocks + 2);
        ModelFile ofOne = file.representative().orElseThrow();
        Point start = new Replay(ofOne, choices, Replay.Settling.SKIP)
                .end()
                .withVariables(ArrayUtils.addAll(steady.point().variables(), totals));
        return Economy.ofEquations(
                ofOne, choices, new SteadyStates.Known(() -> Optional.of(start), true), withCycles, monitor);
    }
}
