package macrolab.models.banking.economy;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.monetary.BankRates;
import macrolab.experiment.monetary.Monetary;

/**
 * Everything that households and banks take as given.
 *
 * @param policy the arrangement in each aggregate state
 */
public record Economy(Preferences preferences, Technology technology, ShockProcess risk, List<Arrangement> policy)
        implements Monetary<Economy> {
    public static final int PERIODS_A_YEAR = 8;

    /** Interest is paid in advance. */
    public BankRates bankRates(int z) {
        return BankRates.of(billRate(z), policy.get(z).reserveRatio(), technology.depositCost(), technology.loanCost());
    }

    @Override
    public int aggregateStates() {
        return policy.size();
    }

    @Override
    public double inflationFactor(int z) {
        return policy.get(z).inflationFactor();
    }

    @Override
    public double billRate(int z) {
        return policy.get(z).billRate();
    }

    @Override
    public Economy withInflation(double rate) {
        return withPolicy((z, arrangement) -> arrangement.withInflation(rate));
    }

    @Override
    public Economy withBillRates(IntToDoubleFunction inState) {
        return withPolicy((z, arrangement) -> arrangement.withBillRate(inState.applyAsDouble(z)));
    }

    /** Annual rates are eight times the period's, without compounding. */
    public static double perPeriod(double annualPercent) {
        return annualPercent / 100 / PERIODS_A_YEAR;
    }

    public static double annualPercent(double perPeriod) {
        return perPeriod * 100 * PERIODS_A_YEAR;
    }

    /** With a change to the arrangement in each aggregate state. */
    public Economy withPolicy(BiFunction<Integer, Arrangement, Arrangement> change) {
        return new Economy(
                preferences,
                technology,
                risk,
                IntStream.range(0, policy.size())
                        .mapToObj(z -> change.apply(z, policy.get(z)))
                        .toList());
    }

    public boolean hasAggregateShocks() {
        return risk.aggregateStates() > 1;
    }

    /** (31): h(s, z), the discounted labour endowment, by e. */
    public double[] humanCapital() {
        return lifetimeSum((s, z) -> technology.wage(s, z));
    }

    /** The expected discounted number of periods left to live, by e. */
    public double[] discountedLifetime() {
        return lifetimeSum((s, z) -> 1);
    }

    /** A quantity that depends on the living state s and the aggregate state z. */
    public interface ShockFlow {
        double at(int s, int z);
    }

    /** E Σ βᵗ σ(sₜ) flow(sₜ, zₜ), by e. */
    public double[] lifetimeSum(ShockFlow flow) {
        int states = risk.householdStates();
        double[] flows = IntStream.range(0, states * risk.aggregateStates())
                .mapToDouble(e -> flow.at(e % states, e / states))
                .toArray();
        return risk.jointChain().discountedSum(preferences.discountFactor(), flows);
    }
}
