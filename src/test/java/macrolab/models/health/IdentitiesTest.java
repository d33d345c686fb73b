package macrolab.models.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Status;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.report.Measures;
import macrolab.models.health.solver.PeriodAllocation;
import macrolab.models.health.solver.Solution;
import macrolab.models.health.solver.Transition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold in any economy. */
class IdentitiesTest {
    @ParameterizedTest
    @CsvSource({
        "1, premiumDeduction=30 taxCredit=2 financedBy=payrollTax",
        "2, insurance=public medicaidAges=workers medicaidLimit=150 financedBy=lumpSum",
        "3, insurance=mandate medicalPrice=0.2 productivity=8.3 consumptionTax=8"
    })
    @Tag("slow")
    void theAccountsAddUpInEveryPeriod(int seed, String reform) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Solution> solutions = Economies.MODEL.steadyStates(
                Economies.BENCH.experiment(
                        "gridPoints=7 medicalPrice=" + random.nextDouble(0.12, 0.2) + " highRiskShare="
                                + random.nextDouble(30, 70) + " middleExtraRisk=" + random.nextDouble(0, 30),
                        reform),
                Progress.NONE);
        Economies.MODEL.transitions(solutions, Progress.NONE);
        assertThat(solutions.get(1).failure()).isEmpty();
        Transition path = solutions.get(1).transition().orElseThrow();
        assertThat(List.of(path.origin(), path.destination())).allMatch(steady -> steady.resourceGap() < 1e-5);
        double purchases = path.origin().anchors().purchases();
        PeriodAllocation last = path.origin().allocation();
        for (PeriodAllocation now : path.allocations()) {
            double stored = Math.pow(1.04 / 1.0125, 20)
                    * last.total(life -> life.choice().saving());
            double used = now.total(life -> life.choice().consumption()
                    + life.choice().bill()
                    + life.choice().saving());
            double made = now.prices().economy.firm().productivity() * Math.pow(now.labour(), 0.66);
            assertThat(used + purchases)
                    .as("resources")
                    .isCloseTo(
                            made
                                    + stored
                                    + now.young().total(life -> life.situation().resources()),
                            within(1e-4));
            assertThat(now.surplus()).as("the budget").isCloseTo(purchases, within(2e-5));
            assertThat(now.under(Cover.PRIVATE, choice -> now.prices().premium - choice.covered()))
                    .as("the insurer's profit")
                    .isCloseTo(0, within(1e-5));
            assertThat(now.young().total(life -> 1)).isCloseTo(1, within(1e-12));
            last = now;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"financedBy=incomeTax", "financedBy=payrollTax", "financedBy=lumpSum"})
    @Tag("slow")
    void aNullReformIsWorthNothing(String financing) {
        Outcome outcome = Economies.BENCH.outcome("", financing);
        assertThat(List.of(
                        "welfare",
                        "welfarePoor",
                        "welfareHighRisk",
                        "welfareMiddleAged",
                        "welfareOld",
                        "welfareSteadyState",
                        "shareGaining"))
                .allSatisfy(key -> assertThat(outcome.value(key)).as(key).isCloseTo(0, within(5e-4)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                " | lumpSum=50 financedBy=payrollTax | No payroll tax was found that pays for it",
                "lumpSum=50 | | purchases cannot be negative",
                "medicalPrice=2 oldRisk=50 badShocks=[10,10,200] medicareCover=[0,0,0] | | could not pay for the care"
            })
    @Tag("slow")
    void anEconomyWithoutAnEquilibriumSaysWhy(String baseline, String reform, String reason) {
        Solution solution = Economies.steady(
                "gridPoints=6 " + Objects.toString(baseline, ""),
                Stream.ofNullable(reform).toArray(String[]::new));
        assertThat(solution.failure()).contains(reason);
        assertThat(solution.status()).isEqualTo(Status.NO_EQUILIBRIUM);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"badShocks=[1,2] | one entry for each age", "youngRisk=60 youngExtraRisk=50 | more than 100%"})
    void badInputNamesItsCause(String economy, String message) {
        assertThatThrownBy(() -> Economies.BENCH.experiment(economy)).hasMessageContaining(message);
    }

    @Test
    void withoutASpreadOfTastesTheDeductionMovesNobody() {
        Outcome sharp =
                Measures.outcome(Economies.steady("gridPoints=7 choiceScale=0.001", "premiumDeduction=0"), key -> true);
        assertThat(sharp.value("insured"))
                .isCloseTo(
                        Economies.BENCH
                                .outcome("gridPoints=7 choiceScale=0.001")
                                .value("insured"),
                        within(0.1));
    }

    @Test
    void aMarketThatUnravelsSaysSoAndATopRateThatNobodyPaysIsNoObstacle() {
        assertThat(Economies.steady("gridPoints=6 privateCover=[1,0,0]").warnings())
                .anyMatch(warning -> warning.contains("Almost nobody buys"));
        assertThat(Economies.steady("gridPoints=6 progressiveTax=[0.9,0.768,0.1]")
                        .status())
                .isEqualTo(Status.SOLVED);
    }
}
