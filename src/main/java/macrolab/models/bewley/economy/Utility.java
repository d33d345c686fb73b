package macrolab.models.bewley.economy;

import macrolab.numerics.FixedPower;

/** u(c) − ψ n^(1+1/φ) / (1+1/φ), with u(c) = c^(1−σ) / (1−σ) or log c. With φ = 0 everyone works n = 1. */
public final class Utility {
    /** Nearer to 1 than this, the level 1/(1−σ) would swamp the differences that welfare is made of. */
    private static final double AS_GOOD_AS_LOG = 1e-6;

    private final Preferences preferences;
    private final boolean log;
    private final FixedPower marginal;
    private final FixedPower inverse;
    private final FixedPower frisch;

    /** Hours are counted as n^(1−τ), where τ is the progressivity of the tax on earnings. */
    Utility(Preferences entered, double progressivity) {
        preferences = entered.overTaxedHours(progressivity);
        log = Math.abs(preferences.riskAversion() - 1) < AS_GOOD_AS_LOG;
        marginal = FixedPower.shared(-preferences.riskAversion());
        inverse = FixedPower.shared(-1 / preferences.riskAversion());
        frisch = FixedPower.shared(preferences.frischElasticity());
    }

    public double of(double consumption) {
        return log ? Math.log(consumption) : consumption * marginal.of(consumption) / (1 - preferences.riskAversion());
    }

    public double marginal(double consumption) {
        return log ? 1 / consumption : marginal.of(consumption);
    }

    /** The consumption at which u′(c) has this value. */
    public double consumptionAt(double marginalUtility) {
        return log ? 1 / marginalUtility : inverse.of(marginalUtility);
    }

    public boolean elastic() {
        return preferences.elastic();
    }

    /** From ψ n^(1/φ) = pay · u′(c). */
    public double hours(double pay, double marginalUtility) {
        return elastic() ? frisch.of(pay * marginalUtility / preferences.workDisutility()) : 1;
    }

    /** The disutility of the hours that are chosen, which the same condition gives without another power. */
    public double effort(double pay, double consumption) {
        if (!elastic()) {
            return 0;
        }
        double marginalUtility = marginal(consumption);
        return pay * marginalUtility * hours(pay, marginalUtility) / (1 + 1 / preferences.frischElasticity());
    }

    /** The c that solves c = other + pay · n(c), by Newton's method from a positive guess. */
    public double consumptionWith(double other, double pay, double guess) {
        if (!elastic()) {
            return other + pay;
        }
        double elasticity = preferences.riskAversion() * preferences.frischElasticity();
        double c = guess;
        for (int step = 0; step < 200; step++) {
            double earnings = pay * hours(pay, marginal(c));
            double change = (other + earnings - c) / (1 + elasticity * earnings / c);
            c = Math.max(c + change, c / 2);
            // Convergence is quadratic, so this step has left an error near its square.
            if (Math.abs(change) < 1e-8 * c) {
                break;
            }
        }
        return c;
    }

    /**
     * The share by which consumption must rise for ever, hours unchanged, to add a gain to lifetime utility.
     *
     * @param exposure the part of lifetime utility that consumption gives now or, with log utility, 1/(1 − β)
     */
    public double consumptionEquivalent(double gain, double exposure) {
        return Math.expm1(log ? gain / exposure : Math.log1p(gain / exposure) / (1 - preferences.riskAversion()));
    }

    public boolean logarithmic() {
        return log;
    }
}
