package macrolab.models.bewley.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import macrolab.experiment.Once;
import macrolab.experiment.UnsolvedException;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Meanwhile;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.LinearSystem;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.PathSolver;
import macrolab.numerics.Vectors;
import macrolab.numerics.WeightedSample;
import macrolab.numerics.sequence.AssetGrid;

/** Solves a transition, on a horizon and a grid that are lengthened until neither binds. */
public final class PathSearch {
    static final double TOLERANCE = 1e-7;
    public static final int LONGEST_HORIZON = 1200;
    /** Dates times states. Each takes about 40 bytes while a transition is solved. */
    static final int MOST_CELLS = 8_000_000;

    private static final String PROCESS = "The transition";
    private static final int MOST_LENGTHENINGS = 4;
    private static final int QUICK_PASSES = 25;
    /** A path has arrived when this share of its largest distance from the destination is left, or it is close. */
    private static final double ARRIVED = 1e-3;

    private static final double CLOSE = 1e-5;
    /** Roughly the share of spare assets that households carry into the next period. It affects only the speed. */
    private static final double CARRIED = 0.9;

    /** Paths that clear the markets, with the equations that hold the households along them. */
    public record Found(PathEquations equations, PathSolver.Result result) {
        public List<PathEquations.Date> dates() {
            return equations.dates();
        }

        public Numbers path(Series kind) {
            return Numbers.from(dates(), date -> kind.of(date.accounts(), date.population()));
        }

        /** How far, in logs, the market's level is from the destination's in the last tenth of the horizon. */
        double left() {
            return furthestFrom(equations.horizon() * 9 / 10);
        }

        boolean arrived() {
            return left() <= Math.max(CLOSE, ARRIVED * furthestFrom(0))
                    && equations.problem().timing().end() <= equations.horizon();
        }

        private double furthestFrom(int date) {
            double end = Math.log(equations.problem().lastLevel());
            return Arrays.stream(result.paths(), date, equations.horizon())
                    .map(log -> Math.abs(log - end))
                    .max()
                    .orElseThrow();
        }

        boolean leaksIntoDestitution() {
            return dates().stream().skip(1).anyMatch(date -> date.population().destitute() > 0);
        }

        double atTop() {
            return dates().subList(0, dates().size() - 1).stream()
                    .mapToDouble(date -> date.population().atTop())
                    .max()
                    .orElse(0);
        }
    }

    private PathSearch() {}

    /**
     * Finds the paths that clear the markets.
     *
     * @throws UnsolvedException if some households cannot meet their budget, or the government its own
     * @throws NotConvergedException if the markets do not clear
     */
    public static Found solve(TransitionProblem problem, int shortestHorizon, Monitor monitor) {
        int longest = Math.max(
                shortestHorizon,
                Math.min(LONGEST_HORIZON, MOST_CELLS / problem.destination().states()));
        int horizon =
                Math.min(longest, Math.max(shortestHorizon, problem.timing().end() * 5 / 4));
        AssetGrid grid = problem.destination().grid().reaching(richest(problem));
        int lengthenings = 0;
        while (true) {
            PathEquations equations = new PathEquations(problem, horizon, grid, monitor);
            Found found = withRoughJacobian(equations, monitor).orElseGet(() -> newton(equations, monitor));
            for (int tries = 0; tries < MOST_LENGTHENINGS && found.leaksIntoDestitution(); tries++) {
                found = newton(found.equations().withinNaturalLimits(), monitor);
            }
            if (found.atTop() > 10 * Population.NOBODY && lengthenings++ < MOST_LENGTHENINGS) {
                grid = grid.reaching(2 * grid.top() - grid.bottom());
            } else if (!found.arrived() && horizon < longest) {
                horizon = Math.min(2 * horizon, longest);
            } else {
                requireFeasible(problem, found.dates());
                return found;
            }
        }
    }

