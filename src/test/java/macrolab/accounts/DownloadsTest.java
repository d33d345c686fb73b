package macrolab.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import macrolab.accounts.sources.FinancialAccounts;
import macrolab.accounts.sources.UnitedStates;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.facts.UsWealth;
import macrolab.files.DataFile;
import macrolab.files.Presets;
import macrolab.files.cells.CsvCells;
import macrolab.files.cells.Limits;
import macrolab.files.cells.Line;
import macrolab.models.Bench;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Invented figures in the publishers' layouts. */
class DownloadsTest {
    /** Two lines sit where the recipe's line numbers would find others. */
    private static final String BEA = """
Table 3.1. Government Current Receipts and Expenditures
[Billions of dollars]
"Last Revised on: May 28, 2026"
Line,,2001,2002
5,Taxes on corporate income,200.5,210.5
8,From persons,900.5,910.5
10,Income receipts on assets,100.5,110.5
16,From business,50.5,60.5
21,  Consumption expenditures1,"1,600.5","1,700.5"
27,Interest payments,400.5,410.5
""";

    private static final String Z1 = """
date,FL152010005.Q,FL155012665.Q,FL154090005.Q,LM153064105.Q,FL154190005.Q,FL153165105.Q
1986:Q3,ND,ND,ND,ND,ND,ND
1986:Q4,900.00,400.00,700.00,200.00,300.00,250.00
1987:Q1,910.00,410.00,710.00,210.00,310.00,260.00
""";

    private static final String DFA = """
Date,Category,Net worth,Assets
2020:Q4,Top1,3000,1
2020:Q4,Next9,4000,1
2020:Q4,Next40,2500,1
2020:Q4,Bottom50,500,1
""";

    @TempDir
    Path folder;

    private static Map<String, Double> budget(DataFile file) {
        return Tools.run(new Budget(file, DataFile.RECIPE, "2001", true))
                .findings()
                .values();
    }

    private static Map<String, Double> sheets(DataFile file) {
        return Tools.run(new BalanceSheets(file, Groups.GUESSED, OptionalInt.empty(), OptionalDouble.of(100)))
                .findings()
                .values();
    }

    private static Map<String, Double> wealth(DataFile file) {
        return Tools.run(new WealthShares(file, OptionalInt.empty())).findings().values();
    }

