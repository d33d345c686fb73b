package macrolab.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import macrolab.experiment.Lesson;
import macrolab.experiment.Progress;
import macrolab.experiment.exhibits.Page;
import macrolab.models.Bench;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SyllabusTest {
    private static final Syllabus SYLLABUS = Syllabus.builtIn();

    @Test
    void everyPresetAndLessonHasOnePlaceAndATitleOfItsOwn() {
        assertThat(SYLLABUS.entries())
                .extracting(Syllabus.Entry::name)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(Presets.names().stream(), LessonFile.builtIn().keySet().stream())
                                .toList());
        assertThat(LessonFile.builtIn().values()).extracting(Lesson::title).doesNotHaveDuplicates();
    }

    @Test
    void aSearchTakesAHyphenForADash() {
        assertThat(Syllabus.hasAll("inflation of 2021-23", "The inflation of 2021–23"))
                .isTrue();
        assertThat(Syllabus.hasAll("2021-24", "The inflation of 2021–23")).isFalse();
    }

    @Test
    void aSearchNeedsEveryWordInAnyCase() {
        assertThat(SYLLABUS.entries())
                .filteredOn(entry -> entry.matches("PENSION lesson"))
                .extracting(Syllabus.Entry::name)
                .contains("textbook-3-diamond", "lifecycle-5-pension-cut")
                .doesNotContain("diamond", "textbook-1-solow");
    }

    @Test
    @Tag("slow")
    void everyOpeningPageExists() {
        assertThat(SYLLABUS.entries())
                .filteredOn(entry -> !entry.page().isEmpty())
                .allSatisfy(entry -> assertThat(Bench.CATALOGUE
                                .experiment(entry.scenario())
                                .solve(Progress.NONE)
                                .pages())
                        .extracting(Page::title)
                        .contains(entry.page()));
    }
}
