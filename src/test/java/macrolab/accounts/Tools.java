package macrolab.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Progress;
import macrolab.files.DataFile;
import macrolab.models.Bench;

/** Runs the data tools on files that a test writes. */
record Tools(Path folder) {
    DataFile file(String name, String text) throws IOException {
        return DataFile.of(Files.writeString(folder.resolve(name), text));
    }

    static DataTool.Result run(DataTool tool) {
        return tool.run(tool.counterpart(Bench.CATALOGUE, Optional.empty()), Progress.NONE);
    }

    /** Cuts, deletions and stray bytes that make no other number. Each must end in an error, or leave what is read as it was. */
    <T> void survivesDamage(String name, byte[] sound, Function<DataFile, Map<T, Double>> read) throws IOException {
        Path file = folder.resolve(name);
        Map<T, Double> right = read.apply(DataFile.of(Files.write(file, sound)));
        assertThat(right).isNotEmpty();
        Random random = new Random(1992);
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            byte[] bytes = sound.clone();
            int at = random.nextInt(bytes.length);
            if (trial % 3 == 0) {
                while (at > 0 && bytes[at - 1] != '\n') {
                    at--;
                }
                bytes = Arrays.copyOf(bytes, at);
            } else {
                bytes[at] = (byte) "x\"\0~\377".charAt(random.nextInt(5));
            }
            try {
                Map<T, Double> found = read.apply(DataFile.of(Files.write(folder.resolve(trial + name), bytes)));
                assertThat(right).as("trial %d", trial).containsAllEntriesOf(found);
            } catch (BadInputException e) {
                refused++;
                assertThat(e.getMessage()).doesNotContain("Exception", "null");
            }
        }
        assertThat(refused).isPositive();
    }
}
