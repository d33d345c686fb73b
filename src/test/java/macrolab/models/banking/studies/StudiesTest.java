package macrolab.models.banking.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.Study;
import macrolab.models.banking.Economies;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Fund;
import macrolab.models.banking.solver.Inputs;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.longrun.Method;
import macrolab.models.banking.solver.longrun.StartingValues;
import macrolab.models.banking.solver.transition.Dynamics;
import macrolab.models.banking.solver.transition.Life;
import macrolab.numerics.Monitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class StudiesTest {
    private static Findings run(Study study, Experiment experiment, int household) {
        return study.run(
                experiment,
                Settings.defaults(study.options()).with(LifeStudy.HOUSEHOLD, household),
                Progress.NONE,
                partial -> {});
    }

    @Test
    void accuracyShowsHowLoansMoveWithTheStep() {
        Findings findings =
                run(Economies.MODEL.studies().get(1), Economies.experiment(Economies.CALIBRATED, List.of()), 1);
        // Reference: 0.456 on 800 points and 0.480 on 1600.
        assertThat(findings.values().get("baseline.loansToGnp")).isCloseTo(0.480 - 0.456, within(0.001));
        assertThat(findings.summary()).contains("loans");
    }

    @Test
    @Tag("slow")
    void allMethodsAgreeOnTheCalibratedEconomyWithinTheirBounds() {
        Findings findings =
                run(new MethodRace(Economies.CASES), Economies.experiment(Economies.CALIBRATED, List.of()), 1);
        for (Method method : Method.values()) {
            String word = method.option().word();
            assertThat(findings.values().get(word + ".sameRules")).as(word).isEqualTo(1);
            assertThat(findings.values().get(word + ".error"))
                    .as(word)
                    .isLessThanOrEqualTo(findings.values().get(word + ".errorBound")
                            + findings.values().get("fast.errorBound"));
        }
    }

    @Test
    void appendixIIsIteratesRiseToTheValueFunction() {
        Inputs inputs = Economies.inputs(Economies.random(2));
        StateSpace space = StateSpace.of(inputs.economy(), inputs.grid().first(inputs.economy()));
        double[] value = StartingValues.evenSpending(inputs.economy(), space, Monitor.NONE);
        List<double[]> iterates = new ArrayList<>();
        Method.APPENDIX.solve(inputs.economy(), space, value, new Monitor() {
            @Override
            public void checkpoint() {}

            @Override
            public void iteration(String process, double error) {
                iterates.add(value.clone());
            }
        });
        assertThat(iterates).hasSizeGreaterThan(2);
        for (int n = 1; n < iterates.size(); n++) {
            for (int state = 0; state < value.length; state++) {
                assertThat(iterates.get(n)[state]).isGreaterThanOrEqualTo(iterates.get(n - 1)[state] - 1e-12);
            }
        }
    }

    @Test
    void oneLifeHasTheSameLuckUnderEachPolicy() {
        Experiment experiment = Economies.experiment(Economies.CALIBRATED, List.of(Economies.values("inflation=3")));
        Map<String, Double> life =
                run(new LifeStudy(Economies.CASES), experiment, 7).values();
        assertThat(life.get("reform1.retires")).isEqualTo(life.get("baseline.retires"));
        assertThat(life.get("reform1.dies")).isEqualTo(life.get("baseline.dies"));
        assertThat(life.get("reform1.consumption")).isNotEqualTo(life.get("baseline.consumption"));
        assertThat(run(new LifeStudy(Economies.CASES), experiment, 8).values()).isNotEqualTo(life);
    }

    @Test
    void manyLivesAddUpToTheStationaryDistribution() {
        LongRun longRun = Economies.baseline(Economies.random(1)).longRun().orElseThrow();
        Dynamics settled = Dynamics.settled(longRun, Fund.NONE, Monitor.NONE);
        List<Decision> periods = IntStream.range(0, 20_000)
                .mapToObj(seed -> Life.simulate(settled, seed, 0))
                .flatMap(life -> life.periods().stream())
                .toList();
        assertThat(periods.stream().mapToDouble(Decision::consumption).average().orElseThrow())
                .isCloseTo(longRun.crossSection().total(Decision::consumption), withinPercentage(1.5));
    }

    @Test
    void aRevenueNeutralReformKeepsLongRunSpending() {
        Outcome neutral = Economies.outcome(Economies.CALIBRATED, "inflation=2", "balancedBy=tax");
        assertThat(neutral.value("g")).isCloseTo(0.017173, withinPercentage(0.05));
        Outcome direct = Economies.outcome(Economies.CALIBRATED, "inflation=2", "taxRate=" + neutral.value("taxRate"));
        assertThat(direct.value("welfare")).isCloseTo(neutral.value("welfare"), within(0.005));
        assertThat(neutral.summary()).contains("with the tax at 21.5%");
    }

    @Test
    void aReformThatNoTaxCanPayForSaysSo() {
        Outcome outcome = Economies.outcome(Economies.random(1), "stateTransfers=2", "balancedBy=tax");
        assertThat(outcome.status()).isEqualTo(Status.NO_EQUILIBRIUM);
        assertThat(outcome.summary()).contains("No tax rate");
    }

    @Test
    void aTaxRateWhereSpendingOnlyJumpsPastItsTargetIsNoAnswer() {
        Outcome outcome = Economies.outcome(Economies.CALIBRATED, "inflation=10", "balancedBy=tax");
        assertThat(outcome.status()).isEqualTo(Status.NO_EQUILIBRIUM);
        assertThat(outcome.summary()).contains("jumps past");
    }

    @Test
    void accuracyDoesNotCallAnEconomyWithNoEquilibriumSolved() {
        Findings findings = run(
                Economies.MODEL.studies().get(1),
                Economies.experiment(Economies.with("taxRate=0", "transfer=0.05"), List.of()),
                1);
        assertThat(findings.status()).isEqualTo(Status.NO_EQUILIBRIUM);
    }
}
