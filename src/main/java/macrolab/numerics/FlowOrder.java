package macrolab.numerics;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The states of one exogenous state, each listed after the state that a policy moves it to. Every chain of moves ends
 * in a cycle, if only of one state; the cycles come first, each listed against its direction of travel.
 */
final class FlowOrder {
    /** Endogenous states, destinations first. */
    final int[] states;

    /** Where each of them moves to. */
    final int[] targets;

    /** Cycle c is at the places from cycles[c] up to cycles[c + 1]; its first state moves to its last. */
    final int[] cycles;

    /** @param included which states to list; they must be feasible, and lead only to one another or out of the list */
    FlowOrder(Policy policy, int e, IntPredicate included) {
        int width = policy.endogenousStates;
        int offset = e * width;
        int[] visitedFrom = new int[width];
        int[] trail = new int[width];
        int[] inCycles = new int[width];
        int[] inTrees = new int[width];
        int cycleStates = 0;
        int treeStates = 0;
        IntStream.Builder bounds = IntStream.builder().add(0);
        for (int start = 0; start < width; start++) {
            int length = 0;
            int x = start;
            for (; visitedFrom[x] == 0 && included.test(offset + x); x = policy.next[offset + x]) {
                visitedFrom[x] = start + 1;
                trail[length++] = x;
            }
            if (length > 0 && visitedFrom[x] == start + 1) {
                do {
                    inCycles[cycleStates++] = trail[--length];
                } while (trail[length] != x);
                bounds.add(cycleStates);
            }
            while (length > 0) {
                inTrees[treeStates++] = trail[--length];
            }
        }
        states = Arrays.copyOf(inCycles, cycleStates + treeStates);
        System.arraycopy(inTrees, 0, states, cycleStates, treeStates);
        targets = new int[states.length];
        for (int i = 0; i < states.length; i++) {
            targets[i] = policy.next[offset + states[i]];
        }
        cycles = bounds.build().toArray();
    }

    /** The first place that is not in a cycle. */
    int firstOutsideCycles() {
        return cycles[cycles.length - 1];
    }
}
