package macrolab.models.stabilizers.solver;

import static macrolab.models.stabilizers.Economies.SMALL;
import static macrolab.models.stabilizers.economy.Variables.BONDS;
import static macrolab.models.stabilizers.economy.Variables.C;
import static macrolab.models.stabilizers.economy.Variables.PI;
import static macrolab.models.stabilizers.economy.Variables.TE;
import static macrolab.models.stabilizers.economy.Variables.X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.Economies;
import macrolab.models.stabilizers.economy.Choices;
import macrolab.models.stabilizers.economy.Conditions;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Flows;
import macrolab.models.stabilizers.economy.Households;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.economy.TaxSchedule;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.HouseholdDate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold in any economy, and one method against another. */
class IdentitiesTest {
    private static final List<String> TAXES =
            List.of("topRate=30", "taxSchedule=table", "taxSchedule=flat flatRate=15", "taxShift=-2");

    /** The patient household's budget (2) is never imposed. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    @Tag("slow")
    void theBudgetThatIsLeftOutHoldsAlongEveryPath(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String baseline = SMALL + TAXES.get(seed) + " inflationResponse=" + random.nextDouble(1.7, 2.5)
                + " workCurvature=" + random.nextDouble(1.8, 2.4) + " impatientDiscountFactor="
                + random.nextDouble(0.96, 0.98) + " episodeSize=0.4 episode="
                + List.of(Shock.values()).get(seed).key();
        Solution reform = Economies.linear(
                baseline, "transferLevel=" + random.nextInt(50, 150) + " proportionalTaxLevel=95 debt=180");
        for (TransitionProblem problem : List.of(
                Solver.episode(reform).orElseThrow(), Solver.transition(reform).orElseThrow())) {
            double[] paths = PathSearch.solve(problem, Monitor.NONE).result().paths();
            PathEquations equations = new PathEquations(problem, 1, Monitor.NONE);
            Economy economy = problem.destination().steady().economy();
            for (int t = 0; t < equations.horizon(); t++) {
                assertThat(patientBudget(
                                economy,
                                equations.aggregate().at(paths, t - 1),
                                equations.aggregate().at(paths, t)))
                        .isCloseTo(0, within(1e-8));
            }
            double[] steady = equations.aggregate().at(paths, equations.horizon());
            assertThat(patientBudget(economy, steady, steady)).isCloseTo(0, within(1e-8));
            assertHistogramKeepsMassAndMean(equations.simulate(paths), economy);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 7", "1, 1", "1, 30", "2, 0", "2, 12", "3, 0", "3, 9"})
    void fakeNewsMatchesDirectPerturbation(int input, int date) {
        Solution solution = Economies.linear(SMALL);
        LinearModel model = solution.linear().orElseThrow();
        SteadyState steady = model.steady();
        Numbers cyclicality = solution.inputs().shocks().get(0).cyclicality();
        double nudge = 1e-6;
        Conditions usual = steady.impatient(cyclicality).date().decisions().conditions();
        Conditions moved = new Conditions(
                1 + (input == 0 ? nudge : 0),
                usual.interest() + (input == 1 ? nudge : 0),
                usual.wage() + (input == 2 ? nudge : 0),
                usual.discount(),
                steady.economy().risk().chain(cyclicality, input == 3 ? nudge : 0));
        double[][] direct = Tables.transposed(
                Tables.plus(flows(steady, usual, moved, date), -1, flows(steady, usual, usual, date)));
        double[] changes = new double[model.horizon() * Variables.COUNT];
        if (input < 3) {
            changes[
                    (date - (input == 1 ? 1 : 0)) * Variables.COUNT
                            + List.of(Variables.PI, Variables.I, Variables.W).get(input)] = 1;
        }
        List<double[][]> ofJobs = steady.ofJobs(cyclicality, model.horizon(), Monitor.NONE);
        for (int flow = 0; flow < Flows.COUNT; flow++) {
            double[] column =
                    input < 3 ? model.households().response(flow, changes) : Tables.transposed(ofJobs.get(flow))[date];
            assertThat(Arrays.copyOf(column, 60)).containsExactly(Vectors.times(1 / nudge, direct[flow]), within(2e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"MONETARY, 0.62, 0.353", "PRODUCTIVITY, 0.75, 0.294", "MARKUP, 0.85, 2.51"})
    void aTinyNonlinearShockIsTheLinearResponse(Shock shock, double persistence, double deviation) {
        AggregatePath aggregates = Economies.episode(SMALL + "episode=" + shock.key() + " episodePersistence="
                        + persistence + " episodeSize=" + deviation / 100)
                .aggregates();
        Response linear = Economies.linear(SMALL).cycles().orElseThrow().to(shock);
        for (Indicator indicator : Indicator.values()) {
            double[] expected = linear.of(indicator).toArray();
            assertThat(Vectors.times(
                            100, Arrays.copyOf(aggregates.deviation(indicator).toArray(), expected.length)))
                    .as(indicator.label())
                    .containsExactly(
                            expected, within(0.003 * Vectors.largestGap(expected, new double[expected.length])));
        }
    }

    @Test
    void aBoundThatNeverBindsChangesNothing() {
        String episode = SMALL + "episode=thrift episodeSize=0.3";
        NonlinearPath bounded = Economies.episode(episode);
        assertThat(bounded.quartersAtZero()).isZero();
        assertThat(bounded.result().paths())
                .containsExactly(
                        Economies.episode(episode + " lowerBound=off").result().paths(), within(1e-8));
    }

    @Test
    void aSimulationHasTheVarianceOfTheSumOfSquares() {
        Cycles cycles = Economies.linear(SMALL).cycles().orElseThrow();
        double meanSquare = cycles.simulate(Indicator.INFLATION, 1, 40_000).stream()
                .map(x -> x * x)
                .average()
                .orElseThrow();
        assertThat(meanSquare).isCloseTo(cycles.variance(Indicator.INFLATION), withinPercentage(5));
    }

    /** Welfare solves values backwards; this adds up mean utility forwards. */
    @Test
    void welfareIsTheDiscountedSumAlongTheTransition() {
        TransitionProblem problem = Solver.transition(Economies.linear("assetPoints=40", "transferLevel=60"))
                .orElseThrow();
        NonlinearPath path = PathSearch.solve(problem, Monitor.NONE);
        Households households = problem.destination().steady().households();
        List<HouseholdDate<Plan>> dates = new PathEquations(problem, 1, Monitor.NONE)
                .simulate(path.result().paths());
        double before = Tables.dot(
                problem.origin().mass(), households.utility(problem.origin().choices()));
        double gain = 0;
        for (int t = 0; t <= 200; t++) {
            // The last date stands for all that follow.
            double weight = Math.pow(0.979, t) / (t == 200 ? 0.021 : 1);
            gain += weight
                    * (Tables.dot(
                                    dates.get(t).mass(),
                                    households.utility(dates.get(t).decisions().choices()))
                            - before);
        }
        Welfare welfare = new Welfare(path);
        assertThat(welfare.impatient()).isCloseTo(Math.expm1(0.021 * gain), within(2e-5));
        assertThat(welfare.ofStatus(ShockProcess.NEEDY)).isLessThan(welfare.ofStatus(ShockProcess.EMPLOYED));
    }

