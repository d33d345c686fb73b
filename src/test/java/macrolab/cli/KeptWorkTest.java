package macrolab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeptWorkTest {
    private static final String BASELINE = "{\"model\": \"banking\"}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"share --out", "calibrate --free=retireeWeight --target=depositsToGnp=1.2 --save"})
    void noOutputReplacesItsSource(String command) throws IOException {
        Path source = Files.writeString(folder.resolve("mine.json"), BASELINE);
        Path byAnotherWay = folder.resolve(".").resolve("mine.json");
        List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.add(1, source);
        words.add(byAnotherWay);

        assertThat(Run.of(words.toArray()).status()).isEqualTo(2);
        assertThat(source).hasContent(BASELINE);
    }

    @Test
    void anExportRemovesWhatTheLastOneWroteAndNothingElse() throws IOException {
        Path out = folder.resolve("out");
        Run.of("run", "inflation-6-to-4", "--out", out, "--format", "csv");
        Files.writeString(out.resolve("notes.csv"), "mine");
        Files.writeString(out.resolve("path-g.csv"), "edited");
        assertThat(out.resolve("welfare.csv")).exists();

        Run.of("run", Files.writeString(folder.resolve("second.json"), BASELINE), "--out", out, "--format", "csv");

        assertThat(out.resolve("welfare.csv")).doesNotExist();
        assertThat(out.resolve("notes.csv")).hasContent("mine");
        assertThat(out)
                .isDirectoryContaining(
                        file -> Uncheck.get(() -> Files.readString(file)).equals("edited"));
    }
}
