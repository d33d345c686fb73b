package macrolab.models.banking.solver.longrun;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import macrolab.models.banking.economy.PriceJump;

/** The set A: the whole multiples of a step from {@code lowest} (zero or less) to {@code highest}. */
public record AssetGrid(double step, int lowest, int highest) {
    /** A limit that is a multiple of the step on paper stays one in floating point. */
    private static final double ROUNDING = 1e-9;

    /** How many whole steps fit in an amount. */
    static double stepsIn(double amount, double step) {
        return Math.floor(amount / step + ROUNDING);
    }

    public int size() {
        return highest - lowest + 1;
    }

    /** The index of zero assets. */
    public int zero() {
        return -lowest;
    }

    public double assets(int index) {
        return (index + lowest) * step;
    }

    /** The index nearest to an amount, which may lie off either end. */
    public int nearest(double assets) {
        return (int) Math.rint(assets / step) - lowest;
    }

    double top() {
        return highest * step;
    }

    /** The index of the largest debt that does not exceed a limit. */
    int deepestDebt(double limit) {
        return Math.max(0, zero() - (int) stepsIn(limit, step));
    }

    /** Whether a level lies in the top tenth of the positive ones, which must stay empty. */
    public boolean nearTop(int index) {
        return index + lowest > 0.9 * highest;
    }

    /** Amounts smaller than this are rounding error. */
    double nothing() {
        return step * ROUNDING;
    }

    double[] tabulate(DoubleUnaryOperator ofAssets) {
        double[] table = new double[size()];
        Arrays.setAll(table, index -> ofAssets.applyAsDouble(assets(index)));
        return table;
    }

    AssetGrid reaching(int newHighest) {
        return new AssetGrid(step, lowest, newHighest);
    }

    /** Long enough for the points of another grid with the same step. */
    public AssetGrid covering(AssetGrid other) {
        return new AssetGrid(step, Math.min(lowest, other.lowest), Math.max(highest, other.highest));
    }

    /** The grid that holds this one's households before a jump and after it. */
    public AssetGrid through(PriceJump jump) {
        return covering(new AssetGrid(
                step(), (int) Math.floor(jump.shrunk(lowest())), (int) Math.ceil(jump.shrunk(highest()))));
    }
}
