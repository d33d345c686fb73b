package macrolab.models.monetaryolg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import macrolab.experiment.Outcome;
import macrolab.experiment.Settings;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.Bench;
import macrolab.numerics.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonetaryOlgTest {
    private static final Bench BENCH = new Bench(Bench.CATALOGUE.model("monetary-olg"));

    @ParameterizedTest
    @CsvSource({
        "7, 0.418142561110, 0.852540220609, 0.096099947971, 0.117892969, 0.862889561, 2",
        "8, 0.402387563758, 0.893175089720, 0.053189419818, 0.101051116, 0.990164889, 4"
    })
    void theReferenceValues(int g, double steady, double high, double low, double turn, double largest, int longest) {
        Outcome outcome = BENCH.outcome("oldRiskAversion=" + g);
        assertThat(Stream.of("steadyState", "cycleHigh", "cycleLow", "turningPoint", "largestBalances")
                        .mapToDouble(outcome::value)
                        .toArray())
                .containsExactly(new double[] {steady, high, low, turn, largest}, within(1e-9));
        assertThat(outcome.series().get("cyclePeriods").toArray())
                .containsExactly(DoubleStream.of(1, 2, 4)
                        .filter(period -> period <= longest)
                        .toArray());
        assertThat(outcome.value("setBound")).isBetween(largest, largest + 0.001);
    }

    @Test
    void theUpperBranchAlternatesAndTheLowerEndsInAutarky() {
        assertThat(BENCH.outcome("").series().get("balances").stream().limit(6).toArray())
                .containsExactly(new double[] {0.6, 0.30440, 0.51134, 0.35655, 0.46527, 0.38584}, within(1e-5));
        assertThat(BENCH.outcome("selection=lowest").series().get("balances").get(20))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void everyPathAndCycleMeetsTheEulerEquationAndLiesInTheSet(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double g = random.nextDouble(2, 9);
        double beta = random.nextDouble(0.6, 1);
        Settings settings = BENCH.settings("cells=300 selection=random startBalances=0.2 oldRiskAversion=" + g
                + " discountFactor=" + beta + " seed=" + seed);
        Solution solution = Solution.of(settings, Monitor.NONE);
        List<Numbers> paths = new ArrayList<>(List.of(solution.path()));
        solution.cycles()
                .forEach(cycle -> paths.add(Numbers.tabulate(cycle.size() + 1, t -> cycle.get(t % cycle.size()))));
        for (Numbers b : paths) {
            for (int t = 0; t + 1 < b.size(); t++) {
                assertThat(0.45 * b.get(t) * Math.pow(2 - b.get(t), -0.55))
                        .isCloseTo(beta * b.get(t + 1) * Math.pow(0.707357814854 + b.get(t + 1), -g), within(1e-8));
                assertThat(b.get(t))
                        .isLessThanOrEqualTo(solution.tops().get(solution.tops().size() - 1));
            }
        }
    }

    @Test
    void moneyThatNobodyWantsAndAStartThatIsTooHighAreReported() {
        assertThat(BENCH.outcome("oldEndowment=3").summary()).startsWith("Money has no value");
        Outcome hoarding = BENCH.outcome("youngExponent=0.95 youngEndowment=0.3 oldEndowment=0.4 startBalances=0.1");
        assertThat(hoarding.value("steadyState")).isCloseTo(0.3, within(1e-9));
        assertThat(hoarding.warnings()).singleElement().asString().contains("beyond the precision");
        assertThat(BENCH.outcome("startBalances=1.5").warnings())
                .singleElement()
                .asString()
                .contains("No equilibrium starts");
    }

    @Test
    void theManualShowsTheComparison() throws IOException {
        assertThat(BENCH.replicationInTheManual().comparisons()).hasSize(8);
    }
}
