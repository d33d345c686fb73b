package macrolab.models.bewley.solver;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Recent;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.solver.households.Method;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.Monitor;

/** Solves a case as far as it can be solved: its steady state, the way there from the baseline, and welfare. */
public final class Solver {
    private static final int STATES_REMEMBERED = 400_000;
    private static final int CELLS_REMEMBERED = 3_000_000;
    private static final int FEW_POINTS = 50;

    private record Request(Economy economy, Computation computation) {}

    private record Trip(TransitionProblem problem, int horizon) {}

    private final Recent<Request, SteadyState> steadyStates = new Recent<>(STATES_REMEMBERED, SteadyState::states);
    private final Recent<Trip, Transition> transitions = new Recent<>(
            CELLS_REMEMBERED,
            path -> path.horizon() * path.problem().destination().grid().size());

    SteadyState steadyState(Economy economy, Computation computation, Monitor monitor) {
        return steadyStates.get(
                new Request(economy, computation), () -> Equilibrium.solve(economy, computation, monitor));
    }

    /** An economy that has always been as its inputs say. */
    public Solution alone(Solution solution, Monitor monitor) {
        solution.attempt(() -> {
            SteadyState steady =
                    steadyState(solution.inputs().economy(), solution.inputs().computation(), monitor);
            solution.longRun = steady;
            caution(solution, steady);
        });
        return solution;
    }

    /** Solves where a reform ends. */
    public void longRun(Solution baseline, Solution reform, Monitor monitor) {
        if (reform.inputs().timing().temporary() && baseline.solved()) {
            reform.longRun = baseline.longRun;
        } else if (reform.inputs().timing().temporary()) {
            reform.fail(baseline.status(), "It is temporary, and the baseline that it would return to is not solved.");
        } else {
            alone(reform, monitor);
        }
    }

    /** Adds the way there from the baseline, and welfare. */
    public void transition(Solution baseline, Solution reform, Monitor monitor) {
        if (!reform.solved()) {
            return;
        }
        reform.confirmLongRun();
        whyNoTransition(baseline, reform)
                .ifPresentOrElse(
                        reform::withholdWelfare, () -> reform.attempt(() -> travel(baseline, reform, monitor)));
    }

    /** Choices on a grid cannot clear a market at every date, so both ends are solved by the endogenous grid. They share the baseline's points, or the grids' errors would pass for welfare. */
    public TransitionProblem problem(Inputs baseline, Inputs reform, Monitor monitor) {
        Function<Inputs, SteadyState> solved =
                inputs -> steadyState(inputs.economy(), baseline.computation().by(Method.ENDOGENOUS_GRID), monitor);
        SteadyState origin = solved.apply(baseline);
        SteadyState destination = reform.timing().temporary() ? origin : solved.apply(reform);
        return new TransitionProblem(origin, reform.economy(), reform.timing(), reform.capitalLeft(), destination);
    }

    private static Optional<String> whyNoTransition(Solution baseline, Solution reform) {
        if (!baseline.solved()) {
            return Optional.of("the baseline is not solved");
        }
        if (baseline.inputs().economy().income().states()
                != reform.inputs().economy().income().states()) {
            return Optional.of("the reform changes the number of income states, and so has no transition");
        }
        double cells = (double) baseline.longRun().orElseThrow().states()
                * reform.inputs().horizon();
        return cells > PathSearch.MOST_CELLS
                ? Optional.of("a transition would have " + Format.count(cells)
                        + " grid points, income states and periods together, and the limit is "
                        + Format.count(PathSearch.MOST_CELLS))
                : Optional.empty();
    }

    private void travel(Solution baseline, Solution reform, Monitor monitor) {
        TransitionProblem problem = problem(baseline.inputs(), reform.inputs(), monitor);
        int horizon = reform.inputs().horizon();
        Transition transition = transitions.get(
                new Trip(problem, horizon), () -> Transition.of(PathSearch.solve(problem, horizon, monitor), monitor));
        reform.transition = transition;
        transition.warnings().forEach(reform::warn);
        Computation used = problem.origin().computation();
        if (Stream.of(baseline, reform)
                .anyMatch(solution -> !solution.inputs().computation().equals(used))) {
            reform.warn(
                    "The transition and welfare use the baseline's grid and the endogenous grid method at both ends; the long-run values are computed as chosen.");
        }
        if (problem.origin().economy().preferences().equals(problem.reformed().preferences())) {
            reform.welfare = Welfare.of(transition);
        } else {
            reform.withholdWelfare("the reform changes preferences");
        }
    }

    private static void caution(Solution solution, SteadyState steady) {
        Computation computation = steady.computation();
        double atTop = steady.population().atTop();
        if (atTop > Population.NOBODY) {
            solution.warn(
                    "The asset grid binds: " + Format.share(atTop) + " of households would save beyond its top of "
                            + Format.significant(steady.grid().top(), 3) + ". Raise the grid top (assetMax).");
        } else if (computation.top().isPresent()
                && steady.grid().top() > 1.5 * computation.top().getAsDouble()) {
            solution.warn(
                    "The grid top of " + Format.significant(computation.top().getAsDouble(), 4)
                            + " (assetMax) would bind, so the grid was lengthened to "
                            + Format.significant(steady.grid().top(), 3) + ".");
        }
        if (computation.points() < FEW_POINTS) {
            solution.warn("A grid of " + computation.points()
                    + " points (assetPoints) is coarse: expect errors of a percent or more.");
        }
        if (!steady.economy().income().risky()) {
            solution.warn(
                    "Without income risk, any distribution of wealth with this mean is a steady state. The one shown gives everyone the same.");
        }
    }
}
