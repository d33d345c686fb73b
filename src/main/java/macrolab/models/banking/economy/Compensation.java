package macrolab.models.banking.economy;

/** (34): the factor λ on all of a household's wealth that is worth as much to it as a change in utility. */
public final class Compensation {
    private Compensation() {}

    /** With log utility, scaling by λ adds log λ times this to V; by e. */
    public static double[] utilsPerLogUnit(Economy economy) {
        Preferences preferences = economy.preferences();
        return economy.lifetimeSum((s, z) -> preferences.consumptionShare()
                * (preferences.publicWeight() + (economy.technology().retired(s) ? preferences.retireeWeight() : 1)));
    }

    /** (λ − 1) / ΔV, which shares λ − 1 out between the parts of ΔV, and its limit where ΔV is 0. */
    public static double perUtil(Preferences preferences, double utility, double change, double utilsPerLogUnit) {
        if (preferences.logarithmic()) {
            return change == 0 ? 1 / utilsPerLogUnit : Math.expm1(change / utilsPerLogUnit) / change;
        }
        if (utility == 0) {
            // Only at ψ < 1 with nothing to consume, ever. No factor compensates, and such a household has no weight.
            return 0;
        }
        double exponent = 1 / preferences.homogeneity();
        return change == 0 ? exponent / utility : Math.expm1(exponent * Math.log1p(change / utility)) / change;
    }
}
