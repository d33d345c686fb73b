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
    /** The objective has small bumps, so the search in each direction survives one step down. */
    private static final int REACH = 2;

    private final DynamicProgram program;
    private final int width;
    private final double[] elsewhere;

    /** By state: the rewards of the choices within reach, and one more than the code of the choice that they surround. */
    private final double[] nearby;

    private final long[] surrounded;

    LocalImprovement(DynamicProgram program) {
        this.program = program;
        width = program.endogenousStates();
        elsewhere = new double[width];
        surrounded = new long[width * program.shocks().size()];
        nearby = new double[2 * REACH * surrounded.length];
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
        if (surrounded[state] != code) {
            surrounded[state] = code;
            Arrays.fill(nearby, 2 * REACH * state, 2 * REACH * (state + 1), Double.NaN);
        }
        double best = worth(e, x, chosen, policy.reward[state], stay, value);
        for (int direction = -1; direction <= 1; direction += 2) {
            int misses = 0;
            for (int y = chosen + direction; y >= 0 && y < width && misses < REACH; y += direction) {
                double reward = reward(e, x, y, y - chosen, action);
                double candidate = worth(e, x, y, reward, stay, value);
                if (candidate > best) {
                    best = candidate;
                    policy.set(state, y, action, reward);
                } else {
                    misses++;
                }
            }
        }
        value[state] = best;
    }

    /** Most choices stay as they are from one round to the next, and a reward costs a power. */
    private double reward(int e, int x, int y, int distance, int action) {
        if (Math.abs(distance) > REACH) {
            return program.reward(e, x, y, action);
        }
        int place = 2 * REACH * (e * width + x) + REACH + (distance > 0 ? distance - 1 : distance);
        if (Double.isNaN(nearby[place])) {
            nearby[place] = program.reward(e, x, y, action);
        }
        return nearby[place];
    }

    private double worth(int e, int x, int y, double reward, double stay, double[] value) {
        double now = reward + elsewhere[y];
        if (stay == 0) {
            return now;
        }
        return y == x ? now / (1 - stay) : now + stay * value[e * width + y];
    }
}
