package macrolab.models.stabilizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Status;
import macrolab.files.Presets;
import macrolab.models.Bench;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.models.stabilizers.report.Measures;
import macrolab.models.stabilizers.solver.Cycles;
import macrolab.models.stabilizers.solver.Determinacy;
import macrolab.models.stabilizers.solver.LinearModel;
import macrolab.models.stabilizers.solver.NonlinearPath;
import macrolab.models.stabilizers.solver.Response;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.models.stabilizers.solver.SteadyState;
import macrolab.numerics.Monitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a separate implementation of the same specification, to the last digit that it gives. */
class ReferenceValuesTest {
    @ParameterizedTest
    @CsvSource({
        "gdp, 5.56215",
        "capital, 60.0593",
        "wage, 1.669890",
        "patientIncome, 2.46759",
        "patientTaxRate, 31.7755",
        "interestRate, 1.63026",
        "patientConsumption, 2.02866",
        "impatientConsumption, 2.04230",
        "impatientBonds, 13.8427",
        "patientTransfer, 0.155895",
        "impatientWealthShare, 19.7",
        "shareAtLimit, 2.4",
        "employment, 88.3978",
        "incomeTaxToGdp, 12.11",
        "corporateTaxToGdp, 2.45",
        "propertyTaxToGdp, 2.82",
        "salesTaxToGdp, 3.92",
        "benefitsToGdp, 0.32",
        "safetyNetToGdp, 0.90",
        "interestToGdp, 2.77",
        "gdpVolatility, 1.870",
        "consumptionVolatility, 1.610",
        "hoursVolatility, 1.875",
        "investmentVolatility, 8.50",
        "inflationVolatility, 0.578",
        "employmentVolatility, 1.11",
        "productivityShare, 13.7",
        "monetaryShare, 12.3",
        "markupShare, 74.0"
    })
    void theBaseline(String key, String reference) {
        assertDigits(Economies.BENCH.outcome("").value(key), reference);
    }

    @Test
    void theRestOfTheSteadyState() {
        SteadyState steady = Economies.linear("").steady().orElseThrow();
        Map.of(
                        Variables.R,
                        "0.0137310",
                        Variables.Y,
                        "6.13715",
                        Variables.N,
                        "0.302996",
                        Variables.D,
                        "0.656900",
                        Variables.V,
                        "60.7273",
                        Variables.BONDS,
                        "-4.3870",
                        Variables.NI,
                        "1.22497",
                        Variables.TI,
                        "0.187409",
                        Variables.TR,
                        "0.067735",
                        Variables.G,
                        "0.806512")
                .forEach((variable, reference) -> assertDigits(steady.of(variable), reference));
    }

    @ParameterizedTest
    @CsvSource({
        "PRODUCTIVITY, 0.309, 0.193, 0.075, 0.208, -0.082",
        "MONETARY, -0.481, -0.111, -0.043, -0.167, -0.442",
        "MARKUP, -0.735, -0.430, -0.201, -0.376, 0.007"
    })
    void impulseResponses(
            Shock shock, String atOnce, String afterAYear, String afterThree, String consumption, String inflation) {
        Response response = Economies.linear("").cycles().orElseThrow().to(shock);
        assertDigits(response.of(Indicator.GDP).get(0), atOnce);
        assertDigits(response.of(Indicator.GDP).get(4), afterAYear);
        assertDigits(response.of(Indicator.GDP).get(12), afterThree);
        assertDigits(response.of(Indicator.CONSUMPTION).get(0), consumption);
        assertDigits(response.of(Indicator.INFLATION).get(0), inflation);
    }

