package macrolab.models.stabilizers.solver;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.sequence.Continuation;

/** Solves a {@link TransitionProblem}, or says what stands in its way. */
public final class PathSearch {
    private static final double NEAR_ZERO = 1e-4;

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

    /**
     * Where the path was most strained.
     *
     * @param whole the paths that were reached, carried on in a straight line to the whole problem
     */
    private static String obstacle(TransitionProblem problem, double[] reached, double[] whole) {
        int lowest = extreme(problem, t -> -whole[t * Variables.COUNT + Variables.I]);
        boolean atZero = problem.lowerBound() && whole[lowest * Variables.COUNT + Variables.I] < NEAR_ZERO;
        int date = atZero ? lowest : extreme(problem, t -> Math.abs(reached[t * Variables.COUNT + Variables.PI] - 1));
        if (date >= problem.destination().trusted()) {
            return "It fails near the horizon, where wealth is forced to its long-run level: lengthen the horizon.";
        }
        int worst = extreme(problem, t -> Math.abs(reached[t * Variables.COUNT + Variables.PI] - 1));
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
