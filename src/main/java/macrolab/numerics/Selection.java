package macrolab.numerics;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** A rule for choosing among the shadow values that can continue an equilibrium. */
public enum Selection {
    LOWEST,
    HIGHEST,
    RANDOM;

    /** It picks one of some values, which must be in rising order. */
    public ToDoubleFunction<double[]> picker(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return values ->
                values[this == LOWEST ? 0 : this == HIGHEST ? values.length - 1 : random.nextInt(values.length)];
    }
}