    @ParameterizedTest
    @CsvSource({
        "a-proportional-taxes, -1.22, -0.39, -3.59, 1.22, 0.02, 1.07",
        "b-income-tax, 1.06, 0.81, 2.72, 0.81, 0.34, 0.98",
        "c-transfers, 2.65, 10.07, 0.68, -0.05, -0.84, -0.07",
        "d-flat-tax, 9.13, 8.20, 7.59, 4.27, 3.57, 5.19",
        "e-all, 11.66, 20.55, 7.88, 5.50, 3.02, 6.25"
    })
    @Tag("slow")
    void theFiveExperiments(ArgumentsAccessor row) {
        Experiment experiment = Bench.CATALOGUE.experiment(
                Presets.named("stabilizers-" + row.getString(0)).orElseThrow());
        List<Solution> solutions = Economies.MODEL.solveLinear(experiment, true, Progress.NONE);
        Solution reform = solutions.get(1);
        assertThat(reform.warnings()).isEmpty();
        // The reference sums over the whole horizon; what is reported leaves out the bent last third.
        List<Cycles> whole = solutions.stream()
                .map(solution -> Economies.STAGES.cycles(
                        solution.linear().orElseThrow(),
                        solution.inputs().shocks(),
                        solution.inputs().horizon(),
                        Monitor.NONE))
                .toList();
        for (int i = 0; i < 3; i++) {
            Indicator indicator = Measures.COMPARED.get(i);
            double change =
                    100 * (whole.get(1).variance(indicator) / whole.get(0).variance(indicator) - 1);
            assertDigits(change, row.getString(1 + i));
            assertThat(reform.varianceChange(indicator).orElseThrow()).isCloseTo(change, within(0.1));
            assertDigits(reform.levelChange(Measures.COMPARED.get(i)).orElseThrow(), row.getString(4 + i));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "lowerBound=off, 0, -0.074, -1.395, -1.249",
        "lowerBound=on, 1, -0.646, -1.640, -1.620",
        "episodeSize=0.6, 2, -2.426, -2.610, -3.317",
        "transferLevel=20, 1, -0.984, -1.785, -1.641",
        "taxSchedule=flat, 0, 0.619, -2.133, -0.424"
    })
    @Tag("slow")
    void theLowerBound(String reform, int quarters, String gdp, String consumption, String inflation) {
        Solution solution = Economies.linear("episode=thrift", reform);
        Economies.MODEL.solvePaths(List.of(solution), true, false, Progress.NONE);
        NonlinearPath path = solution.episode().orElseThrow().path();
        assertThat(path.quartersAtZero()).isEqualTo(quarters);
        assertDigits(path.aggregates().deviation(Indicator.GDP).get(0), gdp);
        assertDigits(path.aggregates().deviation(Indicator.CONSUMPTION).get(0), consumption);
        assertDigits(path.aggregates().deviation(Indicator.INFLATION).get(0), inflation);
    }

    @ParameterizedTest
    @CsvSource({"1.55, true", "1.50, true", "1.45, false", "1.40, false", "1.30, false", "1.20, false", "1.10, false"})
    void theTaylorPrincipleIsAfterTax(double response, boolean unique) {
        LinearModel model = Economies.linear("").linear().orElseThrow();
        assertThat(new Determinacy(model.steady(), model.households(), Monitor.NONE)
                                .windingNumber(model.rules().withInflationResponse(response))
                        == 0)
                .isEqualTo(unique);
    }

    @Test
    void aWeakResponseIsReportedWithItsCause() {
        Outcome outcome = Economies.BENCH.outcome("inflationResponse=1.3");
        assertThat(outcome.status()).isEqualTo(Status.INDETERMINATE);
        assertThat(outcome.summary())
                .contains("Many paths are equilibria", "Nominal interest is taxed", "above about 1.47");
        assertThat(outcome.values()).containsKey("gdp").doesNotContainKey("gdpVolatility");
    }

    @ParameterizedTest
    @CsvSource({"1.2, SOLVED", "1.1, INDETERMINATE"})
    @Tag("slow")
    void aFlatTaxLowersTheThreshold(double response, Status status) {
        assertThat(Economies.linear("", "taxSchedule=flat inflationResponse=" + response)
                        .status())
                .isEqualTo(status);
    }

    /** Within one unit of the last digit, since the reference is itself rounded. */
    private static void assertDigits(double actual, String reference) {
        assertThat(actual)
                .isCloseTo(
                        Double.parseDouble(reference), within(1.01 * Math.pow(10, -new BigDecimal(reference).scale())));
    }
}
