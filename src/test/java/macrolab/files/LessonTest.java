package macrolab.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Lesson;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Status;
import macrolab.experiment.Template;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.models.Bench;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LessonTest {
    private static final Catalogue CATALOGUE = Bench.CATALOGUE;

    @TempDir
    Path folder;

    static Set<String> names() {
        return LessonFile.builtIn().keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    @Tag("slow")
    void everyStepHasItsChartAndAllItsNumbers(String name) {
        check(name);
    }

    @Test
    void theFirstLessonsHaveTheirChartsAndNumbers() {
        List.of("1-who-pays-for-inflation", "textbook-1-solow").forEach(LessonTest::check);
    }

    private static void check(String name) {
        Lesson lesson = LessonFile.builtIn().get(name);
        lesson.check(CATALOGUE);
        assertThat(lesson.steps()).anyMatch(step -> step.prediction().isPresent());
        for (Lesson.Step step : lesson.steps()) {
            Experiment experiment = CATALOGUE.experiment(step.scenario());
            Report report = experiment.solve(Progress.NONE);
            assertThat(report.status()).isEqualTo(Status.SOLVED);
            if (!step.chart().isEmpty()) {
                assertThat(report.exhibits()).extracting(Exhibit::id).contains(step.chart());
            }
            assertThat(step.texts())
                    .allSatisfy(text -> assertThat(Template.fill(text, experiment, Optional.of(report)))
                            .doesNotContain("–", "{"));
        }
    }

    @Test
    void numbersComeFromTheResult() {
        Experiment experiment =
                CATALOGUE.experiment(Presets.named("higher-reserves").orElseThrow());
        String text =
                "{reform1.name}: {reform1.welfare:1}, {|reform1.welfare|:2} at {baseline.inflation}% and {baseline.wages}";
        assertThat(Template.fill(text, experiment, Optional.of(experiment.solve(Progress.NONE))))
                .isEqualTo("Reserve ratio 20%: −1.6, 1.59 at 4% and 0.125, 0.04 and 0");
        assertThat(Template.fill("{reform1.welfare}", experiment, Optional.empty()))
                .isEqualTo("–");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'text': '{reform1.welfar}' | Step 1: Unknown value \"welfar\". Did you mean \"welfare\"?",
                "'text': '{reform2.welfare}' | a reform that the scenario does not have",
                "'text': '{welfare}' | is not a field",
                "'sliders': ['seed'] | has no slider",
                "'predict': {'answer': 'Yes'} | question is missing"
            })
    void aFaultyLessonIsRefusedBeforeTheClassSeesIt(String field, String message) {
        String json = ("{'title': 'T', 'steps': [{'scenario': 'higher-reserves', 'chart': 'welfare', " + field + "}]}")
                .replace('\'', '"');
        assertThatThrownBy(() -> LessonFile.parse(json).check(CATALOGUE)).hasMessageContaining(message);
    }
}
