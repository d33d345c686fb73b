package macrolab.numerics;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A decision rule of a {@link DynamicProgram}: for each state, the next endogenous state, any other decision, and
 * the period's reward.
 */
public final class Policy {
    /** The next state of a state that has no feasible choice. */
    public static final int INFEASIBLE = -1;

    final int endogenousStates;
    final int[] next;
    final double[] reward;
    private final byte[] action;

    public Policy(int exogenousStates, int endogenousStates) {
        this.endogenousStates = endogenousStates;
        int states = Math.multiplyExact(exogenousStates, endogenousStates);
        next = new int[states];
        reward = new double[states];
        action = new byte[states];
        Arrays.fill(next, INFEASIBLE);
    }

    Policy copy() {
        Policy copy = new Policy(next.length / endogenousStates, endogenousStates);
        System.arraycopy(next, 0, copy.next, 0, next.length);
        System.arraycopy(reward, 0, copy.reward, 0, next.length);
        System.arraycopy(action, 0, copy.action, 0, next.length);
        return copy;
    }

    public void set(int state, int nextEndogenous, int otherDecision, double periodReward) {
        next[state] = nextEndogenous;
        action[state] = (byte) otherDecision;
        reward[state] = periodReward;
    }

    public int next(int state) {
        return next[state];
    }

    public int action(int state) {
        return action[state];
    }

    public double reward(int state) {
        return reward[state];
    }

    public boolean feasible(int state) {
        return next[state] != INFEASIBLE;
    }

    /** The states that following this rule can lead to from some feasible states, those included. */
    public BitSet reachableFrom(int[] start, MarkovChain shocks) {
        BitSet seen = new BitSet(next.length);
        int[] open = new int[next.length];
        int count = 0;
        for (int state : start) {
            if (!seen.get(state)) {
                seen.set(state);
                open[count++] = state;
            }
        }
        while (count > 0) {
            int state = open[--count];
            for (int e : shocks.successors(state / endogenousStates)) {
                int successor = e * endogenousStates + next[state];
                if (!seen.get(successor)) {
                    seen.set(successor);
                    open[count++] = successor;
                }
            }
        }
        return seen;
    }

    /** Whether both rules decide alike in every state. */
    public boolean sameDecisions(Policy other) {
        return Arrays.equals(next, other.next) && Arrays.equals(action, other.action);
    }
}
