package macrolab.numerics;

import org.jspecify.annotations.Nullable;

/** Utility of consumption, scale · c^p or scale · log c + shift: increasing and concave in either form. */
public final class Isoelastic {
    private final @Nullable FixedPower power;
    private final double scale;
    private final double shift;
    private @Nullable FixedPower ofSlope;

    private Isoelastic(@Nullable FixedPower power, double scale, double shift) {
        this.power = power;
        this.scale = scale;
        this.shift = shift;
    }

    public static Isoelastic power(double scale, FixedPower power) {
        return new Isoelastic(power, scale, 0);
    }

    public static Isoelastic log(double scale, double shift) {
        return new Isoelastic(null, scale, shift);
    }

    /** Consumption must be positive. */
    public double of(double consumption) {
        return power == null ? scale * Math.log(consumption) + shift : scale * power.of(consumption);
    }

    /** The consumption at which marginal utility has a positive value. */
    public double atMarginal(double marginal) {
        if (power == null) {
            return scale / marginal;
        }
        if (ofSlope == null) {
            ofSlope = FixedPower.shared(1 / (power.exponent() - 1));
        }
        return ofSlope.of(marginal / (scale * power.exponent()));
    }

    /** Utility, computed faster than by {@link #of(double)} where marginal utility is known. */
    public double of(double consumption, double marginal) {
        return power == null ? of(consumption) : consumption * marginal / power.exponent();
    }

    /** The limit as consumption falls to nothing: finite only for an exponent between 0 and 1. */
    public double ofNothing() {
        return power == null || scale < 0 ? Double.NEGATIVE_INFINITY : 0;
    }
}
