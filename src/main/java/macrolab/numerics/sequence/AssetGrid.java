package macrolab.numerics.sequence;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import macrolab.numerics.Vectors;

/**
 * Asset levels from the borrowing limit up: bottom + scale · (exp(exp(u) − 1) − 1) for evenly spaced u. They crowd near
 * the limit, where decision rules bend, and a higher top costs few points.
 *
 * @param levels the caller must not change the array
 */
@SuppressWarnings("ArrayRecordComponent") // Equal only to itself.
public record AssetGrid(double scale, double step, double[] levels) {
    /**
     * A grid that is densest at the bottom.
     *
     * @param scale the distance from the bottom over which the points stay about evenly spaced
     */
    public static AssetGrid spanning(double bottom, double top, int points, double scale) {
        return spaced(bottom, scale, Math.log1p(Math.log1p((top - bottom) / scale)) / (points - 1), points);
    }

    private static AssetGrid spaced(double bottom, double scale, double step, int points) {
        return new AssetGrid(
                scale, step, Vectors.tabulate(points, i -> bottom + scale * Math.expm1(Math.expm1(i * step))));
    }

    /** The same points and as many more as it takes, so that a steady state on this grid is one on that too. */
    public AssetGrid reaching(double top) {
        int points = (int) Math.ceil(Math.log1p(Math.log1p((top - bottom()) / scale)) / step) + 1;
        return top <= top() ? this : spaced(bottom(), scale, step, points);
    }

    public AssetGrid withPoints(int points) {
        return spanning(bottom(), top(), points, scale);
    }

    /** Slid to another borrowing limit. */
    public AssetGrid from(double bottom) {
        return bottom == bottom() ? this : moved(level -> level - bottom() + bottom);
    }

    /** Each household's place after its assets have changed; the change must keep their order. */
    public AssetGrid moved(DoubleUnaryOperator change) {
        return new AssetGrid(scale, step, Arrays.stream(levels).map(change).toArray());
    }

    public double level(int i) {
        return levels[i];
    }

    public int size() {
        return levels.length;
    }

    public double bottom() {
        return levels[0];
    }

    public double top() {
        return levels[levels.length - 1];
    }
}
