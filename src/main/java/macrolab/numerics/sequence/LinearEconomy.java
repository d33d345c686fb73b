package macrolab.numerics.sequence;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import macrolab.numerics.Gmres;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** Households and aggregate equations together, to first order. Check {@link HouseholdJacobians#turns} first. */
public final class LinearEconomy {
    private static final double TOLERANCE = 1e-10;

    private final HouseholdJacobians households;
    private final AggregateBlock aggregate;
    private final HouseholdJacobians.Inverse factored;

    public LinearEconomy(HouseholdJacobians households, AggregateBlock aggregate) {
        this.households = households;
        this.aggregate = aggregate;
        factored = households.factor(Collections.nCopies(households.horizon(), aggregate.blocks()));
    }

    /**
     * The change in every variable, date after date, along a foreseen path of one shock.
     *
     * @param direct the path of each output's change if households feel the shock itself, and otherwise empty
     */
    public double[] response(int shock, IntToDoubleFunction path, List<double[]> direct, Monitor monitor) {
        double[] sizes = Vectors.tabulate(aggregate.shocks(), k -> k == shock ? 1 : 0);
        return response(sizes, path, direct, monitor);
    }

    /** The response to several shocks of given sizes, which all follow one path. */
    public double[] response(double[] sizes, IntToDoubleFunction path, List<double[]> direct, Monitor monitor) {
        double[][] right = aggregate.impulse(sizes, path, households.horizon());
        for (int t = 0; t < right.length; t++) {
            for (int output = 0;
                    output < Math.min(direct.size(), households.wiring().totals());
                    output++) {
                right[t][households.wiring().row(0, output)] += direct.get(output)[t];
            }
        }
        Gmres.Result found = factored.solve(Tables.flat(right), TOLERANCE, monitor);
        if (!(found.residual() <= TOLERANCE)) {
            throw new NotConvergedException(
                    "The linear system could not be solved to its tolerance. The economy may be too near the edge of determinacy.");
        }
        return found.x();
    }

    /** Whether a horizon that is a third shorter moves the first 20 dates of a response by over half a percent. */
    public boolean dependsOnHorizon(double[] sizes, IntToDoubleFunction path) {
        int early = 20 * households.wiring().variables();
        LinearEconomy shorter = new LinearEconomy(households.first(2 * households.horizon() / 3), aggregate);
        double[] whole = Arrays.copyOf(response(sizes, path, List.of(), Monitor.NONE), early);
        double[] cut = Arrays.copyOf(shorter.response(sizes, path, List.of(), Monitor.NONE), early);
        return Vectors.distance(whole, cut) > 0.005 * Vectors.distance(whole, new double[early]);
    }
}
