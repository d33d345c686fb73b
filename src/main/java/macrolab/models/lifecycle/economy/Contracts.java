package macrolab.models.lifecycle.economy;

import java.util.function.ToDoubleFunction;
import macrolab.experiment.UnsolvedException;

/**
 * How long old nominal claims keep their rates. With foresight that matters only on the night of the news.
 *
 * @param fixedRateShare of loans
 * @param bondShare of deposits, and of what is held abroad
 * @param fixedYears T: a fixed claim repays 1/T of its principal a year
 */
public record Contracts(
        double fixedRateShare, double bondShare, double fixedYears, boolean refinancing, double refinancingCost) {
    /** By how much the news raises the real value of a unit lent last year, for each kind of claim. */
    public record Revaluation(double deposits, double loans, double abroad) {
        /** What a household gains on its nominal position m. */
        public double of(double nominal) {
            return nominal * (nominal > 0 ? deposits : loans);
        }
    }

    public Revaluation revaluation(Economy old, Schedule news) {
        ToDoubleFunction<Policy> onDeposits = policy -> policy.rates().banks().deposit();
        ToDoubleFunction<Policy> onLoans = policy -> policy.rates().banks().loan();
        double tax = old.policy().taxRate();
        double most = refinancing ? 1 + refinancingCost : Double.POSITIVE_INFINITY;
        return new Revaluation(
                gain(old, news, bondShare, onDeposits, tax, Double.POSITIVE_INFINITY),
                gain(old, news, fixedRateShare, onLoans, tax, most),
                gain(old, news, bondShare, policy -> policy.rates().billRate(), 0, Double.POSITIVE_INFINITY));
    }

    /** @param tax on last year's interest. Foreigners pay none, but their bonds sell at the households' price. */
    private double gain(
            Economy old, Schedule news, double share, ToDoubleFunction<Policy> rate, double tax, double most) {
        double oldRate = rate.applyAsDouble(old.policy());
        double expected = 1 + (1 - tax) * oldRate;
        double repriced = share == 0 ? 0 : share * (price(oldRate, news, rate, most) - 1);
        return (news.jump().shrunk(expected + repriced) - expected) / old.inflationFactor(0);
    }

    /**
     * Q(0), from its long-run value backwards.
     *
     * <pre>Q(t) = ((1 − θ) i⁰ + 1/T + (1 − 1/T) Q(t+1)) / (1 + (1 − θ) i(t))</pre>
     *
     * @param most what refinancing caps it at
     */
    private double price(double oldRate, Schedule news, ToDoubleFunction<Policy> rate, double most) {
        double repaid = 1 / fixedYears;
        Policy last = news.longRun().policy();
        double kept = 1 - last.taxRate();
        if (kept * rate.applyAsDouble(last) + repaid <= 0) {
            throw UnsolvedException.noEquilibrium(
                    "At a lasting interest rate so far below zero, old fixed-rate claims have no finite value. Shorten fixedYears.");
        }
        double price = Math.min(most, (kept * oldRate + repaid) / (kept * rate.applyAsDouble(last) + repaid));
        for (int t = news.periods() - 1; t >= 0; t--) {
            Policy policy = news.at(t).policy();
            double afterTax = 1 - policy.taxRate();
            price = Math.min(
                    most,
                    (afterTax * oldRate + repaid + (1 - repaid) * price) / (1 + afterTax * rate.applyAsDouble(policy)));
        }
        return price;
    }
}
