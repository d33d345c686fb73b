package macrolab.numerics;

import java.util.Arrays;
import java.util.List;

/**
 * The stationary measure of a population that enters at a constant rate, follows a policy, and leaves by the
 * chain's exit. It is the time that one cohort spends in each state.
 *
 * <p>The cohort is pushed through the states until next to nothing of it is left. Mass is never negative, and a
 * state that nobody reaches holds exactly none.
 */
public final class CohortMeasure {
    private static final double TOLERANCE = 1e-14;
    private static final double NEGLIGIBLE = 1e-40;
    private static final int SWEEP_LIMIT = 200_000;

    private CohortMeasure() {}

    /**
     * The measure by state.
     *
     * @param entrants the measure that enters each state each period; they must enter feasible states
     */
    public static double[] of(MarkovChain shocks, Policy policy, double[] entrants, String process, Monitor monitor) {
        double[] measure = new double[entrants.length];
        double[] pending = entrants.clone();
        double cohort = Arrays.stream(entrants).sum();
        List<int[]> blocks = shocks.classesDownstreamFirst();
        for (int b = blocks.size() - 1; b >= 0; b--) {
            int[] block = blocks.get(b);
            int[][] orders = Arrays.stream(block)
                    .mapToObj(e -> FlowOrder.destinationsFirst(policy, e))
                    .toArray(int[][]::new);
            double left = 1;
            for (int sweep = 0; left > TOLERANCE; sweep++) {
                if (sweep == SWEEP_LIMIT) {
                    throw new NotConvergedException(process, sweep, left, TOLERANCE);
                }
                left = 0;
                for (int member = 0; member < block.length; member++) {
                    left += push(shocks, policy, block[member], orders[member], pending, measure) / cohort;
                }
                monitor.iteration(process, left);
            }
        }
        return measure;
    }

    /** Moves the pending mass of exogenous state e on, sources first, and returns how much was moved. */
    private static double push(
            MarkovChain shocks, Policy policy, int e, int[] order, double[] pending, double[] measure) {
        int width = policy.endogenousStates;
        int offset = e * width;
        int[] successors = shocks.successors(e);
        double stay = shocks.probability(e, e);
        double moved = 0;
        for (int i = order.length - 1; i >= 0; i--) {
            int x = order[i];
            double mass = pending[offset + x];
            if (mass < NEGLIGIBLE) {
                continue;
            }
            int y = policy.next[offset + x];
            if (y == x) {
                mass /= 1 - stay;
            }
            for (int successor : successors) {
                pending[successor * width + y] += mass * shocks.probability(e, successor);
            }
            pending[offset + x] = 0;
            measure[offset + x] += mass;
            moved += mass;
        }
        return moved;
    }
}
