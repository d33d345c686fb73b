package macrolab.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import macrolab.experiment.Experiment;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Composition;
import macrolab.experiment.exhibits.Differences;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Labels;
import macrolab.files.ScenarioFile;
import macrolab.models.Bench;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiguresTest {
    private static final Bench BANKING = new Bench(Bench.CATALOGUE.model("banking"));

    @TempDir
    Path folder;

    private static LineFigure lines(double gap) {
        Axis axis = Axis.of("Value", "utils");
        return LineFigure.of(
                "v",
                "Values",
                "",
                axis,
                axis,
                List.of(
                        LineFigure.Line.of("Baseline", Ink.BASELINE, Numbers.of(0, 2), Numbers.of(0, 100)),
                        LineFigure.Line.of(
                                "Reform", Ink.of(1), Numbers.of(1, 2, 3), Numbers.of(50 + gap, 100 - gap, 100))));
    }

    @Test
    void aDifferenceIsTakenWhereBothLinesAreAndShownWhenTheyOverlap() {
        assertThat(Differences.ifNeeded(lines(0.5))
                        .orElseThrow()
                        .lines()
                        .get(0)
                        .y()
                        .toArray())
                .containsExactly(0.5, -0.5, Double.NaN);
        assertThat(Differences.ifNeeded(lines(10))).isEmpty();
        assertThat(Differences.ifNeeded(lines(0))).isEmpty();
    }

    @Test
    void aConstantRuleIsSaidInWords() {
        List<Exhibit> exhibits = BANKING.report("inflation=6", "inflation=4").exhibits();
        assertThat(exhibits)
                .extracting(Exhibit::id)
                .doesNotContain("work-s3-k0")
                .contains("values-1");
        assertThat(exhibits)
                .filteredOn(exhibit -> exhibit.id().startsWith("work-"))
                .isNotEmpty()
                .allMatch(exhibit -> exhibit.note().contains("Retired households never work."));
    }

    @Test
    void panelsShareOneLegendAndAreMadeAgainFromTheFolder() throws IOException {
        Experiment experiment = BANKING.experiment("inflation=6", "inflation=4");
        List<Exhibit> exhibits = experiment.solve(Progress.NONE).exhibits().stream()
                .filter(exhibit -> exhibit.id().matches("value-s1-k1|wealth-all"))
                .toList();
        ExportStyle style = new ExportStyle(
                17,
                9.5,
                9,
                true,
                true,
                300,
                List.of("pdf", "tex", "csv"),
                Map.of(),
                true,
                Optional.of(true),
                List.of(new Composition("", 2, List.of("wealth-all", "value-s1-k1"))));
        Files.createDirectories(folder.resolve("wealth-all.pdf"));
        assertThatThrownBy(() -> new ExportFolder(experiment, List.of(), exhibits).write(folder, style, Progress.NONE))
                .hasMessageContainingAll("wealth-all.pdf", "the other 16 were written");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("panels-1.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsOnlyOnce("Baseline")
                    .contains("(a) Wealth", "(b) Value");
        }
        assertThat(Files.readString(folder.resolve("panels-1.tex")))
                .contains("group size=2 by 1", "ylabel={Lifetime")
                .containsOnlyOnce("{{Baseline}}");
        assertThat(Files.readString(folder.resolve("wealth-all.csv"))).startsWith("\uFEFF");
        assertThat(ScenarioFile.read(folder).style()).isEqualTo(style);
    }

    @Test
    void messagesForTheScreenHaveLabelsAndNoKeys() {
        assertThat(Labels.of(
                        Problem.of(
                                BANKING.model().parameter("inflation"),
                                "inflation is 300. Try a smaller step (assetStep), or set taxRate; inflation is a tax."),
                        BANKING.model()))
                .isEqualTo("“Inflation” is 300. Try a smaller step, or set “Tax rate”; inflation is a tax.");
    }
}
