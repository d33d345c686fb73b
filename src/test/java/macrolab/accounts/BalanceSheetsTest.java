package macrolab.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Progress;
import macrolab.experiment.exhibits.Table;
import macrolab.files.DataFile;
import macrolab.models.Bench;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BalanceSheetsTest {
    /**
     * Bonds are 2/5 the firms' and 3/5 the government's. Net worth as reported is 50 for the banks, whose fund shares count
     * against it, and 90 for the firms, so corporate shares are 5/14 and 9/14 theirs.
     */
    private static final String WORKED = """
        sector,side,instrument,value,counterparty
        ,gnp,,100
        households,tangible,houses,200
        households,asset,deposits,90
        households,asset,bonds,30
        households,equity,shares,60
        households,equity,fund shares,10
        households,liability,loans,60
        noncorporate business,tangible,land,40
        noncorporate business,asset,deposits,10
        noncorporate business,liability,loans,20
        noncorporate business,liability,taxes,5,government
        banks,asset,loans,120
        banks,asset,bonds,20
        banks,equity,shares,20
        banks,liability,deposits,100
        banks,liability,fund shares,10
        firms,tangible,plant,150
        firms,liability,loans,40
        firms,liability,bonds,20
        government,liability,bonds,30
        """;

    @TempDir
    Path folder;

    private DataTool.Result run(String text, Groups groups) throws IOException {
        DataTool tool = new BalanceSheets(
                DataFile.of(Files.writeString(folder.resolve("sheets.csv"), text)),
                groups,
                OptionalInt.empty(),
                OptionalDouble.empty());
        return tool.run(tool.counterpart(Bench.CATALOGUE, Optional.empty()), Progress.NONE);
    }

    private DataTool.Result run(String text) throws IOException {
        return run(text, Groups.GUESSED);
    }

    private static double at(DataTool.Result result, String... path) {
        return new ObjectMapper()
                .valueToTree(result.details())
                .requiredAt("/" + String.join("/", path))
                .asDouble();
    }

    @ParameterizedTest
    @CsvSource({
        "claims, households, banks, 90",
        "claims, households, firms, 12",
        "claims, households, government, 18",
        "claims, banks, firms, 48",
        "claims, banks, government, 12",
        "claims, banks, households, 60",
        "claims, government, noncorporate business, 5",
        "claims, firms, banks, 0",
        "equities, households, banks, 31.428571429",
        "equities, households, firms, 38.571428571",
        "equities, banks, banks, 7.142857143"
    })
    void theWorkedClaims(String kind, String owner, String issuer, double value) throws IOException {
        assertThat(at(run(WORKED), kind, owner, issuer)).isCloseTo(value, within(1e-8));
    }

    @Test
    void theWorkedTables() throws IOException {
        DataTool.Result result = run(WORKED);
        assertThat(result.findings().warnings()).isEmpty();
        assertThat(result.findings().exhibits().subList(0, 2).stream()
                        .flatMap(table -> ((Table) table).rows().stream())
                        .map(row -> row.cells().get(0).shown() + " "
                                + row.cells().get(1).shown()))
                .containsExactly(
                        "Total assets 4.40",
                        "Tangible assets 2.40",
                        "Houses 2.00",
                        "Land 0.40",
                        "Debt assets 1.30",
                        "Debt of banks 1.00",
                        "Debt of firms 0.12",
                        "Debt of government 0.18",
                        "Equity assets 0.70",
                        "Total liabilities 0.85",
                        "Owed to banks 0.80",
                        "Owed to government 0.05",
                        "Net worth 3.55",
                        "Total assets 2.42",
                        "Tangible assets 1.50",
                        "Plant 1.50",
                        "Debt assets 0.92",
                        "Debt of government 0.12",
                        "Household debt held by banks 0.80",
                        "Equity assets 0.00",
                        "Total liabilities 1.12",
                        "Owed to households by banks 1.00",
                        "Owed to households by firms 0.12",
                        "Net worth 1.30",
                        "Market value of equities held by households 0.70",
                        "Imputed unassigned net liabilities 0.60");
        assertThat(at(result, "netWorth", "households")).isCloseTo(330, within(1e-9));
        assertThat(result.targets())
                .extracting(target -> target.measure().key() + "=" + target.value())
                .containsExactly("housingToGnp=2.4", "depositsToGnp=1.3", "loansToGnp=0.85");
    }

    @Test
    void aSectorCanStayApart() throws IOException {
        Map<String, Double> values = run(
                        WORKED, new Groups(List.of("Households"), List.of("banks", "firms"), List.of()))
                .findings()
                .values();
        assertThat(values.get("householdLiabilities")).isCloseTo(0.6, within(1e-12));
        assertThat(values.get("corporateDebtAssets")).isCloseTo(0.92, within(1e-12));
    }

    @Test
    void aClaimThatBothSidesNameCountsOnceAndLeavesTheRestToShare() throws IOException {
        DataTool.Result result = run("""
            sector,side,instrument,value,counterparty
            a,asset,loans,10,x
            x,liability,loans,10,a
            x,liability,loans,30
            y,liability,loans,15
            b,asset,loans,5,y
            b,asset,loans,40
            """);
        assertThat(result.findings().warnings()).isEmpty();
        assertThat(List.of(
                        at(result, "claims", "a", "x"), at(result, "claims", "b", "x"), at(result, "claims", "b", "y")))
                .containsExactly(10.0, 30.0, 15.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "banks,asset,scrip,5 | \"scrip\" is held by banks, but never issued",
                "banks,asset,shares,5 | both as debt and as equity",
                "banks,asset,scrip, | Row 22 has no value",
                "banks,asset,scrip,n/a | Row 22 has \"n/a\" where a number is needed",
                "banks,asset,scrip,-5 | Row 22 has a negative value",
                "banks,aset,scrip,5 | Row 22: Unknown side \"aset\"",
                "banks,asset,loans,1,200,x | Row 22 has more cells than the heading",
                ",gnp,,90 | gives the same total as row 2"
            })
    void aFaultIsNamed(String row, String message) {
        assertThatThrownBy(() -> run(WORKED + row))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("sheets.csv", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "firms,asset,deposits,7 | \"deposits\" does not balance: 107 is held and 100 issued",
                "firms,liability,scrip,7 | \"scrip\" does not balance: 0 is held and 7 issued",
                "firms,net worth,,95 | its rows give a net worth of 90, and the file says 95",
                "government,tangible,roads,50 | is left out",
                "households,equity,trust units,5 | \"trust units\" has no issuer",
                "households,asset,notes,5,frims | \"frims\" is named only as a counterparty",
                "firms,tangible,Plant,5 | Rows 18 and 22 are the same holding"
            })
    void aDoubtIsNamed(String row, String message) throws IOException {
        assertThat(run(WORKED + row).findings().warnings())
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void whatAYearLacksIsNamed() throws IOException {
        String sample = DataFile.BALANCE_SHEETS.text();
        assertThat(run(sample).findings().warnings()).isEmpty();
        assertThat(run(sample.replaceFirst("2,Households,tangible,land.*\n", ""))
                        .findings()
                        .warnings())
                .singleElement()
                .asString()
                .contains("2 lacks", "land (tangible of Households)");
        assertThatThrownBy(() -> run(sample.replaceFirst("1,,gnp.*\n", "")))
                .hasMessageContaining("There is no GNP for 1.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "h,asset,loans,2.5\nb,liability,loans,2.5",
                "Value;Instrument;Side;Sector\n2,5;loans;Asset;h\n2,5;Loans;LIABILITY;b",
                "My data\n\nsector\tside\tinstrument\tvalue\tnote\nh\tasset\tloans\t2.5\t\nb\tliability\tloans\t2.5\tx\nSource: mine"
            })
    void otherLayoutsReadAlike(String text) throws IOException {
        assertThat(at(run(text), "claims", "h", "b")).isEqualTo(2.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void everyClaimHasItsLiabilityAndTheOrderOfConsolidationDoesNotMatter(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> sectors = List.of("a", "b", "c", "d", "e");
        List<Holding> holdings = new ArrayList<>();
        for (String sector : sectors) {
            holdings.add(new Holding(sector, Holding.Side.TANGIBLE, "land", "", random.nextDouble(300, 400)));
            holdings.add(new Holding(sector, Holding.Side.EQUITY, "shares", "", random.nextDouble(50)));
        }
        for (String instrument : List.of("loans", "bonds", "bills")) {
            double[][] truth = Tables.tabulate(5, 5, (i, j) -> random.nextDouble(10));
            for (int i = 0; i < 5; i++) {
                holdings.add(new Holding(
                        sectors.get(i), Holding.Side.ASSET, instrument, "", Vectors.sum(truth[i]) - truth[i][0]));
                holdings.add(new Holding(sectors.get(i), Holding.Side.ASSET, instrument, "a", truth[i][0]));
                holdings.add(new Holding(
                        sectors.get(i),
                        Holding.Side.LIABILITY,
                        instrument,
                        "",
                        Vectors.sum(Tables.transposed(truth)[i])));
            }
        }
        Allocation allocation = new Allocation(holdings, Groups.GUESSED.settled(sectors), Holdings.UNDATED);
        assertThat(allocation.warnings()).isEmpty();
        ClosedSystem system = allocation.system();
        for (String sector : sectors) {
            ToDoubleFunction<Holding.Side> reported = side -> holdings.stream()
                    .filter(holding -> holding.sector().equals(sector) && holding.side() == side)
                    .mapToDouble(Holding::value)
                    .sum();
            assertThat(sectors.stream()
                            .mapToDouble(owner -> system.debt(owner, sector))
                            .sum())
                    .isCloseTo(reported.applyAsDouble(Holding.Side.LIABILITY), within(1e-9));
            assertThat(system.sheet(sector).debtHeld())
                    .isCloseTo(reported.applyAsDouble(Holding.Side.ASSET), within(1e-9));
        }
        List<String> order = new ArrayList<>(sectors.subList(0, 4));
        Collections.shuffle(order, new Random(seed));
        ClosedSystem atOnce = system.consolidated("x", order);
        ClosedSystem inPairs = system.consolidated("p", order.subList(0, 2))
                .consolidated("q", order.subList(2, 4))
                .consolidated("x", List.of("p", "q"));
        assertThat(inPairs).isEqualTo(atOnce);
        assertThat(atOnce.debt("x", "x") + atOnce.equity("x", "x")).isZero();
        assertThat(atOnce.debt("x", "e"))
                .isCloseTo(
                        order.stream()
                                .mapToDouble(owner -> system.debt(owner, "e"))
                                .sum(),
                        within(1e-9));
        ClosedSystem nation = system.consolidated("all", sectors);
        assertThat(nation.sheet("all").netWorth())
                .isCloseTo(
                        sectors.stream()
                                .map(system::sheet)
                                .mapToDouble(ClosedSystem.Sheet::tangible)
                                .sum(),
                        within(1e-9));
    }
}
