package macrolab.models.equations;

import static macrolab.models.equations.HouseholdFiles.CAPITAL;
import static macrolab.models.equations.HouseholdFiles.STICKY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.files.Presets;
import macrolab.language.contents.Annotations;
import macrolab.models.Bench;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HouseholdsTest {
    private static final Bench LECTURE = Texts.shelf("hank-lecture");

    /** From the sequence-jacobian toolkit, on 2,500 points and 400 quarters. */
    @ParameterizedTest
    @CsvSource({
        "eps.Y, 0.033410, 0.027914, 0.016927, 0.006244",
        "eps.K, 0.028121, 0.049412, 0.085129, 0.091575",
        "eps.r, 0.000422, 0.000311, 0.000100, -0.000060",
        "news.Y, -0.002739, -0.002385, -0.003138, -0.000063",
        "news.pi, -0.000915, -0.000785, -0.000429, -0.000012",
        "news.i, -0.000514, -0.000803, 0.001475, -0.000003",
        "cheque.Y, 0.003185, 0.000134, 0.000047, 0.000011",
        "cheque.pi, 0.000187, 0.000028, 0.000014, 0.000005",
        "cheque.i, 0.000204, 0.000160, 0.000077, 0.000015"
    })
    void responsesMatchAnIndependentSolver(String key, double first, double second, double fifth, double thirteenth) {
        double[] found =
                Texts.series(Texts.of(key.startsWith("eps") ? CAPITAL : STICKY).outcome(""), key, 13);
        assertThat(new double[] {found[0], found[1], found[4], found[12]})
                .containsExactly(new double[] {first, second, fifth, thirteenth}, within(0.01 * peak(found)));
    }

    @Test
    void steadyStatesMatchAnIndependentSolver() {
        assertThat(Texts.of(CAPITAL).outcome("").values().get("K")).isCloseTo(28.5251, withinPercentage(1));
        assertThat(Texts.of(STICKY).outcome("").values().get("r")).isCloseTo(0.00471404, withinPercentage(1));
    }

    @Test
    void theBalancedBudgetMultiplierIsExactlyOneAtAConstantRealRate() {
        Outcome outcome = LECTURE.outcome("balanced=1 peg=1");
        assertThat(Texts.series(outcome, "spending.Y", 20))
                .containsExactly(Texts.series(outcome, "spending.G", 20), within(1e-8));
        assertThat(LECTURE.outcome("peg=1").series().get("spending.Y").get(0)).isGreaterThan(0.015);
    }

    @Test
    @Tag("slow")
    void withHighMpcsTheIndirectEffectDominatesAndWithoutThemItDoesNot() {
        ToDoubleFunction<Outcome> direct =
                outcome -> outcome.series().get("policy.through.r").get(0)
                        / outcome.series().get("policy.C").get(0);
        assertThat(direct.applyAsDouble(LECTURE.outcome(""))).isBetween(0.0, 0.5);
        assertThat(direct.applyAsDouble(LECTURE.outcome("gap=0"))).isGreaterThan(0.5);
    }

    @Test
    void theInputsSumToConsumptionAndTheGoodsMarketClears() {
        Outcome outcome = LECTURE.outcome("");
        for (String shock : List.of("policy", "news", "supply", "spending", "cheque")) {
            double[] sum = Stream.of("r", "Y", "T", "X")
                    .map(input -> Texts.series(outcome, shock + ".through." + input, 20))
                    .reduce((one, other) -> Vectors.plus(one, 1, other))
                    .orElseThrow();
            assertThat(sum).containsExactly(Texts.series(outcome, shock + ".C", 20), within(1e-8));
            assertThat(Vectors.plus(sum, 1, Texts.series(outcome, shock + ".G", 20)))
                    .containsExactly(Texts.series(outcome, shock + ".Y", 20), within(1e-8));
        }
    }

    @Test
    @Tag("slow")
    void aSmallNonlinearPathIsTheFirstOrderResponse() {
        Outcome outcome = LECTURE.outcome("", "path.policy=[0.0000025]");
        double[] linear = Texts.series(outcome, "policy.Y", 20);
        assertThat(Arrays.stream(Texts.series(outcome, "Y", 20))
                        .map(level -> 1000 * (level - 1))
                        .toArray())
                .containsExactly(linear, within(0.005 * peak(linear)));

        Report report = LECTURE.report("", "path.policy=[0.0000025]");
        Function<String, Numbers> bars = id -> ((BarFigure) report.exhibits().stream()
                        .filter(exhibit -> exhibit.id().equals(id))
                        .findFirst()
                        .orElseThrow())
                .series()
                .get(0)
                .values();
        assertThat(Vectors.times(1000, bars.apply("welfare-by-wealth-path").toArray()))
                .containsExactly(bars.apply("welfare-by-wealth-shock-policy").toArray(), within(0.002));
    }

    @Test
    void theLowerBoundBindsAndDeepensASlump() {
        Outcome bound = LECTURE.outcome("", "path.spending=[-0.03]");
        Outcome free = LECTURE.outcome("", "path.spending=[-0.03] bound=-0.1");
        assertThat(Arrays.stream(Texts.series(bound, "i", 20)).min().orElseThrow())
                .isCloseTo(0, within(1e-9));
        assertThat(free.series().get("i").get(0)).isNegative();
        assertThat(bound.series().get("Y").get(0))
                .isLessThan(free.series().get("Y").get(0));
    }

    @Test
    void aHeldRateIsDeliveredByTheShockThatIsFound() {
        Outcome held = LECTURE.outcome("", "hold.i=[0.006,0.006] holdBy.i=policy");
        double[] shock = Texts.series(held, "policy", 2);
        Outcome struck = LECTURE.outcome("", "path.policy=[" + shock[0] + "," + shock[1] + "]");
        assertThat(Texts.series(struck, "i", 2)).containsExactly(new double[] {0.006, 0.006}, within(1e-8));
    }

    @Test
    void aTransitionWithANewLimitKeepsTheResourceConstraint() {
        Outcome outcome = Texts.of(CAPITAL).outcome("", "borrow=1");
        double[] capital = Texts.series(outcome, "K", 60);
        for (int t = 1; t < capital.length; t++) {
            assertThat(outcome.series().get("C").get(t) + capital[t] - 0.975 * capital[t - 1])
                    .isCloseTo(outcome.series().get("Y").get(t), within(1e-6));
        }
        assertThat(outcome.values().get("K")).isLessThan(28.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2.5})
    void morePayForEverIsWorthThatShareToThoseWhoCannotSave(double riskAversion) {
        Bench bench = Texts.of("""
                var C; parameters pay; pay = 1;
                households; e = table([0.98, 1.02], [0.5, 0.5; 0.5, 0.5]); discount = 0.5; risk_aversion = %s; interest = 0; income = pay*e; end;
                model; C = SUM(c); end;
                """.formatted(riskAversion));
        assertThat(bench.outcome("", "pay=1.03").values().get("households.welfare"))
                .isCloseTo(3, within(1e-6));
    }

    @Test
    void oneAgentIsTheTextbookModel() {
        Outcome one = Texts.of(CAPITAL).outcome("households.kind=representative");
        Outcome textbook = Texts.of(
                        """
                var Y K r Z C; varexo eps; parameters beta; beta = 1/(1 + %s);
                model;
                  Z - 1 = 0.8*(Z(-1) - 1) + eps; Y = Z*K(-1)^0.36; r + 0.025 = 0.36*Y/K(-1);
                  C + K = Y + 0.975*K(-1); C(+1)/C = beta*(1 + r(+1));
                end;
                initval; Z = 1; K = 29; Y = 3.3; r = 0.016; C = 2.6; end;
                shocks; var eps; stderr 0.01; end;
                """.formatted(Texts.of(CAPITAL).outcome("").values().get("r")))
                .outcome("");
        assertThat(Texts.series(one, "eps.C", 20)).containsExactly(Texts.series(textbook, "eps.C", 20), within(1e-8));
    }

    @Test
    void aTableAndEqualTypesGiveWhatTheyAbbreviate() {
        String twoStates = CAPITAL.replace("rouwenhorst(7, 0.966, 0.5)", "rouwenhorst(2, 0.9, 0.5)");
        String spelledOut = CAPITAL.replace(
                        "rouwenhorst(7, 0.966, 0.5)", "table([1 + tanh(0.5), 1 - tanh(0.5)], [0.95, 0.05; 0.05, 0.95])")
                .replace("discount = beta", "discount = types([beta, beta], [0.3, 0.7])");
        assertThat(Texts.series(Texts.of(spelledOut).outcome(""), "eps.K", 20))
                .containsExactly(Texts.series(Texts.of(twoStates).outcome(""), "eps.K", 20), within(1e-6));
    }

    @Test
    void aPlainFileMeetsItsTargetAndAReformKeepsTheCalibration() {
        Bench bench = Texts.of("""
                var k y; parameters s delta ratio; s = 0.2; delta = 0.1; ratio = 3;
                model; y = k(-1)^0.3; k = s*y + (1 - delta)*k(-1); end;
                initval; k = 3; y = 1.4; end;
                steady_state_targets; s: k/y = ratio; end;
                """);
        assertThat(bench.outcome("").values().get("calibrated.s")).isCloseTo(0.3, within(1e-9));
        Map<String, Double> worn = bench.outcome("", "delta=0.15").values();
        assertThat(worn.get("k") / worn.get("y")).isCloseTo(2, within(1e-8));
        assertThat(bench.outcome("", "ratio=4").values().get("calibrated.s")).isCloseTo(0.4, within(1e-9));
    }

    @Test
    void aPassiveRuleIsIndeterminateAndACoarseGridSaysSo() {
        assertThat(Texts.of(STICKY).outcome("phi=0.3").status()).isEqualTo(Status.INDETERMINATE);
        assertThat(Texts.of(STICKY).outcome("households.gridPoints=30").warnings())
                .anyMatch(warning -> warning.contains("too coarse"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "borrow=200 | beyond the natural one",
                "beta=1.01 | discount must be",
                "sigma=0 | risk_aversion is 0"
            })
    @Tag("slow")
    void impossibleHouseholdsAreExplained(String setting, String cause) {
        assertThat(Texts.of(CAPITAL).outcome(setting).summary()).contains(cause);
    }

    @Test
    void savingWithoutLimitIsNamed() {
        assertThat(Texts.of(CAPITAL.replace("interest = r", "interest = 0.03"))
                        .outcome("")
                        .summary())
                .contains("save without limit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "income = w*e; | incme = w*e; | income",
                "discount = beta; | '' | lacks discount",
                "interest = r; | interest = r*e; | cannot use e",
                "rouwenhorst(7, | rouwenhorst(1.5, | whole number of states",
                "risk_aversion = sigma | risk_aversion = Z | only parameters"
            })
    void badEntriesAreNamed(String good, String bad, String cause) {
        assertThat(EquationsModel.of(CAPITAL.replace(good, bad))
                        .textFault()
                        .orElseThrow()
                        .message())
                .contains(cause);
    }

    @Test
    @Tag("slow")
    void theFileThatHankOffersGivesHanksResponses() {
        Bench hank = new Bench(Bench.CATALOGUE.model("hank"));
        Scenario asFile = hank.model()
                .asModelFile(hank.experiment("debt=100 riskAversion=2", "rateShock=1")
                        .scenario())
                .orElseThrow();
        Outcome ofFile = Experiment.of(Bench.CATALOGUE.modelOf(asFile), asFile)
                .outcomes(Progress.NONE)
                .get(0);
        for (String shock : List.of("rate", "spending", "transfer")) {
            double[] builtIn = Texts.series(hank.outcome("debt=100 riskAversion=2", shock + "Shock=1"), "output", 20);
            assertThat(Vectors.times(100, Texts.series(ofFile, shock + ".Y", 20)))
                    .containsExactly(builtIn, within(0.01 * peak(builtIn)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hank-lecture", "krusell-smith"})
    void shelfModelsFitOnAPage(String preset) {
        assertThat(Presets.named(preset).orElseThrow().source().lines().count()).isLessThan(60);
    }

    private static double peak(double[] path) {
        return Vectors.largestGap(path, new double[path.length]);
    }

    @Test
    void changingOneSliderKeepsTheOthersOnItsLine() {
        assertThat(Annotations.withSlider("//! slider a 0 1, ab -1 2, b 3 4\n", "ab", new Annotations.Ends(5, 6)))
                .isEqualTo("//! slider a 0 1, ab 5 6, b 3 4\n");
    }

    @Test
    void aLaggedRateThatOnlyHouseholdsFeelIsDeterminedToTheLastDate() {
        Bench bonds = Texts.of("""
        var r y; varexo eps;
        households; e = rouwenhorst(3, 0.9, 0.5); discount = 0.95; risk_aversion = 2; interest = r(-1); income = y*e; limit = -3; end;
        model; SUM(a) = 0; y - 1 = 0.5*(y(-1) - 1) + eps; end;
        initval; r = 0.02; y = 1; end;
                shocks; var eps; stderr 0.01; end; stoch_simul(order=1, irf=200);
        """);
        Outcome outcome = bonds.outcome("", "path.eps=[0.00001]");
        double[] response = Texts.series(outcome, "eps.r", 200);
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.values().get("sd.r")).isCloseTo(Vectors.length(response), withinPercentage(1));
        assertThat(1000 * (outcome.series().get("r").get(0) - outcome.values().get("r")))
                .isCloseTo(response[0], withinPercentage(1));
    }

    @Test
    @Tag("slow")
    void oneAgentIsCalibratedAgainWhenAReformChangesTheTarget() {
        assertThat(Texts.shelf("krusell-smith")
                        .outcome("households.kind=representative", "rstar=0.008")
                        .values()
                        .get("r"))
                .isCloseTo(0.008, within(1e-9));
    }

    @Test
    void oneAgentFollowsTheFilesOwnPathFromTheSteadyState() {
        Bench foreseen = Texts.of(
                CAPITAL.replace(
                        "shocks; var eps; stderr 0.01; end;",
                        "steady; shocks; var eps; periods 1; values 0.00001; end; perfect_foresight_setup(periods=200); perfect_foresight_solver;"));
        for (String kind : List.of("households.kind=representative", "")) {
            Outcome outcome = foreseen.outcome(kind);
            assertThat(1000
                            * (Texts.series(outcome, "K", 5)[4]
                                    - outcome.values().get("K")))
                    .isCloseTo(
                            Texts.of(CAPITAL)
                                    .outcome(kind)
                                    .series()
                                    .get("eps.K")
                                    .get(4),
                            withinPercentage(0.5));
        }
    }

    @Test
    void theFalseRootOfTheGoodsMarketIsRefused() {
        String byGoods = STICKY.replace("B = SUM(a);", "Y = SUM(c) + 0.2;");
        assertThat(Texts.of(byGoods).outcome("").values().get("r")).isCloseTo(0.00471404, withinPercentage(1));
        assertThat(Texts.of(byGoods.replace("0.978", "0.986")).outcome("").summary())
                .contains("Clear the asset market");
    }
}
