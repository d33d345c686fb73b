package macrolab.models.banking.solver.grid;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import macrolab.experiment.monetary.PriceJump;

/** The set A: rising levels of assets, one of which is zero. */
public sealed interface AssetGrid permits EvenGrid, UnevenGrid {
    /** Of a step: a limit that is a level on paper stays one in floating point. */
    double ROUNDING = 1e-9;

    double NEAR_TOP = 0.9;

    /** The smallest regular distance between levels. */
    double step();

    /** Whether households can choose amounts between its levels. */
    boolean continuous();

    int size();

    /** The index of zero assets. */
    int zero();

    double assets(int index);

    /** The index of an amount, with a fraction between levels. It may lie off either end. */
    double place(double assets);

    /** With its top twice as high, or as high as a number of points allows. */
    AssetGrid doubled(int mostPoints);

    /** With this grid's levels, and those that a grid of the same kind and step cannot do without. */
    AssetGrid covering(AssetGrid other);

    /** The grid that holds this one's households before a jump and after it. */
    AssetGrid through(PriceJump jump);

    default double top() {
        return assets(size() - 1);
    }

    /** The amount a share of the way from one level to the next. */
    default double between(int index, double share) {
        return share == 0 ? assets(index) : assets(index) + share * (assets(index + 1) - assets(index));
    }

    /** The index of the largest debt that does not exceed a limit. */
    default int deepestDebt(double limit) {
        return Math.max(0, (int) Math.ceil(place(-limit)));
    }

    /** Whether a level lies in the top tenth of the positive ones, which must stay empty. */
    default boolean nearTop(int index) {
        return assets(index) > NEAR_TOP * top() + nothing();
    }

    /** Amounts smaller than this are rounding error. */
    default double nothing() {
        return step() * ROUNDING;
    }

    default double[] tabulate(DoubleUnaryOperator ofAssets) {
        double[] table = new double[size()];
        Arrays.setAll(table, index -> ofAssets.applyAsDouble(assets(index)));
        return table;
    }

    /** Rounding error must not put a trace of households on a neighbouring point. */
    static double snapped(double place) {
        return Math.abs(place - Math.rint(place)) < ROUNDING ? Math.rint(place) : place;
    }
}
