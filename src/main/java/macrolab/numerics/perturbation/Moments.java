package macrolab.numerics.perturbation;

import java.util.function.DoubleUnaryOperator;
import macrolab.numerics.Monitor;

/** The exact second moments of a first-order solution. A variable that follows a unit root has none, and gets NaN. */
public interface Moments {
    /** Of every variable. */
    double[] variances();

    /** Cov(first at t, second at t − lag), for a lag of 0 or 1. */
    double covariance(int first, int second, int lag);

    /** A variable's variance, split among the orthogonal impulses. */
    double[] varianceByImpulse(int variable);

    /**
     * The moments with no filter.
     *
     * @param impulses a row for each shock, and a column for each orthogonal impulse of unit variance
     */
    static Moments of(DecisionRule rule, double[][] impulses, int count, Monitor monitor) {
        return new StationaryMoments(rule, impulses, count, monitor);
    }

    /** The moments after a filter with this squared gain at each frequency. */
    static Moments filtered(
            DecisionRule rule, double[][] impulses, int count, DoubleUnaryOperator squaredGain, Monitor monitor) {
        return new FilteredMoments(rule, impulses, count, squaredGain, monitor);
    }

    static DoubleUnaryOperator hodrickPrescott(double smoothing) {
        return frequency -> {
            double curvature = 4 * smoothing * Math.pow(1 - Math.cos(frequency), 2);
            return Math.pow(curvature / (1 + curvature), 2);
        };
    }

    /** Keeps the cycles whose length in periods lies between two. */
    static DoubleUnaryOperator bandPass(double shortest, double longest) {
        return frequency -> frequency >= 2 * Math.PI / longest && frequency <= 2 * Math.PI / shortest ? 1 : 0;
    }
}
