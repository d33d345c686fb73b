package macrolab.models.banking.solver;

import macrolab.models.banking.economy.Compensation;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.longrun.LongRun;

/**
 * S₁ and S₂ of Table 8, which compare two long runs and ignore the way from one to the other. The paper does not
 * define S; here it is (34) applied to the mean of V in each long run.
 */
public record SteadyStateBenefit(double fromPrivate, double fromPublic) {
    static SteadyStateBenefit of(LongRun before, LongRun after) {
        double v1 = meanPrivateValue(before);
        double v2 = meanPublicValue(before);
        double privateChange = meanPrivateValue(after) - v1;
        double publicChange = meanPublicValue(after) - v2;
        double rate = Compensation.perUtil(
                before.economy().preferences(),
                v1 + v2,
                privateChange + publicChange,
                mean(before, Compensation.utilsPerLogUnit(before.economy())));
        return new SteadyStateBenefit(rate * privateChange, rate * publicChange);
    }

    public double total() {
        return fromPrivate + fromPublic;
    }

    private static double meanPrivateValue(LongRun longRun) {
        return longRun.crossSection().totalByState(longRun.rules()::value);
    }

    private static double meanPublicValue(LongRun longRun) {
        Economy economy = longRun.economy();
        return economy.preferences().publicUtility(longRun.g()) * mean(longRun, economy.discountedLifetime());
    }

    private static double mean(LongRun longRun, double[] byShock) {
        return longRun.crossSection()
                .totalByState(state -> byShock[longRun.space().shockOf(state)]);
    }
}
