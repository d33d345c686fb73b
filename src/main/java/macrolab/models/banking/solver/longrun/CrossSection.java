package macrolab.models.banking.solver.longrun;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.WeightedSample;
import org.jspecify.annotations.Nullable;

/** The households of a distribution y: each occupied state with its measure and its decision. */
public final class CrossSection {
    /** The households in one state. */
    public record Entry(int state, double mass, Decision decision) {}

    private final DecisionRules rules;
    private final List<Entry> entries;
    private @Nullable WeightedSample netWorth;

    /** @param measure by state; it must be zero where the rules have no feasible choice */
    CrossSection(DecisionRules rules, double[] measure) {
        this.rules = rules;
        entries = IntStream.range(0, measure.length)
                .filter(state -> measure[state] > 0)
                .mapToObj(state -> new Entry(state, measure[state], rules.decision(state)))
                .toList();
    }

    public List<Entry> entries() {
        return entries;
    }

    /** Σ y · flow: an amount per head. */
    public double total(ToDoubleFunction<Decision> flow) {
        return total(entries, flow);
    }

    public static double total(List<Entry> entries, ToDoubleFunction<Decision> flow) {
        double total = 0;
        for (Entry entry : entries) {
            total += entry.mass() * flow.applyAsDouble(entry.decision());
        }
        return total;
    }

    public double totalByState(IntToDoubleFunction amountAt) {
        return entries.stream()
                .mapToDouble(entry -> entry.mass() * amountAt.applyAsDouble(entry.state()))
                .sum();
    }

    public WeightedSample sample(ToDoubleFunction<Decision> amount) {
        return new WeightedSample(entries, entry -> amount.applyAsDouble(entry.decision()), Entry::mass);
    }

    public synchronized WeightedSample netWorth() {
        if (netWorth == null) {
            netWorth = sample(Decision::netWorth);
        }
        return netWorth;
    }

    public double share(Predicate<Decision> group) {
        return total(decision -> group.test(decision) ? 1 : 0);
    }

    /** Σ y · (chance of dying tonight) · amount. */
    public double totalOfTheDying(ToDoubleFunction<Decision> amount) {
        MarkovChain shocks = rules.economy().risk().jointChain();
        double[] death = IntStream.range(0, shocks.size())
                .mapToDouble(shocks::exitProbability)
                .toArray();
        return total(decision ->
                death[rules.space().shock(decision.s(), decision.budget().z())] * amount.applyAsDouble(decision));
    }

    /** The measure in the top tenth of the grid. */
    public double nearTop() {
        StateSpace space = rules.space();
        return entries.stream()
                .filter(entry -> space.grid().nearTop(space.a(entry.state())))
                .mapToDouble(Entry::mass)
                .sum();
    }
}
