package macrolab.exports.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Progress;
import macrolab.experiment.exhibits.Table;
import macrolab.exports.ExportFolder;
import macrolab.files.Document;
import macrolab.files.LatexTable;
import macrolab.files.Presets;
import macrolab.models.Bench;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperListTest {
    private static final String SCENARIO = """
            {"model": "banking", "baseline": {"rentalCost": 0.028}, "reforms": [{"changes": {"inflation": 5}}],
             "export": {"captions": false, "formats": ["tex"], "names": {"High wage": "Skilled", "Inflation 5%%": "$\\\\pi = 5$"},
              "sources": {"taxRate": "Revenue / GNP", "rentalCost": {"text": "An old fit", "fitted": {"rentalCost": 0.03}}},
              "exhibits": [%s]}}
            """;

    @TempDir
    Path folder;

    private Document document(String exhibits) throws IOException {
        return Presets.fileOrPreset(Files.writeString(folder.resolve("paper.json"), SCENARIO.formatted(exhibits))
                .toString());
    }

    private Path export(Document document, String name) {
        Experiment experiment = Bench.CATALOGUE.experiment(document.scenario());
        new ExportFolder(experiment, List.of(), experiment.solve(Progress.NONE).exhibits())
                .write(folder.resolve(name), document.style(), Progress.NONE);
        return folder.resolve(name);
    }

    private String table(String entry) throws IOException {
        return Files.readString(
                export(document("{\"name\": \"t\", " + entry + "}"), "out").resolve("t.tex"));
    }

    @Test
    @Tag("slow")
    void onlyTheListIsWrittenEachInItsOwnSizeAndTheFolderMakesItAgain() throws IOException {
        Document document = document("""
                {"name": "wealth", "show": "wealth-all", "size": "one-column", "formats": ["svg", "pdf"], "series": ["Baseline"], "caption": "Wealth $a$"},
                {"name": "both", "panels": ["lorenz", "path-g"], "across": 1, "note": "Ours."}
                """);
        Path out = export(document, "out");

        assertThat(out.toFile().list((any, name) -> !name.startsWith(".")))
                .containsExactlyInAnyOrder(
                        "wealth.svg", "wealth.pdf", "wealth-float.tex", "both.tex", "both-float.tex", "scenario.json");
        assertThat(out.resolve("wealth.svg"))
                .content()
                .contains("width=\"240.945pt\"", "Baseline")
                .doesNotContain("Inflation");
        assertThat(out.resolve("wealth-float.tex"))
                .content()
                .contains("\\caption{Wealth $a$}", "\\label{fig:wealth}", "not drawn")
                .doesNotContain("in turn");
        assertThat(out.resolve("both.tex")).content().contains("1 by 2", "$\\pi= 5$");
        Document saved = Presets.fileOrPreset(out.toString());
        assertThat(saved.style()).isEqualTo(document.style());
        assertThat(export(saved, "again").resolve("wealth.pdf")).hasSameBinaryContentAs(out.resolve("wealth.pdf"));
    }

    @Test
    void aTableHasItsChosenRowsColumnsAndDigits() throws IOException {
        assertThat(
                        table(
                                "\"show\": \"results\", \"rows\": [\"wealthGini\", \"Deposits\"], \"columns\": [\"Baseline\"], \"digits\": 1"))
                .containsPattern(
                        "midrule\nGini of net worth & 0\\.\\d \\\\\\\\\nDeposits, per head & \\d\\.\\d \\\\\\\\\n\\\\bottomrule");
    }

    @Test
    void theSolversOwnRowsMustBeAskedFor() throws IOException {
        assertThat(table("\"show\": \"results\"")).doesNotContain("Asset grid");
        assertThat(table("\"show\": \"results\", \"diagnostics\": true")).contains("Asset grid");
    }

    @Test
    void theCalibrationHasSymbolsAlignedDecimalsAndOnlySourcesThatStillHold() throws IOException {
        assertThat(table("\"show\": \"calibration\""))
                .contains(
                        "$\\theta$ & 20\\phantom{.0000} & Revenue / GNP",
                        "$\\gamma$ & 0.028\\phantom{0} & Set here",
                        "$\\beta$ & 0.9994 & Default")
                .doesNotContain("Grid step");
    }

    @Test
    void theMatrixHasNamedStatesAndWhatItImplies() throws IOException {
        // Retirement takes 1/0.0131 periods, of a life of 1/0.0038 + 1/0.0131.
        assertThat(table("\"show\": \"calibration-household-transitions\""))
                .contains("Skilled & 0.9593", "0.0131 & 22.5 & 76.3");
    }

    @Test
    void mathematicsSurvivesInALongHeading() {
        Table table = Table.of("t", "", "")
                .columns(List.of("A tax of $\\tau_k = 15\\% + 1$"))
                .row(Table.Level.ITEM, "", List.of(Table.exact(1)))
                .build();
        assertThat(LatexTable.of(table, false)).contains("$\\tau_k= 15\\% + 1$");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"name\": \"../up\", \"show\": \"lorenz\" | letters, digits",
                "\"name\": \"NUL\", \"show\": \"lorenz\" | kept for another file",
                "\"name\": \"a\", \"show\": \"lorenz\"}, {\"name\": \"A\", \"show\": \"path-g\" | Two exhibits",
                "\"name\": \"a\", \"show\": \"lorentz\" | lorenz",
                "\"name\": \"a\", \"show\": \"lorenz\", \"series\": [\"Basline\"] | In the exhibit a",
                "\"name\": \"a\", \"show\": \"results\", \"digits\": 40 | from 0 to 12",
                "\"name\": \"a\", \"show\": \"lorenz\", \"digits\": 2 | no rows, columns or digits",
                "\"name\": \"a\", \"panels\": [\"lorenz\", \"results\"] | cannot be a panel",
                "\"name\": \"a\", \"show\": \"lorenz\", \"caption\": \"$\\beta$\" | backslash doubled"
            })
    void aFaultyEntryIsRefusedWithItsCause(String entry, String cause) {
        assertThatThrownBy(() -> export(document("{" + entry + "}"), "out"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
