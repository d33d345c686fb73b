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
 * Given that variable's path the aggregate equations are solved exactly, which leaves the market's gap at each date to GMRES.
 * The gap depends almost only on the distance between dates, so a Fourier transform nearly inverts it, and few steps are needed.
 */
final class MarketClearing implements HouseholdJacobians.Inverse {
    private static final int MOST_PRODUCTS = 100;
    private static final FastFourierTransformer FOURIER = new FastFourierTransformer(DftNormalization.STANDARD);

    private final HouseholdJacobians households;
    private final List<BlockTridiagonal.Blocks> dates;
    private final int market;
    private final int variables;
    private final int horizon;
    private final BlockTridiagonal pinned;
    /** The transform of the gaps that a change at one date opens. */
    private final Complex[] symbol;

    MarketClearing(HouseholdJacobians households, List<BlockTridiagonal.Blocks> dates) {
        this.households = households;
        this.dates = dates;
        market = households.wiring().firstTotal();
        variables = households.wiring().variables();
        horizon = dates.size();
        IdentityHashMap<BlockTridiagonal.Blocks, BlockTridiagonal.Blocks> known = new IdentityHashMap<>();
        pinned = new BlockTridiagonal(dates.stream()
                .map(date -> known.computeIfAbsent(date, this::pinned))
                .toList());
        int middle = horizon / 2;
        double[] opened = opened(middle);
        double[] byLag = new double[2 * Integer.highestOneBit(horizon)];
        for (int t = 0; t < horizon; t++) {

            // Effects that are cut off abruptly would put ripples in the transform.
            double taper = Math.pow(Math.cos(Math.PI * (t - middle) / horizon), 2);
            byLag[Math.floorMod(t - middle, byLag.length)] = taper * opened[t];
        }
        symbol = FOURIER.transform(byLag, TransformType.FORWARD);
    }

    @Override
    public Gmres.Result solve(double[] residuals, double tolerance, Monitor monitor) {
        double[] first = pinned.solve(residuals);
        double[] opened = gaps(first);
        double[] left = Vectors.tabulate(horizon, t -> residuals[t * variables + market] - opened[t]);
        Gmres.Result found = Gmres.solve(
                tried -> {
                    monitor.checkpoint();
                    return gaps(following(nearlyClosing(tried)));
                },
                left,
                tolerance,
                MOST_PRODUCTS);
        if (!(found.residual() <= tolerance)) {
            // Nearly patient households leave the dates too unlike for that, and every date's effect is then found.
            double[][] effects =
                    IntStream.range(0, horizon).mapToObj(this::opened).toArray(double[][]::new);
            double[] path = new LinearSystem(Tables.transposed(effects)).solve(left);
            return new Gmres.Result(
                    Vectors.plus(first, 1, following(path)), Double.isFinite(Vectors.sum(path)) ? 0 : 1);
        }
        return new Gmres.Result(Vectors.plus(first, 1, following(nearlyClosing(found.x()))), found.residual());
    }

    /** A date's equations, with one that gives the clearing variable in place of the market's. */
    private BlockTridiagonal.Blocks pinned(BlockTridiagonal.Blocks date) {
        return new BlockTridiagonal.Blocks(
                picking(date.ofLast(), -1),
                picking(date.ofNow(), households.wiring().clearedBy().orElseThrow()),
                picking(date.ofNext(), -1));
    }

    private double[][] picking(double[][] block, int picked) {
        return Tables.tabulate(
                variables,
                variables,
                (variable, equation) -> equation != market ? block[variable][equation] : variable == picked ? 1 : 0);
    }

    /** Every variable's changes, from the clearing one's. */
    private double[] following(double[] path) {
        double[] right = new double[horizon * variables];
        for (int t = 0; t < horizon; t++) {
            right[t * variables + market] = path[t];
        }
        return pinned.solve(right);
    }

    private double[] opened(int date) {
        return gaps(following(Vectors.tabulate(horizon, t -> t == date ? 1 : 0)));
    }

    private double[] gaps(double[] changes) {
        double[] gaps = Vectors.times(-1, households.response(0, changes));
        for (int t = 0; t < horizon; t++) {
            BlockTridiagonal.Blocks date = dates.get(t);
            for (int k = 0; k < variables; k++) {
                int at = t * variables + k;
                gaps[t] += date.ofNow()[k][market] * changes[at];
                gaps[t] += t == 0 ? 0 : date.ofLast()[k][market] * changes[at - variables];
                gaps[t] += t + 1 == horizon ? 0 : date.ofNext()[k][market] * changes[at + variables];
            }
        }
        return gaps;
    }

    private double[] nearlyClosing(double[] gaps) {
        Complex[] waves = FOURIER.transform(Arrays.copyOf(gaps, symbol.length), TransformType.FORWARD);
        Arrays.setAll(waves, k -> waves[k].divide(symbol[k]));
        Complex[] path = FOURIER.transform(waves, TransformType.INVERSE);
        return Vectors.tabulate(horizon, t -> path[t].getReal());
    }
}
