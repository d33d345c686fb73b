package macrolab.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The stationary measure of a population that enters at a constant rate, follows a policy, and leaves by the
 * chain's exit. It is the time that one cohort spends in each state.
 *
 * <p>The cohort is pushed through the states, a whole spell at a time, until next to nothing of it is left. Mass is
 * never negative, and a state that nobody reaches holds exactly none.
 */
public final class CohortMeasure {
    private static final double TOLERANCE = 1e-14;
    private static final int SWEEP_LIMIT = 200_000;

    /** Adding and subtracting this drops masses before they turn subnormal, where arithmetic is slow. */
    private static final double FLUSH = 1e-80;

    private final MarkovChain shocks;
    private final int width;
    private final double[] pending;
    private final double[] measure;

    private CohortMeasure(MarkovChain shocks, int width, double[] entrants) {
        this.shocks = shocks;
        this.width = width;
        pending = entrants.clone();
        measure = new double[entrants.length];
    }

    /**
     * The measure by state.
     *
     * @param entrants the measure that enters each state each period; they must enter feasible states
     */
    public static double[] of(MarkovChain shocks, Policy policy, double[] entrants, String process, Monitor monitor) {
        CohortMeasure cohort = new CohortMeasure(shocks, policy.endogenousStates, entrants);
        IntStream entered = IntStream.range(0, entrants.length).filter(state -> entrants[state] > 0);
        BitSet reachable = policy.reachableFrom(entered.toArray(), shocks);
        double size = Vectors.sum(entrants);
        List<int[]> blocks = shocks.classesDownstreamFirst();
        for (int b = blocks.size() - 1; b >= 0; b--) {
            int[] block = blocks.get(b);
            List<SpellMeasure> spells = Arrays.stream(block)
                    .mapToObj(e -> cohort.new SpellMeasure(e, new FlowOrder(policy, e, reachable::get), block))
                    .toList();
            double left = 1;
            for (int sweep = 0; left > TOLERANCE; sweep++) {
                if (sweep == SWEEP_LIMIT) {
                    throw new NotConvergedException(process, sweep, left, TOLERANCE);
                }
                left = 0;
                for (SpellMeasure spell : spells) {
                    monitor.checkpoint();
                    left += spell.push() / size;
                }
                monitor.iteration(process, left);
            }
            spells.forEach(SpellMeasure::finish);
        }
        return cohort.measure;
    }

    /** The states of one exogenous state. */
    private final class SpellMeasure {
        private final int e;
        private final FlowOrder order;
        private final int[] block;
        private final double stay;

        /** By place in the order: the mass that passed in the last push, and in all of them. */
        private final double[] passed;

        private final double[] total;

        SpellMeasure(int e, FlowOrder order, int[] block) {
            this.e = e;
            this.order = order;
            this.block = block;
            stay = shocks.probability(e, e);
            passed = new double[order.states.length];
            total = new double[passed.length];
        }

        /** Moves the pending mass on to the end of its spell, and returns the periods that it spends there. */
        double push() {
            int offset = e * width;
            pass(order.firstOutsideCycles(), passed.length);
            for (int c = 0; c + 1 < order.cycles.length; c++) {
                double afterOneLap = 0;
                double survival = 1;
                for (int i = order.cycles[c + 1] - 1; i >= order.cycles[c]; i--) {
                    afterOneLap = stay * (afterOneLap + pending[offset + order.states[i]]);
                    survival *= stay;
                }
                // All later laps are entered at once; what the lap then brings back has been counted.
                int entry = offset + order.states[order.cycles[c + 1] - 1];
                pending[entry] += afterOneLap / (1 - survival);
                pass(order.cycles[c], order.cycles[c + 1]);
                pending[entry] = 0;
            }
            Vectors.addScaled(total, 1, passed);
            for (int other : shocks.successors(e)) {
                if (other != e && inBlock(other)) {
                    send(passed, other);
                }
            }
            return Vectors.sum(passed);
        }

        /** Records the time spent here, and sends on those who leave the block. */
        void finish() {
            for (int i = 0; i < total.length; i++) {
                measure[e * width + order.states[i]] = total[i];
            }
            for (int other : shocks.successors(e)) {
                if (!inBlock(other)) {
                    send(total, other);
                }
            }
        }

        private void pass(int from, int to) {
            int offset = e * width;
            int[] states = order.states;
            int[] targets = order.targets;
            for (int i = to - 1; i >= from; i--) {
                double mass = pending[offset + states[i]];
                pending[offset + states[i]] = 0;
                pending[offset + targets[i]] += stay * mass;
                passed[i] = mass + FLUSH - FLUSH;
            }
        }

        private void send(double[] mass, int other) {
            double chance = shocks.probability(e, other);
            int offset = other * width;
            int[] targets = order.targets;
            for (int i = 0; i < targets.length; i++) {
                pending[offset + targets[i]] += chance * mass[i];
            }
        }

        private boolean inBlock(int other) {
            return Arrays.binarySearch(block, other) >= 0;
        }
    }
}
