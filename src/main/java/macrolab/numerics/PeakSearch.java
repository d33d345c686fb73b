package macrolab.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** The highest point of a function that may have several peaks: it scans some places, and refines every peak among them. */
public final class PeakSearch {
    private static final double PRECISION = 2e-7;
    private static final int EVALUATION_LIMIT = 500;

    private PeakSearch() {}

    /** The places must rise. The function may be −∞ where it has no value; if it is everywhere, the first place is returned. */
    public static double highest(DoubleUnaryOperator function, double[] places) {
        double[] values = Arrays.stream(places).map(function).toArray();
        double best = Double.NEGATIVE_INFINITY;
        double where = places[0];
        for (int i = 0; i < places.length; i++) {
            int before = Math.max(i - 1, 0);
            int after = Math.min(i + 1, places.length - 1);
            if (values[i] > Double.NEGATIVE_INFINITY && values[i] >= values[before] && values[i] >= values[after]) {
                UnivariatePointValuePair peak = new BrentOptimizer(PRECISION, PRECISION)
                        .optimize(
                                new MaxEval(EVALUATION_LIMIT),
                                new UnivariateObjectiveFunction(function::applyAsDouble),
                                GoalType.MAXIMIZE,
                                new SearchInterval(places[before], places[after], places[i]));
                where = peak.getValue() > best ? peak.getPoint() : where;
                best = Math.max(best, peak.getValue());
            }
        }
        return where;
    }
}
