package macrolab.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The value of following one policy for ever: the solution of v = F + βQv on a block of exogenous states.
 *
 * <p>Gauss–Seidel sweeps in {@link FlowOrder} settle a whole spell in one exogenous state at once, so a sweep
 * gains a spell and not a period. Once the error shrinks by a steady factor, the rest of that geometric series is
 * added in one jump, which keeps discount factors near 1 cheap.
 */
final class PolicyEvaluation {
    private static final int SWEEP_LIMIT = 100_000;
    private static final int SWEEPS_PER_CHECK = 4;
    private static final double STEADY_DIRECTION = 0.999;

    private final DynamicProgram program;
    private final Policy policy;
    private final int[] block;
    private final int[][] orders;
    private final Monitor monitor;
    private final int width;
    private final double[] elsewhere;

    PolicyEvaluation(DynamicProgram program, Policy policy, int[] block, Monitor monitor) {
        this.program = program;
        this.policy = policy;
        this.block = block;
        this.monitor = monitor;
        width = program.endogenousStates();
        elsewhere = new double[width];
        orders = new int[block.length][];
        Arrays.setAll(orders, member -> FlowOrder.destinationsFirst(policy, block[member]));
    }

    /** Sweeps until no value moves by more than the relative tolerance. */
    void solve(double[] value, double tolerance) {
        int[] states = feasibleStates();
        double[] before = new double[states.length];
        double[] lastStep = new double[states.length];
        double change = 0;
        for (int sweeps = 0; sweeps < SWEEP_LIMIT; sweeps += SWEEPS_PER_CHECK) {
            monitor.checkpoint();
            Arrays.setAll(before, i -> value[states[i]]);
            for (int i = 0; i < SWEEPS_PER_CHECK; i++) {
                sweep(value);
            }
            change = 0;
            double norm = 0;
            double lastNorm = 0;
            double overlap = 0;
            for (int i = 0; i < states.length; i++) {
                double now = value[states[i]];
                double step = (now - before[i]) / Math.max(Math.abs(now), program.valueScale());
                change = Math.max(change, Math.abs(step));
                norm += step * step;
                lastNorm += lastStep[i] * lastStep[i];
                overlap += step * lastStep[i];
                lastStep[i] = step;
            }
            if (change <= tolerance * SWEEPS_PER_CHECK) {
                return;
            }
            double rate = overlap / lastNorm;
            double misalignment = 1 - overlap * overlap / (norm * lastNorm);
            // The jump magnifies whatever is not geometric by 1 / (1 − rate), so a longer one needs a steadier line.
            if (rate > 0 && rate < 1 && misalignment < (1 - STEADY_DIRECTION) * (1 - rate)) {
                for (int i = 0; i < states.length; i++) {
                    value[states[i]] += (value[states[i]] - before[i]) * rate / (1 - rate);
                }
                Arrays.fill(lastStep, 0);
            }
        }
        throw new NotConvergedException("Policy evaluation", SWEEP_LIMIT, change, tolerance);
    }

    private void sweep(double[] value) {
        MarkovChain shocks = program.shocks();
        int[] next = policy.next;
        double[] reward = policy.reward;
        for (int member = 0; member < block.length; member++) {
            int e = block[member];
            int offset = e * width;
            // The moves to other exogenous states do not depend on this pass, and run as plain loops.
            int[] order = orders[member];
            for (int x : order) {
                elsewhere[x] = reward[offset + x];
            }
            for (int successor : shocks.successors(e)) {
                if (successor != e) {
                    double weight = program.discount() * shocks.probability(e, successor);
                    for (int x : order) {
                        elsewhere[x] += weight * value[successor * width + next[offset + x]];
                    }
                }
            }
            double stay = program.discount() * shocks.probability(e, e);
            for (int x : order) {
                int y = next[offset + x];
                value[offset + x] = stay == 0
                        ? elsewhere[x]
                        : y == x ? elsewhere[x] / (1 - stay) : elsewhere[x] + stay * value[offset + y];
            }
        }
    }

    private int[] feasibleStates() {
        return IntStream.range(0, block.length)
                .flatMap(member -> Arrays.stream(orders[member]).map(x -> block[member] * width + x))
                .toArray();
    }
}
