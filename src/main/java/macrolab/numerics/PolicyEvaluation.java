package macrolab.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The value of following one policy for ever: the solution of v = F + βQv on a block of exogenous states.
 *
 * <p>A Gauss–Seidel sweep in {@link FlowOrder} settles a whole spell in one exogenous state exactly, so a sweep gains
 * a spell and not a period. Once the error shrinks by a steady factor, the rest of that geometric series is added in
 * one jump, which keeps discount factors near 1 cheap.
 */
final class PolicyEvaluation {
    private static final int SWEEP_LIMIT = 100_000;
    private static final int SWEEPS_PER_CHECK = 4;
    private static final double MISALIGNMENT_ALLOWED = 1e-3;

    private final DynamicProgram program;
    private final double[] value;
    private final Monitor monitor;
    private final int width;
    private final List<SpellValues> spells;

    /** @param value is read outside the block, and becomes the policy's value inside it */
    PolicyEvaluation(DynamicProgram program, Policy policy, int[] block, double[] value, Monitor monitor) {
        this.program = program;
        this.value = value;
        this.monitor = monitor;
        width = program.endogenousStates();
        spells = Arrays.stream(block)
                .mapToObj(e -> new SpellValues(e, policy, block))
                .toList();
    }

    /** Sweeps until no value moves by more than the relative tolerance. */
    void solve(double tolerance) {
        if (spells.size() == 1) {
            spells.get(0).settle();
            return;
        }
        int[] states = spells.stream()
                .flatMapToInt(spell -> Arrays.stream(spell.order.states).map(x -> spell.e * width + x))
                .toArray();
        double[] before = new double[states.length];
        double[] lastStep = new double[states.length];
        double scale = program.valueScale();
        double change = 0;
        for (int sweeps = 0; sweeps < SWEEP_LIMIT; sweeps += SWEEPS_PER_CHECK) {
            for (int i = 0; i < states.length; i++) {
                before[i] = value[states[i]];
            }
            for (int i = 0; i < SWEEPS_PER_CHECK; i++) {
                spells.forEach(SpellValues::settle);
            }
            change = 0;
            double norm = 0;
            double lastNorm = 0;
            double overlap = 0;
            for (int i = 0; i < states.length; i++) {
                double size = Math.abs(value[states[i]]);
                double step = (value[states[i]] - before[i]) / (size > scale ? size : scale);
                change = Math.abs(step) > change ? Math.abs(step) : change;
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
            if (rate > 0 && rate < 1 && misalignment < MISALIGNMENT_ALLOWED * (1 - rate)) {
                for (int i = 0; i < states.length; i++) {
                    value[states[i]] += (value[states[i]] - before[i]) * rate / (1 - rate);
                }
                Arrays.fill(lastStep, 0);
            }
        }
        throw new NotConvergedException("Policy evaluation", SWEEP_LIMIT, change, tolerance);
    }

    /** The states of one exogenous state. */
    private final class SpellValues {
        private final int e;
        private final FlowOrder order;
        private final int[] othersInBlock;
        private final double stay;

        /** By place in the order: the reward, and what moves out of the block are worth. */
        private final double[] fixed;

        /** By place in the order: {@link #fixed}, plus what moves to the block's other exogenous states are worth. */
        private final double[] onLeaving;

        SpellValues(int e, Policy policy, int[] block) {
            this.e = e;
            order = new FlowOrder(policy, e, policy::feasible);
            stay = weight(e);
            fixed = new double[order.states.length];
            onLeaving = new double[fixed.length];
            Arrays.setAll(fixed, i -> policy.reward[e * width + order.states[i]]);
            int[] successors = program.shocks().successors(e);
            IntPredicate inBlock = other -> Arrays.binarySearch(block, other) >= 0;
            othersInBlock = Arrays.stream(successors)
                    .filter(other -> other != e && inBlock.test(other))
                    .toArray();
            Arrays.stream(successors).filter(inBlock.negate()).forEach(other -> addMoves(other, fixed, fixed));
        }

        void settle() {
            monitor.checkpoint();
            double[] known = fixed;
            for (int other : othersInBlock) {
                addMoves(other, known, onLeaving);
                known = onLeaving;
            }
            int offset = e * width;
            int[] states = order.states;
            int[] targets = order.targets;
            if (stay == 0) {
                for (int i = 0; i < states.length; i++) {
                    value[offset + states[i]] = known[i];
                }
                return;
            }
            for (int c = 0; c + 1 < order.cycles.length; c++) {
                double lap = 0;
                double discount = 1;
                for (int i = order.cycles[c]; i < order.cycles[c + 1]; i++) {
                    lap = known[i] + stay * lap;
                    discount *= stay;
                }
                value[offset + states[order.cycles[c + 1] - 1]] = lap / (1 - discount);
            }
            for (int i = 0; i < states.length; i++) {
                value[offset + states[i]] = known[i] + stay * value[offset + targets[i]];
            }
        }

        private void addMoves(int other, double[] from, double[] to) {
            double weight = weight(other);
            int offset = other * width;
            int[] targets = order.targets;
            for (int i = 0; i < targets.length; i++) {
                to[i] = from[i] + weight * value[offset + targets[i]];
            }
        }

        private double weight(int other) {
            return program.discount() * program.shocks().probability(e, other);
        }
    }
}
