package macrolab.models.banking.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Table;
import macrolab.models.banking.Economies;
import macrolab.models.banking.economy.Compensation;
import macrolab.models.banking.economy.Preferences;
import macrolab.models.banking.report.Account;
import macrolab.models.banking.report.Measures;
import macrolab.models.banking.report.Revenue;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.transition.Dynamics;
import macrolab.models.banking.solver.transition.Trajectory;
import macrolab.models.banking.solver.transition.Transition;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold in any economy. */
@ParameterizedClass
@MethodSource("macrolab.models.banking.Economies#seeds")
class IdentitiesTest {
    private final int seed;
    private final Settings settings;
    private final LongRun longRun;

    IdentitiesTest(int seed) {
        this.seed = seed;
        settings = Economies.random(seed);
        longRun = Economies.baseline(settings).longRun().orElseThrow();
    }

    @Test
    void massIsOneInTheLongRunAndOnTheWay() {
        assertThat(longRun.crossSection().total(household -> 1)).isCloseTo(1, within(1e-12));
        Dynamics dynamics = Economies.reform(settings, Economies.randomReform(settings, seed))
                .transition()
                .orElseThrow()
                .dynamics();
        Trajectory population = dynamics.startingIn(0);
        for (int t = 0; t < 50; t++) {
            population.advance();
            population.advanceTo(t % longRun.space().aggregateStates());
        }
        assertThat(Vectors.sum(population.measure())).isCloseTo(1, within(1e-12));
    }

    @Test
    void marketClearingAndTheGovernmentsBudgetGiveTheSameSpending() {
        assertThat(Revenue.total(longRun)).isCloseTo(longRun.g(), within(1e-11));
    }

    @Test
    void valueAddedAndProductsEachSumToGnp() {
        Map<String, Double> bySection = Account.NATIONAL_ACCOUNTS.stream()
                .filter(account -> account.level() == Table.Level.ITEM)
                .collect(Collectors.groupingBy(
                        Account::section,
                        Collectors.summingDouble(account -> account.ratio().applyAsDouble(longRun))));
        assertThat(bySection.values())
                .hasSize(2)
                .allSatisfy(sum -> assertThat(sum).isCloseTo(100, within(1e-9)));
    }

    @Test
    void privateAndPublicPartsSumToTheWhole() {
        Outcome outcome =
                Measures.outcome(Economies.reform(settings, Economies.randomReform(settings, seed)), key -> true);
        assertThat(outcome.value("welfarePrivate") + outcome.value("welfarePublic"))
                .isCloseTo(outcome.value("welfare"), within(1e-12));
    }

    @Test
    void quintilesAndGroupsPartitionTheHouseholds() {
        Welfare welfare = Economies.reform(settings, Economies.randomReform(settings, seed))
                .welfare()
                .orElseThrow();
        for (int fifth = 0; fifth < 5; fifth++) {
            assertThat(welfare.ofQuantile(fifth, 5).households()).isCloseTo(0.2, within(1e-9));
        }
        assertThat(welfare.of(Group.BORROWERS).households()
                        + welfare.of(Group.SAVERS).households())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aNullReformIsWorthNothing() {
        Welfare.Benefit benefit =
                Economies.reform(settings, Map.of()).welfare().orElseThrow().overall();
        assertThat(benefit.fromPrivate()).isCloseTo(0, within(1e-12));
        assertThat(benefit.fromPublic()).isCloseTo(0, within(1e-12));
        assertThat(benefit.gaining()).isZero();
    }

    @Test
    void scalingTheEconomyScalesUtility() {
        double lambda = 2.5;
        Settings scaled = settings;
        for (Parameter parameter : List.of(
                Economies.MODEL.parameter("wages"),
                Economies.MODEL.parameter("houseSizes"),
                Economies.MODEL.parameter("transfer"),
                Economies.MODEL.parameter("stateTransfers"),
                Economies.MODEL.parameter("assetStep"),
                Economies.MODEL.parameter("assetMax"))) {
            scaled = scaled.with(parameter, times(lambda, settings.get(parameter)));
        }
        Transition before = Economies.baseline(settings).transition().orElseThrow();
        Transition after = Economies.baseline(scaled).transition().orElseThrow();
        assertThat(after.destination().g()).isCloseTo(lambda * longRun.g(), withinPercentage(1e-8));
        Preferences preferences = longRun.economy().preferences();
        double[] logWeight = Compensation.utilsPerLogUnit(longRun.economy());
        double[] publicBefore = before.publicValue();
        double[] publicAfter = after.publicValue();
        for (CrossSection.Entry entry : longRun.crossSection().entries()) {
            int e = longRun.space().shockOf(entry.state());
            double utility = longRun.rules().value(entry.state()) + publicBefore[e];
            double expected = preferences.logarithmic()
                    ? utility + Math.log(lambda) * logWeight[e]
                    : utility * Math.pow(lambda, preferences.consumptionShare() * (1 - preferences.riskAversion()));
            assertThat(after.destination().rules().value(entry.state()) + publicAfter[e])
                    .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
        }
    }

    private static Value times(double factor, Value value) {
        return value.depth() == 0
                ? Value.of(factor * value.number())
                : new Value.Array(
                        value.items().stream().map(item -> times(factor, item)).toList());
    }
}
