package macrolab.models.banking;

import java.util.Optional;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Recent;
import macrolab.experiment.Status;
import macrolab.numerics.Monitor;

/**
 * The paper's procedure (section 3.5): solve the households, take g from market clearing, and accept the candidate
 * if g is never negative. Then, for a reform, measure welfare.
 */
final class Solver {
    private static final int STATES_REMEMBERED = 200_000;

    /** A rough number of states that take as much memory as one history from each z. */
    private static final int HISTORY_SIZE = 300;

    private record Route(LongRun destination, LongRun origin) {}

    private record Simulation(Transition transition, long seed, int paths) {}

    private record Journey(Transition transition, EquilibriumTest test) {}

    private final LongRuns longRuns = new LongRuns();
    private final Recent<Route, Journey> journeys = new Recent<>(
            STATES_REMEMBERED,
            journey -> journey.transition().destination().space().size());
    private final Recent<Simulation, Cycles> simulations = new Recent<>(
            STATES_REMEMBERED,
            cycles -> cycles.histories().longRun().space().size()
                    + HISTORY_SIZE * cycles.histories().each());

    Solution baseline(Experiment.Case subject, Monitor monitor) {
        Solution solution = new Solution(subject);
        solution.attempt(() -> alone(solution, solution.inputs().economy(), monitor));
        return solution;
    }

    Solution reform(Solution baseline, Experiment.Case subject, Monitor monitor) {
        Solution solution = new Solution(subject);
        solution.attempt(() -> {
            Optional<LongRun> origin = baseline.longRun().filter(longRun -> baseline.solved());
            if (origin.isEmpty()) {
                solution.withholdWelfare("the baseline is not solved");
                if (solution.inputs().revenueNeutral()) {
                    solution.warn("The tax rate is left as entered, because the baseline has no spending to keep.");
                }
                alone(solution, solution.inputs().economy(), monitor);
                return;
            }
            Optional<String> change =
                    Comparability.stateSpaceChange(baseline.inputs(), origin.get(), solution.inputs());
            if (change.isPresent()) {
                solution.withholdWelfare("the reform changes the state space (" + change.get() + ")");
                Inputs inputs = solution.inputs();
                alone(
                        solution,
                        financed(inputs, origin.get(), inputs.grid().first(inputs.economy()), monitor),
                        monitor);
                return;
            }
            switchFrom(origin.get(), solution, monitor);
            compare(baseline, solution);
        });
        if (solution.inputs().revenueNeutral() && baseline.solved()) {
            solution.longRun()
                    .flatMap(longRun -> NeutralTax.noticeableMiss(
                            longRun.g(), baseline.longRun().orElseThrow().g()))
                    .ifPresent(solution::warn);
        }
        return solution;
    }

    static boolean simulates(Solution solution) {
        return solution.solved() && solution.inputs().economy().hasAggregateShocks();
    }

    /** @param draws the baseline's inputs, whose seed all policies share */
    void simulate(Solution solution, Inputs draws, Monitor monitor) {
        Simulation simulation =
                new Simulation(solution.transition().orElseThrow(), draws.seed(), draws.simulatedPaths());
        solution.attempt(() -> {
            Cycles cycles = simulations.get(
                    simulation,
                    () -> Cycles.simulate(simulation.transition(), simulation.seed(), simulation.paths(), monitor));
            solution.setCycles(cycles);
            EquilibriumTest.Trial lowest = cycles.histories().lowest();
            Sentences.negativeSpending(simulation.transition(), lowest)
                    .ifPresent(explanation -> solution.fail(Status.NO_EQUILIBRIUM, explanation));
        });
    }

    /** An economy that has always had its policy. */
    private void alone(Solution solution, Economy economy, Monitor monitor) {
        LongRun longRun =
                longRun(solution.inputs(), economy, solution.inputs().grid().first(economy), monitor);
        solution.setLongRun(longRun);
        judge(solution, journey(new Route(longRun, longRun), monitor));
    }

    private void switchFrom(LongRun origin, Solution solution, Monitor monitor) {
        solution.markAsFollowingBaseline();
        Inputs inputs = solution.inputs();
        AssetGrid grid = inputs.grid().firstCovering(inputs.economy(), origin.grid());
        Economy economy = financed(inputs, origin, grid, monitor);
        while (true) {
            LongRun longRun = longRun(inputs, economy, grid, monitor);
            solution.setLongRun(longRun);
            Journey journey = journey(new Route(longRun, origin), monitor);
            // The rich of the baseline can pass through levels that the reform's long run leaves empty.
            Optional<AssetGrid> longer = inputs.grid().longer(economy, longRun.grid());
            if (journey.transition().nearTop() <= GridRule.NOBODY || longer.isEmpty() || GridRule.hopeless(longRun)) {
                judge(solution, journey);
                return;
            }
            grid = longer.get();
        }
    }

    private Economy financed(Inputs inputs, LongRun baseline, AssetGrid grid, Monitor monitor) {
        return inputs.revenueNeutral()
                ? NeutralTax.apply(inputs.economy(), baseline.g(), trial -> longRun(inputs, trial, grid, monitor))
                : inputs.economy();
    }

    private LongRun longRun(Inputs inputs, Economy economy, AssetGrid first, Monitor monitor) {
        return longRuns.solve(new LongRuns.Request(economy, inputs.grid(), inputs.method(), first), monitor);
    }

    private Journey journey(Route route, Monitor monitor) {
        return journeys.get(route, () -> {
            Transition transition = new Transition(new Dynamics(route.destination(), route.origin()), monitor);
            return new Journey(transition, new EquilibriumTest(transition, monitor));
        });
    }

    private static void judge(Solution solution, Journey journey) {
        Transition transition = journey.transition();
        LongRun longRun = transition.destination();
        solution.setTransition(transition, journey.test());
        double nearTop = Math.max(longRun.census().nearTop(), transition.nearTop());
        if (nearTop > GridRule.NOBODY) {
            solution.warn(solution.inputs().grid().binding(longRun, nearTop));
        }
        solution.inputs().grid().tooCoarse(longRun.economy()).ifPresent(solution::warn);
        if (!transition.arrived()) {
            solution.warn(
                    "After " + Format.count(transition.mean(Aggregate.G).size())
                            + " periods the transition has not reached the long run shown, which is that of households who start with nothing. Welfare follows the transition, with g held at its last value.");
        }
        Sentences.negativeSpending(transition, journey.test().worst())
                .ifPresent(explanation -> solution.fail(Status.NO_EQUILIBRIUM, explanation));
    }

    private static void compare(Solution baseline, Solution reform) {
        Transition before = baseline.transition().orElseThrow();
        Transition after = reform.transition().orElseThrow();
        Optional<String> change = Comparability.utilityChange(
                before.dynamics().economy(), after.dynamics().economy());
        if (change.isPresent()) {
            reform.withholdWelfare("the reform changes " + change.get());
        } else if (reform.solved()) {
            Welfare welfare = new Welfare(before.destination(), Welfare.Utility.of(before), Welfare.Utility.of(after));
            if (Double.isFinite(welfare.overall().total())) {
                reform.setWelfare(welfare);
            } else {
                reform.withholdWelfare(
                        "government spending is zero at some date, where its utility has no lower bound");
            }
        }
    }
}
