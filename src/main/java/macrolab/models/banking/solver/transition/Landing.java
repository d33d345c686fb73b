package macrolab.models.banking.solver.transition;

import java.util.function.IntToDoubleFunction;
import macrolab.models.banking.solver.grid.StateSpace;

/** Where households with some assets are on a grid: in a state, and a share of them one level above. */
record Landing(int state, double shareAbove) {
    /** The grid must cover the assets. */
    static Landing of(double assets, int k, int e, StateSpace space) {
        double place = space.grid().place(assets);
        int below = (int) Math.floor(place);
        return new Landing(space.state(space.position(below, k), e), place - below);
    }

    double mean(IntToDoubleFunction amountAt) {
        double below = amountAt.applyAsDouble(state);
        return shareAbove == 0 ? below : below + shareAbove * (amountAt.applyAsDouble(state + 1) - below);
    }
}
