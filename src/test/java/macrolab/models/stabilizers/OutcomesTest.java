package macrolab.models.stabilizers;

import static macrolab.models.stabilizers.Economies.BENCH;
import static macrolab.models.stabilizers.Economies.SMALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.exports.ExportFolder;
import macrolab.files.ResultJson;
import macrolab.models.stabilizers.solver.LinearModel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing that goes wrong is silent, and nothing is solved twice. */
class OutcomesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "impatientDiscountFactor=0.99 | must be below discountFactor",
                "skills=[1,2] | one level for each row",
                "employmentTransitions=[[0.5,0.5],[0.5,0.5]] | one entry for each employment status",
                "employedCyclicality=[0,-0.3,0.2] | must sum to 0",
                "employedCyclicality=[0.1,-0.3,0.2] | that move never happens",
                "skillTransitions=[[1,0,0],[0,1,0],[0,0,1]] | groups that never mix",
                "taxIncomes=[0,1] taxRates=[30,20] | falling marginal rate",
                "taxIncomes=[0,1,1] taxRates=[0,20,30] | must be above the one before",
                "episode=productivity episodeSize=15 | moves the labour market to z = 0.15",
                "assetPoints=1500 horizon=800 | the limit is 4,500,000"
            })
    void badInputNamesItsCause(String economy, String message) {
        assertThatThrownBy(() -> BENCH.experiment(economy))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSlumpWithNoPathSaysHowFarItGot() {
        Outcome outcome = BENCH.outcome("assetPoints=25 horizon=60 episode=thrift episodeSize=2");
        assertThat(outcome.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(outcome.summary()).contains("Paths end at a shock of about 0.8", "fold back");
        assertThat(outcome.values()).containsKey("gdpVolatility").doesNotContainKey("gdpInEpisode");
    }

    @Test
    void aGridThatBindsAndAHorizonThatIsShortAreReported() {
        assertThat(BENCH.outcome(SMALL + "assetMax=8").warnings())
                .singleElement()
                .asString()
                .contains("The grid binds");
        assertThat(BENCH.outcome(SMALL + "markupPersistence=0.99").warnings())
                .singleElement()
                .asString()
                .contains("have not died out");
    }

    @Test
    @Tag("slow")
    void aTransitionThatTheHorizonCutsShortSaysSo() {
        assertThat(BENCH.outcome(SMALL + "lowerBound=off", "transferLevel=20").warnings())
                .anyMatch(warning -> warning.contains("welfare gains may be off"));
        assertThat(BENCH.outcome("assetPoints=25 horizon=60", "transferLevel=20")
                        .summary())
                .contains("It fails near the horizon");
    }

    @Test
    @Tag("slow")
    void variancesNearTheEdgeLeaveOutTheBentEndOfTheResponses() {
        String edge = "assetPoints=40 inflationResponse=1.48 horizon=";
        assertThat(BENCH.outcome(edge + 300).value("gdpVolatility"))
                .isCloseTo(BENCH.outcome(edge + 500).value("gdpVolatility"), within(0.002));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "purchasesResponse=0 transferResponse=0 | public debt is the cause | taxed",
                "resetProbability=0.05 | The response must be above | debt",
                "taxSchedule=flat flatRate=60 | savers keep 40% | debt"
            })
    void onlyATestedCauseIsBlamedForIndeterminacy(String economy, String cause, String innocent) {
        assertThat(BENCH.outcome(SMALL + economy).summary()).contains(cause).doesNotContain(innocent);
    }

    @ParameterizedTest
    @CsvSource({"taxSchedule=cubic", "taxSchedule=table", "taxSchedule=flat flatRate=15"})
    void theShiftMovesEverySchedule(String schedule) {
        assertThat(InputReader.schedule(BENCH.settings(schedule + " taxShift=-2"))
                                .rate(1.3)
                        - InputReader.schedule(BENCH.settings(schedule)).rate(1.3))
                .isCloseTo(-0.02, within(1e-12));
    }

    @Test
    void anEditRedoesOnlyWhatItChanges() {
        // Other tests would push results out of a shared model's memory.
        StabilizersModel model = new StabilizersModel();
        Function<String, LinearModel> solved =
                edit -> model.solveLinear(BENCH.experiment(SMALL + edit), true, Progress.NONE)
                        .get(0)
                        .linear()
                        .orElseThrow();
        LinearModel baseline = solved.apply("");
        assertThat(solved.apply("markupSd=1 monetaryPersistence=0.3")).isSameAs(baseline);
        LinearModel firmer = solved.apply("inflationResponse=2 resetProbability=0.4");
        assertThat(firmer).isNotSameAs(baseline);
        assertThat(firmer.households()).isSameAs(baseline.households());
    }

    @Test
    void theLinearResultsArriveBeforeTheNonlinear() {
        List<Report> previews = new ArrayList<>();
        Report report =
                Economies.MODEL.solve(BENCH.experiment(SMALL, "transferLevel=81"), Progress.NONE, previews::add);
        assertThat(previews.get(0).exhibits())
                .extracting(Exhibit::id)
                .contains("level-change")
                .doesNotContain("variance-change");
        assertThat(previews.get(1).reforms().get(0).values())
                .containsKey("gdpVarianceChange")
                .doesNotContainKey("welfarePatient");
        assertThat(report.reforms().get(0).values()).containsKey("welfarePatient");
    }

    @Test
    void everyValueOfTheCalibrationSaysWhereItComesFrom() {
        assertThat(Calibration.ALL)
                .allMatch(parameter -> parameter.provenance().isPresent() || parameter.equals(Calibration.SEED));
    }

    @Test
    void exportsAndJsonSayThatTheCalibrationIsReconstructed(@TempDir Path folder) throws IOException {
        Experiment experiment = BENCH.experiment(SMALL);
        Report report = experiment.solve(Progress.NONE);
        new ExportFolder(experiment, List.of(), report.exhibits().subList(0, 1))
                .write(folder, ExportStyle.DEFAULT, Progress.NONE);
        assertThat(folder.resolve("response-monetary-gdp.svg")).content().contains("reconstructed");
        assertThat(folder.resolve("about-the-model.txt"))
                .content()
                .contains("reconstructed", "inflationResponse. Assumed: taken to be");
        assertThat(ResultJson.of(experiment, report, List.of())).contains("reconstructed");
    }
}
