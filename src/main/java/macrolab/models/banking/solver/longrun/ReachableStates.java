package macrolab.models.banking.solver.longrun;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.models.banking.solver.grid.StateSpace;

/**
 * The states that a population can reach, packed into short arrays: one for each shock, with a slot for each
 * position. That is less than half of the grid. Positions that more shocks share get lower slots, so that an array
 * stops soon after its shock's last position.
 */
final class ReachableStates {
    private final StateSpace space;
    private final int[] states;
    private final int[] positionAt;
    private final int[] slotOf;
    private final int[] lengths;

    /** @param start feasible states */
    ReachableStates(DecisionRules rules, int[] start) {
        space = rules.space();
        states = rules.policy().reachableFrom(start, rules.economy().risk().jointChain()).stream()
                .toArray();
        int[] uses = new int[space.positions()];
        states().forEach(state -> uses[space.positionOf(state)]++);
        // Those who are sure to die choose positions that nobody then holds.
        IntStream.concat(states().map(rules::nextPosition), states().map(rules::positionAbove))
                .forEach(position -> uses[position] = Math.max(uses[position], 1));
        positionAt = IntStream.rangeClosed(0, space.shocks() - 1)
                .flatMap(fewer ->
                        IntStream.range(0, uses.length).filter(position -> uses[position] == space.shocks() - fewer))
                .toArray();
        slotOf = new int[space.positions()];
        for (int slot = 0; slot < positionAt.length; slot++) {
            slotOf[positionAt[slot]] = slot;
        }
        lengths = new int[space.shocks()];
        states().forEach(state ->
                lengths[space.shockOf(state)] = Math.max(lengths[space.shockOf(state)], slot(state) + 1));
    }

    IntStream states() {
        return Arrays.stream(states);
    }

    /** The slot of a state or a position. */
    int slot(int state) {
        return slotOf[space.positionOf(state)];
    }

    /** An amount for each reachable state, by shock and slot. */
    double[][] pack(IntToDoubleFunction amountAt) {
        double[][] packed = Arrays.stream(lengths).mapToObj(double[]::new).toArray(double[][]::new);
        for (int i = 0, e = 0, first = 0; i < states.length; i++) {
            for (; states[i] >= first + slotOf.length; first += slotOf.length) {
                e++;
            }
            packed[e][slotOf[states[i] - first]] = amountAt.applyAsDouble(states[i]);
        }
        return packed;
    }

    /** The values of the reachable states, back in an array over all states. */
    double[] unpack(double[][] packed) {
        double[] byState = new double[space.size()];
        states().forEach(state -> byState[state] = packed[space.shockOf(state)][slot(state)]);
        return byState;
    }

    /** An amount for each position, by slot. */
    double[] bySlot(IntToDoubleFunction amountAt) {
        return Arrays.stream(positionAt).mapToDouble(amountAt).toArray();
    }
}
