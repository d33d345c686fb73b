package macrolab.models.banking.economy;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Everything that households and banks take as given.
 *
 * @param policy the arrangement in each aggregate state
 */
public record Economy(Preferences preferences, Technology technology, ShockProcess risk, List<Arrangement> policy) {
    public static final int PERIODS_A_YEAR = 8;

    public BankRates bankRates(int z) {
        return BankRates.of(policy.get(z), technology);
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
