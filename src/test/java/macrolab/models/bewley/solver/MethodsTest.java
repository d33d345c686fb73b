package macrolab.models.bewley.solver;

import static macrolab.models.bewley.Economies.AIYAGARI;
import static macrolab.models.bewley.Economies.SMALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import macrolab.experiment.Findings;
import macrolab.experiment.Outcome;
import macrolab.experiment.Status;
import macrolab.models.Bench;
import macrolab.models.bewley.Economies;
import macrolab.models.bewley.economy.Preferences;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each method against another on the same problem. */
class MethodsTest {
    @ParameterizedTest
    @CsvSource({
        "aiyagari, assetPoints=200 incomeStates=3, euler-iteration, 0.002",
        "aiyagari, assetPoints=100 incomeStates=2 frischElasticity=0.5 riskAversion=2, euler-iteration, 0.005",
        "aiyagari, incomeStates=3, value-iteration, 0.03",
        "huggett, assetPoints=200, euler-iteration, 0.002",
        "huggett, assetPoints=300, value-iteration, 0.03"
    })
    @Tag("slow")
    void theLecturesMethodsFindTheSameRate(String model, String economy, String method, double points) {
        Bench bench = Economies.named(model);
        Outcome slow = bench.outcome(economy + " method=" + method);
        assertThat(slow.solved()).as(slow.summary()).isTrue();
        assertThat(slow.value("interestRate")).isCloseTo(bench.outcome(economy).value("interestRate"), within(points));
        assertThat(slow.value("marketError")).isLessThanOrEqualTo(slow.value("marketTolerance"));
    }

    @Test
    void choicesOnAGridHaveFarLargerEulerErrors() {
        Map<String, Double> values = AIYAGARI.study(
                        "methods", AIYAGARI.experiment("assetPoints=200 incomeStates=3"), "")
                .values();
        assertThat(values.get("endogenous-grid.meanEulerError")).isLessThan(1e-4);
        assertThat(values.get("euler-iteration.meanEulerError")).isLessThan(1e-4);
        assertThat(values.get("value-iteration.meanEulerError")).isGreaterThan(1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "aiyagari, assetPoints=60 incomeStates=2 horizon=150, productivity=1.02",
        "aiyagari, assetPoints=60 incomeStates=2 horizon=150 frischElasticity=0.5, capitalTax=10",
        "huggett, assetPoints=60 horizon=80, borrowingLimit=1.5 phaseIn=8"
    })
    void dampedIterationFindsNewtonsPath(String model, String baseline, String reform) {
        Bench bench = Economies.named(model);
        Findings findings = bench.study("transition", bench.experiment(baseline, reform), "");
        assertThat(findings.status()).as(findings.summary()).isEqualTo(Status.SOLVED);
        assertThat(findings.values().get("largestGap")).isLessThan(5e-6);
        assertThat(findings.values().get("newton.passes")).isLessThan(10);
    }

    @ParameterizedTest
    @CsvSource({
        "aiyagari, incomeStates=3 frischElasticity=1 debt=1 purchases=0.2 balancedBy=labourTax",
        "huggett, riskAversion=3"
    })
    void theJacobianMatchesDirectPerturbation(String model, String economy) {
        int horizon = 40;
        TransitionProblem problem = Economies.problem(Economies.named(model), "assetPoints=100 " + economy, "");
        PathEquations equations =
                new PathEquations(problem, horizon, problem.destination().grid(), Monitor.NONE);
        double[][] columns = Tables.transposed(new Linearisation(problem).jacobian(horizon, Monitor.NONE));
        double[] unmoved = equations.residuals(equations.firstGuess());
        for (int column = 0; column < columns.length; column += 13) {
            double[] moved = equations.firstGuess();
            moved[column] += 1e-6;
            double[] direct = Vectors.times(1e6, Vectors.plus(equations.residuals(moved), -1, unmoved));
            assertThat(columns[column]).containsExactly(direct, within(1e-4));
        }
    }

    /** Welfare solves V backwards; this adds up the population's utility forwards, date by date. */
    @ParameterizedTest
    @ValueSource(strings = {"riskAversion=1", "riskAversion=2 frischElasticity=0.7 workDisutility=2"})
    void theConsumptionEquivalentMakesTheBaselineAsGood(String preferences) {
        TransitionProblem problem = Economies.problem(AIYAGARI, SMALL + preferences, "labourTax=15 borrowingLimit=0.5");
        PathSearch.Found found = PathSearch.solve(problem, 400, Monitor.NONE);
        double reform = 0;
        for (int t = 0; t < 400; t++) {
            reform += Math.pow(0.96, t)
                    * meanUtility(
                            found.dates().get(t).population(),
                            problem.reformed().preferences(),
                            1);
        }
        double gain = Welfare.of(Transition.of(found, Monitor.NONE), null)
                .withTransition()
                .overall();
        double baseline =
                meanUtility(problem.origin().population(), problem.reformed().preferences(), 1 + gain) / 0.04;
        assertThat(gain).isNotCloseTo(0, within(1e-3));
        assertThat(baseline).isCloseTo(reform, within(1e-4));
    }

    private static double meanUtility(Population households, Preferences p, double factor) {
        return households.mean((e, i) -> {
            double c = households.rules().consumption()[e][i];
            double power = 1 + 1 / p.frischElasticity();
            double work = p.elastic()
                    ? p.workDisutility() * Math.pow(households.period().hours(e, c), power) / power
                    : 0;
            double curvature = 1 - p.riskAversion();
            return (curvature == 0 ? Math.log(factor * c) : Math.pow(factor * c, curvature) / curvature) - work;
        });
    }
}
