package macrolab.models.banking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Findings;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Settings;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.models.Bench;
import macrolab.models.banking.economy.Budget;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Fund;
import macrolab.models.banking.economy.PrivateUtility;
import macrolab.models.banking.report.Measures;
import macrolab.models.banking.report.Revenue;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.DecisionRules;
import macrolab.models.banking.solver.longrun.GridRule;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.longrun.Method;
import macrolab.models.banking.solver.transition.Dynamics;
import macrolab.models.banking.solver.transition.Life;
import macrolab.numerics.Isoelastic;
import macrolab.numerics.Monitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Continuous saving against an independent solver's limit, against the paper's method on a fine grid, and against identities. */
class ContinuousSavingTest {
    private static final Bench BENCH = new Bench(Economies.MODEL);
    private static final String CONTINUOUS = "saving=continuous ";
    private static final String FUND = "spendingSmoothing=20 ";

    @ParameterizedTest
    @CsvSource({
        "6, 2.2607, 0.2701, 0.4445, 0.01538",
        "4, 2.2493, 0.8349, 0.3982, 0.01712",
        "2, 2.2275, 2.1372, 0.3491, 0.01563"
    })
    void longRunsAreNearTheLimit(int inflation, double housing, double deposits, double loans, double g) {
        LongRun longRun = longRun(CONTINUOUS + "inflation=" + inflation);

        assertThat(longRun.mean(Aggregate.HOUSING)).isCloseTo(housing, withinPercentage(0.2));
        assertThat(longRun.mean(Aggregate.DEPOSITS)).isCloseTo(deposits, withinPercentage(0.2));
        assertThat(longRun.mean(Aggregate.LOANS)).isCloseTo(loans, withinPercentage(0.5));
        assertThat(longRun.g()).isCloseTo(g, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"6, 4, 3.970, 1.433, 2.537", "4, 2, 5.680, 4.416, 1.264"})
    void welfareIsNearTheLimit(int from, int to, double total, double fromPrivate, double fromPublic) {
        Outcome outcome = BENCH.outcome(CONTINUOUS + "inflation=" + from, "inflation=" + to);

        assertThat(welfare(outcome)).containsExactly(new double[] {total, fromPrivate, fromPublic}, within(0.01));
        assertThat(outcome.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inflation=7                  | inflation=9 billRateResponse=0.5 phaseIn=16 | 9
            inflation=6 taxRate=25                 | priceJump=15 resaleShare=0.93               | 9
            inflation=6 houseSizes=[0,1.5,3]       | inflationPath=[9,4] billRate=6              | 9
            inflation=7 riskAversion=2.5 | inflation=6 balancedBy=tax                  | 27
            """)
    @Tag("slow")
    void agreesWithThePapersMethodOnAFineGrid(String baseline, String reform, int timesFiner) {
        Outcome continuous = BENCH.outcome(CONTINUOUS + FUND + baseline, reform);
        Outcome grid = BENCH.outcome("assetStep=2.7/" + 247 * timesFiner + " " + FUND + baseline, reform);

        assertThat(welfare(continuous)).containsExactly(welfare(grid), within(0.03));
        for (String level : List.of("g", "gnp", "housing", "deposits", "loans")) {
            assertThat(continuous.value(level))
                    .as(level)
                    .isCloseTo(grid.value(level), withinPercentage(level.equals("loans") ? 2 : 1));
        }
    }

    /** Among them are economies with aggregate shocks, several houses and each form of utility. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 6})
    @Tag("slow")
    void agreesWithAFineGridInRandomEconomies(int seed) {
        Settings economy = Economies.random(seed);
        double step = economy.number(Parameters.ASSET_STEP);
        Outcome continuous = outcome(continuous(economy).with(Parameters.ASSET_STEP, step / 8), seed);
        Outcome grid = outcome(economy.with(Parameters.ASSET_STEP, step / 64), seed);

        assertThat(welfare(continuous)).containsExactly(welfare(grid), within(0.03));
        assertThat(continuous.value("g")).isCloseTo(grid.value("g"), withinPercentage(1));
    }

    @ParameterizedTest
    @MethodSource("macrolab.models.banking.Economies#seeds")
    void allMethodsFindTheSameValuesAndTheBudgetBalances(int seed) {
        Settings settings = continuous(Economies.random(seed));
        LongRun longRun = Economies.baseline(settings).longRun().orElseThrow();

        assertThat(longRun.crossSection().total(household -> 1)).isCloseTo(1, within(1e-10));
        assertThat(Revenue.total(longRun)).isCloseTo(longRun.g(), within(1e-10));
        for (Method method : Method.values()) {
            DecisionRules rules = method.solve(longRun.economy(), longRun.grid(), Monitor.NONE);
            for (CrossSection.Entry entry : longRun.crossSection().entries()) {
                double value = longRun.rules().value(entry.state());
                assertThat(rules.value(entry.state())).isCloseTo(value, within(1e-7 * (1 + Math.abs(value))));
            }
        }
        assertThat(Economies.reform(settings, Map.of())
                        .welfare()
                        .orElseThrow()
                        .overall()
                        .total())
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void aDatedPolicyThatChangesNothingLeavesEveryPathFlat() {
        Outcome outcome = BENCH.outcome(CONTINUOUS, "inflationPath=[4,4,4]");

        assertThat(outcome.value("welfare")).isCloseTo(0, within(1e-6));
        for (String key : List.of("g", "deposits", "loans")) {
            assertThat(outcome.series().get(key).toArray())
                    .containsOnly(new double[] {outcome.value(key)}, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 12})
    void theGridKeepsItsSizeAndHasItsLimitsAtAnyInflation(int inflation) {
        LongRun longRun = longRun(CONTINUOUS + "inflation=" + inflation);

        assertThat(longRun.grid()).isEqualTo(longRun(CONTINUOUS).grid());
        assertThat(longRun.grid().assets(0)).isEqualTo(-0.9 * 3);
        assertThat(longRun.grid().assets(longRun.grid().zero())).isZero();
        assertThat(longRun.crossSection().nearTop()).isLessThan(GridRule.NOBODY);
    }

    /**
     * A retiree spends deposits over some number of periods along the Euler equation, and then lives on the transfer. Each
     * such number gives a value in closed form, and the best of them jumps as deposits rise.
     */
    @Test
    void aRetireesValueIsTheClosedForm() {
        LongRun longRun = longRun(CONTINUOUS);
        Economy economy = longRun.economy();
        Isoelastic utility = new PrivateUtility(economy).of(2, 0, 0);
        double discount = 0.9994 * 0.9869;
        double price = Budget.of(economy, 0).savingCost(1);
        double growth = Math.pow(discount / price, 1 / (1 + 3 * 0.333));
        for (int a = longRun.grid().zero() + 1; longRun.grid().assets(a) < 6; a += 7) {
            double best = Double.NEGATIVE_INFINITY;
            for (int periods = 1; periods < 300; periods++) {
                double first =
                        longRun.grid().assets(a) * (1 - price * growth) / (1 - Math.pow(price * growth, periods));
                double spending = IntStream.range(0, periods)
                        .mapToDouble(t -> Math.pow(discount, t) * utility.of(first * Math.pow(growth, t)))
                        .sum();
                best = Math.max(best, spending + Math.pow(discount, periods) * utility.of(0.02) / (1 - discount));
            }
            assertThat(longRun.rules().value(longRun.space().state(a, 0, 2, 0))).isCloseTo(best, withinPercentage(0.1));
        }
    }

    /** Retirees' wealth only falls, so its density does too; bins that caught unequal numbers of levels would show as teeth. */
    @Test
    void theUnevenGridLeavesNoTeethInAHistogram() {
        LineFigure retired = (LineFigure) BENCH.report(CONTINUOUS).exhibits().stream()
                .filter(exhibit -> exhibit.id().equals("wealth-retired"))
                .findFirst()
                .orElseThrow();

        assertThat(retired.lines().get(0).y().stream().map(density -> -density).toArray())
                .isSorted();
    }

    @Test
    void aRetireesConsumptionRisesSmoothlyWithDeposits() {
        LongRun longRun = longRun(CONTINUOUS);
        AssetGrid grid = longRun.grid();
        double[] consumption = IntStream.range((int) grid.place(1.5), (int) grid.place(6))
                .mapToDouble(a -> longRun.rules()
                        .decision(longRun.space().state(a, 0, 2, 0))
                        .consumption())
                .toArray();

        assertThat(consumption).isSorted();
        assertThat(IntStream.range(1, consumption.length)
                        .mapToDouble(a -> consumption[a] / consumption[a - 1])
                        .max()
                        .orElseThrow())
                .isLessThan(1.02);
    }

    @Test
    void aLifeCarriesItsSavingFromEachPeriodToTheNext() {
        LongRun longRun = longRun(CONTINUOUS);
        Dynamics settled = Dynamics.settled(longRun, Fund.NONE, Monitor.NONE);
        List<List<Decision>> lives = IntStream.range(0, 1000)
                .mapToObj(seed -> Life.simulate(settled, seed, 0).periods())
                .toList();
        long breaks = lives.stream()
                .mapToLong(life -> IntStream.range(1, life.size())
                        .filter(t -> life.get(t).assets() != life.get(t - 1).nextAssets())
                        .count())
                .sum();
        DoubleSummaryStatistics consumption = lives.stream()
                .flatMap(List::stream)
                .mapToDouble(Decision::consumption)
                .summaryStatistics();

        assertThat(breaks).isLessThan(consumption.getCount() / 200);
        assertThat(consumption.getMin()).isPositive();
        assertThat(consumption.getAverage())
                .isCloseTo(longRun.crossSection().total(Decision::consumption), withinPercentage(2));
    }

    @Test
    void theAccuracyStudyHalvesEveryGap() {
        Findings findings = Economies.MODEL
                .studies()
                .get(1)
                .run(
                        Economies.experiment(BENCH.settings(CONTINUOUS), List.of()),
                        new Settings(Map.of()),
                        Progress.NONE,
                        partial -> {});

        assertThat(Math.abs(findings.values().get("baseline.loansToGnp"))).isBetween(1e-6, 0.002);
        assertThat((double) longRun(CONTINUOUS + "assetStep=1.35/247").grid().size())
                .isCloseTo(2 * longRun(CONTINUOUS).grid().size(), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inflation=0 | so near zero
            saving=grid | how households save
            """)
    void saysWhatLimitsAResult(String reform, String warning) {
        assertThat(BENCH.outcome(CONTINUOUS + FUND, reform).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void aFixedTopThatBindsSaysSo() {
        assertThat(BENCH.outcome(CONTINUOUS + "assetMax=6", "inflation=2").warnings())
                .singleElement()
                .asString()
                .contains("grid binds", "assetMax");
    }

    private static LongRun longRun(String settings) {
        return Economies.baseline(BENCH.settings(settings)).longRun().orElseThrow();
    }

    private static Settings continuous(Settings settings) {
        return settings.with(BENCH.values(CONTINUOUS));
    }

    private static Outcome outcome(Settings baseline, int seed) {
        return Measures.outcome(Economies.reform(baseline, Economies.randomReform(baseline, seed)), key -> true);
    }

    private static double[] welfare(Outcome outcome) {
        return Stream.of("welfare", "welfarePrivate", "welfarePublic")
                .mapToDouble(outcome::value)
                .toArray();
    }
}
