package macrolab.models.stabilizers.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.PathSolver;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.Branch;
import macrolab.numerics.sequence.Continuation;

/** Solves a {@link TransitionProblem}, or says what stands in its way. */
public final class PathSearch {
    static final double NEAR_ZERO = 1e-4;
    private static final double SMALL_STIMULUS = 1e-5;

    private PathSearch() {}

    /**
     * Finds the path.
     *
     * @throws NotConvergedException saying how much of the impulse could be solved
     */
    public static NonlinearPath solve(TransitionProblem problem, Monitor monitor) {
        Continuation.Solved<PathEquations> solved = Continuation.solve(
                share -> new PathEquations(problem, share, monitor),
                (share, reached, whole) -> "The steady state and the cycles are solved, but a path was found for only "
                        + Format.fixed(100 * share, 0) + "% of the "
                        + (problem.impulse().size() == 0 ? "reform. " : "shock. ") + obstacle(problem, reached, whole));
        return NonlinearPath.of(solved.economy(), solved.result(), monitor);
    }

    /** Solves an episode's path, from the end of its branch. */
    static NonlinearPath solve(EpisodeBranch branch, Monitor monitor) {
        if (branch.surelyEnds()) {
            throw new NotConvergedException(branch.whyItEnds());
        }
        if (branch.followed().end() != Branch.End.WHOLE && !branch.folds()) {
            return solve(branch.problem(), monitor);
        }
        PathEquations equations = new PathEquations(branch.problem(), 1, monitor);
        double[] guess = equations.firstGuess();
        double[] rough = branch.followed().furthest().paths();
        // The short path's last third is bent by its horizon.
        System.arraycopy(rough, 0, guess, 0, 2 * rough.length / Variables.COUNT / 3 * Variables.COUNT);
        Optional<PathSolver.Result> found = equations.solve(guess, Continuation.TOLERANCE);
        if (found.isEmpty() && (branch.folds() || branch.foldsJustBeyond(monitor))) {
            throw new NotConvergedException(
                    "The shock is at the very end of its paths, where they fold back to deeper slumps from smaller shocks.");
        }
        return found.map(result -> NonlinearPath.of(equations, result, monitor))
                .orElseGet(() -> solve(branch.problem(), monitor));
    }

    /** GDP gained for each unit of purchases, over some first quarters in which a little more is bought; NaN if that path is not found. */
    static double multiplier(NonlinearPath path, int quarters, Monitor monitor) {
        double stimulus = SMALL_STIMULUS * path.problem().end().gdp();
        double[] without = path.result().paths();
        return PathEquations.stimulated(path.problem(), stimulus, quarters, monitor)
                .solve(without, Continuation.TOLERANCE)
                .map(with -> {
                    double[] change = Tables.columnSums(Arrays.copyOf(
                            Tables.folded(
                                    Vectors.plus(with.paths(), -1, without),
                                    path.problem().destination().horizon()),
                            quarters));
                    return change[Variables.Y] / change[Variables.G];
                })
                .orElse(Double.NaN);
    }

    /**
     * Where the path was most strained.
     *
     * @param whole the paths that were reached, carried on in a straight line to the whole problem
     */
    private static String obstacle(TransitionProblem problem, double[] reached, double[] whole) {
        int lowest = extreme(problem, t -> -whole[t * Variables.COUNT + Variables.I]);
        boolean atZero = problem.lowerBound() && whole[lowest * Variables.COUNT + Variables.I] < NEAR_ZERO;
        int worst = extreme(problem, t -> Math.abs(reached[t * Variables.COUNT + Variables.PI] - 1));
        if ((atZero ? lowest : worst) >= problem.destination().reliableDates()) {
            return "It fails near the horizon, where wealth is forced to its long-run level: lengthen the horizon.";
        }
        return "By then inflation reaches "
                + Format.typeset(Format.fixed(100 * (reached[worst * Variables.COUNT + Variables.PI] - 1), 1))
                + "% a quarter. "
                + (atZero
                        ? "The interest rate would reach zero, where falling prices raise the real rate and deepen the slump, so there may be no path at all. Try it without the bound (lowerBound)."
                        : "Try a smaller one, or a stronger response to inflation (inflationResponse).");
    }

    private static int extreme(TransitionProblem problem, IntToDoubleFunction height) {
        return IntStream.range(0, problem.destination().horizon())
                .boxed()
                .max(Comparator.comparingDouble(height::applyAsDouble))
                .orElseThrow();
    }
}
