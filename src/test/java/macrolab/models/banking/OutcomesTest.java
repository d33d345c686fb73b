package macrolab.models.banking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.Bench;
import macrolab.models.banking.studies.PaperEconomies;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Results that are not a plain welfare figure, and must explain themselves. */
class OutcomesTest {
    @Test
    void negativeLongRunSpendingIsNoEquilibrium() {
        Outcome outcome = Economies.outcome(Economies.CALIBRATED, "taxRate=0", "transfer=0.05");
        assertThat(outcome.status()).isEqualTo(Status.NO_EQUILIBRIUM);
        assertThat(outcome.value("g")).isCloseTo(-0.00744, within(5e-6));
        assertThat(outcome.summary()).contains("no equilibrium", "in the long run");
        assertThat(outcome.values()).doesNotContainKey("welfare");
    }

    @Test
    void spendingThatIsNegativeOnlyOnTheWayIsNoEquilibrium() {
        // With a smaller down payment, many renters buy in the same period.
        Outcome outcome = Economies.outcome(Economies.CALIBRATED, "resaleShare=0.97");
        assertThat(outcome.value("g")).isPositive();
        assertThat(outcome.series().get("g").get(0)).isNegative();
        assertThat(outcome.status()).isEqualTo(Status.NO_EQUILIBRIUM);
        assertThat(outcome.summary()).contains("at once", "rush to buy");
    }

    @Test
    void theTransitionEndsAtTheLongRun() {
        Outcome outcome = Economies.outcome(Economies.CALIBRATED, "inflation=3");
        Numbers g = outcome.series().get("g");
        assertThat(g.get(g.size() - 1)).isCloseTo(outcome.value("g"), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"transfer=0, needs the transfer", "taxRate=100, takes all earnings", "resaleShare=0.8, pays their debts"
    })
    void householdsWhoCannotLiveAreExplained(String change, String cause) {
        Outcome outcome = Economies.outcome(Economies.CALIBRATED, change);
        assertThat(outcome.status()).isEqualTo(Status.NO_EQUILIBRIUM);
        assertThat(outcome.summary()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "riskAversion=3.9 | preferences",
                "publicWeight=0.02 | preferences",
                "houseSizes=[0, 2.5] | house sizes",
                "assetStep=0.012 | step",
                "assetMax=5.8 | top of the asset grid",
                "householdTransitions=[[0.9593,0.0369,0.0038,0],[0.3317,0.6645,0.0038,0],[0,0,0.986,0.014],[0,0,0,1]] | how long"
            })
    void someReformsHaveNoWelfareComparison(String change, String cause) {
        Outcome outcome = Economies.outcome(Economies.CALIBRATED, change);
        assertThat(outcome.solved()).isTrue();
        assertThat(outcome.values()).containsKey("g").doesNotContainKey("welfare");
        assertThat(outcome.summary()).contains("no welfare comparison", cause);
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains(cause));
    }

    @Test
    void aReformOfABaselineWithNoEquilibriumKeepsItsLongRun() {
        Outcome outcome =
                Economies.outcome(Economies.with("taxRate=0", "transfer=0.05"), "taxRate=20", "transfer=0.02");
        assertThat(outcome.value("g")).isCloseTo(0.017173, within(5e-7));
        assertThat(outcome.summary()).contains("baseline is not solved");
    }

    @Test
    void logUtilityIsTheLimitOfItsNeighbours() {
        double[] welfare = DoubleStream.of(0.999, 1, 1.001)
                .map(psi -> {
                    Settings settings = Economies.random(1)
                            .with(Parameters.RISK_AVERSION, psi)
                            .with(Parameters.RETIREE_WEIGHT, 1);
                    return Economies.reform(settings, Economies.randomReform(settings, 1))
                            .welfare()
                            .orElseThrow()
                            .overall()
                            .total();
                })
                .toArray();
        assertThat(welfare[1]).isCloseTo((welfare[0] + welfare[2]) / 2, withinPercentage(0.01));
    }

    @Test
    void aTwinOfAHouseholdStateChangesNothing() {
        Settings twinned = Economies.CALIBRATED.with(Dimensions.HOUSEHOLD_STATES.grown(Economies.CALIBRATED));
        assertThat(Economies.baseline(twinned).longRun().orElseThrow().g()).isCloseTo(0.017173, within(5e-7));
        assertThat(twinned.with(Dimensions.HOUSEHOLD_STATES.shrunk(twinned))).isEqualTo(Economies.CALIBRATED);
    }

    @Test
    void theSentenceGivesTheResult() {
        assertThat(Economies.preset("inflation-6-to-4").reforms().get(0).summary())
                .startsWith(
                        "Cutting inflation from 6% to 4% is worth 3.9% of wealth: 1.4 from private and 2.5 from public consumption");
    }

    static Stream<Arguments> sliderEnds() {
        return Parameters.ALL.stream()
                .flatMap(parameter -> parameter.slider().stream()
                        .flatMap(slider -> Stream.of(slider.low(), slider.high()))
                        .flatMap(end -> Stream.of(
                                Arguments.of(parameter.key(), end, "saving=grid"),
                                Arguments.of(parameter.key(), end, "saving=continuous"))));
    }

    @ParameterizedTest
    @MethodSource("sliderEnds")
    @Tag("slow")
    void eachEndOfEachSliderGivesAnAnswerOrAReason(String key, double end, String saving) {
        Report report = Bench.whole(Economies.experiment(Economies.with(saving), List.of(Map.of(key, Value.of(end))))
                .solve(Progress.NONE));
        Outcome reform = report.reforms().get(0);
        assertThat(reform.status()).isIn(Status.SOLVED, Status.NO_EQUILIBRIUM);
        assertThat(reform.values().containsKey("welfare")).isEqualTo(reform.solved());
        assertThat(reform.summary()).doesNotContain("NaN", "Infinity").endsWith(".");
    }

    @Test
    void noTransitionChangesTheSharesOfPermanentTypes() {
        Settings permanent = Economies.CALIBRATED
                .with(PaperEconomies.TABLE_8)
                .with(Economies.values("householdTransitions=[[1,0,0],[0,1,0],[0,0,1]]", "newbornShares=[0.5,0.5]"));
        assertThat(Economies.outcome(permanent, "newbornShares=[0.9,0.1]").summary())
                .contains("no welfare comparison", "permanent types");
    }
}
