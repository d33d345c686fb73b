package macrolab.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SavingSearchTest {
    @Test
    void findsTheBestOfManyPeaksAtEveryLevel() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 200; trial++) {
            int size = random.nextInt(1, 80);
            double[] cash = random.doubles(size, -1, 4).sorted().toArray();
            double[] cost = random.doubles(size, -1, 4).sorted().toArray();
            double[] continuation = random.doubles(size)
                    .map(draw -> draw < 0.15 ? Double.NEGATIVE_INFINITY : 3 * draw)
                    .toArray();
            int lowest = random.nextInt(size);
            SavingProblem problem = new SavingProblem(Isoelastic.log(1, 0), cash, 0.2, cost, lowest, 0);
            SavingSearch search = new SavingSearch(size);
            double[] found = new double[size];
            Arrays.fill(found, Double.NEGATIVE_INFINITY);
            search.prepare(problem, continuation, 0);
            search.raise(
                    problem,
                    0,
                    size - 1,
                    found,
                    0,
                    (level, choice, utility) ->
                            assertThat(utility + continuation[choice]).isEqualTo(found[level]));
            for (int level = 0; level < size; level++) {
                double best = Double.NEGATIVE_INFINITY;
                for (int j = lowest; j < size && cash[level] + 0.2 > cost[j]; j++) {
                    best = Math.max(best, Math.log(cash[level] + 0.2 - cost[j]) + continuation[j]);
                }
                assertThat(found[level]).isEqualTo(best);
            }
        }
    }
}
