package macrolab.models.banking.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Recent;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.experiment.monetary.Announcement;
import macrolab.experiment.monetary.NeutralTax;
import macrolab.models.banking.economy.Arrangement;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Fund;
import macrolab.models.banking.economy.Schedule;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.GridRule;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.longrun.LongRuns;
import macrolab.models.banking.solver.transition.Cycles;
import macrolab.models.banking.solver.transition.DatedRules;
import macrolab.models.banking.solver.transition.Dynamics;
import macrolab.models.banking.solver.transition.NegativeSpending;
import macrolab.models.banking.solver.transition.SpendingCheck;
import macrolab.models.banking.solver.transition.Transition;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;

/**
 * The paper's procedure (section 3.5): solve the households, take g from market clearing, and accept the candidate
 * if g is never negative. Then, for a reform, measure welfare.
 */
public final class Solver {
    private static final int STATES_REMEMBERED = 200_000;

    /** A rough number of states that take as much memory as one history from each z. */
    private static final int HISTORY_SIZE = 300;

    /** The dated rules of a long path take too much memory to keep for later. */
    private static final int CHOICES_REMEMBERED = 4_000_000;

    private record Route(LongRun destination, LongRun origin, Schedule schedule, Fund fund) {
        static Route settled(LongRun longRun, Fund fund) {
            return new Route(longRun, longRun, Schedule.constant(longRun.economy()), fund);
        }
    }

    private record Simulation(Transition transition, long seed, int paths) {}

    private record CheckedTransition(Transition transition, SpendingCheck test) {}

    private final LongRuns longRuns = new LongRuns();
    private final Recent<Route, CheckedTransition> transitions =
            new Recent<>(STATES_REMEMBERED, checked -> size(checked.transition().dynamics()));
    private final Recent<Simulation, Cycles> simulations = new Recent<>(
            STATES_REMEMBERED,
            cycles -> size(cycles.histories().dynamics())
                    + HISTORY_SIZE * cycles.histories().each());

    public Solution baseline(Experiment.Case subject, Inputs inputs, Monitor monitor) {
        Solution solution = new Solution(subject, inputs);
        solution.attempt(() -> solveLongRun(solution, solution.inputs().economy(), monitor));
        return solution;
    }

    public Solution reform(Solution baseline, Experiment.Case subject, Inputs inputs, Monitor monitor) {
        Solution solution = new Solution(subject, inputs);
        solution.setSchedule(
                solution.inputs().schedule(baseline.inputs()), baseline.inputs().economy());
        warnOfAnnouncement(baseline.inputs(), solution);
        solution.attempt(() -> follow(baseline, solution, monitor));
        if (solution.followsBaseline()) {
            solution.attempt(() -> compare(baseline, solution, monitor));
        }
        if (solution.inputs().revenueNeutral() && baseline.solved()) {
            solution.longRun()
                    .flatMap(longRun -> NeutralTax.noticeableMiss(
                            longRun.g(), baseline.longRun().orElseThrow().g()))
                    .ifPresent(solution::warn);
        }
        return solution;
    }

    public static boolean simulates(Solution solution) {
        return solution.solved() && solution.inputs().economy().hasAggregateShocks();
    }

    /**
     * Adds a case's business cycles.
     *
     * @param draws the baseline's inputs, whose seed all policies share
     */
    public void simulate(Solution solution, Inputs draws, Monitor monitor) {
        Simulation simulation =
                new Simulation(solution.transition().orElseThrow(), draws.seed(), draws.simulatedPaths());
        solution.attempt(() -> {
            Dynamics dynamics = simulation.transition().dynamics();
            Supplier<Cycles> simulate =
                    () -> Cycles.simulate(simulation.transition(), simulation.seed(), simulation.paths(), monitor);
            Cycles cycles = worthKeeping(dynamics.destination(), dynamics.schedule())
                    ? simulations.get(simulation, simulate)
                    : simulate.get();
            solution.setCycles(cycles);
            SpendingCheck.Trial lowest = cycles.histories().lowest();
            NegativeSpending.along(simulation.transition(), lowest)
                    .ifPresent(explanation -> solution.fail(Status.NO_EQUILIBRIUM, explanation));
        });
    }

