package macrolab.models.equations.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.economy.Choices;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.Replay;
import macrolab.models.equations.economy.SteadyEquations;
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
    private @Nullable UnsolvedException failure;

    /** @param solved a steady state of the same file, from which to find this one if its own guess fails */
    Economy(ModelFile file, Choices choices, Supplier<Optional<Point>> solved, boolean withCycles, Monitor monitor) {
        this.file = file;
        try {
            SteadyStates steadyStates = new SteadyStates(file, warnings::add, monitor);
            Replay replayed = new Replay(file, choices, (guess, sofar) -> settle(steadyStates, guess, sofar, solved));
            replay = replayed;
            if (file.simulation().foresight()) {
                longRun = replayed.end();
                examineEnd(replayed, withCycles, monitor);
            } else {
                Point steady = steadyStates.find(replayed.end(), replayed, solved);
                longRun = steady;
                linearise(steady, replayed, withCycles, monitor);
            }
        } catch (UnsolvedException e) {
            failure = e;
        } catch (NotConvergedException e) {
            failure = new UnsolvedException(Status.NOT_CONVERGED, requireNonNull(e.getMessage()));
        }
    }

    /** Before responses, an early steady command only improves a guess, and may fail unless a formula reads its result. */
    private Point settle(SteadyStates steadyStates, Point guess, Replay sofar, Supplier<Optional<Point>> solved) {
        try {
            return steadyStates.find(guess, sofar, solved);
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
