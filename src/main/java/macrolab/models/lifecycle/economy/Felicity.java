package macrolab.models.lifecycle.economy;

import macrolab.numerics.FixedPower;

/** A year's utility in a given home: u(c) = scale · c^exponent. */
public final class Felicity {
    private final double scale;
    private final double exponent;
    private final FixedPower power;
    private final FixedPower inverse;

    Felicity(double scale, double exponent) {
        this.scale = scale;
        this.exponent = exponent;
        power = FixedPower.shared(exponent);
        inverse = FixedPower.shared(1 / (exponent - 1));
    }

    public double of(double consumption) {
        return scale * power.of(consumption);
    }

    /** The c at which u′(c) is some positive slope. */
    public double consumptionAt(double slope) {
        return inverse.of(slope / (scale * exponent));
    }

    /** u(c), which needs no power once u′(c) is known. */
    public double of(double consumption, double slope) {
        return consumption * slope / exponent;
    }
}
