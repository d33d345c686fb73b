package macrolab.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.accounts.sources.PricesAndRates;
import macrolab.accounts.sources.UnitedStates;
import macrolab.experiment.Experiment;
import macrolab.files.DataFile;
import macrolab.files.Presets;
import macrolab.models.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
    private static final DataFile US = UnitedStates.PRICES_AND_RATES;

    @TempDir
    Path folder;

    /** Prices that grow by 10% a year, from 2000 to mid-2004. */
    private static String monthly(String heading, String dates) {
        return heading + "\n"
                + IntStream.range(0, 54)
                        .mapToObj(month -> LocalDate.of(2000, 1, 1)
                                        .plusMonths(month)
                                        .format(DateTimeFormatter.ofPattern(dates, Locale.ENGLISH))
                                + "," + 100 * Math.pow(1.1, month / 12.0) + "\n")
                        .collect(joining());
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-MM-dd", "M/d/yyyy", "dd.MM.yyyy", "yyyy'M'MM", "MMM yyyy"})
    void inflationIsTheChangeInTheMeanOfWholeYears(String dates) throws IOException {
        PricesAndRates read =
                PricesAndRates.read(new Tools(folder).file("p.csv", monthly("observation_date,CPIAUCSL", dates)), US);
        assertThat(read.years()).containsExactly(2001, 2002, 2003);
        assertThat(read.inflation().values())
                .allSatisfy(rate -> assertThat(rate).isCloseTo(10, within(1e-9)));
    }

    @Test
    void aGapIsNamedAndNeverZero() throws IOException {
        String rates = monthly("DATE,TB3MS", "yyyy-MM-dd")
                .replaceAll(",1[\\d.]+", ",4")
                .replace("2002-10-01,4", "2002-10-01,.");
        DataTool.Result result = Tools.run(new History(US, new Tools(folder).file("r.csv", rates), "2001-03", false));
        assertThat(result.details().get("billRate")).isEqualTo(List.of(4.0, 4.0, 4.0));
        assertThat(result.findings().warnings()).singleElement().asString().contains("lacks a month of 2002");
    }

    @Test
    void aFileOfTheWrongKindIsToldWhatItIs() throws IOException {
        DataFile prices = new Tools(folder).file("p.csv", monthly("DATE,CPIAUCSL", "yyyy-MM-dd"));
        assertThatThrownBy(() -> PricesAndRates.read(US, prices)).hasMessageContaining("This holds prices");
        assertThatThrownBy(() -> Tools.run(new Budget(prices, DataFile.RECIPE, "", true)))
                .hasMessageContainingAll("a series by date", "accounts history", "NIPA tables");
    }

    @Test
    void damagedSeriesGiveNoWrongYear() throws IOException {
        String quarters = "DATE,GDPDEF\n"
                + IntStream.range(0, 24)
                        .mapToObj(q -> LocalDate.of(2000, 1, 1).plusMonths(3L * q) + "," + (100 + q * q) + ".5\n")
                        .collect(joining());
        new Tools(folder)
                .survivesDamage(
                        "p.csv",
                        quarters.getBytes(UTF_8),
                        file -> PricesAndRates.read(file, US).inflation());
    }

    @ParameterizedTest
    @CsvSource({
        "us-1970s, 1970-79, false",
        "us-volcker, 1980-86, true",
        "us-zero-rates, 2009-15, false",
        "us-2021-2023, 2021-23, false"
    })
    void eachPresetIsItsYearsReplayed(String preset, String years, boolean lasting) {
        History history = new History(US, US, years, lasting);
        assertThat(history.replay(history.counterpart(Bench.CATALOGUE, Optional.empty()))
                        .cases())
                .extracting(Experiment.Case::settings)
                .isEqualTo(Bench.CATALOGUE.experiment(Presets.named(preset).orElseThrow()).cases().stream()
                        .map(Experiment.Case::settings)
                        .toList());
    }
}
