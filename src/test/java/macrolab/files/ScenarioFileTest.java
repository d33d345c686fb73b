package macrolab.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Lesson;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.models.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
    private static final Catalogue CATALOGUE = Bench.CATALOGUE;
    private static final Model MODEL = CATALOGUE.model("banking");
    private static final String TEXT = """
            // A comment
            {"model": "banking", "title": "Díaz’s €", /* another */
             "baseline": {"inflation": 6,},
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void readsTheSameInEveryEncodingAndWithAnyLineEnds(String charset, boolean marked) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            Path file = Files.writeString(
                    folder.resolve("s.json"),
                    (marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd),
                    Charset.forName(charset));
            assertThat(ScenarioFile.read(file).scenario())
                    .isEqualTo(Scenario.of("banking", Map.of("inflation", Value.of(6)), List.of())
                            .withTitle("Díaz’s €"));
        }
    }

    @Test
    void mixedEncodingsAreNamedAndNotGuessed() throws IOException {
        Path file = Files.writeString(folder.resolve("s.json"), TEXT);
        Files.write(file, new byte[] {'/', '/', (byte) 0xe9, '\n'}, StandardOpenOption.APPEND);
        assertThatThrownBy(() -> ScenarioFile.read(file))
                .hasMessageContaining("line 5 has a byte from another encoding");
    }

    @Test
    void savingWritesEveryParameterAndReadsBackExactly() {
        for (Presets.Preset preset : Presets.all()) {
            Model model = CATALOGUE.modelOf(preset.scenario());
            Path file = folder.resolve(preset.name() + ".macrolab");
            ScenarioFile.write(file, Document.of(preset.scenario()), model);
            Scenario whole = preset.scenario()
                    .withBaseline(
                            preset.scenario().settings(model.parameters(), 0).values());
            assertThat(ScenarioFile.read(file))
                    .isEqualTo(Document.of(model.text().isEmpty() ? whole : preset.scenario()));
        }
    }

    /** The files in format-1/ were saved by the release that brought each model. They must never be edited. */
    @Test
    void everyModelsFormat1FileOpensWhole() {
        for (Model model : CATALOGUE.models()) {
            assertThat(CATALOGUE
                            .experiment(
                                    ScenarioFile.read(Path.of("src/test/resources/format-1", model.id() + ".macrolab"))
                                            .scenario())
                            .model()
                            .id())
                    .isEqualTo(model.id());
        }
        Document document = ScenarioFile.read(Path.of("src/test/resources/format-1/banking.macrolab"));
        Report report = CATALOGUE.experiment(document.scenario()).solve(Progress.NONE);
        assertThat(report.reforms()).extracting(Outcome::name).containsExactly("Inflation 4%", "Díaz’s rule");
        assertThat(report.reforms().get(0).value("welfare")).isCloseTo(3.945, within(0.005));
        assertThat(document.style().size()).contains(ExportStyle.Size.ONE_COLUMN);
        assertThat(document.style().colour()).isFalse();
        assertThat(document.style().edits("path-g").y().high()).hasValue(25);
        Report ofText = CATALOGUE
                .experiment(ScenarioFile.read(Path.of("src/test/resources/format-1/equations.macrolab"))
                        .scenario())
                .solve(Progress.NONE);
        assertThat(ofText.reforms().get(0).value("p")).isCloseTo(5, within(1e-9));
        assertThat(ofText.reforms().get(1).series().get("p").get(1)).isEqualTo(11);

        Lesson lesson = LessonFile.fileOrBuiltIn("src/test/resources/format-1/lesson.macrolab")
                .orElseThrow();
        lesson.check(CATALOGUE);
        assertThat(lesson.steps().get(0).prediction().orElseThrow().choices()).hasSize(3);
    }

    @Test
    void aFailedSaveLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("work.macrolab"), "old");
        // An interrupt makes the channel fail in the middle of the write, as a full disk would.
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> SafeFile.write(file, new byte[1000])).hasMessageContaining("Cannot write");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("work.macrolab");
    }

    @Test
    void onlyADeadRunsCopyIsOfferedForRecovery() throws IOException {
        Document work = Document.of(Scenario.of("banking", Map.of("inflation", Value.of("lots")), List.of()));
        new UserFolder(folder).recovery().keep(work, MODEL, Optional.empty());
        Recovery other = new UserFolder(folder).recovery();
        assertThat(other.orphans()).isEmpty();
        Path copy = folder.resolve("recovery").toFile().listFiles()[0].toPath();
        Files.move(copy, copy.resolveSibling(ProcessHandle.current().pid() + "-1-ab.json"));
        assertThat(other.orphans())
                .singleElement()
                .satisfies(orphan -> assertThat(orphan.document().scenario().baseline())
                        .containsEntry("inflation", Value.of("lots")));
    }

    @Test
    void damagedPreferencesFallBackToTheDefaults() throws IOException {
        Files.writeString(folder.resolve("preferences.json"), "{\"dark\": tr");
        UserFolder user = new UserFolder(folder);
        user.update(preferences -> preferences
                .withRecent(folder.resolve("a"))
                .withRecent(folder.resolve("b"))
                .withRecent(folder.resolve("a")));
        assertThat(user.preferences())
                .isEqualTo(new UserFolder.Preferences(false, List.of(folder.resolve("a"), folder.resolve("b"))));
    }
}
