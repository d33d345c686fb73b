package macrolab.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small models whose solutions are known, by gensys and by the winding number. */
class GensysTest {
    /** x = a E x′ + u with u′ = ρu + η, in the state (x, u); the first equation is dated a period back. */
    private static Gensys forwardLooking(double a, double rho) {
        return Gensys.solve(
                new double[][] {{a, 0}, {0, 1}},
                new double[][] {{1, -1}, {0, rho}},
                new double[][] {{0}, {1}},
                new double[][] {{1}, {0}},
                Monitor.NONE);
    }

    private static int turns(double lead, double lag) {
        return Winding.number(1, List.of(new Winding.Entry(0, 0, -1, new double[] {-lead, 1, -lag})), Monitor.NONE);
    }

    @Test
    void aDiscountedSumHasOneSolution() {
        Gensys solution = forwardLooking(0.9, 0.5);
        assertThat(Tables.flat(solution.impact())).containsExactly(new double[] {1 / 0.55, 1}, within(1e-12));
        assertThat(Tables.flat(solution.transition()))
                .containsExactly(new double[] {0, 0.5 / 0.55, 0, 0.5}, within(1e-12));
        assertThat(turns(0.9, 0)).isZero();
    }

    @Test
    void tooMuchWeightOnTheFutureGivesMany() {
        assertThat(forwardLooking(1.1, 0.5).solutions()).isEqualTo(Gensys.Solutions.MANY);
        assertThat(turns(1.001, 0)).isEqualTo(-1);
    }

    @Test
    void anExplosiveShockGivesNone() {
        assertThat(forwardLooking(0.5, 1.2).solutions()).isEqualTo(Gensys.Solutions.NONE);
        assertThat(turns(0, 1.001)).isEqualTo(1);
    }

    /** The counts of roots and errors match, but the error is in the wrong equation. */
    @Test
    void countingRootsIsNotEnough() {
        assertThat(forwardLooking(1.1, 1.2).solutions()).isEqualTo(Gensys.Solutions.NONE);
    }

    @Test
    void anEquationThatSaysNothingGivesMany() {
        double[][] first = {{1, 0}, {0, 0}};
        assertThat(Gensys.solve(
                                first,
                                Tables.map(first, x -> x / 2),
                                new double[][] {{1}, {0}},
                                new double[2][1],
                                Monitor.NONE)
                        .solutions())
                .isEqualTo(Gensys.Solutions.MANY);
    }

    /** y = E y′ − (i − E π′), π = β E π′ + κ y, i = φπ + u: complex roots, a static equation, and the Taylor principle. */
    @ParameterizedTest
    @CsvSource({"1.5, ONE", "1.01, ONE", "0.99, MANY"})
    void theThreeEquationModel(double phi, Gensys.Solutions expected) {
        double beta = 0.99;
        double kappa = 0.2;
        double rho = 0.6;
        Gensys solution = Gensys.solve(
                new double[][] {{1, 1, 0, 0}, {0, beta, 0, 0}, {0, -phi, 1, -1}, {0, 0, 0, 1}},
                new double[][] {{1, 0, 1, 0}, {-kappa, 1, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, rho}},
                new double[][] {{0}, {0}, {0}, {1}},
                new double[][] {{1, 0}, {0, 1}, {0, 0}, {0, 0}},
                Monitor.NONE);
        assertThat(solution.solutions()).isEqualTo(expected);
        if (expected == Gensys.Solutions.ONE) {
            double scale = -1 / ((1 - beta * rho) * (1 - rho) + kappa * (phi - rho));
            assertThat(Tables.flat(solution.impact()))
                    .containsExactly(
                            new double[] {(1 - beta * rho) * scale, kappa * scale, phi * kappa * scale + 1, 1},
                            within(1e-10));
        }
    }

    @Test
    void aDecompositionCanBeCancelled() {
        SplittableRandom random = new SplittableRandom(1);
        Supplier<double[][]> matrix = () -> Tables.tabulate(300, 300, (row, column) -> random.nextDouble());
        assertThatThrownBy(() -> Qz.of(matrix.get(), matrix.get(), 1, () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }
}
