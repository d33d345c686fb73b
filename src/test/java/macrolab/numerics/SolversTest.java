package macrolab.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolversTest {
    @Test
    void aRootIsFoundBesideARegionWithNoValues() {
        RootSearch.Result root =
                new RootSearch(0, 100, 50, 1e-12).find(x -> x > 2.01 ? Double.POSITIVE_INFINITY : x * x * x - 8, 40, 1);
        assertThat(root.x()).isCloseTo(2, within(1e-12));
    }

    @Test
    void aJumpAcrossZeroIsNoRoot() {
        assertThat(new RootSearch(0, 1, 1, 1e-6)
                        .find(x -> x < 0.3 ? -1 : 1, 0.9, 1)
                        .found())
                .isFalse();
    }

    @Test
    void anIterationThatNeverSettlesSaysSo() {
        FixedPoint drift =
                new FixedPoint("Drift", x -> Tables.map(x, value -> value + 1), Vectors::distance, any -> true);
        assertThatThrownBy(() -> drift.solve(new double[1][1], 1e-6, Monitor.NONE))
                .isInstanceOf(NotConvergedException.class);
        PathSolver paths = new PathSolver("Paths", x -> new double[] {1 + x[0] * x[0]}, 1e-6, Monitor.NONE);
        assertThatThrownBy(() -> paths.newton(new double[1], at -> residuals -> residuals))
                .isInstanceOf(NotConvergedException.class);
    }

    @Test
    void aLinearSystemUndoesAProduct() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] matrix = Tables.tabulate(70, 70, (row, column) -> random.nextDouble(-1, 1));
        double[][] x = Tables.tabulate(70, 1, (row, column) -> row);
        assertThat(new LinearSystem(matrix).solve(Tables.flat(Tables.product(matrix, x))))
                .containsExactly(Tables.flat(x), within(1e-8));
    }

    @Test
    void gmresAgreesWithElimination() {
        SplittableRandom random = new SplittableRandom(2);
        double[][] matrix = Tables.tabulate(30, 30, (row, column) -> random.nextDouble(-1, 1));
        double[] b = random.doubles(30).toArray();
        Gmres.Result found = Gmres.solve(
                x -> Arrays.stream(matrix)
                        .mapToDouble(row -> Vectors.dot(row, x))
                        .toArray(),
                b,
                1e-13,
                30);
        assertThat(found.x()).containsExactly(new LinearSystem(matrix).solve(b), within(1e-8));
    }

    @Test
    void aBlockTridiagonalSystemAgreesWithItsDenseForm() {
        SplittableRandom random = new SplittableRandom(3);
        double[][] dense = Tables.tabulate(
                15, 15, (row, column) -> Math.abs(row / 3 - column / 3) <= 1 ? random.nextDouble(-1, 1) : 0);
        BiFunction<Integer, Integer, double[][]> block = (t, other) -> Tables.tabulate(
                3,
                3,
                (variable, equation) -> other < 0 || other > 4 ? 0 : dense[3 * t + equation][3 * other + variable]);
        BlockTridiagonal system = new BlockTridiagonal(IntStream.range(0, 5)
                .mapToObj(t ->
                        new BlockTridiagonal.Blocks(block.apply(t, t - 1), block.apply(t, t), block.apply(t, t + 1)))
                .toList());
        double[] b = random.doubles(15).toArray();
        assertThat(system.solve(b)).containsExactly(new LinearSystem(dense).solve(b), within(1e-9));
    }
}
