package macrolab.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Remedy;
import macrolab.experiment.Report;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.Bench;
import macrolab.models.lifecycle.economy.Schedule;
import macrolab.models.lifecycle.solver.Biography;
import macrolab.models.lifecycle.solver.Foresight;
import macrolab.models.lifecycle.solver.Inputs;
import macrolab.models.lifecycle.solver.LongRun;
import macrolab.models.lifecycle.solver.Solver;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LifecycleTest {
    private static final Bench BENCH = new Bench(Bench.CATALOGUE.model("lifecycle"));
    private static final String SMALL = "gridPoints=60 incomeStates=3 houseSizes=[2,5] ";

    /** All reference values are an independent solver's, on 600 points. */
    @ParameterizedTest
    @CsvSource({
        "consumption, 0.5694, 1",
        "housing, 1.863, 1",
        "business, 0.9657, 1",
        "deposits, 1.26, 2",
        "loans, 0.7518, 2",
        "g, 0.1813, 1",
        "output, 0.8847, 1",
        "ownership, 61.17, 1",
        "wealthGini, 0.7334, 1",
        "topTenthShare, 56.72, 1",
        "topPercentShare, 18.97, 1",
        "heldAbroad, 0.1999, 1"
    })
    void theLongRunMatchesTheReference(String key, double value, double percent) {
        assertThat(BENCH.outcome("").value(key)).isCloseTo(value, withinPercentage(percent));
    }

    @Test
    void profilesMatchTheReference() {
        Map<String, Numbers> series = BENCH.outcome("").series();
        assertNear(series.get("netWorthByAge").toArray(), "0.481 1.827 3.817 5.828 5.431 3.152", 0, 0.01);
        assertNear(series.get("nominalByAge").toArray(), "-0.334 -0.269 0.526 1.599 1.361 0.365", 0, 0.02);
        assertNear(series.get("ownershipByAge").toArray(), "31.8 65.2 76.8 80.0 67.3 46.8", 1, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            priceJump=10 | 0.064 -0.240 0.303 | 0.084 0.080 0.018 -0.067 -0.073 -0.009 | 0.032 0.027 -0.037 -0.134 -0.134 -0.036 | 0.1852 0.1844 0.1829
            inflation=6 | -1.002 -0.897 -0.106 | 0.083 -0.043 -0.244 -0.309 -0.184 -0.032 | 0.048 0.057 0.016 -0.050 -0.052 0.014 | 0.1787 0.1804 0.1813
            inflationPath=[4.7,8,4.1,3] billRatePath=[1.5,3.5,6.5,6.5] | 0 -0.237 0.237 | 0.082 0.084 0 -0.090 -0.076 -0.013 | 0.004 0.005 0.001 -0.004 -0.004 0.001 | 0.1814 0.1840 0.1827
            billRatePath=[6.5,6.5,6.5] | 0.235 0.346 -0.111 | -0.018 -0.004 0.035 0.079 0.057 0.026 | 0.015 0.018 0.007 -0.011 -0.011 0.006 | 0.1813 0.1796 0.1810
            billRatePath=[6.5,6.5,6.5] fixedRateShare=0 | 0.111 0.120 -0.010 | -0.024 -0.018 0.020 0.059 0.037 0.011 | -0.001 -0.006 -0.026 -0.053 -0.052 -0.024 | 0.1832 0.1808 0.1811
            inflation=0 | 0.728 1.167 -0.439 | -0.054 0.034 0.159 0.215 0.139 0.038 | -0.004 0.006 0.051 0.116 0.114 0.049 | 0.1767 0.1773 0.1786
            pension=28 | -2.044 -4.803 2.759 | 0.118 -0.093 -0.303 -0.512 -0.516 -0.216 | 0 0 0 0 0 0 | 0.2046 0.2036 0.2023
            """)
    @Tag("slow")
    void reformsMatchTheReference(String reform, String welfare, String gains, String revaluations, String g) {
        Outcome outcome = BENCH.outcome("", reform);
        assertNear(
                Stream.of("welfare", "welfarePrivate", "welfarePublic")
                        .mapToDouble(outcome::value)
                        .toArray(),
                welfare,
                0.02,
                0.02);
        assertNear(outcome.series().get("gainByAge").toArray(), gains, 0.004, 0.02);
        assertNear(outcome.series().get("revaluationByAge").toArray(), revaluations, 0.004, 0.02);
        assertNear(
                IntStream.of(0, 5, 20)
                        .mapToDouble(outcome.series().get("g")::get)
                        .toArray(),
                g,
                0,
                0.01);
    }

    @Test
    void aNullReformGainsNothing() {
        for (String reform : List.of("", "inflationPath=[2,2,2] billRatePath=[3.5]", "fixedRateShare=10")) {
            Outcome outcome = BENCH.outcome(SMALL, reform);
            assertThat(outcome.series().get("gainByAge").toArray()).containsOnly(new double[] {0}, within(1e-9));
            assertThat(outcome.series().get("g").toArray())
                    .containsOnly(new double[] {outcome.value("g")}, within(1e-12));
            assertThat(outcome.summary()).contains("as well off");
        }
    }

    @Test
    void fixedRatesAreWorthParWhileRatesDoNotMove() {
        Outcome outcome = BENCH.outcome(SMALL, "taxRate=35 inflationPath=[9,9] billRateResponse=0");
        assertThat(outcome.series().get("revaluationByAge").toArray()).containsOnly(new double[] {0}, within(1e-12));
        assertThat(outcome.value("nightAbroad")).isCloseTo(0, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void identitiesHoldInRandomEconomies(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String economy = SMALL + "taxRate=38 riskAversion=" + List.of(1, 1.5, 3).get(seed % 3) + " loanToValue="
                + random.nextInt(50, 100) + " publicDebt=" + random.nextInt(150) + " retirementAge="
                + random.nextInt(62, 70);
        String reform = "inflation=" + random.nextInt(8) + " priceJump=" + random.nextInt(-25, 20) + " pension="
                + random.nextInt(25, 40) + " resaleShare=0.9 taxRate=40 incomeSd=0.8 phaseIn=" + seed
                + " billRatePath=[1,7] spendingSmoothing=40";
        Outcome before = BENCH.outcome(economy);
        Outcome outcome = BENCH.outcome(economy, reform);
        assertThat(outcome.solved()).as(outcome.summary()).isTrue();
        assertThat(outcome.value("nightHouseholds") + outcome.value("nightGovernment") + outcome.value("nightAbroad"))
                .isCloseTo(0, within(1e-10));

        // g and the debt come from the goods market, and the other items from the budget.
        Map<String, Numbers> series = outcome.series();
        for (int t = 0; t < series.get("g").size(); t++) {
            double owed = t == 0
                    ? before.value("debt") - outcome.value("nightGovernment")
                    : series.get("debt").get(t - 1);
            double deficit = series.get("g").get(t)
                    + series.get("pensions").get(t)
                    + series.get("realInterest").get(t)
                    - series.get("taxes").get(t)
                    - series.get("estates").get(t);
            assertThat(series.get("debt").get(t)).as("year " + t).isCloseTo(owed + deficit, within(1e-8));
        }
        assertThat(Vectors.sum(series.get("gainByWealth").toArray()) / 5 * 100_000)
                .isCloseTo(outcome.value("welfareDollars"), within(1e-4));
    }

    @Test
    void eachCauseIsWhatItsPartOfTheReformDoesAlone() {
        Map<String, Numbers> rates = BENCH.outcome(SMALL, "inflation=5").series();
        Map<String, Numbers> all =
                BENCH.outcome(SMALL, "inflation=5 pension=30 loanToValue=70").series();
        for (String cause : List.of("revaluation", "interest")) {
            assertThat(all.get("gainByAge." + cause).toArray())
                    .containsExactly(rates.get("gainByAge." + cause).toArray(), within(1e-12));
        }
        assertThat(rates.get("gainByAge.taxes").toArray()).containsOnly(0);
        assertThat(all.get("gainByAge.taxes").stream()).allMatch(gain -> gain < 0);
        assertThat(all.get("gainByAge.rest").get(0)).isNegative();
        double[] sum = Stream.of("revaluation", "interest", "taxes", "rest", "spending")
                .map(cause -> all.get("gainByTenure." + cause).toArray())
                .reduce((one, other) -> Vectors.plus(one, 1, other))
                .orElseThrow();
        assertThat(sum).containsExactly(all.get("gainByTenure").toArray(), within(1e-12));
    }

    @Test
    void logarithmicUtilityIsTheLimitOfItsNeighbours() {
        ToDoubleFunction<Double> welfare = aversion ->
                BENCH.outcome(SMALL + "riskAversion=" + aversion, "inflation=5").value("welfarePrivate");
        assertThat(welfare.applyAsDouble(1.0))
                .isCloseTo((welfare.applyAsDouble(0.999) + welfare.applyAsDouble(1.001)) / 2, within(0.005));
    }

    @Test
    void theTaxKeepsLongRunSpending() {
        Outcome outcome = BENCH.outcome(SMALL, "pension=42 balancedBy=tax");
        assertThat(outcome.value("g")).isCloseTo(BENCH.outcome(SMALL).value("g"), withinPercentage(0.1));
        assertThat(outcome.value("taxRate")).isGreaterThan(28);
    }

    @Test
    void aDeficitIsNoEquilibriumAndHasARemedy() {
        Experiment experiment = BENCH.experiment(SMALL, "pension=150");
        Outcome outcome = experiment.outcomes(Progress.NONE).get(1);
        assertThat(outcome.status()).isEqualTo(Status.NO_EQUILIBRIUM);
        assertThat(BENCH.model().remediesToTry(experiment.reforms().get(0), outcome).stream()
                        .flatMap(List::stream)
                        .map(Remedy::label))
                .contains("Pay by tax");
    }

    @Test
    void whatCannotBeComparedSaysSo() {
        assertThat(BENCH.outcome(SMALL, "retirementAge=67").summary())
                .contains("no welfare comparison, because the reform changes the retirement age");
        assertThat(BENCH.outcome(SMALL, "billRate=5").warnings())
                .anyMatch(warning -> warning.contains("gift from abroad"));
        assertThat(BENCH.outcome(SMALL, "publicDebt=120").summary()).contains("Those born later pay");
        assertThatThrownBy(() -> BENCH.experiment(SMALL, "publicDebt=120 delay=5"))
                .hasMessageContaining("at once and for good");
        assertThatThrownBy(() -> BENCH.experiment(SMALL, "retirementAge=67 delay=5"))
                .hasMessageContaining("no way from the baseline");
        assertThatThrownBy(() -> BENCH.experiment(SMALL, "inflationPath=[" + "3,".repeat(100) + "3]"))
                .hasMessageContaining("100 years");
    }

    @Test
    void oneLifeHasTheSameLuckUnderEveryPolicy() {
        Experiment experiment = BENCH.experiment(SMALL, "inflationPath=[8,8,8] priceJump=10", "inflationPath=[2,2]");
        List<Map<String, Double>> lives = IntStream.rangeClosed(1, 5)
                .mapToObj(number -> BENCH.study("life", experiment, "switchAfter=20 household=" + number)
                        .values())
                .toList();
        assertThat(lives)
                .allMatch(life -> life.get("reform1.dies").equals(life.get("baseline.dies")))
                .allMatch(life -> Math.abs(life.get("reform2.consumption") - life.get("baseline.consumption")) < 1e-3)
                .anyMatch(life -> Math.abs(life.get("reform1.consumption") - life.get("baseline.consumption")) > 100);
    }

    @Test
    @Tag("slow")
    void simulatedLivesHaveTheHistogramsMeanConsumption() {

        Solver solver = new Solver();
        Inputs inputs = InputReader.of(BENCH.settings(SMALL + "businessEntry=0"));
        LongRun longRun = solver.longRun(inputs.economy(), inputs, Monitor.NONE);
        Foresight foresight = solver.foresight(Schedule.constant(inputs.economy()), inputs, Monitor.NONE);
        double simulated = IntStream.range(0, 600)
                .mapToObj(seed -> Biography.simulate(longRun, foresight, inputs.contracts(), seed, 25, Monitor.NONE))
                .flatMap(life -> life.years().stream())
                .mapToDouble(year -> year.decision().consumption())
                .average()
                .orElseThrow();
        assertThat(simulated)
                .isCloseTo(BENCH.outcome(SMALL + "businessEntry=0").value("consumption"), withinPercentage(6));
    }

    @Test
    void replaysHaveCalendarYears() {
        Report report = BENCH.report(SMALL + "firstYear=2021", "inflationPath=[5,8]");
        assertThat(report.exhibits())
                .filteredOn(exhibit -> exhibit.id().matches("path-g|policy-inflation|budget-over-time"))
                .hasSize(3)
                .allMatch(exhibit -> ((LineFigure) exhibit).lines().get(0).x().get(0) == 2021);
    }

    @Test
    @Tag("full-size")
    void everySliderAnswersAtBothEnds() {
        for (Parameter parameter : BENCH.model().parameters()) {
            parameter
                    .slider()
                    .ifPresent(slider -> DoubleStream.of(slider.low(), slider.high())
                            .forEach(end -> {
                                Outcome outcome = BENCH.report("", parameter.key() + "=" + Format.exact(end))
                                        .reforms()
                                        .get(0);
                                assertThat(outcome.solved())
                                        .as(parameter.key() + "=" + end + ": " + outcome.summary())
                                        .isTrue();
                                assertThat(outcome.warnings())
                                        .as(parameter.key())
                                        .noneMatch(warning -> warning.contains("grid"));
                            }));
        }
    }

    private static void assertNear(double[] found, String reference, double absolute, double relative) {
        double[] expected = Arrays.stream(reference.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(found).hasSameSizeAs(expected);
        for (int k = 0; k < expected.length; k++) {
            assertThat(found[k]).isCloseTo(expected[k], within(absolute + relative * Math.abs(expected[k])));
        }
    }
}
