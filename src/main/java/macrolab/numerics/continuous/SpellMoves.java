package macrolab.numerics.continuous;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntPredicate;
import macrolab.numerics.Policy;
import org.jspecify.annotations.Nullable;

/**
 * The moves of households while they stay in one exogenous state. Those who move down are listed upward, and then those
 * who move up are listed downward, so that most states come after the ones that they move to. One sweep in that order
 * carries a value, and one in reverse a mass, through a whole spell.
 *
 * <p>Arrays by endogenous state have one entry to spare, for the lottery of the last.
 */
final class SpellMoves {
    private static final int MOST_LAPS = 12;

    private final int[] states;
    private final int[] targets;
    private final double[] shares;

    /** The expected discounted periods on end in a state, which its own lottery can lead back to. */
    private final double[] stays;

    /** The discounted chances of moving to another state, below and above, over all those periods. */
    private final double[] toBelow;

    private final double[] toAbove;

    /**
     * The states that moves against the order lead to, and all that follow from them: mostly a few, where households hover
     * around a target. They are swept several times, or they would hold up the rest.
     */
    private @Nullable SpellMoves hovering;

    private int laps;

    /** @param stay the discounted chance of keeping the exogenous state */
    static SpellMoves of(Policy policy, int e, int width, double stay, IntPredicate included) {
        SpellMoves spell = new SpellMoves(policy, e * width, stay, ordered(policy, e * width, width, included));
        BitSet hovering = stay > 0 ? spell.pastMovesAgainstTheOrder(width) : new BitSet();
        if (!hovering.isEmpty()) {
            spell.hovering = new SpellMoves(
                    policy,
                    e * width,
                    stay,
                    Arrays.stream(spell.states).filter(hovering::get).toArray());
            spell.laps = Math.min(MOST_LAPS, spell.states.length / 3 / hovering.cardinality());
        }
        return spell;
    }

    private static int[] ordered(Policy policy, int offset, int width, IntPredicate included) {
        int[] order = new int[width];
        int count = 0;
        for (int x = 0; x < width; x++) {
            if (included.test(offset + x) && !rises(policy, offset, x)) {
                order[count++] = x;
            }
        }
        for (int x = width - 1; x >= 0; x--) {
            if (included.test(offset + x) && rises(policy, offset, x)) {
                order[count++] = x;
            }
        }
        return Arrays.copyOf(order, count);
    }

    private SpellMoves(Policy policy, int offset, double stay, int[] states) {
        this.states = states;
        int count = states.length;
        targets = new int[count];
        shares = new double[count];
        stays = new double[count];
        toBelow = new double[count];
        toAbove = new double[count];
        for (int i = 0; i < count; i++) {
            int x = states[i];
            targets[i] = policy.next(offset + x);
            shares[i] = policy.shareAbove(offset + x);
            double below = stay * (1 - shares[i]);
            double above = stay * shares[i];
            stays[i] = targets[i] == x ? 1 / (1 - below) : targets[i] + 1 == x ? 1 / (1 - above) : 1;
            toBelow[i] = targets[i] == x ? 0 : stays[i] * below;
            toAbove[i] = targets[i] + 1 == x ? 0 : stays[i] * above;
        }
    }

    /**
     * Updates the values of this exogenous state, using each new one at once.
     *
     * @param elsewhere the discounted expected value of reaching each endogenous state with another exogenous one
     */
    void pull(double[] reward, double[] elsewhere, double[] value) {
        for (int lap = 0; hovering != null && lap < laps; lap++) {
            hovering.pull(reward, elsewhere, value);
        }
        for (int i = 0; i < states.length; i++) {
            int y = targets[i];
            double known = reward[states[i]] + elsewhere[y] + shares[i] * (elsewhere[y + 1] - elsewhere[y]);
            value[states[i]] = stays[i] * known + toBelow[i] * value[y] + toAbove[i] * value[y + 1];
        }
    }

    /**
     * Moves the pending mass on. What moves against the order is still pending afterwards.
     *
     * @param spent gains the periods spent in each state
     * @param chosen gains the periods in which each state is chosen
     */
    void push(double[] pending, double[] spent, double[] chosen) {
        for (int i = states.length - 1; i >= 0; i--) {
            int y = targets[i];
            double mass = pending[states[i]];
            pending[states[i]] = 0;
            if (mass > 1e-100) { // Less would turn subnormal, where arithmetic is slow.
                pending[y] += toBelow[i] * mass;
                pending[y + 1] += toAbove[i] * mass;
                double periods = stays[i] * mass;
                spent[states[i]] += periods;
                chosen[y] += (1 - shares[i]) * periods;
                chosen[y + 1] += shares[i] * periods;
            }
        }
        for (int lap = 0; hovering != null && lap < laps; lap++) {
            hovering.push(pending, spent, chosen);
        }
    }

    /** Whether one sweep settles the spell exactly. */
    boolean inOrder() {
        return hovering == null;
    }

    private BitSet pastMovesAgainstTheOrder(int width) {
        int[] place = new int[width + 1];
        for (int i = 0; i < states.length; i++) {
            place[states[i]] = i + 1;
        }
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < states.length; i++) {
            if (place[targets[i]] > i + 1 || (shares[i] > 0 && place[targets[i] + 1] > i + 1)) {
                open.push(states[i]);
            }
        }
        BitSet found = new BitSet();
        while (!open.isEmpty()) {
            int x = open.pop();
            if (!found.get(x)) {
                found.set(x);
                int i = place[x] - 1;
                open.push(targets[i]);
                open.push(targets[i] + (shares[i] > 0 ? 1 : 0));
            }
        }
        return found;
    }

    private static boolean rises(Policy policy, int offset, int x) {
        return policy.next(offset + x) >= x;
    }
}
