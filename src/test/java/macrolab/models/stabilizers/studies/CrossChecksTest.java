package macrolab.models.stabilizers.studies;

import static macrolab.models.stabilizers.Economies.BENCH;
import static macrolab.models.stabilizers.Economies.SMALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Progress;
import macrolab.experiment.Status;
import macrolab.files.Presets;
import macrolab.models.Bench;
import macrolab.models.stabilizers.Economies;
import macrolab.models.stabilizers.economy.Equations;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.models.stabilizers.solver.Response;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The appendix's own methods. Those tagged "full-size" run only under {@code mvn verify -Pfull-size}. */
class CrossChecksTest {
    /** On one grid the two methods differ only in how they interpolate, so a small slip in either shows: here, 3% in one parameter. */
    @Test
    @Tag("slow")
    void reiterAgreesWithTheFastPathOnTheSameGrid() {
        Solution solved = Economies.linear("assetPoints=20");
        Reiter reiter = new Reiter(solved.steady().orElseThrow().economy(), solved.inputs(), 20, Progress.NONE);
        assertThat(largestGap(reiter, solved)).isLessThan(2);
        assertThat(largestGap(reiter, Economies.linear("assetPoints=20 resetProbability=0.295")))
                .isGreaterThan(2);
    }

    /** Over all shocks, in percent of each response's peak. */
    private static double largestGap(Reiter reiter, Solution fast) {
        double largest = 0;
        for (Shock shock : Shock.CYCLICAL) {
            Response slow = reiter.response(shock, 20);
            for (Indicator of : List.of(Indicator.GDP, Indicator.CONSUMPTION, Indicator.HOURS)) {
                double[] ours =
                        fast.cycles().orElseThrow().to(shock).of(of).first(20).toArray();
                largest = Math.max(
                        largest,
                        100
                                * Vectors.largestGap(ours, slow.of(of).toArray())
                                / Vectors.largestGap(ours, new double[20]));
            }
        }
        return largest;
    }

    /** What is left of the error in hours is the square of marginal cost, which no linear rule has. */
    @Test
    @Tag("slow")
    void theErrorInHoursIsThatOfALinearMarginalCost() {
        Map<String, Double> values = BENCH.study("errors", BENCH.experiment(""), "bins=16 knots=16 draws=20 nodes=2")
                .values();
        assertThat(List.of("patientHours.mean", "impatientHours.mean"))
                .allSatisfy(key -> assertThat(values.get(key)).isCloseTo(values.get("hoursFromCost"), within(0.2)));
    }

    @Test
    @Tag("full-size")
    void reiterClosesInAtFullSize() {
        double usual = reiterGap(40, 20);
        assertThat(usual).isLessThan(0.5 * reiterGap(20, 10)).isLessThan(5);
        assertThat(reiterGap(70, 35)).isLessThan(0.5 * usual);
    }

    @ParameterizedTest
    @CsvSource({
        "inflationResponse=1.3, many bounded solutions",
        "purchasesResponse=0 transferResponse=0, no bounded solution"
    })
    @Tag("slow")
    void gensysAndTheWindingNumberAgree(String economy, String verdict) {
        assertThat(BENCH.study("reiter", BENCH.experiment(economy), "bins=10 knots=6")
                        .summary())
                .contains(verdict, "agrees");
    }

    /** The error analysis solves the equations one by one, and must land on the same ones. */
    @Test
    @Tag("slow")
    void anExactDateSatisfiesTheModelsEquations() {
        Solution baseline = Economies.linear("");
        Reiter reiter = new Reiter(
                baseline.steady().orElseThrow().economy().withPoints(10), baseline.inputs(), 6, Progress.NONE);
        ErrorAnalysis analysis = new ErrorAnalysis(reiter, 2, Monitor.NONE);
        double[] last = analysis.shocked(reiter.steady(), 1, -2, 1);
        double[] now = new ExactDate(reiter, last, analysis.shocked(analysis.expected(last), -1, 1, 2)).variables();
        double[] shocks = Arrays.copyOf(Arrays.copyOfRange(now, Reiter.SHOCKS, Reiter.RULES), Shock.COUNT);
        double[] residuals = DatedSystem.values(new Equations(
                        reiter.economy,
                        Arrays.copyOf(reiter.steady(), Variables.COUNT),
                        baseline.inputs().rules(),
                        false)
                .withoutExpectations(
                        DatedSystem.constants(last), DatedSystem.constants(now), DatedSystem.constants(shocks)));
        assertThat(residuals[1])
                .as("the labour condition, whose error is measured")
                .isNotCloseTo(0, within(1e-6));
        residuals[1] = 0;
        assertThat(residuals).containsExactly(new double[residuals.length], within(1e-12));
    }

    /** A first-order solution's errors are of second order in the shocks. */
    @Test
    @Tag("slow")
    void tenTimesSmallerShocksGiveAHundredthOfTheError() {
        String options = "bins=10 knots=6 draws=3 nodes=3";
        Map<String, Double> usual =
                BENCH.study("errors", BENCH.experiment(""), options).values();
        Map<String, Double> small = BENCH.study(
                        "errors", BENCH.experiment("monetarySd=0.0353 productivitySd=0.0294 markupSd=0.251"), options)
                .values();
        assertThat(List.of("patientBond.mean", "patientInvestment.mean", "patientHours.mean"))
                .allSatisfy(key -> assertThat(usual.get(key) - small.get(key)).isCloseTo(2, within(0.1)));
    }

    @Test
    @Tag("full-size")
    void eulerErrorsAreNoLargerThanThePapers() {
        Map<String, Double> values =
                BENCH.study("errors", BENCH.experiment(""), "").values();
        assertThat(values.get("aggregateBond.mean")).isLessThan(-2.80);
        assertThat(values.get("aggregateInvestment.mean")).isLessThan(-3.08);
        assertThat(values.get("aggregateHours.mean")).isCloseTo(values.get("hoursFromCost"), within(0.2));
    }

    @Test
    @Tag("slow")
    void theWedgesFindNewtonsPathAtTheBound() {
        assertWedgesAgree(BENCH.experiment("assetPoints=25 horizon=60 episode=thrift episodeSize=0.55"));
    }

    @ParameterizedTest
    @Tag("full-size")
    @ValueSource(strings = {"lower-bound", "stabilizers-c-transfers", "stabilizers-e-all"})
    void theWedgesFindNewtonsPathAtFullSize(String preset) {
        assertWedgesAgree(Bench.CATALOGUE.experiment(Presets.named(preset).orElseThrow()));
    }

    @Test
    void theFiveExperimentsShowTheGapToThePaper() {
        Findings findings = BENCH.study("experiments", BENCH.experiment(SMALL), "");
        assertThat(findings.summary()).contains("The paper's abstract reports little effect");
        assertThat(findings.values().get("E.gdpVarianceChange"))
                .isGreaterThan(findings.values().get("D.gdpVarianceChange"))
                .isGreaterThan(5);
    }

    private static void assertWedgesAgree(Experiment experiment) {
        Findings findings = BENCH.study("wedges", experiment, "");
        assertThat(findings.status()).as(findings.summary()).isEqualTo(Status.SOLVED);
        assertThat(findings.values().get("largestGdpGap")).isLessThan(1e-4);
        assertThat(findings.values().keySet()).containsExactly("largestGdpGap", "rounds");
    }

    private static double reiterGap(int bins, int knots) {
        return BENCH.study("reiter", BENCH.experiment(""), "bins=" + bins + " knots=" + knots)
                .values()
                .get("largestGdpGap");
    }
}
