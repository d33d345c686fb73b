package macrolab.models.equations.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.language.contents.ModelFile;
import macrolab.language.expressions.Input;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.Replay;
import macrolab.models.equations.economy.SteadyEquations;
import macrolab.numerics.Monitor;
import macrolab.numerics.perturbation.Newton;
import macrolab.numerics.perturbation.Residuals;
import macrolab.numerics.perturbation.SteadySearch;

/**
 * Finds a file's steady state: by its formulas if they hold, and otherwise from its guess, from an economy that is
 * already solved, or from anywhere.
 */
final class SteadyStates {
    /** Files are written with rounded constants, so they get Dynare's allowance. */
    private static final double MAY_MISS = 1e-5;

    /**
     * A steady state of the same file, which is computed only if it is needed.
     *
     * @param trusted whether the search should start from it, and not from the file's guess
     */
    record Known(Supplier<Optional<Point>> point, boolean trusted) {}

    private final ModelFile file;
    private final Consumer<String> warn;
    private final Monitor monitor;

    SteadyStates(ModelFile file, Consumer<String> warn, Monitor monitor) {
        this.file = file;
        this.warn = warn;
        this.monitor = monitor;
    }

    /** Finds the steady state, or throws the reason why not. */
    Point find(Point guess, Replay replay, Known known) {
        Supplier<Optional<Point>> solved = known.point();
        Point start = replay.byFormulas(
                known.trusted() ? guess.withVariables(solved.get().orElseThrow().variables()) : guess);
        requireNumbers(start);
        if (file.steadyFormulas().isEmpty()) {
            return search(start, solved);
        }
        Residuals residuals = new Residuals(new SteadyEquations(file, start), start.variables());
        List<Integer> missed = missed(residuals);
        boolean finite = Arrays.stream(start.variables()).allMatch(Double::isFinite);
        if (finite && missed.isEmpty()) {
            return start;
        }
        String complaint = finite
                ? SteadyObstacles.formulasMiss(file, residuals, missed)
                : SteadyObstacles.formulasBreak(file, start);
        if (finite && file.simulation().trustsFormulas()) {
            warn.accept(complaint + " They are used as they are, because the file says nocheck.");
            return start;
        }
        try {
            Point found = search(start, solved);
            warn.accept(complaint
                    + " The steady state was found by a search instead. Check the formulas against the equations.");
            return found;
        } catch (UnsolvedException e) {
            throw new UnsolvedException(e.status(), complaint + " " + e.getMessage());
        }
    }

    private static List<Integer> missed(Residuals residuals) {
        return residuals.offBy(MAY_MISS / 100).stream()
                .filter(equation -> !(Math.abs(residuals.value(equation)) <= MAY_MISS))
                .toList();
    }

    private void requireNumbers(Point economy) {
        file.equations().stream()
                .flatMap(equation -> equation.residual().inputs().stream())
                .filter(input ->
                        input.kind() == Input.Kind.PARAMETER && Double.isNaN(economy.parameters()[input.index()]))
                .findFirst()
                .ifPresent(input -> {
                    throw UnsolvedException.noEquilibrium(
                            "The formula for "
                                    + file.parameters().get(input.index()).name()
                                    + " gives no number at these values, as when it takes a root or a log of something negative.");
                });
    }

    private Point search(Point start, Supplier<Optional<Point>> solved) {
        SteadyEquations equations = new SteadyEquations(file, start);
        SteadySearch.Found near = SteadySearch.find(equations, start.variables(), false, monitor);
        if (near.solved()) {
            return start.withVariables(near.at().x());
        }
        Optional<Newton.Continued> walked = solved.get()
                .filter(known -> !known.sameEconomy(start))
                .map(known -> Newton.homotopy(
                        share -> new SteadyEquations(file, known.toward(start, share)), known.variables(), monitor));
        if (walked.filter(walk ->
                        walk.reached() == 1 && walk.last().at().vanishing().isEmpty())
                .isPresent()) {
            return start.withVariables(walked.get().last().x());
        }
        SteadySearch.Found far = SteadySearch.find(equations, start.variables(), true, monitor);
        Residuals atGuess = new Residuals(equations, start.variables());
        if (!far.solved() && missed(atGuess).isEmpty()) {
            warn.accept(
                    "No exact steady state was found. The levels of initval are used, since they solve every equation to within 0.00001.");
            return start;
        } else if (!far.solved()) {
            throw new UnsolvedException(Status.NOT_CONVERGED, SteadyObstacles.blocked(file, equations, far, walked));
        } else if (far.restarted() || walked.isPresent()) {
            warn.accept(
                    "The search reached this steady state only from a distant starting point. If the model has several, "
                            + "put the one that you mean in initval.");
        }
        return start.withVariables(far.at().x());
    }
}
