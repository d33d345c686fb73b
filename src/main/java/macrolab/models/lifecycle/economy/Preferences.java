package macrolab.models.lifecycle.economy;

import macrolab.numerics.FixedPower;

/** Utility is (c^(1−α) k^α)^(1−σ) / (1−σ), and an estate x is worth weight · (x + shift)^(1−σ) / (1−σ). */
public record Preferences(
        double discountFactor, double riskAversion, double housingShare, double bequestWeight, double bequestShift) {
    /** Logarithmic utility is the limit at σ = 1, and is taken this near it. */
    private static final double NEARLY_LOG = 1e-5;

    public boolean logarithmic() {
        return Math.abs(1 - riskAversion) < NEARLY_LOG;
    }

    /** 1 − σ. */
    public double power() {
        return logarithmic() ? -NEARLY_LOG : 1 - riskAversion;
    }

    /** An owner's utility, as a function of consumption. */
    public Felicity owning(double house) {
        return new Felicity(Math.pow(house, housingShare * power()) / power(), (1 - housingShare) * power());
    }

    /** A renter's, who spends the share α of c on housing. */
    public Felicity renting(double rent) {
        double bundle = Math.pow(1 - housingShare, 1 - housingShare) * Math.pow(housingShare / rent, housingShare);
        return new Felicity(Math.pow(bundle, power()) / power(), power());
    }

    public double bequest(double estate) {
        return bequestWeight * FixedPower.shared(power()).of(estate + bequestShift) / power();
    }
}
