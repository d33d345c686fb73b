package macrolab.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.accounts.sources.UnitedStates;
import macrolab.experiment.Experiment;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.experiment.facts.ByAge;
import macrolab.files.DataFile;
import macrolab.files.Presets;
import macrolab.models.Bench;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgeProfilesTest {
    private static final String HEADING =
            "Date,Category,Real estate,Deposits,Home mortgages,Net worth,Household count\n";

    @TempDir
    Path folder;

    private DataTool.Result run(DataFile file) {
        AgeProfiles tool = new AgeProfiles(file, OptionalInt.empty());
        return tool.run(tool.counterpart(Bench.CATALOGUE, Optional.empty()), Progress.NONE);
    }

    private DataFile file(String heading, String amounts) throws IOException {
        return DataFile.of(Files.writeString(
                folder.resolve("ages.csv"),
                heading
                        + Stream.of("age70plus", "age55to69", "age40to54", "ageunder40")
                                .map(band -> "2020:Q4," + band + "," + amounts + "\n")
                                .collect(Collectors.joining())));
    }

    @Test
    void millionsBecomeYearsOfEarningsForEachHousehold() throws IOException {
        DataTool.Result result = run(file(HEADING, "6000000,1000000,2000000,9000000,20000000"));
        assertThat(result.findings().values())
                .containsEntry("housingUnder40", 3.0)
                .containsEntry("mortgagesFrom70", 1.0)
                .containsEntry("netWorth40To54", 4.5);
        assertThat(result.targets()).hasSize(16);
    }

    @Test
    void theProfilesFiguresAreThoseOfTheBuiltInFile() {
        Map<String, Double> values = run(UnitedStates.WEALTH_BY_AGE).findings().values();
        for (ByAge item : ByAge.values()) {
            assertThat(Vectors.tabulate(4, band -> 100_000 * values.get(item.key(band))))
                    .containsExactly(item.unitedStates().toArray(), within(50.0));
        }
    }

    @Test
    void filesWithoutCountsOrWithSharesAreRefused() {
        assertThatThrownBy(() -> run(file(HEADING.replace(",Household count", ""), "6,1,2,9")))
                .hasMessageContaining("no column for household count");
        assertThatThrownBy(() -> run(file(HEADING, "25,25,25,25,20000000"))).hasMessageContaining("not shares");
    }

    @Test
    void historyReplaysInTheEconomyAtHand() {
        History history = new History(UnitedStates.PRICES_AND_RATES, UnitedStates.PRICES_AND_RATES, "1980-1986", true);
        Experiment open = Bench.CATALOGUE.experiment(Scenario.of("lifecycle", Map.of(), List.of()));
        Scenario replay = history.replay(history.counterpart(Bench.CATALOGUE, Optional.of(open)))
                .scenario();
        assertThat(replay.model()).isEqualTo("lifecycle");
        assertThat(replay.baseline()).containsEntry("firstYear", Value.of(1980));
        assertThat(replay.reforms().get(0).changes())
                .isEqualTo(Presets.named("lifecycle-volcker")
                        .orElseThrow()
                        .reforms()
                        .get(0)
                        .changes());
    }
}
