package macrolab.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Finds the paths at which every market clears at every date. Residuals that are not finite mark a bad guess. */
public final class PathSolver {
    private static final int NEWTON_LIMIT = 500;
    private static final int PATIENCE = 4;
    private static final int MOST_DIRECTIONS = 40;
    private static final double LINEAR_TOLERANCE = 0.02;
    private static final double NUDGE = 1e-7;
    private static final int DAMPED_LIMIT = 20_000;
    private static final double SMALLEST_STEP = 1e-4;
    private static final double SETBACK = 2;

    /**
     * The paths, which are also those that the residuals were last asked for.
     *
     * @param errors the largest residual at each evaluation
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Result(double[] paths, List<Double> errors) {
        public double error() {
            return errors.get(errors.size() - 1);
        }
    }

    /** Stands in for the inverse Jacobian at some paths; it may be the same for all. */
    public interface Inverse {
        /** From residuals R to J⁻¹R. */
        UnaryOperator<double[]> at(double[] paths);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(double[] paths, double[] residuals, double error) {
        double size() {
            return Vectors.length(residuals);
        }
    }

    private final String process;
    private final UnaryOperator<double[]> residuals;
    private final double tolerance;
    private final Monitor monitor;
    private int limit = Integer.MAX_VALUE;
    private final List<Double> errors = new ArrayList<>();

    /** For one solve. */
    public PathSolver(String process, UnaryOperator<double[]> residuals, double tolerance, Monitor monitor) {
        this.process = process;
        this.residuals = residuals;
        this.tolerance = tolerance;
        this.monitor = monitor;
    }

    /** Gives up after fewer evaluations than usual, where each is costly. */
    public PathSolver limitedTo(int evaluations) {
        limit = evaluations;
        return this;
    }

    /**
     * Newton's method with an approximate Jacobian, x ← x − J⁻¹R(x), and Anderson's mixing to make up for its error.
     * Far from the steady state that can stall. Each step then solves the true linearisation instead, by GMRES on
     * differences of the residuals with J⁻¹ as the preconditioner, and is halved until the residuals shrink.
     *
     * @throws NotConvergedException if the residuals stay above the tolerance
     */
    public Result newton(double[] start, Inverse inverse) {
        Point point = andersonAcceleration(at(start), inverse);
        while (!(point.error() <= tolerance)) {
            requireIterationsLeft(point, NEWTON_LIMIT);
            double[] step = newtonKrylovStep(point, inverse.at(point.paths()));
            Point next = at(Vectors.plus(point.paths(), -1, step));
            for (double length = 0.5; !(next.size() < (1 - length / 100) * point.size()); length /= 2) {
                requireIterationsLeft(point, length < SMALLEST_STEP ? 0 : NEWTON_LIMIT);
                next = at(Vectors.plus(point.paths(), -length, step));
            }
            point = next;
        }
        return new Result(point.paths(), List.copyOf(errors));
    }

    /** Solves by the approximate Jacobian alone. It gives up when that stalls, for a caller that has an easier problem to try. */
    public Optional<Result> quickly(double[] start, Inverse inverse) {
        Point point = andersonAcceleration(at(start), inverse);
        return point.error() <= tolerance
                ? Optional.of(new Result(point.paths(), List.copyOf(errors)))
                : Optional.empty();
    }

    /** The solution, or the best point before the iteration stalled. */
    private Point andersonAcceleration(Point start, Inverse inverse) {
        Anderson anderson = new Anderson();
        Point best = start;
        Point point = start;
        for (int slow = 0; slow < PATIENCE && point.error() > tolerance && errors.size() < limit; ) {
            double[] plain =
                    Vectors.plus(point.paths(), -1, inverse.at(point.paths()).apply(point.residuals()));
            double[] step = Vectors.plus(anderson.next(point.paths(), plain), -1, point.paths());
            Point next = at(Vectors.plus(point.paths(), 1, step));
            point = Double.isFinite(next.error()) ? next : at(Vectors.plus(point.paths(), 0.25, step));
            slow = point.size() < 0.8 * best.size() ? 0 : slow + 1;
            best = point.size() < best.size() || point.error() <= tolerance ? point : best;
        }
        return best;
    }

    private double[] newtonKrylovStep(Point point, UnaryOperator<double[]> inverseJacobian) {
        UnaryOperator<double[]> slope = direction -> {
            double[] move = inverseJacobian.apply(direction);
            double nudge = NUDGE / Vectors.largestGap(move, new double[move.length]);
            double[] moved = at(Vectors.plus(point.paths(), nudge, move)).residuals();
            return Vectors.times(1 / nudge, Vectors.plus(moved, -1, point.residuals()));
        };
        return inverseJacobian.apply(Gmres.solve(slope, point.residuals(), LINEAR_TOLERANCE, MOST_DIRECTIONS)
                .x());
    }

    /**
     * Moves part of the way to the paths that households' choices imply. If that diverges, it goes back to its best
     * point and takes smaller parts.
     *
     * @param correction from the residuals to the implied paths less the guessed ones
     * @throws NotConvergedException if the residuals stay above the tolerance
     */
    public Result damped(double[] start, UnaryOperator<double[]> correction, double firstPart) {
        double part = firstPart;
        Point point = at(start);
        Point best = point;
        while (!(point.error() <= tolerance)) {
            requireIterationsLeft(best, part < SMALLEST_STEP ? 0 : DAMPED_LIMIT);
            point = at(Vectors.plus(point.paths(), part, correction.apply(point.residuals())));
            if (point.error() < best.error()) {
                best = point;
            } else if (!(point.error() < SETBACK * best.error())) {
                point = best;
                part /= 2;
            }
        }
        return new Result(point.paths(), List.copyOf(errors));
    }

    private void requireIterationsLeft(Point point, int usualLimit) {
        if (errors.size() >= Math.min(limit, usualLimit) || !Double.isFinite(point.error())) {
            throw new NotConvergedException(process, errors.size(), point.error(), tolerance);
        }
    }

    private Point at(double[] paths) {
        double[] left = residuals.apply(paths);
        double error = Vectors.largestGap(left, new double[left.length]);
        errors.add(error);
        monitor.iteration(process, error);
        return new Point(paths, left, error);
    }
}
