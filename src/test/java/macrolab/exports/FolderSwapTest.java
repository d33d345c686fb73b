package macrolab.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import macrolab.files.SafeFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderSwapTest {
    @TempDir
    Path folder;

    private final List<String> faults = new ArrayList<>();

    private FolderSwap staged(String content, String... names) {
        FolderSwap swap = new FolderSwap(folder);
        for (String name : names) {
            swap.stage(name, file -> SafeFile.write(file, content.getBytes(StandardCharsets.UTF_8)));
        }
        return swap;
    }

    private void export(String content, String... names) {
        try (FolderSwap swap = staged(content, names)) {
            swap.commit(false, faults::add);
        }
    }

    @Test
    void anExportThatDiesLeavesTheOldSetWholeAndTheNextOneTidiesUp() {
        export("old", "a.csv", "b.csv");

        staged("new", "a.csv", "c.csv");

        assertThat(folder.resolve("a.csv")).hasContent("old");
        export("newer", "b.csv");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("b.csv", FolderSwap.LIST);
    }

    @Test
    void aFileThatCannotBeReplacedMarksTheFolderUntilItCan() throws IOException {
        Path inTheWay = Files.createDirectories(folder.resolve("a.csv/inside"));

        export("new", "a.csv", "b.csv");

        assertThat(faults).singleElement().asString().contains("a.csv");
        assertThat(folder.resolve(FolderSwap.UNFINISHED)).exists();
        Files.delete(inTheWay);
        Files.delete(folder.resolve("a.csv"));
        export("new", "a.csv", "b.csv");
        assertThat(folder.resolve(FolderSwap.UNFINISHED)).doesNotExist();
    }

    @Test
    void aUsersFileOfTheSameNameIsKeptBeside() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "mine");

        export("new", "a.csv");

        assertThat(folder.resolve("a-yours.csv")).hasContent("mine");
    }
}
