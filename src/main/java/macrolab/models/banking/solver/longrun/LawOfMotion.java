package macrolab.models.banking.solver.longrun;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.solver.grid.StateSpace;

/** How a population moves under decision rules that hold for ever, on just the states that it can reach. */
public final class LawOfMotion {
    private final DecisionRules rules;
    private final ReachableStates reach;
    private final Population.Moves moves;

    /** @param start the feasible states where populations may begin, besides those of the newborn */
    public LawOfMotion(DecisionRules rules, IntStream start) {
        this.rules = rules;
        StateSpace space = rules.space();
        Chains chains = Chains.of(rules.economy().risk());
        reach = new ReachableStates(
                rules, IntStream.concat(start, chains.births(space)).toArray());
        boolean lotteries = space.grid().continuous();
        int[][] next = slots(rules::nextPosition);
        int[][] above = lotteries ? slots(rules::positionAbove) : new int[next.length][0];
        List<Double> houses = rules.economy().technology().houseSizes();
        moves = new Population.Moves(
                chains,
                next,
                above,
                lotteries ? reach.pack(rules.policy()::shareAbove) : new double[next.length][0],
                IntStream.range(0, next.length)
                        .map(e -> IntStream.concat(Arrays.stream(next[e]), Arrays.stream(above[e]))
                                        .max()
                                        .orElse(-1)
                                + 1)
                        .toArray(),
                reach.bySlot(position -> houses.get(space.k(position))),
                reach.slot(space.birthPosition()));
    }

    public Population.Moves moves() {
        return moves;
    }

    /** Each aggregate's part in each reachable state. */
    public Map<Aggregate, Tally> tallies() {
        Map<Aggregate, Tally> tallies = new EnumMap<>(Aggregate.class);
        Decision[] decisions = new Decision[rules.space().size()];
        reach.states().forEach(state -> decisions[state] = rules.decision(state));
        for (Aggregate aggregate : Aggregate.values()) {
            tallies.put(aggregate, new Tally(reach.pack(state -> aggregate.of(decisions[state]))));
        }
        return tallies;
    }

    /** By shock and slot. */
    public double[][] pack(IntToDoubleFunction amountAt) {
        return reach.pack(amountAt);
    }

    /**
     * Lays out a distribution of households.
     *
     * @param measure by state, within the states given as the start
     */
    public Population populate(double[] measure, double estateHouses, boolean replacesTheDead) {
        return new Population(reach.pack(state -> measure[state]), moves, estateHouses, replacesTheDead);
    }

    /** One of its populations, by state. */
    public double[] measure(Population population) {
        return reach.unpack(population.mass());
    }

    private int[][] slots(IntUnaryOperator position) {
        return Arrays.stream(reach.pack(state -> reach.slot(position.applyAsInt(state))))
                .map(slots -> Arrays.stream(slots).mapToInt(slot -> (int) slot).toArray())
                .toArray(int[][]::new);
    }
}
