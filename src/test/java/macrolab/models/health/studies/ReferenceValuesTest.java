package macrolab.models.health.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import macrolab.experiment.Comparison;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.files.Presets;
import macrolab.models.health.Economies;
import macrolab.models.health.economy.Policy;
import macrolab.models.health.report.Measures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against another implementation at its own fit, and against the thesis at ours. */
class ReferenceValuesTest {
    @ParameterizedTest
    @CsvSource({
        "privatelyInsured, 72.7, 0.15", "medicaid, 11.7, 0.1", "healthSpending, 17.0, 0.1", "youngSpending, 13.9, 0.1",
                "middleSpending, 15.6, 0.1",
        "oldSpending, 27.7, 0.1", "hours, 31.4, 0.1", "effectiveHours, 61.5, 0.1", "meanHealth, 49.4, 0.1",
                "premium, 9.9, 0.1",
        "publicSpending, 3.7, 0.1", "savingRate, 29.0, 0.2", "oldShare, 18.5, 0.1", "output, 8.198, 0.005"
    })
    void theOtherFitsBenchmark(String key, double reference, double tolerance) {
        assertThat(Economies.BENCH.outcome(Economies.OTHER_FIT).value(key)).isCloseTo(reference, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "insurance=public insuredPrice=1 medicaidChance=0, 100, 13.7, 30.6, 17.9, 2.11, -4.8, -0.7",
        "medicaidChance=100, 87.1, 10.9, 31.2, 17.4, 9.9, 1.1, -0.8",
        "insurance=mandate, 100, 10.1, 31.5, 17.2, 8.9, 0.0, 0.1",
        "premiumDeduction=0, 78.2, 8.2, 31.7, 16.9, 10.1, 1.0, 0.1"
    })
    @Tag("slow")
    void theOtherFitsReforms(
            String reform,
            double insured,
            double tax,
            double hours,
            double spending,
            double premium,
            double poor,
            double others) {
        Outcome outcome = Measures.outcome(Economies.steady(Economies.OTHER_FIT, reform), key -> true);
        assertThat(Stream.of(
                                "insured",
                                "incomeTax",
                                "hours",
                                "healthSpending",
                                "premium",
                                "welfareSteadyStatePoor",
                                "welfareSteadyStateOthers")
                        .mapToDouble(outcome::value)
                        .toArray())
                .containsExactly(new double[] {insured, tax, hours, spending, premium, poor, others}, within(0.1));
    }

    @Test
    void theDefaultsAreCloseToTheThesis() {
        Outcome benchmark = Economies.BENCH.outcome("");
        assertThat(benchmark.value("privatelyInsured")).isCloseTo(72.5, within(2.0));
        assertThat(benchmark.value("healthSpending")).isCloseTo(16.6, within(1.0));
        assertThat(benchmark.value("hours")).isCloseTo(30.6, within(1.5));
    }

    @Test
    @Tag("slow")
    void allTwentyOnePairsSolveAndTheManualCountsThoseThatDoNotReproduce() throws IOException {
        List<Comparison> rows = Economies.MODEL.replicate(Progress.NONE).comparisons();
        assertThat(rows).allMatch(row -> Double.isFinite(row.computed()));
        List<Comparison> ofReforms =
                rows.stream().filter(row -> !row.source().equals("Table C.1")).toList();
        long failing = ofReforms.stream()
                .filter(row -> row.reason().startsWith("Does not reproduce"))
                .count();
        assertThat(Files.readString(Path.of("docs/health.md")))
                .contains(failing + " of the " + ofReforms.size() + " figures");
    }

    @Test
    void thePresetsAreTheReformsOfTheComparison() {
        List<Scenario> presets = Presets.all().stream()
                .filter(preset -> preset.name().matches("health-[a-d]\\d?-.*"))
                .map(Presets.Preset::scenario)
                .toList();
        assertThat(presets.stream().map(scenario -> scenario.reforms().get(0).changes()))
                .containsExactlyElementsOf(Reforms.NAMES.stream()
                        .map(name -> Reforms.changes(name, Policy.Financing.INCOME_TAX, Reforms.CREDIT))
                        .toList());
    }
}
