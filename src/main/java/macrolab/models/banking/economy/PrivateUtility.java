package macrolab.models.banking.economy;

import macrolab.numerics.FixedPower;
import macrolab.numerics.Isoelastic;

/** U₁(c, k′, τ − n, s) of section 4.5, as a function of c for each kind of household. */
public final class PrivateUtility {
    private final Preferences preferences;
    private final Technology technology;
    private final FixedPower ofAllSpending;
    private final FixedPower ofGoodsAlone;

    public PrivateUtility(Economy economy) {
        preferences = economy.preferences();
        technology = economy.technology();
        ofAllSpending = FixedPower.shared(preferences.homogeneity());
        ofGoodsAlone = FixedPower.shared(goodsShare() * (1 - preferences.riskAversion()));
    }

    public Isoelastic of(int s, double nextHouse, int work) {
        double alpha = preferences.consumptionShare();
        double alphaK = preferences.housingShare();
        if (technology.retired(s)) {
            return crra(preferences.retireeWeight(), alpha, ofAllSpending, 1);
        }
        double leisure = Math.pow(preferences.timeEndowment() - work, 1 - alpha);
        if (nextHouse > 0) {
            return crra(1, goodsShare(), ofGoodsAlone, Math.pow(nextHouse, alphaK) * leisure);
        }
        // A renter spends the share α_k/α of c on rent, at γ a unit of housing, and the rest on goods.
        double bundle = Math.pow(goodsShare() / alpha, goodsShare())
                * Math.pow(alphaK / alpha / technology.rentalCost(), alphaK);
        return crra(1, alpha, ofAllSpending, bundle * leisure);
    }

    private double goodsShare() {
        return preferences.consumptionShare() - preferences.housingShare();
    }

    /** weight · (c^share · rest)^(1−ψ) / (1−ψ). */
    private Isoelastic crra(double weight, double share, FixedPower power, double rest) {
        if (preferences.logarithmic()) {
            return Isoelastic.log(weight * share, weight * Math.log(rest));
        }
        double curvature = 1 - preferences.riskAversion();
        return Isoelastic.power(weight * Math.pow(rest, curvature) / curvature, power);
    }
}
