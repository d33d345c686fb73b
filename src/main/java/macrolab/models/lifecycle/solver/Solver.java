package macrolab.models.lifecycle.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Recent;
import macrolab.experiment.UnsolvedException;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.monetary.NeutralTax;
import macrolab.models.lifecycle.economy.Contracts;
import macrolab.models.lifecycle.economy.DebtRule;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.economy.Policy;
import macrolab.models.lifecycle.economy.Schedule;
import macrolab.models.lifecycle.solver.households.Total;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;

/** Solves the long runs, and then each reform's way from the baseline's. An answer is an equilibrium if g is never negative. */
public final class Solver {
    /** States of all ages. Each takes 25 bytes. */
    private static final int STATES_REMEMBERED = 4_000_000;

    private static final int COURSES_REMEMBERED = 30;

    /** Below this many points the results move by more than 2%. */
    private static final int FEWEST_POINTS = 120;

    /** A smaller lasting change in the real rate is not worth a warning. */
    private static final double SAME_REAL_RATE = 0.0025;

    private record Request(Economy economy, int points) {}

    private record Route(Inputs baseline, Schedule schedule, Contracts contracts, DebtRule rule) {}

    private record Followed(Course course, Welfare welfare) {}

    private record Valued(Course course, Gains gains) {}

    private final Recent<Request, LongRun> longRuns = new Recent<>(
            STATES_REMEMBERED,
            longRun -> Lifespan.AGES
                    * longRun.space().rows()
                    * longRun.space().grid().size());
    private final Recent<Request, CrossSection> crossSections = new Recent<>(COURSES_REMEMBERED, any -> 1);
    private final Recent<Route, Followed> courses = new Recent<>(COURSES_REMEMBERED, any -> 1);

    public Solution baseline(Experiment.Case subject, Inputs inputs, Monitor monitor) {
        Solution solution = new Solution(subject, inputs, inputs);
        solution.attempt(() -> settle(
                solution,
                solution.schedule(),
                households(inputs.economy(), inputs, monitor).output(),
                monitor));
        return solution;
    }

    /** A reform's long run alone, which is quick. */
    public Solution longRunOf(Solution baseline, Experiment.Case subject, Inputs inputs, Monitor monitor) {
        Inputs before = baseline.inputs();
        Solution solution = new Solution(subject, inputs, before);
        boolean taxEntered =
                inputs.economy().policy().taxRate() != before.economy().policy().taxRate();
        inputs.announcement()
                .warnings(before.economy(), inputs.economy(), inputs.paidByTax(), taxEntered)
                .forEach(solution::warn);
        solution.attempt(() -> {
            double output = households(before.economy(), before, monitor).output();
            settle(solution, financed(solution, baseline, output, monitor), output, monitor);
        });
        inputs.breakFrom(before).ifPresent(change -> solution.withholdWelfare("the reform changes " + change));
        if (!baseline.solved()) {
            solution.withholdWelfare("the baseline is not solved");
        }
        double realRate = solution.schedule().longRun().policy().rates().grossReal()
                - before.economy().policy().rates().grossReal();
        if (Math.abs(realRate) > SAME_REAL_RATE) {
            solution.warn(
                    "The real T-bill rate " + (realRate > 0 ? "rises" : "falls") + " by "
                            + Format.fixed(100 * Math.abs(realRate), 1)
                            + " points for good. The government borrows abroad at that rate, so this is a change in the world's rate, and part of the gain or loss is a gift from abroad, or to it.");
        }
        return solution;
    }

    /** Adds the transition and welfare to a reform whose long run is found. */
    public void follow(Solution baseline, Solution reform, Monitor monitor) {
        if (!reform.solved() || !reform.whyNoWelfare().isEmpty()) {
            return;
        }
        reform.confirmLongRun();
        reform.attempt(() -> {
            Followed followed = courses.get(route(baseline, reform), () -> {
                Valued valued = valued(baseline, reform, monitor);
                return new Followed(valued.course(), valued.gains().welfare(monitor));
            });
            reform.follow(followed.course());
            requireSpending(followed.course());
            reform.compare(followed.welfare());
            if (followed.course().path(year -> year.accounts().now().of(Total.AT_THE_TOP)).stream()
                    .anyMatch(wealth -> wealth > 1e3 * LongRun.NEGLIGIBLE)) {
                reform.warn(
                        "The grid binds on the way: the richest would save beyond its top. Make the change smaller.");
            }
        });
    }

    private Schedule financed(Solution reform, Solution baseline, double output, Monitor monitor) {
        Inputs inputs = reform.inputs();
        if (!inputs.paidByTax() || !baseline.solved()) {
            return reform.schedule();
        }
        Policy entered = inputs.economy().policy();
        DoubleFunction<Schedule> shifted = shift -> Schedule.of(
                inputs.announcement(),
                baseline.inputs().economy(),
                inputs.economy().with(entered.taxing(entered.taxRate() + shift, entered.pension())));
        double target = baseline.longRun().orElseThrow().government().g();
        return shifted.apply(NeutralTax.shift(List.of(entered.taxRate()), target, shift -> {
            LongRun trial = longRun(shifted.apply(shift).longRun(), inputs, monitor);
            return PublicYear.settled(
                            trial.economy(), trial.totals(), inputs.debtRule().debtToOutput() * output)
                    .g();
        }));
    }

