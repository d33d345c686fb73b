package macrolab.exports.share;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import macrolab.charts.InlineFormula;
import macrolab.experiment.Lesson;
import macrolab.experiment.Progress;
import macrolab.files.LessonFile;
import macrolab.models.Bench;
import org.apache.commons.lang3.StringUtils;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomeworkTest {
    private static final String LESSON = """
        {"title": "Week 1", "steps": [
          {"text": "From $5 to $6, with $\\\\frac{a}{b}$.", "equations": ["r = i - \\\\pi"],
           "data": {"draw": "lines", "columns": ["Year", "Inflation"], "rows": [[2001, 2.5], [2002, 3]]}},
          {"scenario": "inflation-6-to-4", "text": "{reform1.summary}", "chart": "welfare",
           "predict": {"question": "How much?", "number": "{reform1.welfare}", "tolerance": 0.1, "unit": "% of wealth", "answer": "{reform1.summary}"}},
          {"chart": "results", "predict": {"question": "Who?", "choices": ["Nobody", "Savers"], "right": "Savers", "answer": "Secret."}}]}
        """;

    @TempDir
    Path folder;

    private Lesson lesson(String text) throws IOException {
        return LessonFile.fileOrBuiltIn(
                        Files.writeString(folder.resolve("week.json"), text).toString())
                .orElseThrow();
    }

    private String words(String pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(folder.resolve(pdf).toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    @Test
    @Tag("slow")
    void onlyTheKeyHoldsAnswers() throws IOException {
        Homework.write(lesson(LESSON), List.of(Copy.values()), Bench.CATALOGUE, folder, "week", Progress.NONE);

        assertThat(words("week-key.pdf"))
                .contains("Right: 3.9", "give or take 0.1", "Right: Savers", "Secret.", "From $5 to $6");
        assertThat(words("week-student.pdf"))
                .contains("How much?", "(b) Savers", "Welfare gain")
                .doesNotContain("Right", "Secret", "is worth");
        assertThat(folder.resolve("week-key.html")).content().contains("Secret.", "is worth");
        assertThat(StringUtils.substringBetween(
                        Files.readString(folder.resolve("week-student.html")), "id=\"data\">", "</script>"))
                .contains("How much?")
                .doesNotContain("Secret", "is worth 3.9", "tolerance", "\"right\"");
    }

    @Test
    void aLessonIsSavedWhole() throws IOException {
        Lesson lesson = lesson(LESSON);

        LessonFile.write(folder.resolve("again.json"), lesson, Bench.CATALOGUE);

        assertThat(LessonFile.fileOrBuiltIn(folder.resolve("again.json").toString())
                        .orElseThrow())
                .usingRecursiveComparison()
                .ignoringFields("steps.scenario")
                .isEqualTo(lesson);
    }

    @Test
    void aRightAnswerMustBeOneOfTheChoices() {
        assertThatThrownBy(() -> lesson(LESSON.replace("\"right\": \"Savers\"", "\"right\": \"Banks\"")))
                .hasMessageContaining("one of the choices");
    }

    @Test
    void texThatWouldReadAFileIsShownAsText() {
        assertThat(InlineFormula.of("\\includegraphics{a.png}", false)).isEmpty();
        assertThat(InlineFormula.of("\\pi^2", false)).isPresent();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "It may be off by 0.5. Lengthen the horizon. Its long-run values still hold. | It may be off by 0.5. Its long-run values still hold.",
                "They cannot repay so fast: phase the limit in. | They cannot repay so fast.",
                "Lower taxes has no equilibrium. Raise households.horizon. | Lower taxes has no equilibrium."
            })
    void readersGetNoAdviceThatTheyCannotFollow(String message, String shown) {
        assertThat(Advice.removed(message)).isEqualTo(shown);
    }
}
