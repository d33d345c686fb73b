package macrolab.numerics;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Minimises a sum of squared misses that may move in small jumps, from the origin, in coordinates of order 1.
 * Levenberg–Marquardt with wide differences sees the trend through the jumps; Nelder–Mead then searches among them.
 */
public final class LeastSquares {
    private static final double DIFFERENCE = 0.03;
    private static final int TREND_STEPS = 25;
    private static final int SIMPLEX_TRIALS_A_COORDINATE = 120;
    private static final double SMALLEST_MOVE = 2e-4;
    /** The search has settled when this many trials for each coordinate take no more than a sliver off the sum. */
    private static final int IDLE_TRIALS_A_COORDINATE = 40;

    private static final double SLIVER = 1e-3;

    /** The best point found. */
    public static final class Solution {
        private final double[] point;
        private final boolean exhausted;

        private Solution(double[] point, boolean exhausted) {
            this.point = point;
            this.exhausted = exhausted;
        }

        public double[] point() {
            return point.clone();
        }

        /** Whether the search ran out of trials while it was still moving. */
        public boolean exhausted() {
            return exhausted;
        }
    }

    /** Leaves the library's loops once every miss is within the tolerance, or the search has settled. */
    private static final class GoodEnough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final UnaryOperator<double[]> misses;
    private final double tolerance;
    private final String process;
    private final Monitor monitor;
    private double[] best;
    private double lowest = Double.POSITIVE_INFINITY;
    private double atLastGain = Double.POSITIVE_INFINITY;
    private int idleTrials;

    private LeastSquares(int size, UnaryOperator<double[]> misses, double tolerance, String process, Monitor monitor) {
        this.misses = misses;
        this.tolerance = tolerance;
        this.process = process;
        this.monitor = monitor;
        best = new double[size];
    }

    /** The misses must be finite, and may be computed on several threads at once. */
    public static Solution minimise(
            int size, UnaryOperator<double[]> misses, double tolerance, String process, Monitor monitor) {
        LeastSquares search = new LeastSquares(size, misses, tolerance, process, monitor);
        try {
            search.followTrend();
            search.searchAround();
        } catch (GoodEnough e) {
            return new Solution(search.best, false);
        } catch (MaxCountExceededException e) {
            return new Solution(search.best, true);
        }
        return new Solution(search.best, false);
    }

    private void followTrend() {
        int count = trial(best).length;
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.5)
                    .withParameterRelativeTolerance(SMALLEST_MOVE)
                    .withCostRelativeTolerance(1e-4)
                    .optimize(new LeastSquaresBuilder()
                            .model(this::trial, this::slopes)
                            .target(new double[count])
                            .start(best)
                            .maxIterations(TREND_STEPS)
                            .maxEvaluations(TREND_STEPS)
                            .build());
        } catch (MaxCountExceededException | ConvergenceException e) {
            // The trend is only a way in; the simplex goes on from the best point so far.
        }
    }

    private void searchAround() {
        // A large miss that the trend could not close may be a plateau, which takes a long stride to leave.
        double stride = Math.max(0.005, Math.min(0.5, 3 * Math.sqrt(lowest)));
        new SimplexOptimizer(new SimplePointChecker<>(-1, SMALLEST_MOVE))
                .optimize(
                        new ObjectiveFunction(point -> {
                            double[] miss = trial(point);
                            return Vectors.dot(miss, miss);
                        }),
                        GoalType.MINIMIZE,
                        new InitialGuess(best),
                        new NelderMeadSimplex(best.length, stride),
                        new MaxEval(SIMPLEX_TRIALS_A_COORDINATE * best.length));
    }

    private double[] trial(double[] point) {
        double[] miss = misses.apply(point);
        double size = Vectors.dot(miss, miss);
        if (size < lowest) {
            lowest = size;
            best = point.clone();
        }
        monitor.iteration(process, Math.sqrt(lowest));
        if (Arrays.stream(miss).allMatch(each -> Math.abs(each) <= tolerance)) {
            best = point.clone();
            throw new GoodEnough();
        }
        if (lowest < (1 - SLIVER) * atLastGain) {
            atLastGain = lowest;
            idleTrials = 0;
        } else if (++idleTrials > IDLE_TRIALS_A_COORDINATE * best.length) {
            throw new GoodEnough();
        }
        return miss;
    }

    private double[][] slopes(double[] point) {
        double[][] byCoordinate = IntStream.range(0, point.length)
                .parallel()
                .mapToObj(i -> {
                    double[] above = misses.apply(moved(point, i, DIFFERENCE));
                    double[] below = misses.apply(moved(point, i, -DIFFERENCE));
                    Arrays.setAll(above, j -> (above[j] - below[j]) / (2 * DIFFERENCE));
                    return above;
                })
                .toArray(double[][]::new);
        return Tables.transposed(byCoordinate);
    }

    private static double[] moved(double[] point, int coordinate, double by) {
        double[] moved = point.clone();
        moved[coordinate] += by;
        return moved;
    }
}
