package macrolab.models.hank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.Bench;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.HouseholdDate;
import macrolab.numerics.sequence.Savers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reference values are from the sequence-jacobian toolkit, on 2,000 points. */
class HankTest {
    private static final HankModel MODEL = new HankModel();
    private static final Bench BENCH = new Bench(MODEL);

    private static Solution solved(String assignments) {
        return MODEL.solved(BENCH.values(assignments), Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "rateShock=1, output, -0.3881, -0.2258, -0.0465, -0.0016",
                "rateShock=1, inflation, -0.1909, -0.1139, -0.0269, -0.0043",
                "rateShock=1, consumptionDirect, -0.2658, -0.1213, 0.0374, 0.0532",
                "rateShock=1, consumptionIndirect, -0.1224, -0.1044, -0.0839, -0.0548",
        "spendingShock=1 shockPersistence=0.8, output, 0.7776, 0.6459, 0.3614, 0.0722",
                "spendingShock=1 shockPersistence=0.8, inflation, 0.8560, 0.7040, 0.3874, 0.0755",
                "spendingShock=1 shockPersistence=0.8, consumptionDirect, -0.3460, -0.2477, -0.0588, 0.0824",
                "spendingShock=1 shockPersistence=0.8, consumptionIndirect, 0.1236, 0.0936, 0.0106, -0.0789",
        "transferShock=1 shockPersistence=0, output, 0.1426, 0.0284, 0.0128, 0.0021",
                "transferShock=1 shockPersistence=0, inflation, 0.0542, 0.0258, 0.0127, 0.0026",
                "transferShock=1 shockPersistence=0, consumptionDirect, -0.0173, -0.0076, -0.0008, 0.0033",
                "transferShock=1 shockPersistence=0, consumptionIndirect, 0.1600, 0.0360, 0.0136, -0.0012"
    })
    void respondsAsTheReferenceDoes(
            String reform, String series, double first, double second, double fifth, double thirteenth) {
        Outcome outcome = BENCH.report("", reform).reforms().get(0);
        Map.of(0, first, 1, second, 4, fifth, 12, thirteenth)
                .forEach((t, printed) ->
                        // One percent, and the reference's own rounding.
                        assertThat(outcome.series().get(series).get(t))
                                .as("at %d", t)
                                .isCloseTo(printed, within(0.01 * Math.abs(printed) + 5e-5)));
        assertThat(outcome.value("discountFactor")).isCloseTo(0.977727, within(2e-5));
        assertThat(outcome.warnings()).isEmpty();
    }

