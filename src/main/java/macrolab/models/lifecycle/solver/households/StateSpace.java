package macrolab.models.lifecycle.solver.households;

import macrolab.models.lifecycle.economy.Economy;
import macrolab.numerics.sequence.AssetGrid;

/**
 * A household's state at one age. Tables have a row for each kind of household (business or none, earnings, home), and
 * a column for each level of wealth x = a + φ k, which is what it would have if it sold its house.
 */
public record StateSpace(AssetGrid grid, int earningsStates, int homes) {
    private static final double TOP = 1e4;
    private static final double SCALE = 0.5;

    public static StateSpace of(Economy economy, int points) {
        return new StateSpace(
                AssetGrid.spanning(0, TOP, points, SCALE),
                economy.earnings().states(),
                economy.housing().homes());
    }

    /** The same levels, and more above them. */
    public StateSpace longer() {
        return new StateSpace(grid.reaching(100 * grid.top()), earningsStates, homes);
    }

    public int rows() {
        return 2 * earningsStates * homes;
    }

    public int row(boolean entrepreneur, int e, int home) {
        return ((entrepreneur ? earningsStates : 0) + e) * homes + home;
    }

    public boolean entrepreneur(int row) {
        return row >= earningsStates * homes;
    }

    public int earnings(int row) {
        return row / homes % earningsStates;
    }

    public int home(int row) {
        return row % homes;
    }

    /** The same kind of household in another home. */
    public int moved(int row, int home) {
        return row - home(row) + home;
    }

    public double[][] table() {
        return new double[rows()][grid.size()];
    }

    /** The level at or below some wealth, and never the top one. The search starts from a level that is near. */
    public int below(double wealth, int near) {
        double[] levels = grid.levels();
        int i = Math.min(near, levels.length - 2);
        while (i > 0 && levels[i] > wealth) {
            i--;
        }
        while (i < levels.length - 2 && levels[i + 1] <= wealth) {
            i++;
        }
        return i;
    }

    /** The share of those with some wealth who are placed on the level above, which keeps their mean. */
    public double shareAbove(double wealth, int below) {
        double[] levels = grid.levels();
        return Math.max(0, Math.min(1, (wealth - levels[below]) / (levels[below + 1] - levels[below])));
    }

    /** Reads a row of a table between its levels. */
    public double read(double[] row, double wealth, int below) {
        return row[below] + shareAbove(wealth, below) * (row[below + 1] - row[below]);
    }
}
