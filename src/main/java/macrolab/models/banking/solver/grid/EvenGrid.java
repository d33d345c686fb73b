package macrolab.models.banking.solver.grid;

import macrolab.experiment.monetary.PriceJump;

/** The paper's grid: the whole multiples of a step from {@code lowest} (zero or less) to {@code highest}. */
public record EvenGrid(double step, int lowest, int highest) implements AssetGrid {
    @Override
    public boolean continuous() {
        return false;
    }

    @Override
    public int size() {
        return highest - lowest + 1;
    }

    @Override
    public int zero() {
        return -lowest;
    }

    @Override
    public double assets(int index) {
        return (index + lowest) * step;
    }

    @Override
    public double place(double assets) {
        return AssetGrid.snapped(assets / step) - lowest;
    }

    @Override
    public AssetGrid doubled(int mostPoints) {
        return new EvenGrid(step, lowest, Math.max(highest, Math.min(2 * highest, mostPoints - 1 + lowest)));
    }

    @Override
    public AssetGrid covering(AssetGrid other) {
        return new EvenGrid(step, Math.min(lowest, -other.zero()), Math.max(highest, other.size() - 1 - other.zero()));
    }

    @Override
    public AssetGrid through(PriceJump jump) {
        return covering(new EvenGrid(step, (int) Math.floor(AssetGrid.snapped(jump.shrunk(lowest))), (int)
                Math.ceil(AssetGrid.snapped(jump.shrunk(highest)))));
    }
}
