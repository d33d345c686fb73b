package macrolab.models.equations.households;

import java.util.List;
import macrolab.experiment.exhibits.WealthAxis;

/**
 * What households live through along a path.
 *
 * @param values lifetime utility in the first period, by type, earnings and starting wealth
 * @param discountedPeriods by type, the sum of the weights on all periods
 * @param consumption the mean of those who start in each fifth by wealth, by fifth and period
 * @param wealth its distribution at each of the {@link #SNAPSHOTS}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Experience(
        Population start,
        List<double[][]> values,
        double[] discountedPeriods,
        double[][] consumption,
        List<WealthAxis.Holdings> wealth) {
    public static final int PERIODS = 21;
    public static final List<Integer> SNAPSHOTS = List.of(0, 1, 2, 4, 8, 12, 20, 40, 59);
}
