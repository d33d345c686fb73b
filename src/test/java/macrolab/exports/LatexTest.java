package macrolab.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.Main;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Table;
import macrolab.files.Latex;
import macrolab.files.LatexTable;
import org.junit.jupiter.api.Test;

class LatexTest {
    private static String tableOf(int rows) {
        Table table = new Table(
                "long",
                "Title",
                "The note.",
                List.of("", "Value"),
                IntStream.range(0, rows)
                        .mapToObj(i -> new Table.Row(Table.Level.ITEM, List.of(Table.text("Row"), Table.number(i, 0))))
                        .toList());
        return new String(FileFormat.TEX.render(table, ExportStyle.DEFAULT), StandardCharsets.UTF_8);
    }

    @Test
    void daggersAndRaisedCharactersAreSet() {
        assertThat(Latex.escape("0.65† R² Tᵘ ϑ ι")).isEqualTo("0.65$\\dagger$ R$^2$ T$^u$ $\\vartheta$ $\\iota$");
    }

    @Test
    void noModelsLabelBecomesAQuestionMark() {
        for (Model model : Main.catalogue().models()) {
            assertThat(Stream.of(
                                    Stream.of(model.title(), model.caveat()),
                                    model.measures().stream().map(Measure::labelWithUnit),
                                    model.parameters().stream().map(Parameter::standaloneLabel),
                                    model.parameters().stream().map(Parameter::unit))
                            .flatMap(labels -> labels))
                    .noneMatch(label -> Latex.escape(label).contains("\\else?"));
        }
    }

    @Test
    void aLongHeadingDoesNotWidenTheFirstColumn() {
        Table table = Table.of("wide", "Title", "")
                .columns(List.of("Value"))
                .heading("Licences, fines and fees, less the other items")
                .build();
        assertThat(LatexTable.of(table, false)).contains("\\multicolumn{2}{@{}l}{\\textit{Licences");
    }

    @Test
    void aTableLongerThanAPageIsContinuedWithEveryRowOnce() {
        assertThat(tableOf(40)).containsOnlyOnce("\\begin{table}");
        String latex = tableOf(100);
        assertThat(latex.lines().filter("\\begin{table}[htbp]"::equals)).hasSize(3);
        assertThat(latex).containsOnlyOnce("\\label{tab:long}").containsOnlyOnce("The note.");
        assertThat(latex.lines().filter(line -> line.startsWith("Row")))
                .containsExactlyElementsOf(IntStream.range(0, 100)
                        .mapToObj(i -> "Row & " + i + " \\\\")
                        .toList());
    }
}
