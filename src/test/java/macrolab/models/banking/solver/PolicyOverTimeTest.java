package macrolab.models.banking.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.sweeps.Sweep;
import macrolab.experiment.sweeps.SweepResult;
import macrolab.experiment.sweeps.Variation;
import macrolab.models.Bench;
import macrolab.models.banking.Economies;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Fund;
import macrolab.models.banking.economy.Preferences;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.transition.Cycles;
import macrolab.models.banking.solver.transition.Dynamics;
import macrolab.models.banking.solver.transition.Histories;
import macrolab.models.banking.solver.transition.Life;
import macrolab.models.banking.solver.transition.Trajectory;
import macrolab.models.banking.solver.transition.Transition;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fund, timing, paths and the price jump, against an independent solver's values and against identities. */
class PolicyOverTimeTest {
    private static final Bench BENCH = new Bench(Economies.MODEL);
    private static final String FUND = "spendingSmoothing=20";
    private static final String BURST = "inflationPath=[7,10,6] billRatePath=[5,6,8,7]";
    private static final int[] DATES = {0, 8, 40, 160};

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spendingSmoothing=20             | inflation=8                             | -9.1140 | -2.2446 | -6.8694 | 0.012952 0.011398 0.009605 0.011138
            spendingSmoothing=20 inflation=6 | inflation=4                             |  3.6787 |  1.4402 |  2.2385 | 0.017272 0.017488 0.017963 0.018227
            inflation=6                      | inflation=4 phaseIn=40                  |  3.9732 |  1.5006 |  2.4726 | 0.019581 0.019724 0.019800 0.018069
            inflation=6                      | inflation=4 delay=16                    |  3.9871 |  1.5075 |  2.4797 | 0.019613 0.019665 0.019614 0.018056
            spendingSmoothing=20             | billRate=8 timing=temporary duration=24 |  0.0037 |  0.0370 | -0.0333 | 0.017232 0.017466 0.017049 0.017115
            spendingSmoothing=20             | inflation=10 billRateResponse=1         | -2.5275 | -1.2548 | -1.2726 | 0.016212 0.016031 0.015705 0.015471
            spendingSmoothing=20             | priceJump=10                            |  0.0399 | -0.0082 |  0.0481 | 0.017225 0.017202 0.017267 0.017237
            """)
    void referenceValues(
            String baseline, String reform, double total, double fromPrivate, double fromPublic, String g) {
        Outcome outcome = BENCH.outcome(baseline, reform);
        assertThat(new double[] {
                    outcome.value("welfare"), outcome.value("welfarePrivate"), outcome.value("welfarePublic")
                })
                .containsExactly(new double[] {total, fromPrivate, fromPublic}, within(0.003));
        assertThat(Arrays.stream(DATES)
                        .mapToDouble(outcome.series().get("g")::get)
                        .toArray())
                .containsExactly(
                        Arrays.stream(g.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-5));
        assertThat(outcome.warnings()).isEmpty();
    }

    /**
     * At 10% inflation retirees keep their houses, and some die owning one. The reference leaves those houses out of g,
     * and section 3.4.3 of the paper puts them in. Without them its figures come out.
     */
    @Test
    void theReferencePathDiffersOnlyByTheHousesOfEstates() {
        Solution reform = Economies.reform(BENCH.settings(FUND), BENCH.values(BURST));
        Dynamics dynamics = reform.transition().orElseThrow().dynamics();
        Trajectory households = dynamics.startingIn(0);
        double[] residual = new double[3000];
        for (int t = 0; t < residual.length; t++, households.advance()) {
            residual[t] = households.read(Aggregate.G) - households.estateSales();
        }
        double[] g = dynamics.spending(residual);
        assertThat(Arrays.stream(DATES).mapToDouble(t -> g[t]).toArray())
                .containsExactly(new double[] {0.017101, 0.016903, 0.017105, 0.017210}, within(1e-6));

        Preferences preferences = dynamics.economy().preferences();
        double[] publicValue = new double[3];
        for (int t = g.length - 1; t >= 0; t--) {
            double utility = preferences.publicUtility(g[t]);
            publicValue = Arrays.stream(dynamics.chains(t).joint().expect(publicValue))
                    .map(later -> utility + preferences.discountFactor() * later)
                    .toArray();
        }
        Welfare.Benefit without = new Welfare(
                        dynamics.origin(),
                        Welfare.Utility.of(Economies.baseline(BENCH.settings(FUND))
                                .transition()
                                .orElseThrow()),
                        new Welfare.Utility(dynamics::privateValue, Numbers.of(publicValue)))
                .overall();
        assertThat(new double[] {100 * without.total(), 100 * without.fromPrivate(), 100 * without.fromPublic()})
                .containsExactly(new double[] {0.0001, 0.0036, -0.0035}, within(1e-4));
        assertThat(100 * reform.welfare().orElseThrow().overall().fromPrivate()).isCloseTo(0.0036, within(1e-4));
    }

    @Test
    void aPathEqualToTheBaselineGainsNothing() {
        Outcome outcome = BENCH.outcome(FUND, "inflationPath=[4,4,4] billRatePath=[5,5,5,5,5]");
        assertThat(outcome.value("welfarePrivate")).isCloseTo(0, within(1e-8));
        assertThat(outcome.value("welfarePublic")).isCloseTo(0, within(1e-8));
        assertThat(outcome.summary()).endsWith("as well off as in the baseline.");
    }

    @Test
    void aConstantPathEqualsThePermanentReform() {
        Outcome permanent = BENCH.outcome(FUND, "inflation=6");
        Outcome path = BENCH.outcome(FUND, "inflation=6 inflationPath=[6,6,6,6]");
        assertThat(path.value("welfare")).isCloseTo(permanent.value("welfare"), within(1e-7));
        assertThat(path.series().get("g").get(30))
                .isCloseTo(permanent.series().get("g").get(30), within(1e-12));
    }

    @Test
    void theFundsGapsSumToZeroAndItFollowsItsRule() {
        Outcome outcome = BENCH.outcome(FUND, "inflation=8");
        Numbers g = outcome.series().get("g");
        Numbers residual = outcome.series().get("residual");
        Numbers fund = outcome.series().get("fund");
        assertThat(g.stream().sum() - residual.stream().sum()).isCloseTo(0, within(1e-6));
        for (int t = 1; t < g.size(); t++) {
            assertThat(g.get(t)).isCloseTo(outcome.value("g") + fund.get(t) / 161, within(1e-14));
            assertThat(fund.get(t))
                    .isCloseTo(fund.get(t - 1) * 160 / 161 + residual.get(t) - outcome.value("g"), within(1e-13));
        }
    }

    @Test
    void theSeriesFollowTheOrderOfTimingPathsAndResponse() {
        Outcome outcome = BENCH.outcome(
                FUND,
                "inflation=6 delay=16 phaseIn=2 timing=temporary duration=7 persistence=0.5 billRateResponse=2 inflationPath=[1,5] billRatePath=[3]");
        IntFunction<List<Double>> at = t -> List.of(
                outcome.series().get("inflation").get(t),
                outcome.series().get("billRate").get(t));
        assertThat(IntStream.of(7, 8, 16, 23, 24, 400).mapToObj(at))
                .containsExactly(
                        List.of(1.0, 3.0),
                        List.of(5.0, 7.0),
                        List.of(5.0, 7.0),
                        List.of(6.0, 9.0),
                        List.of(5.0, 7.0),
                        List.of(4.0, 5.0));
        assertThat(outcome.warnings()).isEmpty();
    }

    @Test
    void theBillRateStopsAtZeroAndSaysSo() {
        Outcome outcome = BENCH.outcome(FUND, "inflation=1 billRateResponse=2");
        assertThat(outcome.value("longRunBillRate")).isZero();
        assertThat(outcome.warnings()).singleElement().asString().contains("stops at zero");
    }

    @Test
    void aPhasedReformCanBePaidForByTax() {
        Outcome sudden = BENCH.outcome(FUND, "inflation=5 balancedBy=tax");
        Outcome phased = BENCH.outcome(FUND, "inflation=5 balancedBy=tax phaseIn=16");
        assertThat(phased.value("taxRate")).isGreaterThan(20).isEqualTo(sudden.value("taxRate"));
        assertThat(phased.value("welfare")).isNotEqualTo(sudden.value("welfare"));
    }

    @Test
    void aPriceJumpShrinksWhatHouseholdsHoldInProportion() {
        Transition transition = Economies.reform(BENCH.settings(FUND), BENCH.values("priceJump=10"))
                .transition()
                .orElseThrow();
        StateSpace space = transition.destination().space();
        Numbers mass = transition.distribution(0);
        double held = IntStream.range(0, mass.size())
                .mapToDouble(x -> mass.get(x) * space.grid().assets(space.a(x)))
                .sum();
        assertThat(held)
                .isCloseTo(transition.destination().crossSection().total(Decision::assets) / 1.1, within(1e-12));
    }

    @Test
    void theFifthsConsumeTheWholeAtTheSwitch() {
        Transition transition = Economies.reform(BENCH.settings(FUND), BENCH.values(BURST))
                .transition()
                .orElseThrow();
        double[] fifths = transition.consumptionByFifth(9).stream()
                .mapToDouble(path -> path.get(0))
                .toArray();
        assertThat(Vectors.sum(fifths) / 5)
                .isCloseTo(transition.mean(Aggregate.CONSUMPTION).get(0), within(1e-12));
        assertThat(fifths).isSorted();
    }

    @Test
    void withAggregateShocksTheFundSmoothsEachHistory() {
        Function<Integer, Histories> histories = years -> Cycles.simulate(
                        Economies.baseline(
                                        Economies.random(3).with(Economies.MODEL.parameter("spendingSmoothing"), years))
                                .transition()
                                .orElseThrow(),
                        1,
                        4,
                        Monitor.NONE)
                .histories();
        Histories raw = histories.apply(0);
        Histories smooth = histories.apply(2);
        double fund = 0;
        for (int t = 0; t < Histories.SHOWN; t++) {
            fund = fund * 16 / 17
                    + raw.first().at(Aggregate.G, t)
                    - raw.longRun().g();
            assertThat(smooth.first().at(Aggregate.G, t))
                    .isCloseTo(raw.longRun().g() + fund / 17, within(1e-12));
        }
    }

    @Test
    void aLifeIsTheBaselinesUntilTheAnnouncementAndThenFollowsTheDates() {
        Dynamics dynamics = Economies.reform(BENCH.settings(FUND), BENCH.values(BURST))
                .transition()
                .orElseThrow()
                .dynamics();
        Dynamics settled = Dynamics.settled(dynamics.origin(), Fund.NONE, Monitor.NONE);
        long seed = LongStream.range(0, 99)
                .filter(any -> Life.simulate(settled, any, 0).years() > 20)
                .findFirst()
                .orElseThrow();
        List<Decision> life = Life.simulate(dynamics, seed, 80).periods();
        assertThat(life.subList(0, 80))
                .isEqualTo(Life.simulate(settled, seed, 0).periods().subList(0, 80));
        assertThat(IntStream.of(79, 80, 88, 104)
                        .mapToDouble(t -> 800 * life.get(t).budget().policy().inflation())
                        .toArray())
                .containsExactly(new double[] {4, 7, 10, 4}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "billRate=8 timing=temporary duration=24 | Raising the T-bill rate from 5% to 8% for 3 years helps savers and hurts borrowers",
                "priceJump=10 | A surprise 10% rise in prices helps borrowers and hurts savers: borrowers gain 0.61%",
                "inflation=5 delay=16 phaseIn=4 | Raising inflation from 4% to 5% over 6 months, announced 2 years ahead, costs"
            })
    void theSentenceTellsTheTimingAndWhoWinsFromWhom(String reform, String start) {
        assertThat(BENCH.outcome(FUND, reform).summary()).startsWith(start);
    }

    @Test
    void aResponseThatAPathHidesIsNotTold() {
        assertThat(BENCH.outcome(FUND, "inflation=8 billRateResponse=1 timing=temporary duration=8 billRatePath=[5,5]")
                        .summary())
                .doesNotContain("in step");
    }

    @Test
    void aSweepOfTimingVariesTheFirstReformAndAnyOtherSaysWhatItLeavesOut() {
        Experiment experiment = BENCH.experiment(FUND, "billRate=8 timing=temporary duration=24");
        BiFunction<String, Integer, SweepResult> sweep = (key, at) -> new Sweep(
                        experiment,
                        List.of(new Variation(Economies.MODEL.parameter(key), at, at, 1)),
                        Economies.MODEL.measure("welfare"))
                .run(Progress.NONE, partial -> {});
        assertThat(sweep.apply("duration", 24).points().get(0).value("welfare")).isCloseTo(0.0037, within(1e-4));
        assertThat(sweep.apply("billRate", 6).findings().warnings())
                .singleElement()
                .asString()
                .contains("timing and duration");
    }

    @Test
    void anEventInTheBaselineBefallsItsReforms() {
        assertThat(BENCH.outcome(FUND + " priceJump=10", "").summary())
                .isEqualTo(BENCH.outcome(FUND, "priceJump=10").summary());
        assertThat(BENCH.report("priceJump=10").warnings())
                .singleElement()
                .asString()
                .contains("there is none");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "houseSizes=[0,2.5] phaseIn=8 | the reform changes the house sizes",
                "assetStep=0.02 priceJump=5 | the step of the asset grid",
                "inflation=5 timing=temporary balancedBy=tax | a temporary reform does not move",
                "inflation=5 timing=temporary delay=400 duration=400 phaseIn=9 | the limit is 100 years",
                "inflationPath=high | it must be a number",
                "billRatePath=[5,-6] | billRatePath entry 2 is -6"
            })
    void whatCannotUnfoldIsRefusedWithItsReason(String reform, String reason) {
        assertThatThrownBy(() -> BENCH.experiment("", reform))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void pathsTooLongOrTooLargeAreRefusedAtOnce() {
        assertThatThrownBy(() -> BENCH.experiment("", "inflationPath=[" + "4,".repeat(100) + "4]"))
                .hasMessageContaining("101 years long; the limit is 100");
        assertThatThrownBy(() -> BENCH.experiment("assetStep=0.001", "inflationPath=[" + "4,".repeat(99) + "4]"))
                .hasMessageContaining("Shorten it");
    }
}
