package macrolab.models.banking.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import macrolab.experiment.Outcome;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.files.Presets;
import macrolab.models.Bench;
import macrolab.models.banking.Economies;
import macrolab.models.banking.solver.ReferenceValuesTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperTest {
    @ParameterizedTest
    @CsvSource({"2, 0.189, 0.168, 0.431, -0.263", "4, 0.381, 0.334, 0.803, -0.469", "6, 0.544, 0.476, 1.132, -0.656"})
    void table8(int inflation, double steadyStates, double total, double fromPrivate, double fromPublic) {
        Outcome outcome =
                Economies.preset("table-8-from-" + inflation).reforms().get(0);
        ReferenceValuesTest.assertWelfare(outcome, total, fromPrivate, fromPublic);
        assertThat(outcome.value("welfareSteadyState")).isCloseTo(steadyStates, within(0.005));
    }

    /** The comparison gives this as what is known about Table 8's gap. */
    @ParameterizedTest
    @CsvSource({"2, 0.20, 0.18", "4, 0.41, 0.36", "6, 0.63, 0.56"})
    void aLowerSecondWageMatchesTable8sTotals(int inflation, double steadyStates, double total) {
        Settings settings = Economies.CALIBRATED
                .with(PaperEconomies.TABLE_8)
                .with(Economies.values("wages=[1,0.25]", "inflation=" + inflation));
        Outcome outcome = Economies.outcome(settings, "inflation=0");
        assertThat(outcome.value("welfareSteadyState")).isCloseTo(steadyStates, within(0.02));
        assertThat(outcome.value("welfare")).isCloseTo(total, within(0.02));
    }

    @Test
    void thePresetsAreTheEconomiesOfTheComparison() {
        assertThat(Presets.named("table-8-from-4").orElseThrow().baseline())
                .containsAllEntriesOf(PaperEconomies.TABLE_8);
        Scenario cycles = Presets.named("experiment-2").orElseThrow();
        assertThat(cycles.baseline()).isEqualTo(PaperEconomies.EXPERIMENT_II);
        assertThat(cycles.reforms()).isEqualTo(PaperEconomies.INTEREST_RULES);
    }

    @Test
    @Tag("slow")
    void everyGapHasAReasonAndTheManualIsCurrent() throws IOException {
        assertThat(new Bench(Economies.MODEL).replicationInTheManual().comparisons())
                .hasSize(47);
    }
}
