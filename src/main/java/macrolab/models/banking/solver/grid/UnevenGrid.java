package macrolab.models.banking.solver.grid;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import macrolab.experiment.monetary.PriceJump;
import org.jspecify.annotations.Nullable;

/**
 * The grid of continuous saving. Zero and each collateral limit are levels, and levels are closest just above a limit
 * and around zero, where the value function bends most. They spread out geometrically from there, so that a few hundred
 * reach far past the richest household. Halving the step halves every gap.
 */
public final class UnevenGrid implements AssetGrid {
    /** Gaps, in steps. */
    private static final double AT_A_LIMIT = 0.2;

    private static final double AT_ZERO = 0.5;

    /** The steps that a gap grows by for each top wage of distance. */
    private static final double GROWTH = 0.1;

    private static final double GROWTH_INTO_DEBT = 0.15;

    /** Few households hold more than this many top wages, and gaps then grow faster, up to five times as fast. */
    private static final double RICH = 100;

    private static final double MOST_WAGES = 1e6;

    private final double step;
    private final double wage;
    private final NavigableSet<Double> limits;
    private final double[] levels;
    private final int zero;

    /**
     * Lays out the levels.
     *
     * @param wage the top wage, which is the economy's scale
     * @param limits zero and the deepest debt allowed on each house
     */
    public UnevenGrid(double step, double wage, Collection<Double> limits, double top) {
        this.step = step;
        this.wage = wage;
        this.limits = new TreeSet<>();
        limits.forEach(limit -> this.limits.add(limit > -nothing() ? 0 : limit));
        DoubleStream.Builder laid = DoubleStream.builder();
        for (double limit : this.limits) {
            double end = Objects.requireNonNullElse(this.limits.higher(limit), top);
            // A sliver of a segment would have a slope made of rounding error.
            for (double a = limit; a == limit ? end - a > nothing() : end - a > gap(a, limit) / 3; a += gap(a, limit)) {
                laid.add(a);
            }
        }
        levels = laid.add(top).build().toArray();
        zero = Arrays.binarySearch(levels, 0.0);
    }

    public UnevenGrid coarser(double times) {
        return new UnevenGrid(times * step, wage, limits, top());
    }

    private double gap(double assets, double limitBelow) {
        double wages = assets / wage;
        return step
                * (assets < 0
                        ? Math.min(
                                AT_A_LIMIT + GROWTH * (assets - limitBelow) / wage, AT_ZERO - GROWTH_INTO_DEBT * wages)
                        : AT_ZERO + GROWTH * wages * Math.max(1, Math.min(5, wages / RICH)));
    }

    @Override
    public double step() {
        return step;
    }

    @Override
    public boolean continuous() {
        return true;
    }

    @Override
    public int size() {
        return levels.length;
    }

    @Override
    public int zero() {
        return zero;
    }

    @Override
    public double assets(int index) {
        return levels[index];
    }

    @Override
    public double place(double assets) {
        int found = Arrays.binarySearch(levels, assets + 0.0);
        int below = Math.max(0, Math.min(levels.length - 2, found >= 0 ? found : -found - 2));
        return AssetGrid.snapped(below + (assets - levels[below]) / (levels[below + 1] - levels[below]));
    }

    @Override
    public AssetGrid doubled(int mostPoints) {
        UnevenGrid longer = new UnevenGrid(step, wage, limits, 2 * top());
        return longer.size() <= mostPoints && longer.top() <= MOST_WAGES * wage ? longer : this;
    }

    @Override
    public AssetGrid covering(AssetGrid other) {
        return with(((UnevenGrid) other).limits, other.top());
    }

    @Override
    public AssetGrid through(PriceJump jump) {
        return with(List.of(Math.min(levels[0], jump.shrunk(levels[0]))), jump.shrunk(top()));
    }

    private AssetGrid with(Collection<Double> moreLimits, double top) {
        return new UnevenGrid(
                step, wage, Stream.concat(limits.stream(), moreLimits.stream()).toList(), Math.max(top(), top));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnevenGrid grid
                && step == grid.step
                && wage == grid.wage
                && Arrays.equals(levels, grid.levels);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(levels);
    }
}
