package macrolab.models.equations;

import static macrolab.models.equations.Texts.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import macrolab.experiment.Format;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.files.LessonFile;
import macrolab.files.Presets;
import macrolab.models.Bench;
import macrolab.numerics.Vectors;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each textbook model against its closed form. */
class ShelfTest {
    private static final Offset<Double> EXACT = within(1e-9);

    private static double[] iterated(double start, DoubleUnaryOperator next, int periods) {
        return DoubleStream.iterate(next.applyAsDouble(start), next)
                .limit(periods)
                .toArray();
    }

    @Test
    void solowFollowsItsLawOfMotionAndConsumptionPeaksAtTheGoldenRule() {
        Bench solow = Texts.shelf("solow");
        double start = Math.pow(0.2 / (1.01 * 1.02 - 0.95), 1 / 0.67);
        Outcome golden = solow.outcome("", "s=0.33");
        assertThat(series(golden, "k", 50))
                .containsExactly(
                        iterated(start, k -> (0.95 * k + 0.33 * Math.pow(k, 0.33)) / (1.01 * 1.02), 50), EXACT);
        assertThat(golden.value("excess")).isCloseTo(0, EXACT);
        assertThat(golden.value("c"))
                .isGreaterThan(solow.outcome("s=0.32").value("c"))
                .isGreaterThan(solow.outcome("s=0.34").value("c"));
    }

    @Test
    void ramseyWithLogUtilityAndFullDepreciationSavesAConstantShare() {
        Bench ramsey = Texts.of(Presets.named("ramsey").orElseThrow().source().replace("G = 0.2;", ""));
        String brockMirman = "sigma=1 delta=1 tau=0";
        double start = Math.pow(0.33 * 0.7, 1 / 0.67);
        assertThat(series(ramsey.outcome(brockMirman + " beta=0.7", "beta=0.96"), "k", 20))
                .containsExactly(iterated(start, k -> 0.33 * 0.96 * Math.pow(k, 0.33), 20), EXACT);
    }

    @ParameterizedTest
    @CsvSource({"0.33, false", "0.15, true"})
    void diamondsPensionHelpsOnlyIfTheReturnIsBelowGrowth(double alpha, boolean helps) {
        DoubleUnaryOperator saved = tau -> 0.5 * (1 - tau) * (1 - alpha) / (1.8 * (1.5 + tau * (1 - alpha) / alpha));
        Report report = Texts.shelf("diamond").report("alpha=" + alpha, "tau=0.1");
        double start = Math.pow(saved.applyAsDouble(0), 1 / (1 - alpha));
        assertThat(series(report.reforms().get(0), "k", 10))
                .containsExactly(iterated(start, k -> saved.applyAsDouble(0.1) * Math.pow(k, alpha), 10), EXACT);
        assertThat(report.baseline().value("R") < 1.8).isEqualTo(helps);
        assertThat(report.reforms().get(0).value("welfare") > report.baseline().value("welfare"))
                .isEqualTo(helps);
    }

    @Test
    void theRbcModelWithFullDepreciationIsLongAndPlossers() {
        Outcome outcome = Texts.shelf("rbc").outcome("delta=1 share=0");
        double[] logOutput =
                Vectors.tabulate(20, t -> 0.007 * (Math.pow(0.95, t + 1) - Math.pow(0.33, t + 1)) / (0.95 - 0.33));
        assertThat(series(outcome, "e_z.y", 20)).containsExactly(Vectors.times(outcome.value("y"), logOutput), EXACT);
        assertThat(series(outcome, "e_z.n", 20)).containsExactly(new double[20], EXACT);
    }

    @Test
    void theNewKeynesianResponsesAreThoseOfUndeterminedCoefficients() {
        Outcome outcome = Texts.shelf("new-keynesian").outcome("rho_i=0");
        double discounting = 1 - 0.995 * 0.8;
        double gap = 0.003 * discounting / (discounting * (1 - 0.8 + 0.125) + 0.05 * (1.5 - 0.8));
        assertThat(series(outcome, "demand.x", 2)).containsExactly(new double[] {gap, 0.8 * gap}, EXACT);
        assertThat(series(outcome, "demand.pi", 1)[0]).isCloseTo(0.05 * gap / discounting, EXACT);
    }

    /** Without smoothing nothing looks back, so the path can be solved from its end. */
    @Test
    void theLowerBoundAgreesWithBackwardInduction() {
        double steadyRate = 1 / 0.995 - 1 + 0.005;
        double[] gap = new double[301];
        double inflation = 0;
        for (int t = 299; t >= 0; t--) {
            double pull = gap[t + 1] + inflation - 0.02 * Math.pow(0.8, t);
            double byRule = (pull - 1.5 * 0.995 * inflation) / (1 + 0.125 + 1.5 * 0.05);
            gap[t] = pull - byRule < -steadyRate ? pull + steadyRate : byRule;
            inflation = 0.995 * inflation + 0.05 * gap[t];
        }
        Outcome outcome = Texts.shelf("new-keynesian").outcome("rho_i=0", "path.demand=[-0.02]");
        assertThat(series(outcome, "x", 30)).containsExactly(Arrays.copyOf(gap, 30), EXACT);
        assertThat(series(outcome, "i", 3)).containsExactly(new double[3], EXACT);
    }

    @Test
    void cashInAdvanceCostsWhatCooleyAndHansensSteadyStateSays() {
        double perHour = Math.pow(0.36 / (1 / 0.99 - 1 + 0.025), 1 / 0.64);
        double consumption = 0.99 * 0.64 * Math.pow(perHour, 0.36) / (Math.pow(1.1, 0.25) * 2.86);
        double hours = consumption / (Math.pow(perHour, 0.36) - 0.025 * perHour);
        Outcome outcome = Texts.shelf("cash-in-advance").outcome("", "mu=0.1");
        assertThat(outcome.value("c")).isCloseTo(consumption, EXACT);
        assertThat(outcome.value("welfare")).isCloseTo(consumption * Math.exp(-2.86 * hours), EXACT);
    }