    private void settle(Solution solution, Schedule schedule, double baselineOutput, Monitor monitor) {
        Inputs inputs = solution.inputs();
        CrossSection households = households(schedule.longRun(), inputs, monitor);
        PublicYear government = PublicYear.settled(
                schedule.longRun(), households.totals(), inputs.debtRule().debtToOutput() * baselineOutput);
        solution.settle(schedule, new Solution.Settled(households, government));
        if (households.totals().of(Total.AT_THE_TOP) > LongRun.NEGLIGIBLE) {
            solution.warn("The grid binds: the richest would save beyond "
                    + Format.count(households.grid()[households.grid().length - 1])
                    + " years of mean earnings. Make businesses less productive, or lower the real rate.");
        }
        if (inputs.gridPoints() < FEWEST_POINTS) {
            solution.warn(
                    "The grid is coarse, and results may be off by more than 2%. Use more grid points; the accuracy study measures the error.");
        }
        if (!Double.isFinite(government.g())) {
            throw new NotConvergedException(
                    "Utility overflows at these values. Lower risk aversion, or raise the lowest incomes.");
        } else if (government.g() < 0) {
            throw UnsolvedException.noEquilibrium(
                    "In the long run, taxes and estates fall short of pensions and interest by "
                            + Format.fixed(-100 * government.g() / households.output(), 1)
                            + "% of output, so the government would have less than nothing to spend.");
        }
    }

    private static void requireSpending(Course course) {
        Numbers g = course.path(PublicYear::g);
        IntStream.range(0, g.size()).filter(t -> g.get(t) < 0).findFirst().ifPresent(t -> {
            throw UnsolvedException.noEquilibrium(
                    "In year " + t
                            + " the government would have less than nothing to spend, because it repays its extra debt so fast.");
        });
    }

    /** The solution itself. Gains by state are too many to keep, so each transition is followed again. */
    public Table states(List<Solution> solutions, Monitor monitor) {
        States states = new States();
        for (Solution solution : solutions) {
            if (solution.longRun().isPresent()) {
                Optional<Gains> gains = solution.welfare()
                        .map(any -> valued(solutions.get(0), solution, monitor).gains());
                states.add(solution, longRun(solution.schedule().longRun(), solution.inputs(), monitor), gains);
            }
        }
        return states.table();
    }

    private static Route route(Solution baseline, Solution reform) {
        return new Route(
                baseline.inputs(),
                reform.schedule(),
                reform.inputs().contracts(),
                reform.inputs().debtRule());
    }

    private Valued valued(Solution start, Solution reform, Monitor monitor) {
        Route route = route(start, reform);
        PublicYear before = start.longRun().orElseThrow().government();
        PublicYear after = reform.longRun().orElseThrow().government();
        Inputs baseline = route.baseline();
        News news = News.of(longRun(baseline.economy(), baseline, monitor), route.schedule(), route.contracts());
        Foresight foresight = foresight(route.schedule(), baseline, monitor);
        Transition transition = new Transition(news, foresight, monitor);
        Course course = Course.of(transition, news, route.schedule(), before, after, route.rule());
        Map<Schedule, Gains.Outlook> known = new HashMap<>(Map.of(
                foresight.schedule(), new Gains.Outlook(foresight.destination().space(), transition.expectedValues())));
        List<Gains.Outlook> outlooks = stages(baseline.economy(), route.schedule()).stream()
                .map(stage -> known.computeIfAbsent(stage, part -> {
                    Foresight partial = foresight(part, baseline, monitor);
                    return new Gains.Outlook(partial.destination().space(), partial.expectedValues(monitor));
                }))
                .toList();
        return new Valued(course, new Gains(news, outlooks, course.path(year -> year.g() - before.g())));
    }

    /** The reform, brought in one {@link Cause} after another. Most reforms have one, so most stages are alike and cost nothing. */
    private static List<Schedule> stages(Economy old, Schedule reform) {
        return List.of(
                reform.map(year -> old),
                reform.map(year -> old.with(old.policy().with(year.policy().rates()))),
                reform.map(year -> old.with(old.policy()
                        .with(year.policy().rates())
                        .taxing(year.policy().taxRate(), year.policy().pension()))),
                reform.map(year -> year));
    }

    /** How households plan along a schedule, given the inputs that set the grid. */
    public Foresight foresight(Schedule schedule, Inputs inputs, Monitor monitor) {
        return new Foresight(schedule.map(year -> year), longRun(schedule.longRun(), inputs, monitor));
    }

    private CrossSection households(Economy economy, Inputs inputs, Monitor monitor) {
        return crossSections.get(
                new Request(economy, inputs.gridPoints()), () -> new CrossSection(longRun(economy, inputs, monitor)));
    }

    /** Remembered, so that a reform's slider leaves the baseline alone. */
    public LongRun longRun(Economy economy, Inputs inputs, Monitor monitor) {
        return longRuns.get(
                new Request(economy, inputs.gridPoints()), () -> LongRun.solve(economy, inputs.gridPoints(), monitor));
    }
}
