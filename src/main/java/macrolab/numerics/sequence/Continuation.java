package macrolab.numerics.sequence;

import java.util.Optional;
import java.util.function.DoubleFunction;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.PathSolver;
import macrolab.numerics.Vectors;

/** Solves a nonlinear path. One that is too large to solve at once is approached in steps. */
public final class Continuation {
    public static final double TOLERANCE = 1e-9;

    private static final double STEP_TOLERANCE = 1e-5;
    private static final double SMALLEST_STEP = 1 / 16.0;

    /** The whole problem's economy, which has last simulated the result's paths. */
    public record Solved<E>(E economy, PathSolver.Result result) {}

    /** Says why a search got no further. */
    public interface Obstacle {
        /** From the share that was solved, its paths, and those carried on in a straight line to the whole problem. */
        String explain(double share, double[] reached, double[] whole);
    }

    private Continuation() {}

    /**
     * Solves the whole problem.
     *
     * @param scaled the economy with a share of the shock, and of the distance from the end to the start
     * @throws NotConvergedException in the obstacle's words
     */
    public static <E extends NonlinearEconomy<?>> Solved<E> solve(DoubleFunction<E> scaled, Obstacle obstacle) {
        double[] reached = scaled.apply(0).firstGuess();
        double[] slope = new double[reached.length];
        double solved = 0;
        for (double step = 1; step >= SMALLEST_STEP; ) {
            double share = Math.min(1, solved + step);
            E economy = scaled.apply(share);
            Optional<PathSolver.Result> found = economy.solve(
                    Vectors.plus(reached, share - solved, slope), share == 1 ? TOLERANCE : STEP_TOLERANCE);
            if (found.isEmpty()) {
                step = (share - solved) / 2;
            } else if (share == 1) {
                return new Solved<>(economy, found.get());
            } else {
                slope = Vectors.times(
                        1 / (share - solved), Vectors.plus(found.get().paths(), -1, reached));
                reached = found.get().paths();
                solved = share;
            }
        }
        throw new NotConvergedException(obstacle.explain(solved, reached, Vectors.plus(reached, 1 - solved, slope)));
    }
}
