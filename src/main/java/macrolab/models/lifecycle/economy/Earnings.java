package macrolab.models.lifecycle.economy;

import java.util.Arrays;
import java.util.stream.IntStream;
import macrolab.numerics.Autoregression;
import macrolab.numerics.Vectors;

/**
 * Wages are a hump in age, times a persistent draw e with a mean of 1.
 *
 * @param young the hump at 25, as a share of its peak at 50
 */
public record Earnings(double young, int states, double persistence, double deviation, int retirementAge) {
    /** The last age at which e moves, or a business can be started. */
    public static final int LAST_DRAW = 64;

    public boolean retired(int age) {
        return age >= retirementAge;
    }

    /** The wage for e = 1, by age from the first. The hump has a plain mean of 1 over the ages from 25 to 64. */
    public double[] profile() {
        double mean = IntStream.rangeClosed(Lifespan.FIRST_AGE, LAST_DRAW)
                .mapToDouble(this::hump)
                .average()
                .orElseThrow();
        return IntStream.rangeClosed(Lifespan.FIRST_AGE, Lifespan.LAST_AGE)
                .mapToDouble(age -> retired(age) ? 0 : hump(age) / mean)
                .toArray();
    }

    private double hump(int age) {
        return Math.pow(young, (age - 50) * (age - 50) / 625.0);
    }

    /** The levels of e, and the chain between them. */
    public Autoregression.Discrete draws() {
        Autoregression.Discrete logs = new Autoregression(persistence, deviation).rouwenhorst(states);
        double[] levels = Arrays.stream(logs.points()).map(Math::exp).toArray();
        return new Autoregression.Discrete(
                Vectors.times(1 / Vectors.dot(levels, logs.chain().stationary()), levels), logs.chain());
    }
}
