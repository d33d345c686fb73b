package macrolab.models.bewley.solver.households;

import java.util.ArrayList;
import java.util.List;
import macrolab.numerics.WeightedSample;
import macrolab.numerics.sequence.AssetGrid;

/**
 * How far consumption is from what the Euler equation asks for, as a share of consumption. It is measured halfway
 * between grid points, where no method has made it zero, among households that are not at the limit.
 *
 * @param mean weighted by households
 * @param largest outside the emptiest millionth of the distribution
 */
public record EulerErrors(double mean, double largest) {
    private static final double RARE = 1e-6;

    public static EulerErrors of(Population households) {
        List<double[]> errors = new ArrayList<>();
        for (int e = 0; e < households.mass().length; e++) {
            double[] mass = households.mass()[e];
            for (int i = 0; i + 1 < mass.length; i++) {
                double error = after(households, e, i);
                if (!Double.isNaN(error) && mass[i] + mass[i + 1] > 0) {
                    errors.add(new double[] {error, mass[i] + mass[i + 1]});
                }
            }
        }
        if (errors.isEmpty()) {
            return new EulerErrors(Double.NaN, Double.NaN);
        }
        WeightedSample sample = new WeightedSample(errors, error -> error[0], error -> error[1]);
        return new EulerErrors(sample.mean(), sample.quantile(1 - RARE));
    }

    /** The error between grid point i and the next; NaN where the limit binds or the grid ends. */
    public static double after(Population households, int e, int i) {
        AssetGrid grid = households.grid();
        Rules rules = households.rules();
        if (i + 1 == grid.size() || rules.saving()[e][i] <= grid.bottom()) {
            return Double.NaN;
        }
        double saved = (rules.saving()[e][i] + rules.saving()[e][i + 1]) / 2;
        Period period = households.period();
        double c = period.consumption(e, (grid.level(i) + grid.level(i + 1)) / 2, saved, rules.consumption()[e][i]);
        return Math.abs(new EulerIteration(period, rules.consumption()).impliedConsumption(e, saved) / c - 1);
    }
}
