package macrolab.numerics;

/**
 * For each level of a {@link SavingProblem}, the choice j that maximises u(c) + continuation[offset + j].
 *
 * <p>Since u is concave, the best j never falls as cash rises, whatever the shape of the continuation. Solving the
 * middle level therefore splits the choices in two, and N levels take O(N log N). The objective may have many peaks,
 * so every choice left in a range is tried. Ties go to the lowest j.
 */
public final class SavingSearch {
    private final int[] choice;
    private final double[] value;

    public SavingSearch(int levels) {
        choice = new int[levels];
        value = new double[levels];
    }

    /** Solves the levels from {@code first} to {@code last} by divide and conquer. */
    public void solve(SavingProblem problem, double[] continuation, int offset, int first, int last) {
        divide(problem, continuation, offset, first, last, problem.lowestChoice, problem.cost.length - 1);
    }

    /** Solves one level by trying every choice. */
    public void solveExhaustively(SavingProblem problem, double[] continuation, int offset, int level) {
        scan(problem, continuation, offset, level, problem.lowestChoice, problem.cost.length - 1);
    }

    /** The best choice at a solved level; it means nothing where the value is −∞. */
    public int choice(int level) {
        return choice[level];
    }

    public double value(int level) {
        return value[level];
    }

    private void divide(
            SavingProblem problem, double[] continuation, int offset, int first, int last, int lowest, int highest) {
        int from = first;
        int floor = lowest;
        while (from <= last) {
            int middle = (from + last) >>> 1;
            int split = scan(problem, continuation, offset, middle, floor, highest);
            if (from < middle) {
                divide(problem, continuation, offset, from, middle - 1, floor, split);
            }
            from = middle + 1;
            floor = split;
        }
    }

    private int scan(SavingProblem problem, double[] continuation, int offset, int level, int lowest, int highest) {
        double[] cost = problem.cost;
        double cash = problem.cash[level] + problem.income;
        double best = Double.NEGATIVE_INFINITY;
        int bestChoice = lowest;
        for (int j = lowest; j <= highest && cash - cost[j] >= -problem.nothing; j++) {
            double candidate = problem.utilityOf(cash - cost[j]) + continuation[offset + j];
            if (candidate > best) {
                best = candidate;
                bestChoice = j;
            }
        }
        value[level] = best;
        choice[level] = bestChoice;
        return bestChoice;
    }
}