    private void follow(Solution baseline, Solution solution, Monitor monitor) {
        Inputs inputs = solution.inputs();
        Economy economy = inputs.against(baseline.inputs());
        Optional<LongRun> origin = baseline.longRun().filter(longRun -> baseline.solved());
        if (origin.isEmpty()) {
            if (inputs.announcement().timing().temporary()) {
                throw new UnsolvedException(
                        baseline.status(), "It is temporary, and the baseline that it would return to is not solved.");
            }
            solution.withholdWelfare("the baseline is not solved");
            if (inputs.revenueNeutral()) {
                solution.warn("The tax rate is left as entered, because the baseline has no spending to keep.");
            }
            solveLongRun(solution, economy, monitor);
            return;
        }
        Optional<String> change = Comparability.stateSpaceChange(baseline.inputs(), origin.get(), inputs);
        if (change.isEmpty()) {
            switchFrom(origin.get(), solution, economy, monitor);
        } else if (inputs.announcement().dated()) {
            throw new NotConvergedException(Format.capitalised(Comparability.noTransition(change.get())) + ".");
        } else {
            solution.withholdWelfare("the reform changes the state space (" + change.get() + ")");
            solveLongRun(
                    solution,
                    withBalancingTax(
                            inputs, economy, origin.get(), inputs.grid().first(economy), monitor),
                    monitor);
        }
    }

    private static void warnOfAnnouncement(Inputs baseline, Solution reform) {
        Inputs inputs = reform.inputs();
        Announcement announcement = inputs.announcement();
        Set<Double> oldRates =
                baseline.economy().policy().stream().map(Arrangement::taxRate).collect(Collectors.toSet());
        boolean taxEntered =
                inputs.economy().policy().stream().anyMatch(policy -> !oldRates.contains(policy.taxRate()));
        announcement
                .warnings(baseline.economy(), inputs.economy(), inputs.revenueNeutral(), taxEntered)
                .forEach(reform::warn);
    }

    /** An economy that has always had its policy. */
    private void solveLongRun(Solution solution, Economy economy, Monitor monitor) {
        LongRun longRun =
                longRun(solution.inputs(), economy, solution.inputs().grid().first(economy), monitor);
        solution.setLongRun(longRun);
        recordVerdict(solution, checked(Route.settled(longRun, solution.inputs().fund()), monitor));
    }

    private void switchFrom(LongRun origin, Solution solution, Economy reformed, Monitor monitor) {
        solution.markAsFollowingBaseline();
        Inputs inputs = solution.inputs();
        AssetGrid grid = origin.grid()
                .through(inputs.announcement().jump())
                .covering(inputs.grid().first(reformed));
        List<Arrangement> taxes =
                withBalancingTax(inputs, reformed, origin, grid, monitor).policy();
        Schedule schedule = Schedule.of(
                inputs.announcement(),
                origin.economy(),
                inputs.economy()
                        .withPolicy(
                                (z, policy) -> policy.withTaxRate(taxes.get(z).taxRate())));
        Economy economy = schedule.longRun();
        while (true) {
            LongRun longRun = economy.equals(origin.economy()) && grid.equals(origin.grid())
                    ? origin
                    : longRun(inputs, economy, grid, monitor);
            solution.setLongRun(longRun);
            DatedRules.tooLarge(longRun.space(), schedule.periods()).ifPresent(reason -> {
                throw new NotConvergedException(Format.capitalised(reason) + ".");
            });
            CheckedTransition checked = checked(new Route(longRun, origin, schedule, inputs.fund()), monitor);
            // Households can pass through levels that the reform's long run leaves empty.
            Optional<AssetGrid> longer = inputs.grid()
                    .longer(economy, longRun.grid())
                    .filter(next -> DatedRules.tooLarge(StateSpace.of(economy, next), schedule.periods())
                            .isEmpty());
            if (checked.transition().nearTop() <= GridRule.NOBODY || longer.isEmpty() || GridRule.hopeless(longRun)) {
                recordVerdict(solution, checked);
                return;
            }
            grid = longer.get();
        }
    }

