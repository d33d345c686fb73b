package macrolab.models.health.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.exhibits.Table;
import macrolab.files.Presets;
import macrolab.models.Bench;
import macrolab.models.health.Economies;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsTest {
    private static final Bench BENCH = new Bench(Economies.MODEL);
    private static final Set<String> KEYS = Set.of("insured", "medicaid", "premium", "healthSpending", "resourceError");

    private static List<Outcome> steadyStates(Experiment experiment) {
        return Economies.MODEL.outcomes(experiment, KEYS, Progress.NONE);
    }

    private static List<Outcome> preset(String name) {
        Scenario scenario = Presets.named(name).orElseThrow();
        assertThat(scenario.baseline()).isEqualTo(Readings.REFIT);
        return steadyStates(Experiment.of(Economies.MODEL, scenario));
    }

    @Test
    @Tag("slow")
    void theRefitMeetsItsTargetAndTwoFiguresThatWereNone() {
        List<Outcome> taxes = preset("health-refit-tax-breaks");
        assertThat(taxes.get(1).value("insured")).isCloseTo(49.1, within(1.0));
        assertThat(taxes.get(1).value("premium")).isCloseTo(12.14, withinPercentage(5));
        List<Outcome> medicaid = preset("health-refit-medicaid");
        assertThat(medicaid.get(2).value("insured")).isLessThan(medicaid.get(0).value("insured"));
    }

    /** An application that always succeeds differs from an offer only in that nobody turns it down to go without. */
    @Test
    void aCertainApplicationIsAnOffer() {
        Outcome offered = steadyStates(BENCH.experiment("medicaidChance=100 choiceScale=0.001"))
                .get(0);
        Outcome applied = steadyStates(
                        BENCH.experiment("medicaidChance=100 choiceScale=0.001 medicaidTiming=application"))
                .get(0);
        assertThat(applied.value("medicaid")).isCloseTo(offered.value("medicaid"), within(0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {"premiumPaid=twice choiceScale=0.03", "medicaidTiming=application", "billUnit=2"})
    @Tag("slow")
    void goodsStillAddUp(String reading) {
        assertThat(steadyStates(BENCH.experiment(reading)).get(0).value("resourceError"))
                .isLessThan(1e-5);
    }

    @Test
    @Tag("full-size")
    void theManualHasTheCounts() throws IOException {
        String manual = Files.readString(Path.of("docs/health.md"));
        assertThat(((Table) BENCH.study("readings", BENCH.experiment(""), "reading=all")
                                .exhibits()
                                .get(0))
                        .rows())
                .allSatisfy(row -> assertThat(manual)
                        .contains(row.cells().stream()
                                .map(Table.Cell::shown)
                                .collect(Collectors.joining(" | ", "| ", " |"))));
    }
}
