package macrolab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaApiTest {
    @Test
    @Tag("slow")
    void theManualsExampleCompilesAndRuns(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("docs/java-api.md"));
        int start = page.indexOf("```java") + "```java".length();
        Path source =
                Files.writeString(folder.resolve("Example.java"), page.substring(start, page.indexOf("```", start)));
        Path export = folder.resolve("export");
        String printed = FreshJava.run("-Djava.awt.headless=true", source.toString(), export.toString());

        assertThat(printed).contains("is worth", "First g: 0.0");
        assertThat(number(printed, "Gain")).isPositive().isEqualTo(number(printed, "At 5.0"));
        assertThat(number(printed, "At 6.0")).isCloseTo(0, within(1e-6));
        assertThat(export).isDirectoryRecursivelyContaining("glob:**.svg");
    }

    private static double number(String printed, String label) {
        return printed.lines()
                .filter(line -> line.startsWith(label + ": "))
                .mapToDouble(line -> Double.parseDouble(line.substring(label.length() + 2)))
                .findFirst()
                .orElseThrow();
    }
}
