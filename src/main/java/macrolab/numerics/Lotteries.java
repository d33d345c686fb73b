package macrolab.numerics;

/**
 * Young's (2010) histogram. A household that saves an amount between two grid points is sent to one or the other, with
 * the odds that keep its mean; then its shock moves. Amounts beyond the grid go to its end, so no mass is negative.
 * Tables have a row for each shock and a column for each grid point.
 */
public final class Lotteries {
    private final int points;
    private final int[][] below;
    private final double[][] toBelow;

    /**
     * Places each household's saving on next period's grid.
     *
     * @param grid at least two increasing points
     */
    public Lotteries(double[] grid, double[][] saving) {
        points = grid.length;
        below = new int[saving.length][saving[0].length];
        toBelow = new double[saving.length][saving[0].length];
        for (int e = 0; e < saving.length; e++) {
            place(grid, saving[e], below[e], toBelow[e]);
        }
    }

    /** Where the masses go, before the shock moves. */
    public double[][] spread(double[][] mass) {
        double[][] next = new double[mass.length][points];
        for (int e = 0; e < mass.length; e++) {
            spread(mass[e], below[e], toBelow[e], next[e]);
        }
        return next;
    }

    /** Next period's histogram. */
    public double[][] forward(double[][] mass, MarkovChain shocks) {
        return shocks.forward(spread(mass));
    }

    /** Each household's expectation of a table on next period's grid. */
    public double[][] expect(double[][] next, MarkovChain shocks) {
        return interpolate(shocks.expect(next));
    }

    /** A table on the grid, read at each household's saving. */
    public double[][] interpolate(double[][] table) {
        double[][] read = new double[below.length][below[0].length];
        for (int e = 0; e < below.length; e++) {
            interpolate(table[e], below[e], toBelow[e], read[e]);
        }
        return read;
    }

    int below(int e, int i) {
        return below[e][i];
    }

    double toBelow(int e, int i) {
        return toBelow[e][i];
    }

    int points() {
        return points;
    }

    /** Saving rises with wealth, so the search walks on from the last place. */
    private static void place(double[] grid, double[] saving, int[] below, double[] toBelow) {
        int j = 0;
        for (int i = 0; i < saving.length; i++) {
            while (saving[i] >= grid[j + 1] && j < grid.length - 2) {
                j++;
            }
            while (saving[i] < grid[j] && j > 0) {
                j--;
            }
            double share = (grid[j + 1] - saving[i]) / (grid[j + 1] - grid[j]);
            toBelow[i] = share < 0 ? 0 : share > 1 ? 1 : share;
            below[i] = j;
        }
    }

    private static void spread(double[] mass, int[] below, double[] toBelow, double[] next) {
        for (int i = 0; i < mass.length; i++) {
            double down = toBelow[i] * mass[i];
            next[below[i]] += down;
            next[below[i] + 1] += mass[i] - down;
        }
    }

    private static void interpolate(double[] values, int[] below, double[] toBelow, double[] read) {
        for (int i = 0; i < read.length; i++) {
            read[i] = toBelow[i] * values[below[i]] + (1 - toBelow[i]) * values[below[i] + 1];
        }
    }
}
