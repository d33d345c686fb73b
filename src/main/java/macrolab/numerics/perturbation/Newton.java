package macrolab.numerics.perturbation;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;

/** Newton's method on a sparse system. Each search returns where it ended, solved or not. */
public final class Newton {
    private static final int STEPS = 60;
    private static final int BOLD_STEPS = 25;
    private static final int HALVINGS = 25;
    private static final double SMALLEST_STRIDE = 1.0 / 512;
    private static final int MOST_STRIDES = 60;

    /** Rounding can keep a residual above the tolerance. It is then accepted at this level, once no step helps. */
    private static final double ROUNDING = 1e-8;

    /**
     * Where a search ended.
     *
     * @param undetermined an unknown that the last linear system left free
     */
    public record Result(Residuals at, boolean solved, OptionalInt undetermined) {
        public double[] x() {
            return at.x();
        }
    }

    /** How far a homotopy came, from 0 to 1, and its last search. */
    public record Continued(double reached, Result last) {}

    private Newton() {}

    /** Each step is halved until the residuals shrink. */
    public static Result damped(EquationSystem system, double[] start, Monitor monitor) {
        return search(system, start, true, monitor);
    }

    /** Steps are halved only to stay where the equations have values. That crosses kinks at which damping stalls. */
    public static Result bold(EquationSystem system, double[] start, Monitor monitor) {
        return search(system, start, false, monitor);
    }

    /** Walks from a solved problem at 0 to the wanted one at 1, in strides that shrink where a search fails. */
    public static Continued homotopy(DoubleFunction<EquationSystem> problem, double[] start, Monitor monitor) {
        double reached = 0;
        double stride = 0.25;
        double[] x = start;
        for (int attempt = 1; ; attempt++) {
            double next = Math.min(1, reached + stride);
            Result result = damped(problem.apply(next), x, monitor);
            if (result.solved()) {
                reached = next;
                x = result.x();
            }
            stride *= result.solved() ? 1.5 : 0.25;
            if (reached == 1 || stride < SMALLEST_STRIDE || attempt == MOST_STRIDES) {
                return new Continued(reached, result);
            }
        }
    }

    private static Result search(EquationSystem system, double[] start, boolean damped, Monitor monitor) {
        Residuals at = new Residuals(system, start);
        OptionalInt undetermined = OptionalInt.empty();
        for (int step = 0; step < (damped ? STEPS : BOLD_STEPS) && at.finite() && !at.solved(); step++) {
            SparseElimination direction = SparseElimination.solve(at.newtonRows(), monitor);
            undetermined = direction.undetermined();
            boolean mustShrink = damped || at.error() <= ROUNDING;
            Optional<double[]> next =
                    along(system, at, direction.x(), mustShrink ? at.merit() : Double.POSITIVE_INFINITY);
            if (next.isEmpty()) {
                break;
            }
            at = new Residuals(system, next.get());
        }
        return new Result(at, at.error() <= ROUNDING, undetermined);
    }

    private static Optional<double[]> along(EquationSystem system, Residuals at, double[] direction, double toBeat) {
        double length = 1;
        for (int halving = 0; halving < (at.error() <= ROUNDING ? 1 : HALVINGS); halving++) {
            double[] trial = Vectors.plus(at.x(), length, direction);
            if (at.meritAt(system, trial) < (1 - 1e-4 * length) * toBeat) {
                return Optional.of(trial);
            }
            length /= 2;
        }
        return Optional.empty();
    }
}
