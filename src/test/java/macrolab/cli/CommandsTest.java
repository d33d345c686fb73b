package macrolab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void jsonHasTheFixedNames() throws IOException {
        Run run = Run.of("run", "inflation-6-to-4", "--json");
        JsonNode json = run.json();
        assertThat(run.status()).isZero();
        assertThat(json.get("format").asInt()).isEqualTo(1);
        assertThat(json.get("model").asText()).isEqualTo("banking");
        assertThat(json.get("status").asText()).isEqualTo("solved");
        assertThat(json.get("warnings")).isEmpty();
        assertThat(json.at("/baseline/values").fieldNames())
                .toIterable()
                .contains("housing", "deposits", "loans", "output", "consumption", "g", "gnp", "gnpVolatility");
        assertThat(json.at("/baseline/series").isObject()).isTrue();
        assertThat(json.at("/reforms/0/status").asText()).isEqualTo("solved");
        assertThat(json.at("/reforms/0/values/welfare").asDouble()).isCloseTo(3.945, within(0.005));
        assertThat(json.at("/reforms/0/series/g")).hasSizeGreaterThan(400);
    }

    @Test
    void setChangesTheBaseline() throws IOException {
        JsonNode json = Run.of("run", "inflation-6-to-4", "--set", "inflation=5", "--json")
                .json();
        assertThat(json.at("/reforms/0/values/welfare").asDouble()).isCloseTo(2.210, within(0.005));
    }

    @Test
    void aFailedReformLeavesTheOthersReadable() throws IOException {
        Path file = Files.writeString(folder.resolve("two.json"), """
                {"model": "banking", "reforms": [
                  {"name": "Broke", "changes": {"taxRate": 0, "transfer": 0.05}}, {"changes": {"billRate": 6}}]}""");
        Run run = Run.of("run", file, "--json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().get("status").asText()).isEqualTo("no-equilibrium");
        assertThat(run.json().get("message").asText()).contains("cannot be negative");
        assertThat(run.json().at("/reforms/1/status").asText()).isEqualTo("solved");
        assertThat(run.json().at("/reforms/1/values/welfare").asDouble()).isPositive();
    }

    @Test
    void aCaseWithNoAnswerGetsRemediesInTheTerminalAndTheJson() throws IOException {
        Path file = Files.writeString(folder.resolve("up.json"), """
                {"model": "banking", "reforms": [{"changes": {"inflation": 8}}, {"changes": {"billRate": 6}}]}""");
        assertThat(Run.of("run", file).out()).contains("Smooth spending over 20 years: spendingSmoothing=20");
        JsonNode json = Run.of("run", file, "--json").json();
        assertThat(json.at("/reforms/0/remedies/0/changes/spendingSmoothing").asInt())
                .isEqualTo(20);
        assertThat(json.at("/reforms/0/longRunHolds").asBoolean()).isTrue();
        assertThat(json.at("/reforms/1").has("remedies")).isFalse();
        assertThat(Run.of("run", file, "--json", "--no-remedies").out()).doesNotContain("remedies");
    }

    @Test
    void warningsGoToStandardErrorAndTheJson() throws IOException {
        Run run = Run.of("run", "inflation-4-to-2", "--set", "assetMax=6.034", "--json");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("grid binds");
        assertThat(run.json().at("/warnings/0").asText()).contains("grid binds");
    }

    @Test
    void printsTables() {
        assertThat(Run.of("run", "calibrated").out())
                .containsPattern("Tangible capital +2\\.71")
                .containsPattern("Government purchases +16\\.57");
    }

    @Test
    @Tag("slow")
    void outWritesEveryFigureAndTable() {
        assertThat(Run.of("run", "inflation-6-to-4", "--out", folder.resolve("new"))
                        .status())
                .isZero();
        assertThat(folder.resolve("new").toFile().list())
                .contains("welfare.svg", "welfare.csv", "path-g.svg", "value-s1-k1.svg", "balance-sheets.csv");
    }

    @Test
    @Tag("slow")
    void everyPresetIsListedAndSolvesWithoutWarnings() {
        List<String> names = Run.of("presets")
                .out()
                .lines()
                .map(line -> line.split(" ", -1)[0])
                .toList();
        assertThat(names).contains("calibrated", "inflation-5-to-4", "inflation-6-to-4", "inflation-4-to-2");
        names.forEach(CommandsTest::solvesWithoutWarnings);
    }

    @Test
    void theFirstPresetsSolveWithoutWarnings() {
        List.of("calibrated", "credit-crunch", "hank-rate-rise").forEach(CommandsTest::solvesWithoutWarnings);
    }

    /** Volcker's years did change the real rate for good, and the replay must say what that means in an open economy. */
    private static void solvesWithoutWarnings(String preset) {
        Run run = Run.of("run", preset);
        assertThat(run.status()).as(preset).isZero();
        assertThat(run.err().lines().filter(line -> line.contains("Warning")))
                .as(preset)
                .allMatch(line -> preset.equals("lifecycle-volcker") && line.contains("The real T-bill rate rises"));
    }

    @Test
    void describeGivesUnitDefaultRangeAndMeaning() {
        assertThat(Run.of("describe", "banking").out())
                .contains(
                        "billRate",
                        "Unit: % a year",
                        "Default: 0.9994",
                        "Range: a number above 0 and below 1",
                        "nominal interest");
    }

    @Test
    void noCommandOpensTheWindow() {
        assertThat(Run.of().out()).isEqualTo("window Optional.empty");
        assertThat(Run.of("mine.json").out()).isEqualTo("window Optional[mine.json]");
    }
}
