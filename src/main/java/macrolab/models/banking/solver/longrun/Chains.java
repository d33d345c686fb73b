package macrolab.models.banking.solver.longrun;

import java.util.List;
import java.util.stream.IntStream;
import macrolab.models.banking.economy.ShockProcess;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.numerics.MarkovChain;

/**
 * One period's risks, ready to move households with.
 *
 * @param household by next period's aggregate state
 */
public record Chains(MarkovChain aggregate, List<MarkovChain> household, MarkovChain joint, List<Double> newborn) {
    public static Chains of(ShockProcess risk) {
        return new Chains(
                risk.aggregateChain(),
                IntStream.range(0, risk.aggregateStates())
                        .mapToObj(risk::householdChain)
                        .toList(),
                risk.jointChain(),
                risk.newborn());
    }

    /** The states that households are born in. */
    public IntStream births(StateSpace space) {
        return IntStream.range(0, space.shocks())
                .filter(e -> newborn.get(e % space.householdStates()) > 0)
                .map(e -> space.state(space.birthPosition(), e));
    }
}
