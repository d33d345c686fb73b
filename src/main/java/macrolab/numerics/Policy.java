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

    /** Empty until some choice is a lottery. */
    private double[] shareAbove = {};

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
        copy.shareAbove = shareAbove.clone();
        return copy;
    }

    public void set(int state, int nextEndogenous, int otherDecision, double periodReward) {
        next[state] = nextEndogenous;
        action[state] = (byte) otherDecision;
        reward[state] = periodReward;
        if (shareAbove.length > 0) {
            shareAbove[state] = 0;
        }
    }

    /** Turns a state's choice into a lottery, which leads with some chance to the endogenous state after it. */
    public void setShareAbove(int state, double share) {
        if (shareAbove.length == 0) {
            shareAbove = new double[next.length];
        }
        shareAbove[state] = share;
    }

    public double shareAbove(int state) {
        return shareAbove.length == 0 ? 0 : shareAbove[state];
    }

    /** What a feasible state's choice is worth, from values by endogenous state that start at an offset. */
    public double expect(int state, double[] values, int offset) {
        double below = values[offset + next[state]];
        double share = shareAbove(state);
        return share == 0 ? below : below + share * (values[offset + next[state] + 1] - below);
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
                int below = e * endogenousStates + next[state];
                for (int successor = below; successor <= (shareAbove(state) > 0 ? below + 1 : below); successor++) {
                    if (!seen.get(successor)) {
                        seen.set(successor);
                        open[count++] = successor;
                    }
                }
            }
        }
        return seen;
    }

    /** Whether both rules decide alike in every state, but for the odds of their lotteries. */
    public boolean sameDecisions(Policy other) {
        return Arrays.equals(next, other.next) && Arrays.equals(action, other.action);
    }
}
