package macrolab.models.banking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.models.banking.economy.Arrangement;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.transition.Dynamics;
import macrolab.models.banking.solver.transition.Trajectory;
import macrolab.models.banking.solver.transition.Transition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** A dated reform of many parameters at once, on seeded random economies, against the independent solver. */
@ParameterizedClass
@ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 9, 12})
class DatedBruteForceTest {
    private static final double[] WEIGHTS = {0, 0, 1.0 / 3, 2.0 / 3, 1, 1, 1, 1, 1, 1, 0};
    private static final String[] TIMING = {
        "delay=2", "phaseIn=3", "timing=temporary", "duration=6", "inflationPath=[9]", "billRateResponse=0.5"
    };

    private final Settings baseline;
    private final Map<String, Value> changes = new LinkedHashMap<>();
    private final Transition transition;

    DatedBruteForceTest(int seed) {
        baseline = Economies.random(seed);
        Map.of(
                        "wages",
                        1.05,
                        "taxRate",
                        0.95,
                        "discountFactor",
                        0.99,
                        "rentalCost",
                        1.1,
                        "inflation",
                        0.8,
                        "transfer",
                        1.2,
                        "riskAversion",
                        1.1)
                .forEach((key, factor) ->
                        changes.put(key, blend(Value.of(0), baseline.values().get(key), factor)));
        Value risks = baseline.get(Parameters.HOUSEHOLD_TRANSITIONS);
        changes.put(
                "householdTransitions",
                new Value.Array(
                        Collections.nCopies(risks.items().size(), risks.items().get(0))));
        transition = Economies.reform(
                        baseline,
                        new Settings(changes).with(Economies.values(TIMING)).values())
                .transition()
                .orElseThrow();
    }

    @Test
    @Tag("slow")
    void valuesAndTheResidualAgreeAtEveryDate() {
        BruteForce before = new BruteForce(baseline);
        BruteForce[] dates = new BruteForce[WEIGHTS.length];
        for (int t = dates.length - 1; t >= 0; t--) {
            dates[t] = new BruteForce(at(t), t + 1 < dates.length ? dates[t + 1] : before);
        }
        Dynamics dynamics = transition.dynamics();
        StateSpace space = dynamics.space();
        double[] estates = new double[1];
        double[][][][] mean = before.stationary(estates);
        double[][][][] measure = before.table();
        double[][][][] start = measure;
        before.each((z, s, k, a) -> {
            start[0][s][k][a] += mean[z][s][k][a];
            if (mean[z][s][k][a] > 0) {
                double value = dates[0].value[z][s][k][a];
                assertThat(dynamics.privateValue(space.state(a, k, s, z)))
                        .isCloseTo(value, within(1e-10 * (1 + Math.abs(value))));
            }
        });
        for (int t = 0; t < 30; t++) {
            BruteForce date = t < dates.length ? dates[t] : before;
            assertThat(transition.from(0).residual().get(t)).isCloseTo(date.g(measure, estates[0]), within(1e-10));
            measure = date.advance(measure, estates);
        }
    }

    /** Taxes, less transfers and interest, plus new borrowing and the houses of estates. */
    @Test
    void theGovernmentsBudgetHoldsAtEveryDate() {
        Dynamics dynamics = transition.dynamics();
        Trajectory households = dynamics.startingIn(0);
        for (int t = 0; t < 30; t++, households.advance()) {
            double[] measure = households.measure();
            double budget = households.estateSales();
            for (int state = 0; state < measure.length; state++) {
                if (measure[state] > 0) {
                    Decision d = dynamics.decision(t, state);
                    Arrangement policy = d.budget().policy();
                    budget += measure[state]
                            * (policy.taxRate() * (d.output() + d.budget().netInterest(d.nextAssets()))
                                    - d.transfer()
                                    - policy.billRate() * d.bills()
                                    + d.deposits()
                                    - d.loans()
                                    - d.assets());
                }
            }
            assertThat(transition.from(0).residual().get(t)).isCloseTo(budget, within(1e-12));
        }
    }

    private Settings at(int t) {
        Map<String, Value> now = new LinkedHashMap<>();
        changes.forEach((key, value) -> now.put(key, blend(baseline.values().get(key), value, WEIGHTS[t])));
        Settings settings = baseline.with(now);
        Settings inflated = t < 8 ? settings.with(Parameters.INFLATION, 9) : settings;
        return inflated.with(
                Parameters.BILL_RATE,
                Value.list(IntStream.range(0, Dimensions.AGGREGATE_STATES.size(baseline))
                        .mapToDouble(z -> Math.max(
                                0,
                                baseline.entry(Parameters.BILL_RATE, z)
                                        + 0.5
                                                * (inflated.entry(Parameters.INFLATION, z)
                                                        - baseline.entry(Parameters.INFLATION, z))))
                        .toArray()));
    }

    /** One number stands for each entry of a list. */
    private static Value blend(Value from, Value to, double weight) {
        return to.depth() == 0
                ? Value.of(from.number() + weight * (to.number() - from.number()))
                : new Value.Array(IntStream.range(0, to.items().size())
                        .mapToObj(i -> blend(
                                from.depth() == 0 ? from : from.items().get(i),
                                to.items().get(i),
                                weight))
                        .toList());
    }
}
