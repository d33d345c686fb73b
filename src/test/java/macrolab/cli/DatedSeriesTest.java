package macrolab.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented series in the layouts that publishers and spreadsheets use. A slash in a table ends a line. */
class DatedSeriesTest {
    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "series", ".csv"), lines.replace(" / ", "\n") + "\n");
    }

    private static Run history(Object... options) {
        return Run.of(Stream.concat(Stream.of("accounts", "history", "--json"), Stream.of(options))
                .toArray());
    }

    private static double[] numbers(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    private static double[] numbers(String words) {
        return Arrays.stream(words.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static String months(String heading, int count, IntFunction<Object> value) {
        return heading + " / "
                + IntStream.range(0, count)
                        .mapToObj(month -> LocalDate.of(2010, 1, 1).plusMonths(month) + "," + value.apply(month))
                        .collect(joining(" / "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Year,Price index / 2013,132 / 2011,110 / 2012,120 / 2010,100              | 10 9.0909 10
        Year,Inflation / 2010,0.4 / 2011,1.9 / 2012,6.2                           | 0.4 1.9 6.2
        Jahr;Index / 2010;950 / 2011;1.045 / 2012;1.254                           | 10 20
        Year;Inflation (%) / 2010;2,25 / 2011;-0,5 / 2012;3                       | 2.25 -0.5 3
        Name,2010,2011,2012 / Inflation (annual %),4,0.5,2                        | 4 0.5 2
        Year,Inflation / 2010,4 (p) / 2011,0.5* / 2012,2 / Source: our own survey | 4 0.5 2
        Year,Prices (previous year = 100) / 2010,103.5 / 2011,99                  | 3.5 -1
        Year,Inflation / 2011-12,3 / 2012-13,4 / 2013-14,2                        | 3 4 2
        Year,Core CPI,Headline / 2010,100,100 / 2011,101,107                      | 7
        Year,Inflation / 2012 1),2 / 2011,0.5 / Average,1.25                      | 0.5 2
        Date,Rate,,Date,Inflation / 2001,9,,2010,4 / 2002,8,,2011,0.5             | 4 0.5
        FREQ,UNIT,TIME_PERIOD,OBS_VALUE / A,INX,2010,100 / A,INX,2011,104         | 4
        """)
    @Tag("slow")
    void pricesAreReadWhateverTheirLayout(String table, String inflation) throws IOException {
        Run run = history("--prices", file(table));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(numbers(run.json().get("inflation"))).containsExactly(numbers(inflation), within(0.01));
        assertThat(run.out()).contains("read as");
    }

    @Test
    void monthlyChangesAreCompounded() throws IOException {
        Run run = history("--prices", file(months("Date,Prices (month-on-month %)", 36, month -> 1)));

        assertThat(run.json().at("/inflation/0").asDouble()).isCloseTo(100 * (Math.pow(1.01, 12) - 1), within(0.01));
    }

    @Test
    void aRateHoldsFromTheDayOfItsChange() throws IOException {
        Run run = history(
                "--years", "2011", "--rate", file("Date changed,Rate / 15 Mar 12,1 / 02 Feb 11,2 / 20 Oct 10,6"));

        assertThat(run.json().at("/billRate/0").asDouble()).isCloseTo((6 * 32 + 2 * 333) / 365.0, within(0.005));
    }

    @Test
    void mixedEvidenceIsAQuestionThatAnOptionAnswers() throws IOException {
        Path prices = file("Year,Inflation / 2010,80 / 2011,84 / 2012,92.4");

        Run asked = history("--prices", prices);

        assertThat(asked.status()).isEqualTo(2);
        assertThat(asked.err()).contains("could be", "--prices-are");
        assertThat(numbers(history("--prices", prices, "--prices-are", "index")
                        .json()
                        .get("inflation")))
                .containsExactly(numbers("5 10"), within(1e-6));
        assertThat(numbers(history("--prices", prices, "--prices-are", "annual-rate")
                        .json()
                        .get("inflation")))
                .containsExactly(80, 84, 92.4);
    }

    @Test
    void fractionsAreAQuestionToo() throws IOException {
        Path rate = file("Year,Rate / 2010,0.05 / 2011,0.02");

        assertThat(history("--rate", rate).err()).contains("--rate-is");
        assertThat(numbers(
                        history("--rate", rate, "--rate-is", "fraction").json().get("billRate")))
                .containsExactly(numbers("5 2"), within(1e-9));
    }

    @Test
    void oneOfSeveralCountriesMustBeChosen() throws IOException {
        Path prices = file(
                "Country,Indicator,2010,2011 / Erewhon,Inflation (annual %),1,4 / Lilliput,Inflation (annual %),7,2");

        assertThat(history("--prices", prices).err()).contains("Erewhon", "Lilliput", "--select");
        assertThat(numbers(history("--prices", prices, "--select", "Country=Lilliput")
                        .json()
                        .get("inflation")))
                .containsExactly(7, 2);
        assertThat(history("--prices", prices, "--select", "Country=Laputa").status())
                .isEqualTo(2);
    }

    @Test
    void negativeRatesAreReplayed() throws IOException {
        Path both = file("Year,Inflation,Bill rate / "
                + IntStream.range(2005, 2020)
                        .mapToObj(year -> year + "," + (1 + year % 2) + "," + (year < 2015 ? 2 : -0.75))
                        .collect(joining(" / ")));
        Path saved = folder.resolve("replay.json");

        assertThat(history("--prices", both, "--rate", both, "--years", "2015-2016", "--save", saved)
                        .status())
                .isZero();

        assertThat(Run.of("run", saved, "--json")
                        .json()
                        .at("/reforms/0/series/billRate/0")
                        .asDouble())
                .isCloseTo(-0.75, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Year,Rate (basis points) / 2010,25 / 2011,150                              | 0.25 1.5
    Year,Rate (percent per month) / 2010,1                                     | 12.68
    Effective from,Rate / 2010-01-01,2 / 2010-07-01,4 / 2011-01-01,1           | 3.01 1
    Year,Day,Month,Rate / 2009,5,Nov,4 / 2010,27,May,1 / 2010,28,Jun,1         | 2.2
    Year,I,II,III,IV / 2010,1,2,3,4                                            | 2.5
    """)
    void aRateIsReadInTheUnitAndAtTheDatesThatItsHeadingGives(String table, String rates) throws IOException {
        assertThat(numbers(history("--rate", file(table)).json().get("billRate")))
                .containsExactly(numbers(rates), within(0.01));
    }

    @Test
    void aChangeOfBaseYearIsWarnedOf() throws IOException {
        assertThat(history(
                                "--prices",
                                file(months("Date,Price index", 36, month -> month < 24 ? 100 + month : 88 + month)))
                        .out())
                .contains("base year");
    }
}
