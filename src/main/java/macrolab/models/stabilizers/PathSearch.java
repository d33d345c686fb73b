package macrolab.models.stabilizers;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.PathSolver;
import macrolab.numerics.Vectors;

/** Solves a {@link Voyage} by Newton's method. One that is too large to solve at once is approached in steps. */
final class PathSearch {
    static final double TOLERANCE = 1e-9;

    private static final String PROCESS = "The nonlinear path";
    private static final double STEP_TOLERANCE = 1e-5;
    private static final double LINEAR_TOLERANCE = 1e-3;
    private static final double SMALLEST_STEP = 1 / 16.0;
    private static final double NEAR_ZERO = 1e-4;

    private PathSearch() {}

    /** @throws NotConvergedException saying how much of the impulse could be solved */
    static NonlinearPath solve(Voyage voyage, Monitor monitor) {
        double[] reached = new PathEquations(voyage, 0, monitor).firstGuess();
        double[] slope = new double[reached.length];
        double solved = 0;
        for (double step = 1; step >= SMALLEST_STEP; ) {
            double share = Math.min(1, solved + step);
            PathEquations equations = new PathEquations(voyage, share, monitor);
            Optional<PathSolver.Result> found = solver(equations, share == 1 ? TOLERANCE : STEP_TOLERANCE, monitor)
                    .quickly(Vectors.plus(reached, share - solved, slope), inverse(equations, monitor));
            if (found.isEmpty()) {
                step = (share - solved) / 2;
            } else if (share == 1) {
                return new NonlinearPath(equations, found.get(), monitor);
            } else {
                slope = Vectors.times(
                        1 / (share - solved), Vectors.plus(found.get().paths(), -1, reached));
                reached = found.get().paths();
                solved = share;
            }
        }
        throw new NotConvergedException("The steady state and the cycles are solved, but a path was found for only "
                + Format.fixed(100 * solved, 0) + "% of the "
                + (voyage.impulse().size() == 0 ? "reform. " : "shock. ")
                + obstacle(voyage, reached, Vectors.plus(reached, 1 - solved, slope)));
    }

    /**
     * Where the path was most strained.
     *
     * @param whole the paths that were reached, carried on in a straight line to the whole voyage
     */
    private static String obstacle(Voyage voyage, double[] reached, double[] whole) {
        int lowest = extreme(voyage, t -> -whole[t * Variables.COUNT + Variables.I]);
        boolean atZero = voyage.lowerBound() && whole[lowest * Variables.COUNT + Variables.I] < NEAR_ZERO;
        int date = atZero ? lowest : extreme(voyage, t -> Math.abs(reached[t * Variables.COUNT + Variables.PI] - 1));
        if (date >= voyage.destination().trusted()) {
            return "It fails near the horizon, where wealth is forced to its long-run level: lengthen the horizon.";
        }
        int worst = extreme(voyage, t -> Math.abs(reached[t * Variables.COUNT + Variables.PI] - 1));
        return "By then inflation reaches "
                + Format.typeset(Format.fixed(100 * (reached[worst * Variables.COUNT + Variables.PI] - 1), 1))
                + "% a quarter. "
                + (atZero
                        ? "The interest rate would reach zero, where falling prices raise the real rate and deepen the slump, so there may be no path at all. Try it without the bound (lowerBound)."
                        : "Try a smaller one, or a stronger response to inflation (inflationResponse).");
    }

    private static int extreme(Voyage voyage, IntToDoubleFunction height) {
        return IntStream.range(0, voyage.destination().horizon())
                .boxed()
                .max(Comparator.comparingDouble(height::applyAsDouble))
                .orElseThrow();
    }

    private static PathSolver solver(PathEquations equations, double tolerance, Monitor monitor) {
        return new PathSolver(PROCESS, equations::residuals, tolerance, monitor);
    }

    /** The aggregate equations are differentiated along the path, bound and all; households keep the steady state's Jacobians. */
    private static PathSolver.Inverse inverse(PathEquations equations, Monitor monitor) {
        return paths -> {
            WholeJacobian jacobian = new WholeJacobian(
                    equations.aggregate().jacobian(paths),
                    equations.voyage().destination().households(),
                    monitor);
            return residuals -> jacobian.solve(residuals, LINEAR_TOLERANCE).x();
        };
    }
}
