package macrolab.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SplineTest {
    private static double cubic(double x) {
        return 2 - x + 0.5 * x * x * x;
    }

    @Test
    void aCubicIsMetExactlyAndContinuedStraight() {
        CubicSpline.Knots knots = new CubicSpline.Knots(-1, 2, 6);
        CubicSpline spline = CubicSpline.through(
                knots,
                IntStream.range(0, 6).mapToDouble(i -> cubic(knots.at(i))).toArray());
        assertThat(new double[] {spline.value(-0.9), spline.slope(0.7), spline.value(3)})
                .containsExactly(new double[] {cubic(-0.9), 1.5 * 0.49 - 1, cubic(2) + 5}, within(1e-12));
    }

    @Test
    void soIsAProductOfTwo() {
        CubicSpline.Knots rows = new CubicSpline.Knots(-1, 2, 5);
        CubicSpline.Knots columns = new CubicSpline.Knots(0, 1, 7);
        Surface surface =
                new Surface(rows, columns, Tables.tabulate(5, 7, (i, j) -> cubic(rows.at(i)) * cubic(columns.at(j))));
        assertThat(new double[] {surface.value(0.3, 0.45), surface.value(3, 0.2), surface.value(-2, 0.2)})
                .containsExactly(
                        new double[] {
                            cubic(0.3) * cubic(0.45), (cubic(2) + 5) * cubic(0.2), (cubic(-1) - 0.5) * cubic(0.2)
                        },
                        within(1e-12));
    }
}
