package macrolab.models.lifecycle.economy;

import java.util.function.IntToDoubleFunction;
import macrolab.experiment.monetary.Monetary;

/** Everything that households take as given in one year. */
public record Economy(
        Preferences preferences,
        Lifespan lifespan,
        Earnings earnings,
        Housing housing,
        Business business,
        Policy policy)
        implements Monetary<Economy> {
    /** It is not taxed. */
    public double pension(int age, double e) {
        return earnings.retired(age) ? policy.pension() * Math.sqrt(e) : 0;
    }

    public Economy with(Policy other) {
        return new Economy(preferences, lifespan, earnings, housing, business, other);
    }

    @Override
    public int aggregateStates() {
        return 1;
    }

    @Override
    public double inflationFactor(int z) {
        return 1 + policy.rates().inflation();
    }

    @Override
    public double billRate(int z) {
        return policy.rates().billRate();
    }

    @Override
    public Economy withInflation(double rate) {
        return with(policy.with(policy.rates().with(rate, billRate(0))));
    }

    @Override
    public Economy withBillRates(IntToDoubleFunction inState) {
        // A response of 1 to unchanged inflation must leave the very same economy, which rounding would not.
        double rate = inState.applyAsDouble(0);
        return Math.abs(rate - billRate(0)) < 1e-15
                ? this
                : with(policy.with(policy.rates().with(policy.rates().inflation(), rate)));
    }
}
