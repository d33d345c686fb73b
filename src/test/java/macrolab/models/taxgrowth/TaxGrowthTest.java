package macrolab.models.taxgrowth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.charts.Readout;
import macrolab.experiment.Comparison;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.Bench;
import macrolab.numerics.CellSet;
import macrolab.numerics.Monitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TaxGrowthTest {
    private static final Bench BENCH = new Bench(Bench.CATALOGUE.model("tax-growth"));

    @ParameterizedTest
    @CsvSource({
        "0, 0.152148365, 0.381705548, 0.333333, 3.508772, Saddle",
        "1, 0.165002065, 0.383480878, 1.052631, 1.052631, Unstable spiral",
        "2, 0.178198287, 0.384533146, 0.333333, 3.157895, Saddle"
    })
    void theSteadyStates(int index, double k, double c, double smaller, double larger, String kind) {
        SteadyState steady =
                Parameters.economy(BENCH.settings("")).steadyStates().get(index);
        assertThat(new double[] {steady.capital(), steady.consumption()})
                .containsExactly(new double[] {k, c}, within(1e-9));
        assertThat(new double[] {steady.smallerRoot(), steady.largerRoot()})
                .containsExactly(new double[] {smaller, larger}, within(1e-6));
        assertThat(steady.kind()).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({
        "0.160, 0.370970, 0.388162, 0.37088, 0.38824",
        "0.165, 0.374795, 0.392164, 0.37472, 0.39224",
        "0.170, 0.378543, 0.396086, 0.37848, 0.39624",
        "0.185, 0.389365, 0.394903, 0.38928, 0.39496"
    })
    @Tag("slow")
    void theLowestAndHighestEquilibria(double k, double lowest, double highest, double lowerBound, double upperBound) {
        Outcome outcome = BENCH.outcome("startCapital=" + k);
        assertThat(Stream.of("lowestConsumption", "highestConsumption")
                        .mapToDouble(outcome::value)
                        .toArray())
                .containsExactly(new double[] {lowest, highest}, within(2e-6));
        // These capital stocks lie on an edge between two columns, and rounding decides which one is read.
        assertThat(Stream.of("lowerBound", "upperBound")
                        .mapToDouble(outcome::value)
                        .toArray())
                .containsExactly(new double[] {lowerBound, upperBound}, within(8.1e-5));
        assertThat(outcome.value("liveCells")).isEqualTo(79_549);
    }

    @ParameterizedTest
    @ValueSource(strings = {"taxLevel=200 startCapital=0.18", "taxLevel=300 startCapital=0.165"})
    void aWiderSearchFindsNoHigherEquilibrium(String economy) {
        Outcome usual = BENCH.outcome("cells=300 " + economy);
        assertThat(usual.value("highestConsumption"))
                .isCloseTo(
                        BENCH.outcome("cells=100 searchRange=400 " + economy).value("highestConsumption"), within(1e-6))
                .isLessThan(usual.value("upperBound"));
    }

    @Test
    void aSweepKeepsItsStartAndASaddleIsItsOwnEquilibrium() {
        assertThat(Stream.of(0, 100, 200)
                        .map(level ->
                                BENCH.outcome("cells=50 taxLevel=" + level).value("startCapital")))
                .containsOnly(0.165);
        assertThat(BENCH.outcome("cells=50 taxLevel=0 startCapital=" + Math.pow(0.95 / 3, 1.5))
                        .value("equilibria"))
                .isEqualTo(1);
    }

    @Test
    void theCoarseSet() {
        assertThat(BENCH.outcome("cells=200").value("liveCells")).isEqualTo(4668);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "taxLevel=0",
                "taxLevel=170 discountFactor=0.94",
                "capitalShare=0.4 taxCapitals=[0.17,0.18,0.2] taxRates=[15,3,-2]",
                "taxRates=[0,30]"
            })
    void everyShootingPointIsInTheSetAndEachSetInsideTheLast(String settings) {
        Economy economy = Parameters.economy(BENCH.settings(settings));
        Window first = Window.around(economy.steadyStates(), 1);
        List<Shooting.Point> points = new Shooting(economy, economy.steadyStates(), first, Monitor.NONE)
                .points()
                .toList();
        Window window = first.holding(points.stream());
        List<CellSet> sets = new ArrayList<>(List.of(CellSet.whole(window.capital(), 400, window.consumption(), 400)));
        CellSet last = sets.get(0).fixedPoint(Solution.continuation(economy), sets::add, Monitor.NONE);
        assertThat(IntStream.range(1, sets.size()))
                .isNotEmpty()
                .allMatch(i -> sets.get(i - 1).contains(sets.get(i)));
        assertThat(points).isNotEmpty();
        assertThat(points.stream()
                        .filter(point -> !last.contains(point.capital(), point.consumption()))
                        .count())
                .isZero();
    }

    @Test
    void withoutTheTaxEveryMethodFindsTheClosedForm() {
        Outcome outcome = BENCH.outcome("taxLevel=0 startCapital=0.17 cells=200");
        assertThat(outcome.value("equilibria")).isEqualTo(1);
        assertThat(outcome.value("lowestConsumption")).isCloseTo((1 - 0.95 / 3) * Math.cbrt(0.17), within(1e-8));
        assertThat(outcome.value("continuousError")).isLessThan(1e-4);
        assertThat(BENCH.outcome("cells=200").value("continuousError")).isGreaterThan(1);
    }

    @ParameterizedTest
    @CsvSource({"lowest, 0.152148", "highest, 0.178198"})
    void theSelectionRuleDecidesWhereThePathEnds(String rule, double steadyState) {
        Outcome outcome = BENCH.outcome("selection=" + rule);
        assertThat(outcome.value("finalCapital")).isCloseTo(steadyState, within(3e-4));
        assertThat(outcome.value("simulationError")).isLessThan(0.15);
    }

    @Test
    void aRandomSelectionFollowsItsSeed() {
        Function<Integer, Numbers> path = seed -> new Bench(new TaxGrowthModel())
                .outcome("cells=200 selection=random seed=" + seed)
                .series()
                .get("capital");
        assertThat(path.apply(1)).isEqualTo(path.apply(1)).isNotEqualTo(path.apply(2));
    }

    @Test
    void theWindowIsGivenEachSweep() {
        List<Double> cells = new ArrayList<>();
        Report report = new TaxGrowthModel()
                .solve(
                        BENCH.experiment("cells=100"),
                        Progress.NONE,
                        early -> cells.add(early.baseline().value("liveCells")));
        assertThat(cells)
                .hasSizeGreaterThan(3)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(report.baseline().value("liveCells"));
    }

    @Test
    void aPointerReadsTheNearestOfManyValues() {
        Figure figure = (Figure) BENCH.report("cells=200").exhibits().get(0);
        assertThat(Readout.at(figure, 0.165, 0.392)
                        .orElseThrow()
                        .entries()
                        .get(0)
                        .y())
                .isCloseTo(0.392, within(0.001));
        assertThat(Readout.at(figure, 0.165, 0.376)
                        .orElseThrow()
                        .entries()
                        .get(0)
                        .y())
                .isCloseTo(0.376, within(0.001));
    }

    @Test
    void whatTheSetCannotSeeIsReported() {
        assertThat(BENCH.outcome("cells=100 startCapital=0.5").warnings())
                .anyMatch(warning -> warning.contains("nothing at the starting capital"));
        assertThatThrownBy(() -> BENCH.experiment("taxCapitals=[0.2,0.1]"))
                .hasMessageContaining("must be above the one before");
    }

    @Test
    void theManualShowsTheComparison() throws IOException {
        assertThat(BENCH.replicationInTheManual().comparisons()).allMatch(Comparison::agrees);
    }
}
