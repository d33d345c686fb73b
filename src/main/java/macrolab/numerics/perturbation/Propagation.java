package macrolab.numerics.perturbation;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import macrolab.numerics.Monitor;

/** How shocks move an economy, to first order. Impulses have a row for each shock, and a column for each impulse. */
public interface Propagation {
    /** The responses by impulse, variable and period. */
    double[][][] responses(double[][] impulses, int count, int periods, Monitor monitor);

    /** The moments, after a filter with some squared gain at each frequency if there is one. */
    Moments moments(double[][] impulses, int count, Optional<DoubleUnaryOperator> squaredGain, Monitor monitor);

    /** The economy from its steady state, by variable and period, under shocks by period. */
    double[][] simulate(double[][] shocks);
}
