package macrolab.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import macrolab.Main;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Model;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.models.Bench;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableImportTest {
    private static final Model MODEL = Main.catalogue().model("banking");
    private static final Settings DEFAULTS = Settings.defaults(MODEL.parameters());
    private static final Value MATRIX = Value.rows(Value.list(0.95, 0.05), Value.list(0.125, 0.875));

    @TempDir
    Path folder;

    /** In these tables, / ends a line and > is a tab. */
    private static Sheet sheet(String text) {
        return Sheet.parse(text.replace(" / ", "\r\n").replace('>', '\t'));
    }

    private static Imported read(String key, String text) {
        return ValueImport.of(sheet(text), MODEL.parameter(key), DEFAULTS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.95,0.05 / 0.125,0.875",
                "0,95;0,05 / 0,125;0,875",
                "95%>5% / 12,5 %>87,5 %",
                "\"0,95\",\"0,05\" / \"0,125\",\"0,875\"",
                "sep=; / 0.95;0.05 / 0.125;0.875",
                "  0.95   0.05 / 0.125 0.875",
                "Table 3; transitions, by state /  / ,Boom,Bust / BOOM,0.95,0.05 / ,, / bust,0.125,0.875 / Source: ours",
                "from,1,2 / 1,0.95,0.05 / 2,0.125,0.875",
                ",1,2,Sum / 1,0.95,0.05,1 / 2,0.125,0.875,1 / Total,1.075,0.925,2",
                "1,2 / 0.95,0.05 / 0.125,0.875",
                ",z = 2,z = 1 / Z=1,0.05,0.95 / Z=2,0.875,0.125",
                "# comment / ;;Boom;Bust / ;Boom;9,5E-01;,05 / ;Bust;1/8;7/8"
            })
    void aMatrixReadsTheSameHoweverItWasSaved(String text) {
        assertThat(read("aggregateTransitions", text))
                .isEqualTo(new Imported(Map.of("aggregateTransitions", MATRIX), List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.125,0.04,0",
                "Wage / 0.125 / 0.04 / 0",
                "0,125 / 0,04 / 0",
                "1,0.125 / 2,0.04 / 3,0",
                "State;Wage / retired;0 / HIGH WAGE;0,125 / Low wage;０．０４",
                ",High wage,Low wage,Retired / w,0.125,0.04,0"
            })
    void aListReadsTheSameHoweverItWasSaved(String text) {
        assertThat(read("wages", text).values()).containsEntry("wages", Value.list(0.125, 0.04, 0));
    }

    @Test
    void aPercentSignMeansWhatTheUnitMakesIt() {
        assertThat(read("inflation", "−1,5%;4%").values()).containsEntry("inflation", Value.list(-1.5, 4));
        assertThat(read("resaleShare", "90%").values()).containsEntry("resaleShare", Value.of(0.9));
    }

    @Test
    void matricesUnderOneAnotherAreOneForEachAggregateState() {
        Value value = read("householdTransitions", "z = 1 / 0.9,0.1 / 0,1 / z = 2 / 0.8,0.2 / 0,1")
                .values()
                .get("householdTransitions");
        assertThat(value.at(List.of(1, 0, 0))).contains(Value.of(0.8));
    }

    @Test
    void onlyRoundingIsRescaled() {
        Imported thirds = read("aggregateTransitions", "0.333,0.333,0.333 / 0.5,0.5,0 / 0.3,0.3,0.39");
        Value value = thirds.values().get("aggregateTransitions");
        assertThat(value.items().get(0).numbers()).allSatisfy(p -> assertThat(p).isCloseTo(1 / 3.0, within(1e-15)));
        assertThat(value.items().get(2)).isEqualTo(Value.list(0.3, 0.3, 0.39));
        assertThat(thirds.notices()).singleElement().asString().contains("row 1", "0.999", "rescaled");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "aggregateTransitions | 0,95,0,05 / 0,125,0,875 | decimal commas",
                "aggregateTransitions | 95,5 / 12.5,87.5 | sum to 100",
                "aggregateTransitions | 0.95,0.125 / 0.05,0.875 | transpose",
                "aggregateTransitions | ,b,a / a,0.05,0.95 / b,0.875,0.125 | different orders",
                "aggregateTransitions | 0.95, / 0.125,0.875 | Row 1 has an empty cell",
                "aggregateTransitions | #DIV/0!,0.05 / 0.125,0.875 | Row 1 has \"#DIV/0!\"",
                "houseSizes | 0;1,500 | could be 1.500 or 1500",
                "houseSizes | 0;0,5;1.500 | could be 1.500 or 1500",
                "wages | State,Wage / a,n/a / b,0.04 / c,0 | Row 2 has \"n/a\"",
                "wages | State,Wage / a, / b,0.04 / c,0 | Row 2 has an empty cell",
                "wages | State,Wage / a,0.1 / b,0.04 / c,NaN | Row 4 has \"NaN\"",
                "wages | about 0.125,0.04,0 | \"about 0.125\"",
                "wages | 0.1,0.2 / 0.3,0.4 | give one row or one column",
                "discountFactor | 0.9,0.8 | is one number",
                "wages | Wages | no numbers"
            })
    void whatCouldBeMisreadIsRefused(String key, String text, String cause) {
        assertThatThrownBy(() -> read(key, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aTableOfParametersGoesByKeyOrLabelInAnyCase() {
        Sheet sheet = sheet(
                "Table 6a / Parameter;Symbol;Value / Preferences / RISK AVERSION;ψ;3,5 / inflation;ε;−1% / Wages;w;0,1 / Method;;Appendix / assetMax;;1.200,5");
        assertThat(ParameterTable.of(sheet, MODEL).values())
                .isEqualTo(Map.of(
                        "riskAversion",
                        Value.of(3.5),
                        "inflation",
                        Value.of(-1),
                        "wages",
                        Value.list(0.1),
                        "method",
                        Value.of("appendix"),
                        "assetMax",
                        Value.of(1200.5)));
        assertThatThrownBy(() -> ParameterTable.of(sheet("inflaton,3"), MODEL))
                .hasMessageContaining("Did you mean \"inflation\"?");
        assertThatThrownBy(() -> ParameterTable.of(sheet("loanCost,3 / Loan cost,4"), MODEL))
                .hasMessageContaining("second time");
        assertThatThrownBy(() -> ParameterTable.of(sheet("loanCost,4,5"), MODEL))
                .hasMessageContaining("decimal comma");
    }

    @Test
    void aWorkbookIsReadAsItLooks() throws IOException {
        Path file = workbook(book -> {
            book.newWorksheet("Notes").value(0, 0, "No numbers here");
            Worksheet sheet = book.newWorksheet("Policy");
            sheet.value(2, 1, "Inflation");
            sheet.value(2, 2, 0.035);
            sheet.style(2, 2).format("0.0%").set();
            sheet.value(4, 1, "timeEndowment");
            sheet.value(4, 2, 2.225);
        });
        assertThat(ParameterTable.of(Sheet.read(file), MODEL).values())
                .isEqualTo(Map.of("inflation", Value.of(3.5), "timeEndowment", Value.of(2.225)));
    }

    @Test
    void aWorkbookWithTwoTablesIsAmbiguous() throws IOException {
        Path file = workbook(book ->
                List.of("Old", "New").forEach(name -> book.newWorksheet(name).value(0, 0, 1)));
        assertThatThrownBy(() -> Sheet.read(file)).hasMessageContaining("2 sheets (Old, New)");
    }

    @Test
    void filesPastTheLimitsAreRefused() throws IOException {
        assertThatThrownBy(() -> Sheet.parse("1\n".repeat(5000))).hasMessageContaining("limit of 2,000 rows");
        assertThatThrownBy(() -> Sheet.read(Files.write(folder.resolve("big.csv"), new byte[5 << 20])))
                .hasMessageContaining("limit of 4 MB");
        Path packed = folder.resolve("packed.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(packed))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[40 << 20]);
        }
        assertThatThrownBy(() -> Sheet.read(packed)).hasMessageContaining("limit of 32 MB");
        assertThatThrownBy(() -> Sheet.read(Files.writeString(folder.resolve("cut.xlsx"), "PK\3\4 and no more")))
                .hasMessageContaining("not an XLSX workbook");
    }

    private Path workbook(Consumer<Workbook> content) throws IOException {
        Path file = folder.resolve("table.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", null)) {
            content.accept(book);
        }
        return file;
    }

    @Test
    void aYearlyPathIsReadWithOrWithoutItsYearsAndNeverShifted() {
        Model banking = Bench.CATALOGUE.model("banking");
        Function<String, Value> path = text -> ValueImport.of(
                        Sheet.parse(text), banking.parameter("inflationPath"), Settings.defaults(banking.parameters()))
                .values()
                .get("inflationPath");
        assertThat(Stream.of(
                                "6.2\n11\n9",
                                "6.2\t11\t9",
                                "Year,CPI\n1973,6.2\n1974,11\n1975,9",
                                "6.2,1973\n11,1974\n9,1975")
                        .map(path))
                .containsOnly(Value.list(6.2, 11, 9));
        assertThatThrownBy(() -> path.apply("6.2\n\n9")).hasMessageContaining("Row 2 has no number");
        assertThatThrownBy(() -> path.apply("1973,6.2\n1975,11\n1976,9")).hasMessageContaining("no figure for 1974");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,5 / 6,5 / 3,25",
                "Year,Inflation / 2003,3.25 / 2002,6.5 / 2001,1.5",
                "Year;Inflation / 2001;1,5 / 2002;6,5 / 2003;3,25",
                "2001>2002>2003 / 1.5>6.5>3.25",
                "Half,Inflation (annual %) / 2001-Q1,1 / 2001-Q2,2 / 2001-Q3,1 / 2001-Q4,2 / 2002-Q1,6 / 2002-Q2,7 / 2002-Q3,6 / 2002-Q4,7"
                        + " / 2003-Q1,3 / 2003-Q2,3 / 2003-Q3,3 / 2003-Q4,4"
            })
    void aPathHasOneNumberAYearFromTheFirst(String text) {
        assertThat(read("inflationPath", text).values()).containsEntry("inflationPath", Value.list(1.5, 6.5, 3.25));
    }

    @Test
    void monthsThatCannotBeDatedAreNotTakenForYears() {
        assertThatThrownBy(() -> read("inflationPath", "Month,Inflation / Jan,3 / Feb,3.5 / Mar,4"))
                .hasMessageContaining("months or quarters");
    }

    @Test
    void aCommaThatMayNumberTheRowsIsNotGuessedAt() {
        assertThatThrownBy(() -> read("inflationPath", "1,5 / 2,5 / 3,5"))
                .hasMessageContaining("decimal comma, or two numbers");
    }
}