    private Economy withBalancingTax(
            Inputs inputs, Economy economy, LongRun baseline, AssetGrid grid, Monitor monitor) {
        if (!inputs.revenueNeutral()) {
            return economy;
        }
        DoubleFunction<Economy> shifted =
                shift -> economy.withPolicy((z, policy) -> policy.withTaxRate(policy.taxRate() + shift));
        List<Double> entered =
                economy.policy().stream().map(Arrangement::taxRate).toList();
        return shifted.apply(NeutralTax.shift(
                entered,
                baseline.g(),
                shift -> longRun(inputs, shifted.apply(shift), grid, monitor).g()));
    }

    private LongRun longRun(Inputs inputs, Economy economy, AssetGrid first, Monitor monitor) {
        return longRuns.solve(new LongRuns.Request(economy, inputs.grid(), inputs.method(), first), monitor);
    }

    private CheckedTransition checked(Route route, Monitor monitor) {
        Supplier<CheckedTransition> solve = () -> {
            Transition transition = new Transition(
                    new Dynamics(route.destination(), route.origin(), route.schedule(), route.fund(), monitor),
                    monitor);
            return new CheckedTransition(transition, new SpendingCheck(transition, monitor));
        };
        return worthKeeping(route.destination(), route.schedule()) ? transitions.get(route, solve) : solve.get();
    }

    public static boolean worthKeeping(Solution solution) {
        return solution.longRun()
                .map(longRun -> worthKeeping(longRun, solution.schedule()))
                .orElse(true);
    }

    private static boolean worthKeeping(LongRun destination, Schedule schedule) {
        return DatedRules.choices(destination.space(), schedule.periods()) <= CHOICES_REMEMBERED;
    }

    /** In states of a long run, each of which takes the memory of some tens of dated choices. */
    private static int size(Dynamics dynamics) {
        return dynamics.space().size()
                + (int) (DatedRules.choices(
                                dynamics.space(), dynamics.schedule().periods())
                        / 32);
    }

    private static void recordVerdict(Solution solution, CheckedTransition checked) {
        Transition transition = checked.transition();
        LongRun longRun = transition.destination();
        solution.setTransition(transition, checked.test());
        double nearTop = Math.max(longRun.crossSection().nearTop(), transition.nearTop());
        if (nearTop > GridRule.NOBODY) {
            solution.warn(solution.inputs().grid().binding(longRun, nearTop));
        }
        solution.inputs().grid().tooCoarse(longRun.economy()).ifPresent(solution::warn);
        solution.inputs()
                .grid()
                .tooCoarseFor(checked.test().worst().lowest(), longRun)
                .ifPresent(solution::warn);
        if (!transition.arrived()) {
            solution.warn(
                    "After " + Format.count(transition.mean(Aggregate.G).size())
                            + " periods the transition has not reached the long run shown, which is that of households who start with nothing. Welfare follows the transition, with g held at its last value.");
        }
        NegativeSpending.along(transition, checked.test().worst())
                .ifPresent(explanation -> solution.fail(Status.NO_EQUILIBRIUM, explanation));
    }

    private void compare(Solution baseline, Solution reform, Monitor monitor) {
        if (!reform.solved()) {
            reform.longRun()
                    .map(longRun ->
                            checked(Route.settled(longRun, reform.inputs().fund()), monitor))
                    .filter(settled -> NegativeSpending.along(
                                    settled.transition(), settled.test().worst())
                            .isEmpty())
                    .ifPresent(settled -> reform.confirmLongRun());
        }
        Transition before = baseline.transition().orElseThrow();
        Optional<String> change = Comparability.utilityChange(
                baseline.inputs().economy(), reform.inputs().economy());
        if (change.isPresent()) {
            reform.withholdWelfare("the reform changes " + change.get());
            return;
        }
        if (reform.longRunHolds()) {
            reform.setSteadyStateBenefit(
                    SteadyStateBenefit.of(before.destination(), reform.longRun().orElseThrow()));
        }
        if (reform.solved()) {
            Transition after = reform.transition().orElseThrow();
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
