package macrolab.numerics;

import java.util.Arrays;

/** Orders the states of one exogenous state so that each comes after the state it moves to, cycles apart. */
final class FlowOrder {
    private FlowOrder() {}

    /** The feasible endogenous states of exogenous state e, destinations first. */
    static int[] destinationsFirst(Policy policy, int e) {
        int width = policy.endogenousStates;
        int offset = e * width;
        int[] order = new int[width];
        int[] trail = new int[width];
        boolean[] seen = new boolean[width];
        int count = 0;
        for (int start = 0; start < width; start++) {
            int length = 0;
            for (int x = start; !seen[x] && policy.feasible(offset + x); x = policy.next[offset + x]) {
                seen[x] = true;
                trail[length++] = x;
            }
            while (length > 0) {
                order[count++] = trail[--length];
            }
        }
        return Arrays.copyOf(order, count);
    }
}
