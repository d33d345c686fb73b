package macrolab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.files.LessonFile;
import macrolab.models.Bench;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path DOCS = Path.of("docs");

    private static List<String> found(String pattern, Path page) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)", page).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void everyLinkAndPictureLeadsSomewhere() throws IOException {
        try (Stream<Path> docs = Files.list(DOCS)) {
            for (Path page : Stream.concat(docs, Stream.of(Path.of("./README.md")))
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                for (String link : found("]\\((?!http)([^)]+)\\)", page)) {
                    String[] parts = link.split("#", 2);
                    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                    assertThat(target).as("%s in %s", link, page).exists();
                    if (parts.length > 1) {
                        assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
                    }
                }
            }
        }
    }

    @Test
    void theCourseNamesLessonsThatExist() throws IOException {
        assertThat(found("`([a-z0-9-]+)`", DOCS.resolve("course.md")))
                .isNotEmpty()
                .allMatch(name -> LessonFile.fileOrBuiltIn(name).isPresent());
    }

    @Test
    void theWalkthroughsModelTradesInflationAgainstOutputAsItsPageSays() throws IOException {
        String text = found("(?s)```\\R(//! title.*?)```", DOCS.resolve("own-model.md"))
                .get(0);
        Scenario scenario = Scenario.of(
                Scenario.EQUATIONS, Map.of(), List.of(new Scenario.Reform("", Map.of("lean", Value.of(3)))));
        List<Outcome> outcomes =
                Bench.CATALOGUE.experiment(scenario.withSource(text)).outcomes(Progress.NONE);

        assertThat(outcomes.get(1).value("sd.pi")).isLessThan(outcomes.get(0).value("sd.pi"));
        assertThat(outcomes.get(1).value("sd.x")).isGreaterThan(outcomes.get(0).value("sd.x"));
    }
}