    @Test
    void cagansPricesDiscountFutureMoneyAndSeignioragePeaksAtOneOverAlpha() {
        Bench cagan = Texts.shelf("cagan");
        double rise = Math.log(1.5 / 1.1);
        Outcome announced = cagan.outcome("", "mu=0.5 reform.delay=5");
        assertThat(Math.log1p(series(announced, "pi", 1)[0]))
                .isCloseTo(Math.log(1.1) + 2 * rise * Math.pow(2.0 / 3, 4), EXACT);
        assertThat(announced.value("s"))
                .isGreaterThan(cagan.outcome("mu=0.49").value("s"))
                .isGreaterThan(cagan.outcome("mu=0.51").value("s"));
    }

    @Test
    void debtIsStableWhileTheResponseBeatsTheSnowball() {
        Bench debt = Texts.shelf("public-debt");
        double start = 0.05 / (0.04 + 0.01 / 1.02);
        assertThat(series(debt.outcome("", "r=0.03"), "b", 40))
                .containsExactly(iterated(start, b -> (1.03 / 1.02 - 0.04) * b + 0.05, 40), EXACT);
        assertThat(debt.outcome("r=0.0607").solved()).isTrue();
        assertThat(debt.outcome("r=0.0609").status()).isEqualTo(Status.NO_EQUILIBRIUM);
    }

    /** On the saddle path e − m = s (p − m), and the money market gives a quadratic in the slope s. */
    @ParameterizedTest
    @CsvSource({"0.5, true", "3, false"})
    void dornbuschOvershootsUnlessOutputTakesUpTheMoney(double phi, boolean overshoots) {
        double a = 8 * 0.25 * 0.4;
        double b = a + phi * 0.4;
        double slope = (b - Math.sqrt(b * b + 4 * a * (1 - phi * 0.4))) / (2 * a);
        double impact = series(Texts.shelf("dornbusch").outcome("phi=" + phi, "m=0.1"), "e", 1)[0];
        assertThat(impact).isCloseTo(0.1 * (1 - slope), EXACT);
        assertThat(impact > 0.1).isEqualTo(overshoots);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solow",
                "ramsey",
                "diamond",
                "rbc",
                "new-keynesian",
                "cash-in-advance",
                "cagan",
                "public-debt",
                "dornbusch"
            })
    @Tag("slow")
    void bothEndsOfEverySliderAreSolvedOrLackAUniqueSolution(String preset) {
        Bench bench = Texts.shelf(preset);
        for (Parameter parameter : bench.model().parameters()) {
            parameter.slider().ifPresent(slider -> {
                for (double end : new double[] {slider.low(), slider.high()}) {
                    Outcome outcome = bench.report("", parameter.key() + "=" + Format.exact(end))
                            .reforms()
                            .get(0);
                    assertThat(outcome.status()).as(outcome.summary()).isNotEqualTo(Status.NOT_CONVERGED);
                    assertThat(outcome.warnings())
                            .as(outcome.name())
                            .allMatch(warning -> warning.contains("has no effect"));
                }
            });
        }
    }

    @Test
    void theLessonsSlumpReachesTheBound() {
        Scenario slump = LessonFile.builtIn()
                .get("textbook-5-new-keynesian")
                .steps()
                .get(3)
                .scenario();
        List<Outcome> outcomes = Bench.CATALOGUE.experiment(slump).outcomes(Progress.NONE);
        assertThat(series(outcomes.get(0), "i", 3)).containsExactly(new double[3], EXACT);
        assertThat(series(outcomes.get(0), "x", 1)[0]).isLessThan(1.05 * series(outcomes.get(1), "x", 1)[0]);
    }

    @Test
    void announcedSpendingWaitsForItsDate() {
        Report report = Texts.shelf("rbc").report("", "share=0.3 reform.delay=4");
        Outcome reform = report.reforms().get(0);
        assertThat(series(reform, "y", 1)[0] - series(reform, "c", 1)[0] - series(reform, "i", 1)[0])
                .isCloseTo(0.2 * report.baseline().value("y"), EXACT);
    }

    @Test
    void logsAreReadAsPercentFromAnyBaselineAndCashMustBeCostly() {
        assertThat(Texts.shelf("dornbusch").outcome("m=0.05", "m=0.1").summary())
                .contains("the price level by 5%");
        assertThat(Texts.shelf("cash-in-advance").outcome("mu=-0.1").warnings())
                .singleElement()
                .asString()
                .contains("only while i > 0");
    }

    @Test
    void ramseysPhaseDiagramHasBothLociThroughTheSteadyState() {
        Report report = Texts.shelf("ramsey").report("", "tau=0");
        LineFigure phase = (LineFigure) report.exhibits().stream()
                .filter(exhibit -> exhibit.id().equals("phase"))
                .findFirst()
                .orElseThrow();
        Map<String, LineFigure.Line> lines =
                phase.lines().stream().collect(Collectors.toMap(LineFigure.Line::name, line -> line));
        LineFigure.Line stillCapital = lines.get("Capital constant");
        assertThat(stillCapital.y().toArray())
                .containsExactly(
                        stillCapital.x().stream()
                                .map(k -> Math.pow(k, 0.33) - 0.08 * k - 0.2)
                                .toArray(),
                        EXACT);
        assertThat(lines.get("Consumption constant").x().toArray())
                .containsOnly(new double[] {report.reforms().get(0).value("k")}, within(1e-7));
    }
}
