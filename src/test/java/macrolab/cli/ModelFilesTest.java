package macrolab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.files.Document;
import macrolab.files.Presets;
import macrolab.files.ScenarioFile;
import macrolab.models.Bench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFilesTest {
    private static final String MODEL = """
            var y (long_name='<b>Output</b> =1+1') Y;
            varexo e;
            @#include "values.inc"
            model; y = rho*y(-1) + mean + e; Y = 2*y; end;
            shocks; var e; stderr 1; end;
            stoch_simul(order=1);
            """;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheModel() throws IOException {
        Files.writeString(folder.resolve("values.inc"), "parameters rho mean;\nrho = 0.6;\nmean = 2;\n");
        file = Files.write(
                folder.resolve("mine.mod"),
                ("// Galí\n" + MODEL).replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void aFileRunsUnchanged() throws IOException {
        JsonNode baseline =
                Run.of("run", file, "--json", "--set", "stderr.e=2").json().get("baseline");
        assertThat(baseline.at("/values/Y").asDouble()).isCloseTo(10, within(1e-9));
        assertThat(baseline.at("/values/sd.y").asDouble()).isCloseTo(2.5, within(1e-9));
        assertThat(baseline.at("/series/e.y/1").asDouble()).isCloseTo(1.2, within(1e-9));
        assertThat(Run.of("describe", file).out()).contains("rho", "hold.y", "sd.Y");
    }

    @Test
    void anExportCarriesTheWholeTextAndNeedsNoOtherFile() throws IOException {
        Path out = folder.resolve("out");
        assertThat(Run.of("run", file, "--set", "mean=4", "--out", out, "--format", "svg")
                        .status())
                .isZero();
        Files.delete(folder.resolve("values.inc"));
        assertThat(Run.of("run", out, "--json").json().at("/baseline/values/y").asDouble())
                .isCloseTo(10, within(1e-9));
        assertThat(out.resolve("response-e-y.svg")).content().doesNotContain("<b>");
        assertThat(out.resolve("response-e-y2.svg")).exists();
    }

    @Test
    void aScenarioReadsNoOtherFile() throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("s.json"),
                new ObjectMapper().writeValueAsString(Map.of("model", "equations", "source", MODEL)));
        Run run = Run.of("run", scenario);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Line 3", "only when a .mod file is opened");
    }

    @Test
    void onlyModelTextCanBeIncludedFromAnotherFolder() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "// private\n");
        Path below = Files.createDirectory(folder.resolve("below"));
        Path allowed = Files.writeString(below.resolve("a.mod"), MODEL.replace("values.inc", "../values.inc"));
        Path refused = Files.writeString(below.resolve("b.mod"), MODEL.replace("values.inc", "../notes.txt"));
        assertThat(Run.of("run", allowed).status()).isZero();
        assertThat(Run.of("run", refused).err()).contains("Line 3", "was not found");
    }

    @Test
    void aFaultInAnIncludedFileHasThatFilesLine() throws IOException {
        Files.writeString(folder.resolve("values.inc"), "parameters rho mean;\nrho = 0.6\nmean = 2;\n");
        assertThat(Run.of("run", file).err()).contains("Line 2 of values.inc, column 7: A semicolon is missing");
    }

    @Test
    void aSteadyStateRoutineBesideTheFileIsMentioned() throws IOException {
        Files.writeString(folder.resolve("mine_steadystate.m"), "");
        assertThat(Run.of("run", file).err()).contains("mine_steadystate.m is MATLAB, and is not run");
    }

    @Test
    void aScenarioSavedAsAModFileOpensWhole() {
        Scenario scenario =
                Presets.named("solow").orElseThrow().withTitle("*/ @{x}").overriding(Map.of("n", Value.of(0.02)));
        for (String name : List.of("saved.mod", "saved.macrolab")) {
            ScenarioFile.write(folder.resolve(name), Document.of(scenario), Bench.CATALOGUE.modelOf(scenario));
            assertThat(ScenarioFile.read(folder.resolve(name)).scenario()).isEqualTo(scenario);
        }
    }

    @Test
    void aFitAndADeterminacyMapWork() throws IOException {
        assertThat(Run.of("calibrate", file, "--free", "rho", "--target", "sd.y=2")
                        .out())
                .contains("0.866");
        Run map = Run.of("sweep", "new-keynesian", "--vary", "phi_pi=0.5:1.5:3", "--vary", "phi_x=0:0.5:2", "--json");
        assertThat(map.json().findValuesAsText("status")).contains("indeterminate", "solved");
    }
}
