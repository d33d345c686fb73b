package macrolab.models.banking;

/**
 * Indexes the states (a, k, s, z). A position x = (a, k) is what the household chooses, e = (s, z) is what happens to
 * it, and a state is e · positions + x. Here a and k are indices into the grid and the house sizes.
 */
record StateSpace(AssetGrid grid, int houses, int householdStates, int aggregateStates) {
    static StateSpace of(Economy economy, AssetGrid grid) {
        return new StateSpace(
                grid,
                economy.technology().houseSizes().size(),
                economy.risk().householdStates(),
                economy.risk().aggregateStates());
    }

    int positions() {
        return houses * grid.size();
    }

    int shocks() {
        return householdStates * aggregateStates;
    }

    int size() {
        return shocks() * positions();
    }

    int position(int a, int k) {
        return k * grid.size() + a;
    }

    /** No assets and no house. */
    int birthPosition() {
        return position(grid.zero(), 0);
    }

    int shock(int s, int z) {
        return z * householdStates + s;
    }

    int state(int position, int shock) {
        return shock * positions() + position;
    }

    int state(int a, int k, int s, int z) {
        return state(position(a, k), shock(s, z));
    }

    int positionOf(int state) {
        return state % positions();
    }

    int shockOf(int state) {
        return state / positions();
    }

    /** The asset index of a state or a position. */
    int a(int state) {
        return state % grid.size();
    }

    /** The house index of a state or a position. */
    int k(int state) {
        return positionOf(state) / grid.size();
    }

    int s(int state) {
        return shockOf(state) % householdStates;
    }

    int z(int state) {
        return shockOf(state) / householdStates;
    }
}
