package macrolab.models.banking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.models.banking.solver.Inputs;
import macrolab.models.banking.solver.Welfare;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.DecisionRules;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.longrun.Method;
import macrolab.numerics.Monitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The model against an independent solver, on seeded random economies. */
class BruteForceTest {
    @ParameterizedTest
    @MethodSource("macrolab.models.banking.Economies#seeds")
    void everyMethodFindsTheRulesOfExhaustiveSearch(int seed) {
        Settings settings = Economies.random(seed);
        BruteForce expected = new BruteForce(settings);
        Inputs inputs = Economies.inputs(settings);
        for (Method method : Method.values()) {
            DecisionRules rules = method.solve(inputs.economy(), inputs.grid().first(inputs.economy()), Monitor.NONE);
            StateSpace space = rules.space();
            assertThat(space.grid().size()).isEqualTo(expected.points);
            double tolerance = method == Method.FAST || method == Method.POLICY_ITERATION ? 1e-10 : 1e-6;
            expected.each((z, s, k, a) -> {
                int state = space.state(a, k, s, z);
                BruteForce.Choice choice = expected.choice[z][s][k][a];
                if (k > 0 || a >= expected.zero) {
                    assertThat(rules.feasible(state)).isEqualTo(choice != null);
                    assertThat(rules.value(state)).isNotNaN();
                }
                if (rules.feasible(state)) {
                    double value = expected.value[z][s][k][a];
                    assertThat(rules.value(state)).isCloseTo(value, within(tolerance * (1 + Math.abs(value))));
                    assertThat(rules.nextPosition(state)).isEqualTo(space.position(choice.a(), choice.k()));
                    assertThat(rules.decision(state).work()).isEqualTo(choice.n());
                }
            });
        }
    }

    @ParameterizedTest
    @MethodSource("macrolab.models.banking.Economies#seeds")
    @Tag("slow")
    void distributionSpendingAndWelfareAgree(int seed) {
        Settings settings = Economies.random(seed);
        BruteForce expected = new BruteForce(settings);
        double[] estates = new double[1];
        double[][][][] measure = expected.stationary(estates);
        LongRun longRun = Economies.baseline(settings).longRun().orElseThrow();
        expected.each((z, s, k, a) -> assertThat(longRun.mass(longRun.space().state(a, k, s, z)))
                .isCloseTo(measure[z][s][k][a], within(1e-11)));
        assertThat(longRun.g()).isCloseTo(expected.g(measure, estates[0]), within(1e-11));

        Map<String, Value> changes = Economies.randomReform(settings, seed);
        Welfare.Benefit benefit =
                Economies.reform(settings, changes).welfare().orElseThrow().overall();
        double[] welfare = expected.welfare(new BruteForce(settings.with(changes)));
        assertThat(100 * benefit.total()).isCloseTo(welfare[0], within(1e-7));
        assertThat(100 * benefit.fromPrivate()).isCloseTo(welfare[1], within(1e-7));
    }
}
