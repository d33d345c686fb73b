package macrolab.models.banking;

import java.util.function.IntToDoubleFunction;

/** Where a price jump puts the households of one state: there, and a share of them one step above. */
record Landing(int state, double shareAbove) {
    /** The second space's grid must cover the first's {@link AssetGrid#through} the jump. */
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
