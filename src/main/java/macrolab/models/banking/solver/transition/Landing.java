package macrolab.models.banking.solver.transition;

import java.util.function.IntToDoubleFunction;
import macrolab.models.banking.economy.PriceJump;
import macrolab.models.banking.solver.longrun.StateSpace;

/** Where a price jump puts the households of one state: there, and a share of them one step above. */
record Landing(int state, double shareAbove) {
    /** The second space's grid must cover the first's {@code AssetGrid.through} the jump. */
    static Landing of(PriceJump jump, int state, StateSpace from, StateSpace to) {
        double steps = jump.shrunk(from.a(state) + from.grid().lowest());
        int below = (int) Math.floor(steps);
        return new Landing(
                to.state(below - to.grid().lowest(), from.k(state), from.s(state), from.z(state)), steps - below);
    }

    double mean(IntToDoubleFunction amountAt) {
        double below = amountAt.applyAsDouble(state);
        return shareAbove == 0 ? below : below + shareAbove * (amountAt.applyAsDouble(state + 1) - below);
    }
}
