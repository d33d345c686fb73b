package macrolab.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StationaryHistogramTest {
    private static final double[] GRID =
            IntStream.range(0, 60).mapToDouble(i -> i * i / 100.0).toArray();
    private static final MarkovChain SHOCKS =
            new Autoregression(0.7, 1).rouwenhorst(3).chain();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void eliminationAndIterationAgree(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double kept = random.nextDouble(0.6, 0.97);
        double[][] saving = Tables.tabulate(3, GRID.length, (e, i) -> Math.max(0, kept * GRID[i] + e - 0.5));
        Lotteries lotteries = new Lotteries(GRID, saving);
        StationaryHistogram histogram = new StationaryHistogram(lotteries, SHOCKS);
        double[][] direct = histogram.eliminated(Monitor.NONE);
        assertThat(Tables.flat(histogram.iterated(new double[3][GRID.length], 1e-13, Monitor.NONE)))
                .containsExactly(Tables.flat(direct), within(1e-10));
        assertThat(Tables.flat(lotteries.forward(direct, SHOCKS))).containsExactly(Tables.flat(direct), within(1e-14));
    }

    @Test
    void lotteriesKeepTheMeanInsideTheGridAndTheMassOutside() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] saving = Tables.tabulate(1, 200, (e, i) -> random.nextDouble(0, 34));
        double[][] mass = Tables.tabulate(1, 200, (e, i) -> random.nextDouble());
        assertThat(Vectors.dot(new Lotteries(GRID, saving).spread(mass)[0], GRID))
                .isCloseTo(Tables.dot(mass, saving), within(1e-9));
        double[] ends = new Lotteries(GRID, new double[][] {{-5, 99}}).spread(new double[][] {{0.25, 0.75}})[0];
        assertThat(ends).startsWith(0.25, 0).endsWith(0, 0.75);
    }
}
