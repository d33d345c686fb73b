package macrolab.numerics.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import macrolab.numerics.FixedPower;
import macrolab.numerics.Isoelastic;
import macrolab.numerics.SavingProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SegmentSearchTest {
    private static final int POINTS = 40;

    /** Continuations that are bumpy, fall in places and have holes, against a search of a thousand amounts a segment. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void findsTheHighestPeakOfEveryLevel(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] cost = new double[POINTS];
        double[] continuation = new double[POINTS];
        for (int j = 1; j < POINTS; j++) {
            cost[j] = cost[j - 1] + random.nextDouble(0.02, 0.3);
            continuation[j] = continuation[j - 1] + random.nextDouble(-0.3, 3) * (cost[j] - cost[j - 1]);
        }
        random.ints(3, 0, POINTS).forEach(hole -> continuation[hole] = Double.NEGATIVE_INFINITY);
        Isoelastic felicity = List.of(
                        Isoelastic.log(0.7, 0.1),
                        Isoelastic.power(-0.5, new FixedPower(-1.5)),
                        Isoelastic.power(2, new FixedPower(0.4)))
                .get(seed % 3);
        SavingProblem problem = new SavingProblem(felicity, cost, random.nextDouble(-0.5, 0.5), cost, seed % 4, 1e-12);
        SegmentSearch search = new SegmentSearch(POINTS);
        search.prepare(problem, continuation, 0);
        double[] walked = new double[POINTS];
        Arrays.fill(walked, Double.NEGATIVE_INFINITY);
        double[] exhaustive = walked.clone();
        double[] earned = walked.clone();

        search.raise(
                problem,
                0,
                POINTS - 1,
                walked,
                0,
                (level, j, share, utility) -> earned[level] = worth(problem, continuation, level, j, share));

        for (int level = 0; level < POINTS; level++) {
            search.raiseExhaustively(problem, level, exhaustive, 0, (any, j, share, utility) -> {});
            double sampled = Double.NEGATIVE_INFINITY;
            for (int i = 1000 * problem.lowestChoice(); i <= 1000 * (POINTS - 1); i++) {
                sampled = Math.max(sampled, worth(problem, continuation, level, i / 1000, i % 1000 / 1000.0));
            }
            assertThat(walked[level]).isEqualTo(exhaustive[level]).isGreaterThanOrEqualTo(sampled - 1e-12);
            assertThat(earned[level]).isCloseTo(walked[level], within(1e-10));
        }
    }

    private static double worth(SavingProblem problem, double[] continuation, int level, int j, double share) {
        int above = share > 0 ? j + 1 : j;
        double consumption = problem.resources(level) - (1 - share) * problem.cost(j) - share * problem.cost(above);
        return consumption <= 0
                ? Double.NEGATIVE_INFINITY
                : problem.felicity().of(consumption)
                        + (1 - share) * continuation[j]
                        + (share > 0 ? share * continuation[above] : 0);
    }
}
