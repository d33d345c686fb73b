package macrolab.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * x^p for one p and many positive x, several times faster than {@link Math#pow} and as accurate to a few units in
 * the last place (13 digits at |p| = 20).
 *
 * <p>With x = 2^e · m(1 + r), where m is the nearest tabulated mantissa, 2^(ep) and m^p come from tables and
 * (1 + r)^p, with |r| below 2^-10, from its binomial series.
 */
public final class FixedPower {
    private static final int MANTISSA_BITS = 52;
    private static final int TABLE_BITS = 9;
    private static final int TABLE_SIZE = 1 << TABLE_BITS;
    private static final int EXPONENTS = 2048;
    private static final long MANTISSA_MASK = (1L << MANTISSA_BITS) - 1;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final int MOST_SHARED = 32;
    private static final Map<Double, FixedPower> SHARED = new ConcurrentHashMap<>();

    private final double[] ofExponent = new double[EXPONENTS];
    private final double[] ofMantissa = new double[TABLE_SIZE];
    private final double[] inverseMantissa = new double[TABLE_SIZE];
    private final double c1;
    private final double c2;
    private final double c3;
    private final double c4;
    private final double c5;

    /** Making the tables takes as long as some ten thousand powers, so those of recent exponents are kept. */
    public static FixedPower shared(double p) {
        if (SHARED.size() > MOST_SHARED) {
            SHARED.clear();
        }
        return SHARED.computeIfAbsent(p, FixedPower::new);
    }

    public FixedPower(double p) {
        for (int e = 0; e < EXPONENTS; e++) {
            ofExponent[e] = Math.pow(Math.scalb(1.0, e - Double.MAX_EXPONENT), p);
        }
        for (int i = 0; i < TABLE_SIZE; i++) {
            double mantissa = 1 + (i + 0.5) / TABLE_SIZE;
            ofMantissa[i] = Math.pow(mantissa, p);
            inverseMantissa[i] = 1 / mantissa;
        }
        c1 = p;
        c2 = c1 * (p - 1) / 2;
        c3 = c2 * (p - 2) / 3;
        c4 = c3 * (p - 3) / 4;
        c5 = c4 * (p - 4) / 5;
    }

    double exponent() {
        return c1;
    }

    /** x must be a positive normal number. */
    public double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int exponent = (int) (bits >>> MANTISSA_BITS) & (EXPONENTS - 1);
        int nearest = (int) (bits >>> (MANTISSA_BITS - TABLE_BITS)) & (TABLE_SIZE - 1);
        double r = Double.longBitsToDouble((bits & MANTISSA_MASK) | ONE) * inverseMantissa[nearest] - 1;
        double r2 = r * r;
        double series = (1 + c1 * r) + r2 * ((c2 + c3 * r) + r2 * (c4 + c5 * r));
        return ofExponent[exponent] * ofMantissa[nearest] * series;
    }
}
