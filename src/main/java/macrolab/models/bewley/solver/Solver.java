package macrolab.models.bewley.solver;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Recent;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.economy.Open;
import macrolab.models.bewley.economy.Prices;
import macrolab.models.bewley.solver.households.Method;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.Monitor;

/** Solves a case as far as it can be solved: its steady state, the way there from the baseline, and welfare. */
public final class Solver {
    private static final int STATES_REMEMBERED = 400_000;
    private static final int CELLS_REMEMBERED = 3_000_000;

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

    private Refinement refined(Economy economy, Computation asked, Monitor monitor) {
        return Refinement.of(asked, computation -> steadyState(economy, computation, monitor));
    }

    /** An economy that has always been as its inputs say. */
    public Solution longRunOnly(Solution solution, Monitor monitor) {
        solution.attempt(() -> {
            Computation asked = solution.inputs().computation();
            Refinement refined = refined(solution.inputs().economy(), asked, monitor);
            solution.longRun = refined.steady();
            solution.gridErrors = refined.errors();
            warnOfTheGrid(solution, refined.steady());
            refined.notice(asked.points()).ifPresent(solution::warn);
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
            longRunOnly(reform, monitor);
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
                        reform::withholdWelfare,
                        () -> reform.attempt(() -> solveTransition(baseline, reform, monitor)));
    }

    /** Choices on a grid cannot clear a market at every date, so both ends are solved by the endogenous grid. They share their points, or the grids' errors would pass for welfare. */
    public TransitionProblem problem(Inputs baseline, Inputs reform, Monitor monitor) {
        Computation asked = baseline.computation().by(Method.ENDOGENOUS_GRID);
        Inputs end = reform.timing().temporary() ? baseline : reform;
        Computation shared = asked.points() < Refinement.USUAL_POINTS
                ? asked
                : Stream.of(baseline, end)
                        .map(inputs -> refined(inputs.economy(), asked, monitor)
                                .steady()
                                .computation())
                        .max(Comparator.comparingInt(Computation::points))
                        .orElseThrow();
        SteadyState origin = steadyState(baseline.economy(), shared, monitor);
        SteadyState destination = steadyState(end.economy(), shared, monitor);
        Economy reformed = reform.economy()
                .in(reform.economy().market().owingAt(destination.accounts().output()));
        return new TransitionProblem(origin, reformed, reform.timing(), reform.capitalLeft(), destination);
    }

    private static Optional<String> whyNoTransition(Solution baseline, Solution reform) {
        if (!baseline.solved()) {
            return Optional.of("the baseline is not solved");
        }
        Income before = baseline.inputs().economy().income();
        Income after = reform.inputs().economy().income();
        if (!before.typeShares().equals(after.typeShares())) {
            return Optional.of("the reform changes the shares of permanent types, and so has no transition");
        }
        if (before.states() != after.states()) {
            return Optional.of("the reform changes the number of income states, and so has no transition");
        }
        boolean opens = (baseline.inputs().economy().market() instanceof Open)
                != (reform.inputs().economy().market() instanceof Open);
        if (opens && reform.inputs().timing().unusual()) {
            return Optional.of("an interest rate can be given or set free only at once and for ever");
        }
        double cells = (double) baseline.longRun().orElseThrow().states()
                * reform.inputs().horizon();
        return cells > PathSearch.MOST_CELLS
                ? Optional.of("a transition would have " + Format.count(cells)
                        + " grid points, income states and periods together, and the limit is "
                        + Format.count(PathSearch.MOST_CELLS))
                : Optional.empty();
    }

    private void solveTransition(Solution baseline, Solution reform, Monitor monitor) {
        TransitionProblem problem = problem(baseline.inputs(), reform.inputs(), monitor);
        boolean comparable = problem.origin()
                .economy()
                .preferences()
                .equals(problem.reformed().preferences());
        reform.longRunGains = comparable ? Welfare.ofSteadyStates(problem.origin(), problem.destination()) : null;
        int horizon = reform.inputs().horizon();
        Transition transition = transitions.get(
                new Trip(problem, horizon), () -> Transition.of(PathSearch.solve(problem, horizon, monitor), monitor));
        reform.transition = transition;
        transition.warnings().forEach(reform::warn);
        Computation used = baseline.inputs().computation().by(Method.ENDOGENOUS_GRID);
        if (Stream.of(baseline, reform)
                .anyMatch(solution -> !solution.inputs().computation().equals(used))) {
            reform.warn(
                    "The transition and welfare use the baseline's grid and the endogenous grid method at both ends; the long-run values are computed as chosen.");
        }
        if (comparable) {
            reform.welfare = Welfare.of(transition, reform.longRunGains().orElseThrow());
        } else {
            reform.withholdWelfare("the reform changes preferences");
        }
    }

    private static void warnOfTheGrid(Solution solution, SteadyState steady) {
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
        Prices prices = steady.accounts().prices();
        if (steady.grid().bottom() > 0) {
            solution.warn("The poorest earn "
                    + Format.significant(
                            prices.wage() * steady.economy().income().lowest(), 3) + " and pay a lump-sum tax of "
                    + Format.significant(-prices.transfer(), 3) + ", so every household keeps assets above "
                    + Format.significant(steady.economy().naturalBound(prices), 2) + " for the interest.");
        }
        if (!steady.economy().income().risky() && !(steady.economy().market() instanceof Open)) {
            solution.warn(
                    "Without income risk, any distribution of wealth with this mean is a steady state. The one shown gives everyone "
                            + (steady.economy().income().types() > 1 ? "of the most patient type " : "") + "the same.");
        }
    }
}
