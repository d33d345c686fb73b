package macrolab.numerics.sequence;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.numerics.BlockTridiagonal;
import macrolab.numerics.Gmres;
import macrolab.numerics.LinearSystem;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Inverts an economy in which one variable, such as output, is set only by the market for one of the households' totals.
 * Given that variable's path the aggregate equations are solved exactly, which leaves the market's excess demand to GMRES.
 * Its Jacobian depends almost only on the distance between dates, so a circulant preconditioner nearly inverts it.
 */
final class MarketClearing implements HouseholdJacobians.Inverse {
    private static final int MOST_PRODUCTS = 100;
    private static final FastFourierTransformer FOURIER = new FastFourierTransformer(DftNormalization.STANDARD);

    private final HouseholdJacobians households;
    private final List<BlockTridiagonal.Blocks> dates;
    private final int market;
    private final int variables;
    private final int horizon;
    private final BlockTridiagonal aggregates;
    /** Of the circulant preconditioner: the Fourier transform of the Jacobian's middle column. */
    private final Complex[] eigenvalues;

    MarketClearing(HouseholdJacobians households, List<BlockTridiagonal.Blocks> dates) {
        this.households = households;
        this.dates = dates;
        market = households.wiring().firstTotal();
        variables = households.wiring().variables();
        horizon = dates.size();
        IdentityHashMap<BlockTridiagonal.Blocks, BlockTridiagonal.Blocks> replaced = new IdentityHashMap<>();
        aggregates = new BlockTridiagonal(dates.stream()
                .map(date -> replaced.computeIfAbsent(date, this::withClearingVariableGiven))
                .toList());
        int middle = horizon / 2;
        double[] column = jacobianColumn(middle);
        double[] byLag = new double[2 * Integer.highestOneBit(horizon)];
        for (int t = 0; t < horizon; t++) {

            // Effects that are cut off abruptly would put ripples in the transform.
            double taper = Math.pow(Math.cos(Math.PI * (t - middle) / horizon), 2);
            byLag[Math.floorMod(t - middle, byLag.length)] = taper * column[t];
        }
        eigenvalues = FOURIER.transform(byLag, TransformType.FORWARD);
    }

    @Override
    public Gmres.Result solve(double[] residuals, double tolerance, Monitor monitor) {
        double[] first = aggregates.solve(residuals);
        double[] excess = excessDemand(first);
        double[] remaining = Vectors.tabulate(horizon, t -> residuals[t * variables + market] - excess[t]);
        Gmres.Result found = Gmres.solve(
                tried -> {
                    monitor.checkpoint();
                    return excessDemand(allVariablesGiven(precondition(tried)));
                },
                remaining,
                tolerance,
                MOST_PRODUCTS);
        if (!(found.residual() <= tolerance)) {
            // Nearly patient households make the Jacobian far from circulant, so it is built whole and solved directly.
            double[][] effects =
                    IntStream.range(0, horizon).mapToObj(this::jacobianColumn).toArray(double[][]::new);
            double[] path = new LinearSystem(Tables.transposed(effects)).solve(remaining);
            return new Gmres.Result(
                    Vectors.plus(first, 1, allVariablesGiven(path)), Double.isFinite(Vectors.sum(path)) ? 0 : 1);
        }
        return new Gmres.Result(Vectors.plus(first, 1, allVariablesGiven(precondition(found.x()))), found.residual());
    }

    /** A date's equations, with one that gives the clearing variable in place of the market's. */
    private BlockTridiagonal.Blocks withClearingVariableGiven(BlockTridiagonal.Blocks date) {
        return new BlockTridiagonal.Blocks(
                replacingMarketEquation(date.ofLast(), -1),
                replacingMarketEquation(
                        date.ofNow(), households.wiring().clearedBy().orElseThrow()),
                replacingMarketEquation(date.ofNext(), -1));
    }

    private double[][] replacingMarketEquation(double[][] block, int picked) {
        return Tables.tabulate(
                variables,
                variables,
                (variable, equation) -> equation != market ? block[variable][equation] : variable == picked ? 1 : 0);
    }

    /** Every variable's changes, from the clearing one's. */
    private double[] allVariablesGiven(double[] path) {
        double[] right = new double[horizon * variables];
        for (int t = 0; t < horizon; t++) {
            right[t * variables + market] = path[t];
        }
        return aggregates.solve(right);
    }

    /** The excess demand at every date from a unit rise in the clearing variable at one. */
    private double[] jacobianColumn(int date) {
        return excessDemand(allVariablesGiven(Vectors.tabulate(horizon, t -> t == date ? 1 : 0)));
    }

    private double[] excessDemand(double[] changes) {
        double[] excess = Vectors.times(-1, households.response(0, changes));
        for (int t = 0; t < horizon; t++) {
            BlockTridiagonal.Blocks date = dates.get(t);
            for (int k = 0; k < variables; k++) {
                int at = t * variables + k;
                excess[t] += date.ofNow()[k][market] * changes[at];
                excess[t] += t == 0 ? 0 : date.ofLast()[k][market] * changes[at - variables];
                excess[t] += t + 1 == horizon ? 0 : date.ofNext()[k][market] * changes[at + variables];
            }
        }
        return excess;
    }

    /** The path of the clearing variable that would cause an excess demand, if the Jacobian were circulant. */
    private double[] precondition(double[] excess) {
        Complex[] spectrum = FOURIER.transform(Arrays.copyOf(excess, eigenvalues.length), TransformType.FORWARD);
        Arrays.setAll(spectrum, k -> spectrum[k].divide(eigenvalues[k]));
        Complex[] path = FOURIER.transform(spectrum, TransformType.INVERSE);
        return Vectors.tabulate(horizon, t -> path[t].getReal());
    }
}
