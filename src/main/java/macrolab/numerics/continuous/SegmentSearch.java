package macrolab.numerics.continuous;

import macrolab.numerics.Isoelastic;
import macrolab.numerics.SavingProblem;

/**
 * For each level of a {@link SavingProblem}, the saving that maximises u(c) + W, where W is linear between the choices.
 *
 * <p>Inside a segment the first-order condition sets u′(c) to the segment's slope, whatever the cash. So each segment,
 * and each point between two, is a peak for just one stretch of cash. W need not be concave, and then those stretches
 * overlap: one walk along them visits every peak of every level, and keeps the highest.
 */
public final class SegmentSearch {
    /** Takes each choice that is better than the best known at its level. */
    public interface Improvement {
        /** The saving lies a share of the way from one choice to the next. */
        void found(int level, int choice, double share, double utility);
    }

    private final double[] continuation;

    /** By segment, what is consumed inside it; infinite where saving more brings nothing. */
    private final double[] consumption;

    private final double[] utility;
    private final double[] slope;
    private int lowest;

    public SegmentSearch(int choices) {
        continuation = new double[choices];
        consumption = new double[choices];
        utility = new double[choices];
        slope = new double[choices];
    }

    /** Sets W, from {@code values[offset]} on, for all problems with this one's utility, costs and lowest choice. */
    public void prepare(SavingProblem problem, double[] values, int offset) {
        System.arraycopy(values, offset, continuation, 0, continuation.length);
        lowest = problem.lowestChoice();
        Isoelastic felicity = problem.felicity();
        for (int j = lowest; j < continuation.length - 1; j++) {
            slope[j] = (continuation[j + 1] - continuation[j]) / (problem.cost(j + 1) - problem.cost(j));
            boolean rising = slope[j] >= Double.MIN_NORMAL && slope[j] < Double.POSITIVE_INFINITY;
            consumption[j] = rising ? felicity.atMarginal(slope[j]) : Double.POSITIVE_INFINITY;
            utility[j] = rising ? felicity.of(consumption[j], slope[j]) : 0;
        }
        consumption[continuation.length - 1] = Double.POSITIVE_INFINITY;
    }

    /**
     * Raises {@code best[offset + level]} to the problem's maximum, where that is higher.
     *
     * @param first the lowest level; cash must increase from there to {@code last}
     */
    public void raise(SavingProblem problem, int first, int last, double[] best, int offset, Improvement improvement) {
        double richest = first > last ? Double.NEGATIVE_INFINITY : problem.resources(last);
        int level = first;
        boolean overlaps = false;
        for (int j = lowest; j < continuation.length && problem.cost(j) <= richest + problem.nothing(); j++) {
            if (continuation[j] == Double.NEGATIVE_INFINITY) {
                continue;
            }
            double cost = problem.cost(j);
            // After a segment that does not rise, the next point may be the foot of a cliff and lead to a new peak.
            while (overlaps && level > first && problem.resources(level - 1) >= cost - problem.nothing()) {
                level--;
            }
            double start = cost + consumption[j];
            for (; level <= last && problem.resources(level) <= start; level++) {
                // Utility lies below its tangent, which spares most points that cannot win the cost of a power.
                if (start == Double.POSITIVE_INFINITY
                        || utility[j] + continuation[j] + slope[j] * (problem.resources(level) - start)
                                > best[offset + level]) {
                    offerPoint(problem, level, j, best, offset, improvement);
                }
            }
            overlaps = start == Double.POSITIVE_INFINITY;
            if (!overlaps) {
                while (level > first && problem.resources(level - 1) > start) {
                    level--;
                }
                double width = problem.cost(j + 1) - cost;
                for (; level <= last && problem.resources(level) - start < width; level++) {
                    offerInside(level, j, problem.resources(level) - start, width, best, offset, improvement);
                }
            }
        }
    }

    /** Raises the best value at one level, by trying every point and segment that it can afford. */
    public void raiseExhaustively(
            SavingProblem problem, int level, double[] best, int offset, Improvement improvement) {
        double cash = problem.resources(level);
        for (int j = lowest; j < continuation.length && problem.cost(j) <= cash + problem.nothing(); j++) {
            offerPoint(problem, level, j, best, offset, improvement);
            double beyond = cash - (problem.cost(j) + consumption[j]);
            if (beyond > 0 && beyond < problem.cost(j + 1) - problem.cost(j)) {
                offerInside(level, j, beyond, problem.cost(j + 1) - problem.cost(j), best, offset, improvement);
            }
        }
    }

    private void offerPoint(
            SavingProblem problem, int level, int j, double[] best, int offset, Improvement improvement) {
        double now = problem.utility(level, j);
        if (now + continuation[j] > best[offset + level]) {
            best[offset + level] = now + continuation[j];
            improvement.found(level, j, 0, now);
        }
    }

    /** @param beyond how much of the segment's width is saved */
    private void offerInside(
            int level, int j, double beyond, double width, double[] best, int offset, Improvement improvement) {
        double value = utility[j] + continuation[j] + slope[j] * beyond;
        if (value > best[offset + level]) {
            best[offset + level] = value;
            improvement.found(level, j, beyond / width, utility[j]);
        }
    }
}
