package macrolab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inflaton=3 | Unknown parameter \"inflaton\". Did you mean \"inflation\"?",
                "inflation | KEY=VALUE",
                "inflation=high | inflation is \"high\"; it must be a number from -20 to 200",
                "inflation=NaN | inflation is \"NaN\"",
                "inflation=1e999 | inflation is Infinity",
                "inflation=6,4 | That comma is ambiguous",
                "inflation=[6,4] | with 2 entries, but the economy has 1 aggregate state",
                "inflation=[6 | ends too early",
                "inflation=[] | inflation is []",
                "taxRate=120 | taxRate is 120; it must be a number from 0 to 100",
                "discountFactor=1 | above 0 and below 1",
                "discountFactor=[0.9] | discountFactor is [0.9]",
                "seed=1.5 | a whole number",
                "method=quick | it must be \"fast\"",
                "housingShare=0.4 | below consumptionShare, 0.333",
                "wages=[0.1] | 3 living states",
                "wages=[0,0,0] | at least one",
                "wages=[0.1,-1,0] | wages entry 2 is -1",
                "newbornShares=[0.5,0.1] | sums to 0.6",
                "newbornShares=[0.5,0,0,0.5] | 3 living states",
                "houseSizes=[3,0] | start with 0",
                "householdTransitions=[[0.9,0.2],[0,1]] | row 1 is [0.9, 0.2], which sums to 1.1",
                "householdTransitions=[[1,0],[1]] | row 2 is [1]",
                "householdTransitions=[[0.5,0.5],[0.5,0.5]] | the last state is death",
                "householdTransitions=[[1]] | a row for each living state",
                "householdTransitions=0.5 | a square matrix",
                "aggregateTransitions=[[1,0],[0,1]] | lead to every other",
                "aggregateTransitions=[[0,1],[1,0]] | fixed cycle",
                "assetStep=0.000001 | the limit for this economy is 50,000",
                "assetMax=1e9 | assetMax is 1000000000; the grid would have",
                "assetMax=0.001 | at least assetStep"
            })
    void aBadValueIsNamed(String assignment, String message) {
        assertRefused(Run.of("run", "calibrated", "--set", assignment), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`` | is empty",
                "[1] | must be a JSON object",
                "{'model': 'banking' | ends too early",
                "{'model': 'banking'} x | line 1",
                "{'model' 'banking'} | line 1, column 10",
                "{} | model is missing",
                "{'model': 'bankng'} | Did you mean \"banking\"?",
                "{'model': 7} | model is 7; it must be text",
                "{'model': 'banking', 'reform': []} | Did you mean \"reforms\"?",
                "{'model': 'banking', 'format': 2, 'new': 1} | newer than this Macrolab reads",
                "{'model': 'banking', 'format': 'one'} | format is \"one\"",
                "{'model': 'banking', 'model': 'banking'} | duplicate key \"model\"",
                "{'model': 'banking', 'baseline': [1]} | baseline is [1]",
                "{'model': 'banking', 'baseline': {'inflation': NaN}} | inflation is NaN",
                "{'model': 'banking', 'baseline': {'inflation': null}} | inflation is null",
                "{'model': 'banking', 'baseline': {'inflation': true}} | inflation is \"true\"",
                "{'model': 'banking', 'reforms': {}} | it must be a list",
                "{'model': 'banking', 'reforms': [{'inflation': 2}]} | reforms entry 1: Unknown key \"inflation\"",
                "{'model': 'banking', 'reforms': [{'changes': {'taxRate': -1}}]} | Reform 1: taxRate is -1",
                "{'model': [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]} | limit of 16 levels"
            })
    void aBadFileIsExplained(String json, String message) throws IOException {
        assertRefused(Run.of("run", Files.writeString(folder.resolve("bad.json"), json.replace('\'', '"'))), message);
    }

    @Test
    void aBadCommandLineIsExplained() throws IOException {
        assertRefused(Run.of("run", "calibratd"), "Did you mean \"calibrated\"?");
        assertRefused(Run.of("run", folder.resolve("none.json")), "no such file");
        assertRefused(Run.of("run"), "FILE-OR-PRESET");
        assertRefused(Run.of("run", "calibrated", "--jsn"), "--json");
        assertRefused(Run.of("describe", "bank"), "Did you mean \"banking\"?");
        assertRefused(Run.of("run", "calibrated", "--out", folder, "--format", "bmp"), "\"bmp\"");
        assertRefused(Run.of("run", "calibrated", "--out", Files.createFile(folder.resolve("file"))), "in the way");
    }

    static void assertRefused(Run run, String message) {
        assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }
}
