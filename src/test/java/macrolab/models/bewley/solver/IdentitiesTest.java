package macrolab.models.bewley.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.bewley.Economies;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Production;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold in any economy, on seeded random ones. */
class IdentitiesTest {
    private static final List<String> BUDGETS = List.of(
            "labourTax=20 capitalTax=20 purchases=0.1",
            "balancedBy=labourTax capitalTax=25 purchases=0.2 transfer=0.05",
            "balancedBy=capitalTax labourTax=15 purchases=0.22",
            "balancedBy=purchases labourTax=25 capitalTax=10 transfer=0.1");
    private static final List<String> REFORMS = List.of(
            "productivity=1.03",
            "debt=0.35 phaseIn=20",
            "initialCapital=85",
            "borrowingLimit=0.1 phaseIn=8",
            "productivity=0.98 timing=temporary duration=3 persistence=0.8",
            "incomeSd=0.35 incomePersistence=0.85",
            "discountFactor=0.955 riskAversion=1.7 depreciation=7 phaseIn=4");

    static IntStream seeds() {
        return IntStream.range(0, 14);
    }

    /** The solver clears the markets for assets and labour; that for goods must then clear by itself. */
    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("slow")
    void goodsAreNeitherMadeNorLost(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String baseline = "assetPoints=80 incomeStates=3 horizon=200 debt=0.3 riskAversion=" + random.nextDouble(0.8, 3)
                + " incomeSd=" + random.nextDouble(0.3, 0.6) + " borrowingLimit=" + random.nextDouble(0, 1)
                + " frischElasticity=" + (seed % 3 == 0 ? 0.4 : 0) + " " + BUDGETS.get(seed % BUDGETS.size());
        TransitionProblem problem = Economies.problem(Economies.AIYAGARI, baseline, REFORMS.get(seed % REFORMS.size()));
        List<PathEquations.Date> dates =
                PathSearch.solve(problem, 200, Monitor.NONE).dates();
        for (int t = 0; t + 1 < dates.size(); t++) {
            Accounts now = dates.get(t).accounts();
            Population households = dates.get(t).population();
            double depreciation = ((Production) problem.economy(t).market()).depreciation();
            double investment = dates.get(t + 1).accounts().capital() - (1 - depreciation) * now.capital();
            assertThat(households.consumption() + investment + now.fiscal().purchases())
                    .isCloseTo(now.output(), within(1e-6));
            assertThat(households.assets()).isCloseTo(now.capital() + now.debt(), within(1e-6));
            assertThat(households.labour()).isCloseTo(now.labour(), within(1e-6));
            assertIsDistribution(households);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "borrowingLimit=3",
                "borrowingLimit=1.5 phaseIn=10",
                "borrowingLimit=1.5 delay=6 phaseIn=6",
                "productivity=0.95 timing=temporary"
            })
    void huggettsHouseholdsConsumeTheEndowment(String reform) {
        TransitionProblem problem = Economies.problem(Economies.HUGGETT, "assetPoints=100", reform);
        for (PathEquations.Date date :
                PathSearch.solve(problem, 150, Monitor.NONE).dates()) {
            assertThat(date.population().consumption())
                    .isCloseTo(date.accounts().output(), within(1e-6));
            assertIsDistribution(date.population());
        }
    }

    @ParameterizedTest
    @CsvSource({"aiyagari, frischElasticity=0.5 labourTax=10", "huggett, riskAversion=3"})
    void aNullReformIsWorthNothing(String model, String economy) {
        Outcome outcome = Economies.named(model).outcome("assetPoints=100 " + economy, "");
        assertThat(outcome.value("welfare")).isCloseTo(0, within(1e-6));
        assertThat(outcome.value("shareGaining")).isZero();
        assertThat(outcome.summary()).endsWith("as well off as in the baseline.");
    }

    /** A lump-sum tax for the interest on debt changes nothing if the borrowing limit moves with it (Aiyagari, 1994). */
    @Test
    void debtIsNeutralIfTheLimitMovesWithIt() {
        Outcome without = Economies.AIYAGARI.outcome("borrowingLimit=1");
        Outcome with = Economies.AIYAGARI.outcome("borrowingLimit=0 debt=1");
        assertThat(with.value("interestRate")).isCloseTo(without.value("interestRate"), within(1e-4));
    }

    @Test
    void aTemporaryReformFollowsItsTiming() {
        Outcome outcome = Economies.AIYAGARI.outcome(
                Economies.SMALL, "labourTax=20 timing=temporary phaseIn=2 duration=3 persistence=0.5");
        assertThat(Arrays.copyOf(outcome.series().get("labourTax").toArray(), 7))
                .containsExactly(new double[] {10, 20, 20, 20, 10, 5, 2.5}, within(1e-9));
        assertThat(outcome.value("capital"))
                .isEqualTo(Economies.AIYAGARI.outcome(Economies.SMALL).value("capital"));
    }

    @Test
    void anAnnouncedReformWaitsAndHouseholdsDoNot() {
        Outcome outcome = Economies.AIYAGARI.outcome(Economies.SMALL, "labourTax=20 delay=3 phaseIn=2");
        assertThat(Arrays.copyOf(outcome.series().get("labourTax").toArray(), 6))
                .containsExactly(new double[] {0, 0, 0, 10, 20, 20}, within(1e-9));
        Numbers capital = outcome.series().get("capital");
        assertThat(capital.get(2)).isLessThan(0.999 * capital.get(0));
        assertThat(outcome.summary()).contains("over 2 years, announced 3 years ahead,");
    }

    private static void assertIsDistribution(Population households) {
        assertThat(Arrays.stream(Tables.flat(households.mass())).min().orElseThrow())
                .isNotNegative();
        assertThat(Vectors.sum(households.byWealth())).isCloseTo(1, within(1e-11));
    }
}
