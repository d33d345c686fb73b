package macrolab.models.banking;

import java.util.function.IntToDoubleFunction;

/**
 * A surprise rise in the price level at t = 0, which divides deposits and debts by 1 + rise. Households that land
 * between two grid points are split between them.
 */
record PriceJump(double rise) {
    static final PriceJump NONE = new PriceJump(0);

    /** Where the households of one state land: there, and a share of them one step above. */
    record Landing(int state, double shareAbove) {
        double mean(IntToDoubleFunction amountAt) {
            double below = amountAt.applyAsDouble(state);
            return shareAbove == 0 ? below : below + shareAbove * (amountAt.applyAsDouble(state + 1) - below);
        }
    }

    /** The second space's grid must cover {@link #applyTo} the first's. */
    Landing land(int state, StateSpace from, StateSpace to) {
        double steps = shrunk(from.a(state) + from.grid().lowest());
        int below = (int) Math.floor(steps);
        return new Landing(
                to.state(below - to.grid().lowest(), from.k(state), from.s(state), from.z(state)), steps - below);
    }

    /** The grid that holds another's households before the jump and after it. */
    AssetGrid applyTo(AssetGrid grid) {
        return grid.covering(new AssetGrid(
                grid.step(), (int) Math.floor(shrunk(grid.lowest())), (int) Math.ceil(shrunk(grid.highest()))));
    }

    /** Rounding error must not put a trace of households on a neighbouring point. */
    private double shrunk(int steps) {
        double exact = steps / (1 + rise);
        return Math.abs(exact - Math.rint(exact)) < 1e-9 ? Math.rint(exact) : exact;
    }
}
