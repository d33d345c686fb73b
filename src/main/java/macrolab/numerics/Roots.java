package macrolab.numerics;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of cheap functions, to full precision. */
public final class Roots {
    private Roots() {}

    /** The function must differ in sign at the two ends, or be zero at one. */
    public static double between(DoubleUnaryOperator function, double low, double high) {
        return new BrentSolver(1e-15, 1e-300, 0).solve(5000, function::applyAsDouble, low, high);
    }

    /** One root between each two neighbouring places at which the sign differs. The places must rise. */
    public static double[] among(DoubleUnaryOperator function, double[] places) {
        double[] values = Arrays.stream(places).map(function).toArray();
        return IntStream.range(1, places.length)
                .filter(i -> (values[i - 1] < 0 && values[i] >= 0) || (values[i - 1] > 0 && values[i] <= 0))
                .mapToDouble(i -> between(function, places[i - 1], places[i]))
                .toArray();
    }

    /** Where a test starts to pass, to within 0.002, above a positive or zero value at which it fails; empty if it fails up to the most. */
    public static OptionalDouble leastPassing(DoublePredicate passes, double failing, double most) {
        double low = failing;
        double high = Math.min(low + 0.5, most);
        while (!passes.test(high)) {
            if (high == most) {
                return OptionalDouble.empty();
            }
            high = Math.min(2 * high, most);
        }
        while (high - low > 0.002) {
            double middle = (low + high) / 2;
            boolean passed = passes.test(middle);
            high = passed ? middle : high;
            low = passed ? low : middle;
        }
        return OptionalDouble.of(high);
    }
}
