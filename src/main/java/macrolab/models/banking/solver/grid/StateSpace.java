package macrolab.models.banking.solver.grid;

import macrolab.models.banking.economy.Economy;

/**
 * Indexes the states (a, k, s, z). A position x = (a, k) is what the household chooses, e = (s, z) is what happens to
 * it, and a state is e · positions + x. Here a and k are indices into the grid and the house sizes.
 */
public record StateSpace(AssetGrid grid, int houses, int householdStates, int aggregateStates) {
    public static StateSpace of(Economy economy, AssetGrid grid) {
        return new StateSpace(
                grid,
                economy.technology().houseSizes().size(),
                economy.risk().householdStates(),
                economy.risk().aggregateStates());
    }

    public int positions() {
        return houses * grid.size();
    }

    public int shocks() {
        return householdStates * aggregateStates;
    }

    public int size() {
        return shocks() * positions();
    }

    public int position(int a, int k) {
        return k * grid.size() + a;
    }

    /** No assets and no house. */
    public int birthPosition() {
        return position(grid.zero(), 0);
    }

    public int shock(int s, int z) {
        return z * householdStates + s;
    }

    public int state(int position, int shock) {
        return shock * positions() + position;
    }

    public int state(int a, int k, int s, int z) {
        return state(position(a, k), shock(s, z));
    }

    public int positionOf(int state) {
        return state % positions();
    }

    public int shockOf(int state) {
        return state / positions();
    }

    /** The asset index of a state or a position. */
    public int a(int state) {
        return state % grid.size();
    }

    /** The house index of a state or a position. */
    public int k(int state) {
        return positionOf(state) / grid.size();
    }

    public int s(int state) {
        return shockOf(state) % householdStates;
    }

    public int z(int state) {
        return shockOf(state) / householdStates;
    }
}
