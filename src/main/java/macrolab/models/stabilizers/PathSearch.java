package macrolab.models.stabilizers;

import java.util.Optional;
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
        boolean atZero = voyage.lowerBound() && reached[Variables.I] < 1e-4;
        throw new NotConvergedException("No path was found for the whole "
                + (voyage.impulse().size() == 0 ? "reform" : "shock") + ", only for "
                + Format.fixed(100 * solved, 0) + "% of it, at which inflation is "
                + Format.typeset(Format.fixed(100 * (reached[Variables.PI] - 1), 1)) + "% in the first quarter."
                + (atZero
                        ? " At the lower bound, falling prices raise the real rate and deepen the slump, so beyond some size there may be no path at all."
                        : ""));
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
