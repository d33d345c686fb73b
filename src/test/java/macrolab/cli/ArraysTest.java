package macrolab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArraysTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"lower-inflation", "credit-crunch"})
    void theStatesAddUpToTheResult(String preset) throws IOException {
        Path file = folder.resolve("arrays.csv");
        double consumption = Run.of("run", preset, "--json", "--arrays", file)
                .json()
                .at("/baseline/values/consumption")
                .asDouble();

        try (CSVParser table = CSVFormat.RFC4180.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            Map<Boolean, List<CSVRecord>> rows = table.stream()
                    .collect(Collectors.partitioningBy(row -> row.get("case").equals("Baseline")));
            List<CSVRecord> baseline = rows.get(true);
            assertThat(baseline.stream()
                            .mapToDouble(row -> Double.parseDouble(row.get("mass")))
                            .sum())
                    .isCloseTo(1, within(1e-8));
            assertThat(baseline.stream()
                            .mapToDouble(row ->
                                    Double.parseDouble(row.get("mass")) * Double.parseDouble(row.get("consumption")))
                            .sum())
                    .isCloseTo(consumption, withinPercentage(1e-4));
            assertThat(rows.get(false).stream()
                            .filter(row -> !row.get("welfareGain").isEmpty())
                            .count())
                    .isGreaterThan(100);
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "hank-spending, assets, 1, 2, ''",
        "hank-lecture, assets, 1, 4, ''",
        "stabilizers-d-flat-tax, consumption, 4, 0, impatientConsumption",
        "lifecycle-inflation-target, deposits, 1, 0, deposits"
    })
    void everyModelWithHouseholdsGivesThem(String preset, String column, int households, double entered, String key)
            throws IOException {
        Path file = folder.resolve("arrays.csv");
        double mean = Run.of("run", preset, "--json", "--arrays", file)
                .json()
                .at("/baseline/values/" + key)
                .asDouble(entered);
        try (CSVParser table = CSVFormat.RFC4180.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            assertThat(table.stream()
                            .filter(row -> row.get("case").equals("Baseline"))
                            .mapToDouble(
                                    row -> Double.parseDouble(row.get("mass")) * Double.parseDouble(row.get(column)))
                            .sum())
                    .isCloseTo(mean / households, withinPercentage(0.01));
        }
    }

    @Test
    void onlyTheNamedExhibitsAreExported() {
        Run.of(
                "run",
                "lower-inflation",
                "--out",
                folder,
                "--format",
                "csv",
                "--only",
                "welfare-by-tenth,path-g-difference");

        assertThat(folder.toFile().list((any, name) -> name.endsWith(".csv")))
                .containsExactlyInAnyOrder("welfare-by-tenth.csv", "path-g-difference.csv");
    }
}