    /** Households are simulated one by one, without the Jacobians, and must buy what the government does not. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "rateShock=1",
                "spendingShock=1 transferShock=-3 rateShock=-1 debt=150 riskAversion=2 debtResponse=0.3"
            })
    void walrasLawHoldsAtEveryDate(String reform) {
        Solution solution = solved(reform);
        Households households = solution.households();
        Calibration given = households.calibration();
        Numbers rate = Variable.REAL_RATE.in(solution.changes());
        Numbers income = Variable.INCOME.in(solution.changes());
        double size = 1e-5;
        List<HouseholdDate<Savers.Plan>> dates = households
                .steady()
                .simulate(
                        given.horizon(),
                        households.steady().mass(),
                        t -> new double[] {
                            given.r() + (t == 0 ? 0 : size * rate.get(t - 1) / 4),
                            given.income() + size * income.get(t),
                            households.plan().inputs()[Savers.PATIENCE]
                        },
                        Monitor.NONE);
        double usual = Tables.dot(
                households.steady().mass(),
                households.steady().date().decisions().consumption());
        assertThat(usual + given.purchases()).isCloseTo(1, within(1e-7));
        for (int t = 0; t < dates.size(); t++) {
            double consumption =
                    (Tables.dot(dates.get(t).mass(), dates.get(t).decisions().consumption()) - usual) / size;
            double purchases = solution.shocks()[1] * Math.pow(0.6, t);
            assertThat(consumption + purchases)
                    .as("at %d", t)
                    .isCloseTo(Variable.OUTPUT.in(solution.changes()).get(t), within(1e-4));
            assertThat(solution.through(Savers.RATE).get(t)
                            + solution.through(Savers.INCOME).get(t))
                    .isCloseTo(consumption, within(1e-4));
        }
    }

    @Test
    void aBalancedBudgetHasAMultiplierOfOneWhenPricesAreFixed() {
        Solution solution = solved("spendingShock=2 transferShock=-2 phillipsSlope=0");
        assertThat(solution.simpler()).hasSize(2);
        for (double[] changes : List.of(
                solution.changes(),
                solution.simpler().get(0),
                solution.simpler().get(1))) {
            assertThat(IntStream.range(0, 40).mapToObj(t -> solution.multiplier(changes, t)))
                    .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(1e-7)));
        }
    }

    @Test
    void theRepresentativeAgentHasItsClosedForm() {
        double slope = 0.05 / (1 - 0.6 / 1.005);
        double output = -0.25 / ((1 - 0.6) * 1.005 / 0.8 + (1.5 - 0.6) * slope);
        assertThat(solved("rateShock=1").simpler().get(0)[Equations.Y]).isCloseTo(output, within(1e-10));
    }

    @Test
    void chequesMoveTwoAgentsByTheKeynesianCrossAndOneNotAtAll() {
        Solution solution = solved("transferShock=1 shockPersistence=0 phillipsSlope=0");
        double lambda = solution.households().handToMouth();
        assertThat(Vectors.length(Variable.OUTPUT.in(solution.simpler().get(0)).toArray()))
                .isLessThan(1e-10);
        assertThat(solution.simpler().get(1)[Equations.Y]).isCloseTo(lambda / (1 - lambda), within(1e-8));
    }

    @Test
    void theFifthsAddUpToAllHouseholds() {
        Solution solution = solved("rateShock=1");
        Households households = solution.households();
        List<Numbers> fifths = solution.fifths(1);
        double total = IntStream.range(0, 5)
                .mapToDouble(k -> fifths.get(k).get(0)
                        * Tables.dot(
                                households.steady().date().fifth(k).mass(),
                                households.steady().date().decisions().consumption())
                        / 5)
                .sum();
        assertThat(total).isCloseTo(Variable.CONSUMPTION.in(solution.changes()).get(0), within(1e-4));
        assertThat(IntStream.range(0, 5)
                        .mapToObj(k -> households.steady().date().fifth(k).mean(households.plan()::mpc))
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @ParameterizedTest
    @CsvSource({
        "inflationResponse=0.5, Many paths, response to inflation must",
        "debtResponse=0, No path, speed of repayment must",
        "riskAversion=5, Many paths, speed of repayment must"
    })
    void anIndeterminateRuleSaysSoAndHasARemedy(String rule, String verdict, String cause) {
        Experiment experiment = BENCH.experiment("", "rateShock=1 " + rule);
        Outcome failure = experiment.solve(Progress.NONE).reforms().get(0);
        assertThat(failure.status()).isEqualTo(Status.INDETERMINATE);
        assertThat(failure.summary()).contains(verdict, cause);
        assertThat(MODEL.remediesToTry(experiment.reforms().get(0), failure).stream()
                        .limit(2)
                        .flatMap(List::stream))
                .anySatisfy(remedy -> assertThat(MODEL.solve(
                                        experiment.withReforms(List.of(new Scenario.Reform(
                                                "",
                                                experiment
                                                        .reforms()
                                                        .get(0)
                                                        .settings()
                                                        .with(remedy.changes())
                                                        .values()))),
                                        Progress.NONE,
                                        any -> {})
                                .firstFailure()
                                .isEmpty())
                        .isTrue());
    }

    @Test
    void nearlyPatientHouseholdsAreSolvedAsOnALongerHorizon() {
        String economy =
                "rateShock=1 gridPoints=100 debt=10 riskAversion=0.5 incomePersistence=0.99 incomeSd=0.386 inflationResponse=2.81 phillipsSlope=0.092 realRate=3.7";
        assertThat(solved(economy).changes()[0])
                .isCloseTo(solved(economy + " horizon=700").changes()[0], within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"shockPersistence=0.99, horizon", "gridPoints=60, coarse"})
    void warnsOfWhatItCannotResolve(String setting, String word) {
        assertThat(solved("spendingShock=1 " + setting).warnings())
                .singleElement()
                .asString()
                .contains(word);
    }

    @Test
    void theWholeModelFitsIn800Lines() throws IOException {
        long lines = 0;
        try (Stream<Path> files = Files.list(Path.of("src/main/java/macrolab/models/hank"))) {
            for (Path file : files.toList()) {
                lines += Files.readAllLines(file).size();
            }
        }
        assertThat(lines).isLessThanOrEqualTo(800);
    }

    @Test
    @Tag("slow")
    void atHighDebtTheGridIsRefinedAndTheHorizonIsNotBlamed() {
        Bench hank = new Bench(new HankModel());
        String rich =
                "debt=400 purchases=12 phillipsSlope=0 incomePersistence=0.96 incomeSd=0.5714285714 transferShock=1 shockPersistence=0.1";
        Outcome refined = hank.outcome(rich);
        assertThat(refined.values().get("mpc")).isCloseTo(3.575, withinPercentage(0.5));
        assertThat(refined.values().get("outputOnImpact")).isCloseTo(0.0233, withinPercentage(0.5));
        assertThat(refined.warnings()).isEmpty();
        assertThat(hank.outcome(rich + " gridPoints=200").warnings())
                .singleElement()
                .asString()
                .contains("grid is coarse");
    }
}
