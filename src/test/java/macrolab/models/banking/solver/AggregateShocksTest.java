package macrolab.models.banking.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import macrolab.experiment.Experiment;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.banking.BankingModel;
import macrolab.models.banking.Economies;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Fund;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.transition.Dynamics;
import macrolab.models.banking.solver.transition.Histories;
import macrolab.models.banking.solver.transition.ImpulseResponse;
import macrolab.models.banking.solver.transition.Transition;
import macrolab.models.banking.studies.PaperEconomies;
import macrolab.numerics.Estimate;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AggregateShocksTest {
    private static final Report EXPERIMENT_II = Economies.preset("experiment-2");
    private static final String[] TWINS = {"aggregateTransitions=[[0.8,0.2],[0.4,0.6]]", "simulatedPaths=4"};

    @ParameterizedTest
    @CsvSource({"1, 0.006, 0.011", "2, -0.179, -0.172"})
    void experimentIIWelfareFromEachState(int column, double fromBoom, double fromRecession) {
        Outcome outcome = EXPERIMENT_II.outcomes().get(column);
        assertThat(outcome.value("welfareZ1")).isCloseTo(fromBoom, within(0.005));
        assertThat(outcome.value("welfareZ2")).isCloseTo(fromRecession, within(0.005));
        assertThat(outcome.value("welfare")).isCloseTo((fromBoom + fromRecession) / 2, within(0.005));
    }

    /** The reference is one path of 38,000 periods, with about our standard error; 2.5 errors of the difference. */
    @ParameterizedTest
    @CsvSource({"0, 1.240", "1, 1.248", "2, 1.267"})
    void experimentIIVolatilityIsWithinSamplingError(int column, double reference) {
        Outcome outcome = EXPERIMENT_II.outcomes().get(column);
        double error = outcome.value("gnpVolatilityError");
        assertThat(error).isBetween(0.004, 0.012);
        assertThat(outcome.value("gnpVolatility")).isCloseTo(reference, within(2.5 * Math.sqrt(2) * error));
    }

    @Test
    void sharedDrawsMakeTheDifferencesBetweenPoliciesPrecise() {
        double benchmark = EXPERIMENT_II.baseline().value("gnpVolatility");
        assertThat(EXPERIMENT_II.reforms().get(0).value("gnpVolatility") - benchmark)
                .isCloseTo(0.008, within(0.003));
        assertThat(EXPERIMENT_II.reforms().get(1).value("gnpVolatility") - benchmark)
                .isCloseTo(0.027, within(0.003));
    }

    @Test
    void theExpectedUtilityOfSpendingDoublesTheCostOfTheCountercyclicalRule() {
        Outcome outcome = EXPERIMENT_II.reforms().get(1);
        assertThat(outcome.value("welfareExpected")).isCloseTo(-0.37, within(0.02));
        assertThat(outcome.value("welfareExpectedError")).isBetween(1e-4, 0.01);
    }

    @Test
    void twoIdenticalAggregateStatesGiveTheOneStateAnswer() {
        Outcome one = Economies.outcome(Economies.CALIBRATED, "inflation=3");
        Outcome two = Economies.experiment(Economies.with(TWINS), List.of(Economies.values("inflation=3")))
                .solve(Progress.NONE)
                .reforms()
                .get(0);
        for (String key : List.of(
                "g", "deposits", "loans", "housing", "welfare", "welfarePrivate", "shareGaining", "welfareRetired")) {
            assertThat(two.value(key)).as(key).isCloseTo(one.value(key), within(1e-7));
        }
        assertThat(two.value("welfareExpected")).isCloseTo(one.value("welfare"), within(1e-6));
        assertThat(two.value("gnpVolatility")).isCloseTo(0, within(1e-7));
    }

    @Test
    void aPathOfZCanFailWhereTheMeanDoesNot() {
        Solution solution = Economies.baseline(
                Economies.CALIBRATED.with(PaperEconomies.EXPERIMENT_II).with(Economies.values("taxRate=[34,4]")));
        assertThat(solution.longRun().orElseThrow().g()).isPositive();
        assertThat(solution.status()).isEqualTo(Status.NO_EQUILIBRIUM);
        assertThat(solution.failure())
                .contains(solution.test().orElseThrow().worst().name());
    }

    /** Every path of z, weighted by its probability, against the recursion for the expected measure. */
    @ParameterizedTest
    @ValueSource(ints = {0, 3, 6, 9})
    void expectedSpendingIsTheMeanOverAllPaths(int seed) {
        Settings settings = Economies.random(seed);
        Transition transition = Economies.reform(settings, Economies.randomReform(settings, seed))
                .transition()
                .orElseThrow();
        MarkovChain chain = transition.dynamics().economy().risk().aggregateChain();
        int steps = 6;
        double mean = 0;
        for (int code = 0; code < 1 << steps; code++) {
            int[] z = new int[steps + 1];
            double chance = 1;
            for (int t = 1; t <= steps; t++) {
                z[t] = (code >> (t - 1)) & 1;
                chance *= chain.probability(z[t - 1], z[t]);
            }
            mean += chance * transition.dynamics().along(z, Aggregate.G, Monitor.NONE)[steps];
        }
        assertThat(transition.from(0).g(steps)).isCloseTo(mean, within(1e-13));
    }

    /** Here survival depends on z, which the variance reduction must not get wrong. */
    @Test
    @Tag("slow")
    void simulatedPublicValueAgreesWithPlainMonteCarlo() {
        Transition transition =
                Economies.baseline(Economies.random(3)).transition().orElseThrow();
        Economy economy = transition.dynamics().economy();
        SplittableRandom random = new SplittableRandom(5);
        double[] draws = new double[4000];
        for (int draw = 0; draw < draws.length; draw++) {
            int[] z = economy.risk().aggregateChain().path(0, 150, random);
            double[] g = transition.dynamics().along(z, Aggregate.G, Monitor.NONE);
            double[] value = new double[economy.risk().householdStates()];
            for (int t = z.length - 2; t >= 0; t--) {
                double utility = economy.preferences().publicUtility(g[t]);
                value = Arrays.stream(economy.risk().householdChain(z[t + 1]).expect(value))
                        .map(next -> utility + economy.preferences().discountFactor() * next)
                        .toArray();
            }
            draws[draw] = value[0];
        }
        Estimate plain = Estimate.mean(draws);
        assertThat(new Histories(transition, 1, 1000, Monitor.NONE)
                        .publicValue(0, 1000)
                        .get(0))
                .isCloseTo(plain.value(), within(4 * plain.standardError()));
    }

    @Test
    void aRecessionCutsGnpByTheFallInProductivityAndFades() {
        LongRun longRun = Economies.baseline(Economies.CALIBRATED.with(PaperEconomies.EXPERIMENT_II))
                .longRun()
                .orElseThrow();
        Numbers response = ImpulseResponse.all(Dynamics.settled(longRun, Fund.NONE, Monitor.NONE), Monitor.NONE)
                .get(0)
                .percent()
                .get(Aggregate.GNP);
        double onImpact = -4 * longRun.crossSection().total(Decision::output) / longRun.gnp();
        assertThat(response.get(0)).isCloseTo(onImpact, within(0.1));
        assertThat(response.get(8)).isCloseTo(onImpact * Math.pow(2 * 0.9286 - 1, 8), within(0.1));
    }

    @Test
    void resultsDoNotDependOnThreadsOrOnWhatWasSolvedBefore() throws Exception {
        Settings settings = Economies.random(6).with(Economies.MODEL.parameter("simulatedPaths"), 8);
        List<Scenario.Reform> reforms = List.of(
                new Scenario.Reform("A", Economies.randomReform(settings, 1)),
                new Scenario.Reform("B", Economies.randomReform(settings, 2)));
        Scenario scenario = Scenario.of("banking", settings.values(), reforms);
        List<Report> reports = new ArrayList<>();
        for (int threads : List.of(1, 5)) {
            BankingModel model = new BankingModel();
            Experiment.of(model, scenario.withReforms(reforms.subList(0, threads / 5)))
                    .solve(Progress.NONE);
            ForkJoinPool pool = new ForkJoinPool(threads);
            reports.add(pool.submit(() -> Experiment.of(model, scenario).solve(Progress.NONE))
                    .get());
            pool.shutdown();
        }
        assertThat(reports.get(0)).isEqualTo(reports.get(1));
    }

    @Test
    void aRareCrossingOfThreeStatesIsTestedToo() {
        Settings threeStates = Economies.with(
                "aggregateTransitions=[[0.95,0.05,0],[0.0003,0.9994,0.0003],[0,0.05,0.95]]",
                "productivity=[1.02,1,0.98]");
        Solution solution = Economies.reform(threeStates, Economies.values("billRate=[3.2,5,6.8]"));
        assertThat(solution.test()
                        .orElseThrow()
                        .trial("z = 1 and 3 in turn, 16 periods each")
                        .orElseThrow()
                        .lowest())
                .isNegative();
        assertThat(solution.status()).isEqualTo(Status.NO_EQUILIBRIUM);
    }
}
