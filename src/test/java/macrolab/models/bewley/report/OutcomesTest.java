package macrolab.models.bewley.report;

import static macrolab.models.bewley.Economies.AIYAGARI;
import static macrolab.models.bewley.Economies.HUGGETT;
import static macrolab.models.bewley.Economies.SMALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Report;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.Bench;
import macrolab.models.bewley.BewleyModel;
import macrolab.models.bewley.Economies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that goes wrong is silent. */
class OutcomesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "aiyagari | borrowingLimit=100 | NO_EQUILIBRIUM | beyond the natural limit",
                "huggett | borrowingLimit=30 | NO_EQUILIBRIUM | A limit below 14.7 can be repaid",
                "huggett | borrowingLimit=0 | INDETERMINATE | every bond price from",
                "aiyagari | purchases=0.9 | NO_EQUILIBRIUM | cannot pay a lump-sum tax",
                "aiyagari | purchases=3 balancedBy=labourTax | NO_EQUILIBRIUM | No labour tax balances the budget",
                "aiyagari | purchases=0.8 balancedBy=labourTax frischElasticity=2 riskAversion=0.3 | NO_EQUILIBRIUM | No labour tax balances",
                "aiyagari | purchases=0.5 balancedBy=capitalTax | NO_EQUILIBRIUM | capital tax",
                "aiyagari | transfer=0.1 balancedBy=purchases | NO_EQUILIBRIUM | purchases cannot be negative"
            })
    void anEconomyWithoutAnEquilibriumSaysWhy(String model, String economy, Status status, String reason) {
        Report report = Economies.named(model).report("assetPoints=60 " + economy, "productivity=1.01");
        assertThat(report.baseline().summary()).contains(reason);
        assertThat(report.status()).isEqualTo(status);
        assertThat(report.baseline().values()).isEmpty();
    }

    @Test
    void aLimitThatCannotBeMetAtOnceCanBePhasedIn() {
        Report report = HUGGETT.report("assetPoints=100", "borrowingLimit=1", "borrowingLimit=1 phaseIn=20");
        Outcome sudden = report.reforms().get(0);
        assertThat(sudden.status()).isEqualTo(Status.NO_EQUILIBRIUM);
        assertThat(sudden.summary()).contains("could not meet their budget at once", "phase the tighter limit in");
        assertThat(sudden.values()).containsKey("bondPrice").doesNotContainKey("welfare");
        assertThat(report.reforms().get(1).value("welfare")).isNegative();
    }

    @Test
    void aGridThatWouldBindIsLengthened() {
        Outcome outcome = AIYAGARI.outcome("assetMax=3");
        assertThat(outcome.warnings()).singleElement().asString().contains("was lengthened");
        assertThat(outcome.value("capital")).isCloseTo(5.87396, withinPercentage(0.1));
    }

    @Test
    void aShortHorizonIsLengthened() {
        Outcome outcome = AIYAGARI.outcome("horizon=10", "productivity=1.01");
        Numbers capital = outcome.series().get("capital");
        assertThat(capital.size()).isGreaterThan(60);
        assertThat(capital.get(10) / capital.get(0)).isCloseTo(5.93599 / 5.87396, within(5e-5));
        assertThat(outcome.warnings()).isEmpty();
    }

    @Test
    void aHorizonThatCannotBeLengthenedEnoughIsReported() {
        Outcome outcome = HUGGETT.outcome(
                "assetPoints=50 horizon=1200", "productivity=1.01 timing=temporary duration=400 persistence=0.99");
        assertThat(outcome.warnings()).singleElement().asString().contains("horizon of 1,200 periods is too short");
    }

    @Test
    void aValueWithNoEffectIsPointedOut() {
        assertThat(AIYAGARI.outcome("incomeLevels=[1,2]").warnings())
                .singleElement()
                .asString()
                .contains("(incomeLevels) has no effect");
        assertThat(AIYAGARI.outcome("", "transfer=0.1").warnings())
                .singleElement()
                .asString()
                .contains("it is solved for");
        assertThat(AIYAGARI.report("initialCapital=50").warnings())
                .singleElement()
                .asString()
                .contains("Add a reform");
    }

    @Test
    void welfareIsWithheldWhereItMeansNothing() {
        Outcome patient = AIYAGARI.outcome(SMALL, "discountFactor=0.965");
        assertThat(patient.values()).doesNotContainKey("welfare");
        assertThat(patient.series()).containsKey("capital");
        Outcome finer = AIYAGARI.outcome(SMALL, "incomeStates=4");
        assertThat(finer.series()).isEmpty();
        assertThat(finer.summary()).contains("changes the number of income states");
    }

    @Test
    void aTableOfRouwenhorstsNumbersGivesTheSameEconomy() {
        Outcome table =
                AIYAGARI.outcome("assetPoints=100 incomeMethod=table incomeLevels=[" + Math.exp(-0.4) / Math.cosh(0.4)
                        + "," + Math.exp(0.4) / Math.cosh(0.4) + "] incomeTransitions=[[0.95,0.05],[0.05,0.95]]");
        assertThat(table.value("capital"))
                .isCloseTo(AIYAGARI.outcome("assetPoints=100 incomeStates=2").value("capital"), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "incomeMethod=table incomeLevels=[1,2,3] | one level for each row",
                "incomeMethod=table incomeTransitions=[[1,0],[0,1]] | groups that never mix",
                "incomeMethod=table incomeLevels=[0,1] | incomeLevels entry 1 is 0",
                "incomeMethod=tauchen incomePersistence=0.999 | all but never moves",
                "borrowingLimit=-1 | borrowingLimit is -1",
                "assetPoints=10000 incomeStates=50 | the limit is 300,000"
            })
    void badInputNamesItsCause(String economy, String message) {
        assertThatThrownBy(() -> AIYAGARI.experiment(economy))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSolveCanBeCancelledAtAnyStage() {
        for (int calls : new int[] {1, 500, 3000, 6000}) {
            AtomicInteger left = new AtomicInteger(calls);
            Experiment experiment = new Bench(BewleyModel.aiyagari()).experiment(SMALL, "productivity=1.02");
            assertThatThrownBy(() -> experiment.solve(() -> {
                        if (left.decrementAndGet() <= 0) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void anInstrumentThatStopsBalancingTheBudgetStaysWhereItWas() {
        String baseline = "capitalTax=30 purchases=0.35 balancedBy=labourTax";
        Outcome held = AIYAGARI.outcome(baseline, "balancedBy=transfer");
        assertThat(held.value("labourTax")).isCloseTo(AIYAGARI.outcome(baseline).value("labourTax"), within(1e-9));
        assertThat(held.value("welfare")).isCloseTo(0, within(1e-4));
        assertThat(held.warnings()).singleElement().asString().startsWith("The labour tax stays at the baseline's 24.");
        assertThat(AIYAGARI.outcome(baseline, "balancedBy=transfer labourTax=20")
                        .summary())
                .startsWith("Setting the labour tax to 20%, with the transfer at −0.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"riskAversion=1.5", "riskAversion=4"})
    void householdsNeverBorrowWhatTheyForeseeTheyCannotRepay(String preferences) {
        Outcome outcome = HUGGETT.outcome(
                "assetPoints=150 borrowingLimit=3 " + preferences, "borrowingLimit=4 timing=temporary duration=30");
        assertThat(outcome.solved()).as(outcome.summary()).isTrue();
        assertThat(outcome.value("welfare")).isBetween(0.0, 1.0);
    }

    @Test
    void moreJobLossesAreNoGain() {
        Outcome outcome =
                AIYAGARI.outcome("assetPoints=100 incomeMethod=table", "incomeTransitions=[[0.5,0.5],[0.15,0.85]]");
        assertThat(outcome.value("shareGaining")).isZero();
        assertThat(outcome.series().get("labour").get(0)).isCloseTo(0.1 + 0.9 * 0.5 / 0.575, within(1e-12));
    }

    @Test
    void aCoarserGridIsNoLossOfWelfare() {
        assertThat(AIYAGARI.outcome(SMALL, "assetPoints=50").value("welfare")).isCloseTo(0, within(1e-6));
    }
}
