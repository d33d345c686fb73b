package macrolab.models.stabilizers;

import static macrolab.models.stabilizers.Economies.BENCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.files.Presets;
import macrolab.models.stabilizers.solver.EpisodeBranch;
import macrolab.models.stabilizers.solver.NonlinearPath;
import macrolab.models.stabilizers.solver.PathSearch;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.models.stabilizers.solver.TransitionProblem;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LowerBoundTest {
    private static final String COARSE = "assetPoints=40 horizon=150 episode=thrift ";

    private static Experiment preset(String name, String changes) {
        return Experiment.of(
                BENCH.model(),
                Presets.named(name).orElseThrow().withReforms(List.of()).overriding(BENCH.values(changes)));
    }

    /** The fold is found on a short horizon. Plain continuation on the whole one must reach nearly as far, and no further. */
    @Test
    @Tag("slow")
    void pathsEndAtTheFoldThatIsReported() {
        StabilizersModel model = (StabilizersModel) BENCH.model();
        List<Solution> solutions = model.solveLinear(BENCH.experiment(COARSE + "episodeSize=1.3"), true, Progress.NONE);
        model.solvePaths(solutions, true, false, Progress.NONE);
        EpisodeBranch branch = solutions.get(0).fold().orElseThrow();
        double fold = branch.shock(branch.followed().furthest()) / 100;
        TransitionProblem problem = branch.problem();
        assertThat(solutions.get(0).failure()).contains("fold back");
        assertThat(branch.gdp(branch.followed().last()))
                .isLessThan(branch.gdp(branch.followed().furthest()));
        DoubleFunction<NonlinearPath> at = size -> PathSearch.solve(
                new TransitionProblem(
                        problem.origin(),
                        problem.destination(),
                        problem.impulse().sized(size),
                        true),
                Monitor.NONE);
        assertThat(at.apply(0.95 * fold).quartersAtZero()).isGreaterThan(2);
        assertThatThrownBy(() -> at.apply(1.02 * fold)).isInstanceOf(NotConvergedException.class);
    }

    @Test
    void theFoldIsDrawn() {
        assertThat(BENCH.report(COARSE + "episodeSize=1.3").exhibits())
                .extracting(Exhibit::id)
                .contains("episode-fold");
    }

    @Test
    @Tag("slow")
    void theLongSlumpLastsTwoYearsAndPurchasesDoMoreInIt() {
        Outcome outcome = preset("stabilizers-long-slump", "assetPoints=60")
                .solve(Progress.NONE)
                .baseline();
        assertThat(outcome.value("quartersAtZero")).isGreaterThanOrEqualTo(8);
        assertThat(outcome.value("multiplierAtBound")).isGreaterThan(1);
        assertThat(outcome.value("multiplierWithoutBound")).isBetween(0.0, 1.0);
    }

    @Test
    @Tag("slow")
    void theBudgetPresetMeetsTheDataAndItsRateRises() {
        Outcome outcome =
                preset("stabilizers-us-budget", "").solve(Progress.NONE).baseline();
        Map.of(
                        "incomeTaxToGdp",
                        10.47,
                        "corporateTaxToGdp",
                        2.654,
                        "propertyTaxToGdp",
                        2.808,
                        "salesTaxToGdp",
                        3.791,
                        "benefitsToGdp",
                        0.4239,
                        "safetyNetToGdp",
                        1.055,
                        "purchasesToGdp",
                        15.79,
                        "interestToGdp",
                        3.318)
                .forEach((key, data) -> assertThat(outcome.value(key)).as(key).isCloseTo(data, withinPercentage(0.1)));
        assertThat(outcome.value("interestRateAfterRateRise")).isPositive();
        assertThat(outcome.value("gdpAfterRateRise")).isNegative();
    }

    @ParameterizedTest
    @ValueSource(strings = {"topRate=50", "topRate=0", "taxShift=5", "proportionalTaxLevel=150", "transferLevel=200"})
    @Tag("slow")
    void theBudgetPresetHasRoomForItsSliders(String end) {
        assertThat(BENCH.model()
                        .outcomes(
                                preset("stabilizers-us-budget", "assetPoints=60 " + end),
                                Set.of("gdpVolatility"),
                                Progress.NONE)
                        .get(0)
                        .status())
                .isEqualTo(Status.SOLVED);
    }
}
