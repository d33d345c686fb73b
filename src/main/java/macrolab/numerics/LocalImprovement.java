package macrolab.numerics;

import java.util.Arrays;

/**
 * Improves a policy by trying the next states just beside the chosen ones, using each new value at once.
 *
 * <p>The Bellman operator carries an improvement back by one period an iteration, and on a long grid a household
 * takes hundreds of periods to run its assets down. Visiting destinations before sources carries it all the way in
 * one pass. This only speeds a solver up: the Bellman operator still decides when the policy is optimal.
 */
final class LocalImprovement {
    private final DynamicProgram program;
    private final int width;
    private final double[] elsewhere;

    /** By state: the rewards of the choices on either side, and one more than the code of the choice that they surround. */
    private final double[] nearby;

    private final long[] surrounded;

    LocalImprovement(DynamicProgram program) {
        this.program = program;
        width = program.endogenousStates();
        elsewhere = new double[width];
        surrounded = new long[width * program.shocks().size()];
        nearby = new double[2 * surrounded.length];
    }

    void apply(int e, double[] value, Policy policy) {
        MarkovChain shocks = program.shocks();
        Arrays.fill(elsewhere, 0);
        for (int successor : shocks.successors(e)) {
            if (successor != e) {
                double weight = program.discount() * shocks.probability(e, successor);
                for (int y = 0; y < width; y++) {
                    elsewhere[y] += weight * value[successor * width + y];
                }
            }
        }
        double stay = program.discount() * shocks.probability(e, e);
        int offset = e * width;
        for (int x = 0; x < width; x++) {
            if (policy.feasible(offset + x) && policy.next[offset + x] <= x) {
                improve(e, x, stay, value, policy);
            }
        }
        for (int x = width - 1; x >= 0; x--) {
            if (policy.next[offset + x] >= x) {
                improve(e, x, stay, value, policy);
            }
        }
    }

    private void improve(int e, int x, double stay, double[] value, Policy policy) {
        int state = e * width + x;
        int chosen = policy.next[state];
        int action = policy.action(state);
        long code = 1 + ((long) chosen << Byte.SIZE | (action & 0xff));
        // Most choices stay as they are from one round to the next, and a reward costs a power.
        if (surrounded[state] != code) {
            surrounded[state] = code;
            nearby[2 * state] = reward(e, x, chosen - 1, action);
            nearby[2 * state + 1] = reward(e, x, chosen + 1, action);
        }
        double best = worth(e, x, chosen, policy.reward[state], stay, value);
        for (int side = 0; side < 2; side++) {
            int direction = 2 * side - 1;
            double reward = nearby[2 * state + side];
            for (int y = chosen + direction; reward > Double.NEGATIVE_INFINITY; y += direction) {
                double candidate = worth(e, x, y, reward, stay, value);
                if (!(candidate > best)) {
                    break;
                }
                best = candidate;
                policy.set(state, y, action, reward);
                reward = reward(e, x, y + direction, action);
            }
        }
        value[state] = best;
    }

    private double reward(int e, int x, int y, int action) {
        return y < 0 || y == width ? Double.NEGATIVE_INFINITY : program.reward(e, x, y, action);
    }

    private double worth(int e, int x, int y, double reward, double stay, double[] value) {
        double now = reward + elsewhere[y];
        if (stay == 0) {
            return now;
        }
        return y == x ? now / (1 - stay) : now + stay * value[e * width + y];
    }
}