    private static byte[] zipped(String name, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private static byte[] xls(String csv) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFSheet sheet = workbook.createSheet();
            for (Line line : CsvCells.lines(csv, ',', Limits.TABLE)) {
                HSSFRow row = sheet.createRow(line.number() - 1);
                for (int column = 0; column < line.cells().size(); column++) {
                    row.createCell(column).setCellValue(line.cell(column));
                }
            }
            workbook.write(bytes);
        }
        return bytes.toByteArray();
    }

    /** The shares of 1988 to 2007 were computed apart from this program, from BEA's tables of 2017. */
    @Test
    void theBuiltInBudgetHasThePublishedSharesAndDeficit() {
        Findings findings = Tools.run(new Budget(UnitedStates.NATIONAL_ACCOUNTS, DataFile.RECIPE, "1988-2007", false))
                .findings();
        assertThat(findings.values().values().stream().map(share -> Format.fixed(share, 2)))
                .containsSubsequence(
                        "10.67", "2.49", "2.71", "3.73", "0.24", "6.06", "0.32", "0.99", "15.07", "3.50", "1.49",
                        "6.92", "2.60");
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void linesAreFoundByDescriptionInTextAndInAWorkbook() throws IOException {
        double gdp = UnitedStates.annual("gdp").get(2001);
        Map<String, Double> shares = budget(new Tools(folder).file("t.csv", BEA));
        assertThat(shares.get("Government purchases")).isCloseTo(100 * 1600.5 / gdp, within(1e-9));
        assertThat(shares.get("Net interest")).isCloseTo(100 * 300 / gdp, within(1e-9));
        assertThat(shares)
                .doesNotContainKey("Public deficit")
                .isEqualTo(budget(DataFile.of(Files.write(folder.resolve("t.xls"), xls(BEA)))));
    }

    @Test
    void partsThatMissTheirTotalAreNamed() throws IOException {
        String text = UnitedStates.NATIONAL_ACCOUNTS
                .text()
                .replace("A955RC", "SWAP")
                .replace("A107RC", "A955RC")
                .replace("SWAP", "A782RC")
                .replace("A922RC", "A107RC");
        assertThat(Tools.run(new Budget(new Tools(folder).file("n.csv", text), DataFile.RECIPE, "2000", true))
                        .findings()
                        .warnings())
                .anyMatch(warning -> warning.contains("do not sum to their total: current expenditures"));
    }

    @Test
    void theFinancialAccountsAreReadFromAnArchiveOrAFolderAtTheEndOfTheYear() throws IOException {
        Map<String, Double> ratios =
                sheets(DataFile.of(Files.write(folder.resolve("z1.zip"), zipped("csv/any-name.csv", Z1))));
        assertThat(ratios)
                .containsEntry("householdTangible", 9.0)
                .containsEntry("householdDebtAssets", 5.0)
                .containsEntry("householdEquity", 2.0)
                .containsEntry("householdLiabilities", 3.0);
        new Tools(Files.createDirectories(folder.resolve("z1/csv"))).file("b101.csv", Z1);
        assertThat(sheets(DataFile.of(folder.resolve("z1")))).isEqualTo(ratios);
    }

    /** Consolidation moves claims about, and leaves the households' net worth as the Federal Reserve states it, but for discrepancies. */
    @ParameterizedTest
    @ValueSource(ints = {1959, 1975, 1986, 2016})
    void netWorthIsAsPublished(int year) {
        Findings findings = Tools.run(new BalanceSheets(
                        UnitedStates.FINANCIAL_ACCOUNTS, Groups.GUESSED, OptionalInt.of(year), OptionalDouble.empty()))
                .findings();
        double stated = FinancialAccounts.of(List.of(UnitedStates.FINANCIAL_ACCOUNTS))
                        .series("FL152090005")
                        .get(year)
                / 1000
                / UnitedStates.annual("gnp").get(year);
        assertThat(findings.values().get("householdNetWorth")).isCloseTo(stated, withinPercentage(1));
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void theFittedPresetMeetsTwoRatiosAndStatesItsMiss() {
        Scenario preset = Presets.named("us-2016").orElseThrow();
        DataTool.Result result = new BalanceSheets(
                        UnitedStates.FINANCIAL_ACCOUNTS, Groups.GUESSED, OptionalInt.of(2016), OptionalDouble.empty())
                .run(Bench.CATALOGUE.experiment(preset), Progress.NONE);
        List<BarFigure.Bars> bars = ((BarFigure) result.findings()
                        .exhibits()
                        .get(result.findings().exhibits().size() - 1))
                .series();
        Numbers data = bars.get(0).values();
        Numbers model = bars.get(1).values();
        IntStream.of(0, 1).forEach(k -> assertThat(model.get(k)).isCloseTo(data.get(k), within(0.01)));
        assertThat(preset.description())
                .contains(Format.fixed(model.get(2), 2) + " for " + Format.fixed(data.get(2), 2));
    }

    @Test
    void wealthSharesComeFromLevelsAndTheLorenzPointsFromThem() throws IOException {
        assertThat(wealth(new Tools(folder).file("dfa.csv", DFA)).values()).containsExactly(5.0, 25.0, 40.0, 30.0);
        double[] held = wealth(UnitedStates.WEALTH_SHARES).values().stream()
                .mapToDouble(share -> share)
                .limit(4)
                .toArray();
        Arrays.parallelPrefix(held, Double::sum);
        assertThat(UsWealth.HELD.toArray()).containsExactly(held, within(0.005));
    }

    @Test
    @Tag("slow")
    void damagedDownloadsGiveAnErrorOrNoWrongFigure() throws IOException {
        Tools tools = new Tools(folder);
        tools.survivesDamage("t.csv", BEA.getBytes(UTF_8), DownloadsTest::surelyRead);
        tools.survivesDamage("t.xls", xls(BEA), DownloadsTest::surelyRead);
        tools.survivesDamage("z1.zip", zipped("b101.csv", Z1), DownloadsTest::sheets);
        tools.survivesDamage("dfa.csv", DFA.getBytes(UTF_8), DownloadsTest::wealth);
    }

    /** A figure that comes with a warning about its line is not a silent one. */
    private static Map<String, Double> surelyRead(DataFile file) {
        Findings findings =
                Tools.run(new Budget(file, DataFile.RECIPE, "2001", true)).findings();
        return findings.warnings().stream().anyMatch(warning -> warning.contains("by line number only"))
                ? Map.of()
                : findings.values();
    }

    @Test
    void aFlatFileIsInMillionsAndFoundByItsCodes() throws IOException {
        String flat = "%SeriesCode,Period,Value\nA191RC,2001,\"10,000,000\"\nB235RC,2001,\"20,000\"\n";

        assertThat(budget(new Tools(folder).file("flat.txt", flat)).get("Customs taxes"))
                .isCloseTo(0.2, within(1e-9));
    }

    @Test
    void sharesOfFundsAreEquityAndNotDebt() throws IOException {
        String withHedgeFunds = Z1.replace("date,", "date,LM153064705.Q,").replaceAll("(Q\\d),", "$1,50.00,");
        Tools tools = new Tools(folder);

        assertThat(sheets(tools.file("new.csv", withHedgeFunds)).get("householdDebtAssets"))
                .isCloseTo(sheets(tools.file("old.csv", Z1)).get("householdDebtAssets") - 0.5, within(1e-9));
    }
}
