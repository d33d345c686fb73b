package macrolab.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CellSetTest {
    private static final Interval SQUARE = new Interval(-1, 1);

    /** x′ = x / 2 and y′ = 3 y − x stay bounded only on the line y = 0.4 x. */
    @Test
    void aSaddleShrinksToItsStablePath() {
        List<CellSet> sets = new ArrayList<>(List.of(CellSet.whole(SQUARE, 200, SQUARE, 200)));
        CellSet last = sets.get(0)
                .fixedPoint((x, y, live) -> live.meets(x.times(0.5), y.times(3).minus(x)), sets::add, Monitor.NONE);
        for (int i = 1; i < sets.size(); i++) {
            assertThat(sets.get(i - 1).contains(sets.get(i))).isTrue();
            assertThat(sets.get(i).contains(sets.get(i - 1))).isFalse();
        }
        new SplittableRandom(1).doubles(200, -1, 1).forEach(x -> {
            assertThat(last.contains(x, 0.4 * x)).isTrue();
            assertThat(last.boundsAt(x).orElseThrow().width()).isLessThan(0.05);
        });
    }

    @Test
    void aMapThatLeavesTheRectangleEmptiesIt() {
        CellSet last = CellSet.whole(SQUARE, 20, SQUARE, 20)
                .fixedPoint((x, y, live) -> live.meets(x.plus(0.3), y), set -> {}, Monitor.NONE);
        assertThat(last.count()).isZero();
        assertThat(last.boundsAt(0)).isEmpty();
    }

    @Test
    void intervalArithmeticHoldsEveryExactResult() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 2000; trial++) {
            Interval a = Interval.around(random.nextDouble(-3, 3), random.nextDouble(-3, 3));
            Interval b = Interval.around(random.nextDouble(-3, 3), random.nextDouble(-3, 3));
            double x = random.nextDouble(a.low(), a.high());
            double y = random.nextDouble(b.low(), b.high());
            assertThat(Map.of(
                            x + y,
                            a.plus(b),
                            x - y,
                            a.minus(b),
                            x * y,
                            a.times(b),
                            x / (y + 4),
                            a.over(b.plus(4)),
                            Math.max(x, y),
                            a.max(b)))
                    .allSatisfy((exact, bounds) -> assertThat(exact).isBetween(bounds.low(), bounds.high()));
        }
    }
}
