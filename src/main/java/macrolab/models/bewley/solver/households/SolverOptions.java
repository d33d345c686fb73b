package macrolab.models.bewley.solver.households;

import macrolab.numerics.sequence.AssetGrid;

/**
 * How households are solved in one search for prices.
 *
 * @param marketTolerance how nearly the market is to clear, as a share of output
 * @param precision of the rules and the distribution, whose errors add up over many periods in the market's
 */
public record SolverOptions(AssetGrid grid, Method method, double marketTolerance, double precision) {
    public static SolverOptions full(AssetGrid grid, Method method) {
        return new SolverOptions(grid, method, method.marketTolerance(), 1e-11);
    }

    /** Quick, and good to about a percent. */
    public static SolverOptions rough(AssetGrid grid, int points) {
        return new SolverOptions(grid.withPoints(Math.min(points, grid.size())), Method.ENDOGENOUS_GRID, 1e-3, 1e-7);
    }

    /** For economies with so little risk that wealth takes thousands of periods to mix. */
    public SolverOptions sharpened() {
        return new SolverOptions(grid, method, marketTolerance, 2e-14);
    }
}
