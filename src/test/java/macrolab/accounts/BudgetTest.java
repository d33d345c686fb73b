package macrolab.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Findings;
import macrolab.experiment.Progress;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Table;
import macrolab.exports.FileFormat;
import macrolab.files.DataFile;
import macrolab.models.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetTest {
    /** In the released layout, which has line numbers alone. */
    private static final String SAMPLE = DataFile.NATIONAL_ACCOUNTS.text().replaceAll("(?m),(series|[A-Z]\\w{5})$", "");

    @TempDir
    Path folder;

    private DataFile file(String name, String text) throws IOException {
        return DataFile.of(Files.writeString(folder.resolve(name), text));
    }

    private static DataTool.Result run(DataFile file, DataFile recipe, String years, boolean partial) {
        DataTool tool = new Budget(file, recipe, years, partial);
        return tool.run(tool.counterpart(Bench.CATALOGUE, Optional.empty()), Progress.NONE);
    }

    /** GDP is 1000 in the sample's first year. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Personal income taxes | 11",
                "Payroll taxes | 6.5",
                "Licences, fines and fees | 1.6",
                "Safety net programmes | 1",
                "Net interest | 2.6",
                "Health benefits, not retirement | 1.6",
                "Retirement transfers | 7.05",
                "Other outlays | 1.35",
                "Public deficit | 1"
            })
    void theFirstYearByHand(String item, double share) {
        assertThat(run(DataFile.NATIONAL_ACCOUNTS, DataFile.RECIPE, "1", false)
                        .findings()
                        .values()
                        .get(item))
                .isCloseTo(share, within(1e-9));
    }

    @Test
    void sharesAreAveragedAndNotAmounts() throws IOException {
        DataTool.Result result = run(
                file(
                        "a.csv",
                        "table,line,year,value\n1,1,2000,100\n1,1,2001,300\nTable 3.10,2,2000,10\n3.10,2,2001,60\n3.1,2,2000,999"),
                file(
                        "r.csv",
                        "section,item,factor,table,line,measure\ngdp,GDP,1,1,1,\noutlay,Purchases,0.5,3.10,2,purchasesToGdp"),
                "",
                false);
        assertThat(result.findings().values()).containsEntry("Purchases", 7.5);
        assertThat(result.findings().warnings()).isEmpty();
        assertThat(((BarFigure) result.findings().exhibits().get(1))
                        .series()
                        .get(1)
                        .values()
                        .get(0))
                .isCloseTo(14.5, within(1e-9));
    }

    @Test
    void aWorkbookReadsAsItsTextDoes() throws IOException {
        Table.Builder table = Table.of("accounts", "", "").corner("table").columns(List.of("line", "year", "value"));
        SAMPLE.lines()
                .skip(2)
                .map(line -> List.of(line.split(",", -1)))
                .forEach(cells ->
                        table.row(Table.Level.ITEM, cells.get(0), 6, cells.subList(1, 4), Double::parseDouble));
        Path file = Files.write(
                folder.resolve("accounts.xlsx"), FileFormat.XLSX.render(table.build(), ExportStyle.DEFAULT));
        assertThat(run(DataFile.of(file), DataFile.RECIPE, "", false).findings().values())
                .isEqualTo(run(DataFile.NATIONAL_ACCOUNTS, DataFile.RECIPE, "", false)
                        .findings()
                        .values());
    }

    @Test
    void assumedLinesAreMarkedAndTheSampleIsCalledIllustrative() throws IOException {
        Findings findings =
                run(file("lines.csv", SAMPLE), DataFile.RECIPE, "", false).findings();
        assertThat(((Table) findings.exhibits().get(0)).rows())
                .extracting(row -> row.cells().get(0).shown())
                .contains("Corporate income taxes", "Property taxes †", "Other outlays †");
        assertThat(findings.exhibits()).allMatch(exhibit -> exhibit.note().contains("not U.S. data"));
    }

    @Test
    void aMissingLineIsNamedAndNeverZero() throws IOException {
        DataFile gap = file("gap.csv", SAMPLE.replaceFirst("3.12,7,2,.*", "3.12,7,2,....."));
        assertThatThrownBy(() -> run(gap, DataFile.RECIPE, "", false))
                .hasMessageContaining("Table 3.12 line 7 is missing for 2.");
        Findings partial = run(gap, DataFile.RECIPE, "", true).findings();
        assertThat(partial.warnings()).contains("Table 3.12 line 7 is missing for 2.");
        assertThat(partial.values())
                .containsKey("Net interest")
                .doesNotContainKeys("Unemployment benefits", "Other outlays", "Public deficit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(?m)^.*,2,[\\d.]+$ | | | There are no rows for 2",
                "zzz | | 1-5 | There are no rows for 4 and 5",
                "zzz | | 3-1 | such as 1988-2007",
                "1.1.5,1,3,.* | | | Nothing can be computed without GDP",
                "1.1.5,1,3,.* | 1.1.5,1,3,0 | | GDP in 3 is not above 0",
                "3.1,5,3, | 3.1,5,1, | | a second value for 1"
            })
    void aFaultIsNamed(String pattern, String replacement, String years, String message) throws IOException {
        DataFile broken = file("broken.csv", SAMPLE.replaceAll(pattern, Objects.toString(replacement, "")));
        assertThatThrownBy(() -> run(broken, DataFile.RECIPE, Objects.toString(years, ""), true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void itemsThatExceedTheirTotalAreNamed() throws IOException {
        assertThat(run(file("low.csv", SAMPLE.replace("3.1,15,1,305", "3.1,15,1,200")), DataFile.RECIPE, "1", false)
                        .findings()
                        .warnings())
                .anyMatch(warning -> warning.contains("do not balance") && warning.contains("Other outlays"));
    }
}
