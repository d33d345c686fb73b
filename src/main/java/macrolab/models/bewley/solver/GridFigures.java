package macrolab.models.bewley.solver;

import macrolab.experiment.Format;
import macrolab.models.bewley.solver.households.Population;

/**
 * The figures that a coarse grid spoils first, or their errors. Its lotteries spread wealth further than income does.
 *
 * @param gini of wealth, or of consumption where wealth sums to nothing
 */
public record GridFigures(double gini, double topTenth, double propensity) {
    /** One in the last digit that is printed of each. */
    private static final GridFigures PRINTED = new GridFigures(0.001, 0.1, 0.1);

    /** The shares of a total near zero are as large as they are unsteady, so there consumption's are taken. */
    static GridFigures of(Population households) {
        boolean wealth = households.assets() > households.debts();
        return new GridFigures(
                wealth ? households.wealthGini() : households.spending().gini(),
                wealth ? households.topTenth() : 0,
                households.meanPropensity());
    }

    GridFigures gapTo(GridFigures other) {
        return new GridFigures(
                Math.abs(gini - other.gini),
                Math.abs(topTenth - other.topTenth),
                Math.abs(propensity - other.propensity));
    }

    /** Richardson's estimate of the error of these, from those on a grid with a share of the points. It falls with the square of the step. */
    GridFigures errorGiven(GridFigures coarser, double share) {
        GridFigures gap = gapTo(coarser);
        double times = 1 / (share * share) - 1;
        return new GridFigures(gap.gini / times, gap.topTenth / times, gap.propensity / times);
    }

    /** Of errors: whether any is as much as so many in the last digit. */
    boolean reach(int digits) {
        return gini >= digits * PRINTED.gini
                || topTenth >= digits * PRINTED.topTenth
                || propensity >= digits * PRINTED.propensity;
    }

    String spoken() {
        return Format.fixed(gini, 3) + " in the Gini, "
                + (topTenth > 0 ? Format.fixed(topTenth, 1) + " points in the top tenth's share, " : "") + "and "
                + Format.fixed(propensity, 1) + " points in the MPC";
    }
}
