package macrolab.numerics.sequence;

import java.util.function.IntFunction;
import macrolab.numerics.Tables;
import macrolab.numerics.WeightedSample;

/**
 * Savers on a grid that was doubled until their MPC was accurate.
 *
 * @param error the estimated error in the MPC, as a share of it
 */
public record RefinedSavers(SteadyHouseholds<Savers.Plan> steady, double error) {
    private static final double TOLERATED = 0.005;

    /** Starts from some points, and goes no further than the most. */
    public static RefinedSavers of(IntFunction<SteadyHouseholds<Savers.Plan>> onGrid, int first, int most) {
        SteadyHouseholds<Savers.Plan> half = onGrid.apply(first / 2);
        for (int points = first; ; points *= 2) {
            SteadyHouseholds<Savers.Plan> steady = onGrid.apply(points);
            // With the kink at the limit, doubling the points divides the error by only about 2.5.
            RefinedSavers found =
                    new RefinedSavers(steady, Math.abs(spentAtOnce(half) / spentAtOnce(steady) - 1) / 1.5);
            if (!found.coarse() || points >= most) {
                return found;
            }
            half = steady;
        }
    }

    public boolean coarse() {
        return error > TOLERATED;
    }

    /** The part of a small rise in income that is not saved in its period. */
    private static double spentAtOnce(SteadyHouseholds<Savers.Plan> steady) {
        double[] rise = new double[steady.inputs()];
        rise[Savers.INCOME] = 1e-6;
        double saved = Tables.dot(
                steady.mass(),
                steady.step(steady.marginalValue(), rise).outputs().get(0));
        return 1 - (saved - steady.date().totals()[0]) / rise[Savers.INCOME];
    }

    /** The share of households at each level of the grid. */
    public double[] byWealth() {
        return Tables.columnSums(steady().mass());
    }

    public WeightedSample wealth() {
        return new WeightedSample(steady().date().decisions().grid(), byWealth());
    }

    public double wealthGini() {
        return wealth().gini();
    }
}
