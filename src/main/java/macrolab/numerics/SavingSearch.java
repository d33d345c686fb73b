package macrolab.numerics;

/**
 * For each level of a {@link SavingProblem}, the choice j that maximises u(c) + continuation[j].
 *
 * <p>That objective can have many peaks. With the continuation raised to its concave hull it has one, which never
 * moves down as cash rises, so one pass finds it for every level. The raised objective is a ceiling on the true one:
 * the search goes outward from its peak only while the ceiling is above the best value known. The result is exact,
 * ties go to the lowest j, and a level takes a few evaluations where exhaustive search takes hundreds.
 */
public final class SavingSearch {
    /** Takes each choice that is better than the best known at its level. */
    public interface Improvement {
        void found(int level, int choice, double utility);
    }

    private final double[] continuation;
    private final double[] ceiling;
    private final int[] corners;
    private int lowest;
    private int highest;

    public SavingSearch(int choices) {
        continuation = new double[choices];
        ceiling = new double[choices];
        corners = new int[choices];
    }

    /** Sets the continuation, from {@code values[offset]} on, for all problems with this one's costs and lowest choice. */
    public void prepare(SavingProblem problem, double[] values, int offset) {
        System.arraycopy(values, offset, continuation, 0, continuation.length);
        double[] cost = problem.cost;
        int count = 0;
        for (int j = problem.lowestChoice; j < continuation.length; j++) {
            if (continuation[j] > Double.NEGATIVE_INFINITY) {
                while (count > 1 && !above(corners[count - 2], corners[count - 1], j, cost)) {
                    count--;
                }
                corners[count++] = j;
            }
        }
        lowest = count == 0 ? 1 : corners[0];
        highest = count == 0 ? 0 : corners[count - 1];
        for (int corner = 0; corner < count; corner++) {
            int left = corners[corner];
            int right = corners[Math.min(corner + 1, count - 1)];
            ceiling[left] = continuation[left];
            for (int j = left + 1; j < right; j++) {
                double share = (cost[j] - cost[left]) / (cost[right] - cost[left]);
                ceiling[j] = Math.max(
                        continuation[j], continuation[left] + share * (continuation[right] - continuation[left]));
            }
        }
    }

    /**
     * Raises {@code best[offset + level]} to the problem's maximum, where that is higher.
     *
     * @param first the lowest level; cash must increase from there to {@code last}
     */
    public void raise(SavingProblem problem, int first, int last, double[] best, int offset, Improvement improvement) {
        double[] cost = problem.cost;
        int peak = lowest;
        for (int level = first; level <= last && lowest <= highest; level++) {
            double cash = problem.cash[level] + problem.income;
            double utility = problem.utilityOf(cash - cost[peak]);
            double next = Double.NEGATIVE_INFINITY;
            while (peak < highest) {
                next = problem.utilityOf(cash - cost[peak + 1]);
                if (!(next + ceiling[peak + 1] > utility + ceiling[peak])) {
                    break;
                }
                peak++;
                utility = next;
            }
            double known = best[offset + level];
            if (!(utility + ceiling[peak] > known)) {
                continue;
            }
            int choice = -1;
            double chosenUtility = 0;
            for (int j = peak; j >= lowest; j--) {
                double here = j == peak ? utility : problem.utilityOf(cash - cost[j]);
                if (here + ceiling[j] < known) {
                    break;
                }
                double value = here + continuation[j];
                if (value > known || (value == known && choice >= 0)) {
                    known = value;
                    choice = j;
                    chosenUtility = here;
                }
            }
            for (int j = peak + 1; j <= highest; j++) {
                double here = j == peak + 1 ? next : problem.utilityOf(cash - cost[j]);
                if (!(here + ceiling[j] > known)) {
                    break;
                }
                if (here + continuation[j] > known) {
                    known = here + continuation[j];
                    choice = j;
                    chosenUtility = here;
                }
            }
            if (choice >= 0) {
                best[offset + level] = known;
                improvement.found(level, choice, chosenUtility);
            }
        }
    }

    /** Raises the best value at one level, by trying every choice it can afford. */
    public void raiseExhaustively(
            SavingProblem problem, int level, double[] best, int offset, Improvement improvement) {
        double[] cost = problem.cost;
        double cash = problem.cash[level] + problem.income;
        double known = best[offset + level];
        int choice = -1;
        for (int j = lowest; j <= highest && cash - cost[j] >= -problem.nothing; j++) {
            double value = problem.utilityOf(cash - cost[j]) + continuation[j];
            if (value > known) {
                known = value;
                choice = j;
            }
        }
        if (choice >= 0) {
            best[offset + level] = known;
            improvement.found(level, choice, problem.utility(level, choice));
        }
    }

    /** Whether the middle point lies above the line between the other two. */
    private boolean above(int left, int middle, int right, double[] cost) {
        return (continuation[middle] - continuation[left]) * (cost[right] - cost[middle])
                > (continuation[right] - continuation[middle]) * (cost[middle] - cost[left]);
    }
}
