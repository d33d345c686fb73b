package macrolab.models.equations.solver;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.Replay;
import macrolab.models.equations.economy.ShockCovariance;
import macrolab.models.equations.economy.SteadyEquations;
import macrolab.models.equations.households.Population;
import macrolab.models.equations.households.SequenceEconomy;
import macrolab.models.equations.households.TargetedSearch;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.perturbation.DecisionRule;
import macrolab.numerics.perturbation.Residuals;
import org.jspecify.annotations.Nullable;

/**
 * One calibration of a file, solved as far as it goes. It does not depend on the baseline or on any drawn path, so it can
 * be remembered.
 */
public final class Economy {
    private final ModelFile file;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Replay replay;
    private @Nullable Point longRun;
    private @Nullable Dynamics dynamics;
    private @Nullable Cycles cycles;
    private @Nullable Population population;
    private @Nullable SequenceEconomy sequence;
    private @Nullable UnsolvedException failure;

    private Economy(ModelFile file) {
        this.file = file;
    }

    /** Of a file without households. */
    static Economy ofEquations(
            ModelFile file, Choices choices, SteadyStates.Known known, boolean withCycles, Monitor monitor) {
        Economy economy = new Economy(file);
        return economy.attempt(() -> economy.solve(choices, known, withCycles, monitor));
    }

    /** Around a steady state with households. */
    static Economy ofHouseholds(
            ModelFile file,
            Choices choices,
            TargetedSearch.Found steady,
            Supplier<SequenceEconomy> sequence,
            boolean withCycles,
            Monitor monitor) {
        Economy economy = new Economy(file);
        economy.replay = new Replay(file, choices, Replay.Settling.SKIP);
        economy.longRun = steady.point();
        economy.population = steady.population().orElseThrow();
        economy.warnings.addAll(steady.warnings());
        return economy.attempt(() -> economy.respond(sequence.get(), withCycles, monitor));
    }

    /** What a step makes, or else an economy that has nothing but that step's failure. */
    static Economy attempted(ModelFile file, Supplier<Economy> step) {
        AtomicReference<Economy> made = new AtomicReference<>();
        Economy failed = new Economy(file).attempt(() -> made.set(step.get()));
        return requireNonNullElse(made.get(), failed);
    }

    private Economy attempt(Runnable step) {
        try {
            step.run();
        } catch (UnsolvedException e) {
            failure = e;
        } catch (NotConvergedException e) {
            failure = new UnsolvedException(Status.NOT_CONVERGED, requireNonNull(e.getMessage()));
        }
        return this;
    }

    private void solve(Choices choices, SteadyStates.Known known, boolean withCycles, Monitor monitor) {
        SteadyStates steadyStates = new SteadyStates(file, warnings::add, monitor);
        Replay replayed = new Replay(file, choices, (guess, sofar) -> settle(steadyStates, guess, sofar, known));
        replay = replayed;
        if (file.simulation().foresight() && !file.restsAtBothEnds()) {
            longRun = replayed.end();
            examineEnd(replayed, withCycles, monitor);
        } else {
            Point steady = steadyStates.find(replayed.end(), replayed, known);
            longRun = steady;
            linearise(steady, replayed, withCycles, monitor);
        }
    }

    private void respond(SequenceEconomy linear, boolean withCycles, Monitor monitor) {
        sequence = linear;
        if (withCycles) {
            ShockCovariance covariance = requireNonNull(replay).covariance();
            Cycles found = new Cycles(
                    file,
                    linear.propagation(covariance.active(), monitor),
                    linear.steady().point(),
                    covariance,
                    monitor);
            cycles = found;
            if (covariance.active().stream()
                    .anyMatch(shock -> linear.outlastsHorizon(shock, variable -> !found.drifts(variable)))) {
                warnings.add("The responses have not died out within " + linear.horizon()
                        + " periods, and may be off. Raise households.horizon.");
            }
        }
    }

    /** Before responses, an early steady command only improves a guess, and may fail unless a formula reads its result. */
    private Point settle(SteadyStates steadyStates, Point guess, Replay sofar, SteadyStates.Known known) {
        try {
            return steadyStates.find(guess, sofar, known);
        } catch (UnsolvedException e) {
            if (file.simulation().foresight() || file.calibrationReadsLevels()) {
                throw e;
            }
            return guess;
        }
    }

    private void linearise(Point steady, Replay replayed, boolean withCycles, Monitor monitor) {
        Dynamics linear = new Dynamics(file, steady, monitor);
        dynamics = linear;
        DecisionRule rule = linear.rule().orElseThrow(() -> linear.failure(monitor));
        if (withCycles) {
            cycles = new Cycles(file, rule, steady, replayed.covariance(), monitor);
            RootObstacles.absurdResponses(file, rule, steady).ifPresent(warnings::add);
        }
    }

    /** A path to given end values exists even where they are no steady state, or no saddle. The user should know. */
    private void examineEnd(Replay replayed, boolean withCycles, Monitor monitor) {
        Point end = replayed.end();
        boolean settled =
                replayed.endsSettled() || new Residuals(new SteadyEquations(file, end), end.variables()).error() < 1e-6;
        if (!settled) {
            warnings.add(
                    "The file's last levels are not a steady state, and are used as typed. If the path should end in one, add “steady;” after them.");
            return;
        }
        try {
            linearise(
                    end, replayed, withCycles && !replayed.covariance().active().isEmpty(), monitor);
        } catch (UnsolvedException | NotConvergedException e) {
            warnings.add("The path depends on its fixed end, since the economy has no unique stable solution there. "
                    + e.getMessage());
        }
    }

    /** The steady state, or the levels at which the file's own path ends. */
    public Optional<Point> longRun() {
        return Optional.ofNullable(longRun);
    }

    public Optional<Replay> replay() {
        return Optional.ofNullable(replay);
    }

    public Optional<Dynamics> dynamics() {
        return Optional.ofNullable(dynamics);
    }

    public Optional<Cycles> cycles() {
        return Optional.ofNullable(cycles);
    }

    /** With one agent in place of the households, this has two more variables than the file as it is written. */
    ModelFile file() {
        return file;
    }

    /** The unequal households of the steady state. */
    public Optional<Population> population() {
        return Optional.ofNullable(population);
    }

    /** Empty unless there are unequal households and one bounded solution. */
    public Optional<SequenceEconomy> sequence() {
        return Optional.ofNullable(sequence);
    }

    public boolean solved() {
        return failure == null;
    }

    Optional<UnsolvedException> failure() {
        return Optional.ofNullable(failure);
    }

    List<String> warnings() {
        return warnings;
    }
}