    /** With a rough Jacobian, which another core makes during the first pass. Empty if that does not do. */
    private static Optional<Found> withRoughJacobian(PathEquations equations, Monitor monitor) {
        Supplier<LinearSystem> jacobian = Meanwhile.start(() ->
                new LinearSystem(new Linearisation(equations.problem()).roughJacobian(equations.horizon(), monitor)));
        return new PathSolver(PROCESS, equations::residuals, TOLERANCE, monitor)
                .limitedTo(QUICK_PASSES)
                .quickly(equations.firstGuess(), paths -> jacobian.get()::solve)
                .map(result -> new Found(equations, result));
    }

    public static Found newton(PathEquations equations, Monitor monitor) {
        Supplier<LinearSystem> jacobian = new Once<>(
                () -> new LinearSystem(new Linearisation(equations.problem()).jacobian(equations.horizon(), monitor)));
        PathSolver solver = new PathSolver(PROCESS, equations::residuals, TOLERANCE, monitor);
        try {
            return new Found(equations, solver.newton(equations.firstGuess(), paths -> jacobian.get()::solve));
        } catch (NotConvergedException e) {
            requireWages(equations);
            throw e;
        }
    }

    /**
     * The lecture's way: move each date's capital and labour part of the way to what households supply. A bond market
     * has no firm to turn supply into a price, so there the price follows the Euler equation.
     */
    public static Found damped(PathEquations equations, double tolerance, Monitor monitor) {
        Accounts end = equations.problem().destination().accounts();
        int horizon = equations.horizon();
        double slope = equations
                .problem()
                .reformed()
                .market()
                .savingSlope(equations.problem().lastLevel());
        UnaryOperator<double[]> toSupply =
                excess -> Vectors.tabulate(excess.length, t -> excess[t] * (t < horizon ? end.output() / slope : 1));
        UnaryOperator<double[]> correction = slope == 0 ? PathSearch::bondPriceCorrection : toSupply;
        PathSolver solver = new PathSolver(PROCESS, equations::residuals, tolerance, monitor);
        return new Found(equations, solver.damped(equations.firstGuess(), correction, 0.4));
    }

    /** A date's bond price must rise if more goods are left unconsumed then than at the next date. */
    private static double[] bondPriceCorrection(double[] excessBonds) {
        IntToDoubleFunction unconsumed =
                t -> t == excessBonds.length ? 0 : excessBonds[t] - (t == 0 ? 0 : CARRIED * excessBonds[t - 1]);
        return Vectors.tabulate(
                excessBonds.length, t -> unconsumed.applyAsDouble(t) - CARRIED * unconsumed.applyAsDouble(t + 1));
    }

    private static double richest(TransitionProblem problem) {
        double[] shares = problem.origin().population().byWealth();
        return new WeightedSample(problem.initialGrid().levels(), shares).quantile(1 - Population.NOBODY);
    }

    private static void requireFeasible(TransitionProblem problem, List<PathEquations.Date> dates) {
        boolean tighter =
                problem.origin().economy().borrowingLimit() > problem.reformed().borrowingLimit();
        for (int t = 0; t < dates.size(); t++) {
            double destitute = dates.get(t).population().destitute();
            if (destitute > Population.NOBODY) {
                throw Obstacles.destitution(destitute, t, tighter);
            }
        }
        for (int t = 0; t < dates.size(); t++) {
            Obstacles.requireLawful(dates.get(t).accounts().fiscal(), "in period " + t + " of the transition");
        }
    }

    /** A sudden change in the debt can take a tax of more than everything, whatever the paths. */
    private static void requireWages(PathEquations equations) {
        double[] guess = equations.firstGuess();
        for (int t = 0; t < equations.horizon(); t++) {
            if (!equations.accounts(guess, t).prices().usable()) {
                throw UnsolvedException.noEquilibrium("Balancing the budget in "
                        + (t == 0 ? "the first period" : "period " + t + " of the transition")
                        + " would take a tax of more than 100%. Phase the change in over more periods.");
            }
        }
    }
}