    @Test
    void aReformThatChangesNothingRealIsWorthNothing() {
        Outcome outcome = Economies.BENCH.outcome(SMALL, "transferLevel=50 benefit=0.288 safetyNet=0.302000001");
        assertThat(outcome.series()).containsKey("gdp");
        assertThat(List.of("welfarePatient", "welfareImpatient", "gdpVarianceChange"))
                .allSatisfy(key -> assertThat(outcome.value(key)).isCloseTo(0, within(1e-4)));
    }

    @Test
    void aTabulatedTaxIsTheIntegralOfItsRates() {
        TaxSchedule tax = new TaxSchedule.Tabulated(Numbers.of(0, 1, 3), Numbers.of(0.1, 0.2, 0.4));
        assertThat(new double[] {tax.owed(-1), tax.owed(0.5), tax.owed(2), tax.owed(4), tax.rate(2), tax.steepness(5)})
                .containsExactly(new double[] {-0.1, 0.0625, 0.4, 1.15, 0.3, 0}, within(1e-15));
    }

    private static double patientBudget(Economy economy, double[] last, double[] now) {
        return (1 + economy.taxes().sales()) * now[C]
                + now[BONDS]
                - last[BONDS] / now[PI]
                - now[X]
                + economy.taxes().income().owed(now[X])
                - now[TE];
    }

    private static void assertHistogramKeepsMassAndMean(List<HouseholdDate<Plan>> dates, Economy economy) {
        for (int t = 1; t < dates.size(); t++) {
            double[] byWealth = Tables.columnSums(dates.get(t).mass());
            assertThat(Vectors.sum(byWealth)).isCloseTo(1, within(1e-12));
            assertThat(economy.risk().impatientMass()
                            * Vectors.dot(byWealth, economy.grid().levels()))
                    .isCloseTo(dates.get(t - 1).totals()[Flows.BONDS], within(1e-8));
        }
    }

    /** The flows of 60 quarters, with other conditions in one of them. */
    private static double[][] flows(SteadyState steady, Conditions usual, Conditions other, int date) {
        IntFunction<Conditions> at = t -> t == date ? other : usual;
        Choices[] choices = new Choices[61];
        choices[60] = steady.choices();
        for (int t = 59; t >= 0; t--) {
            choices[t] = steady.households().step(at.apply(t), choices[t + 1].marginalValue());
        }
        double[][] flows = new double[60][];
        double[][] mass = steady.mass();
        for (int t = 0; t < 60; t++) {
            Plan plan = new Plan(steady.households(), at.apply(t), choices[t]);
            flows[t] = new HouseholdDate<>(plan, mass).totals();
            mass = plan.lotteries().forward(mass, plan.chain());
        }
        return flows;
    }
}
