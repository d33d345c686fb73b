package macrolab.models.bewley.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.economy.Prices;
import macrolab.models.bewley.economy.Utility;
import macrolab.models.bewley.solver.households.Period;
import macrolab.models.bewley.solver.households.Plan;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.AssetGrid;
import macrolab.numerics.sequence.HouseholdDate;

/**
 * The markets of every date as a function of guessed paths: households solve backwards from the destination, and
 * their distribution moves forwards from the origin. The unknowns are the logs of the market's level at each date
 * and, if hours can vary, of labour and of the progressive tax's λ.
 */
public final class PathEquations {
    /** The market and the households at one date. */
    public record Date(Accounts accounts, Population population) {}

    /** The share of their earnings that the deepest debtors keep, which leaves room for prices to move a little. */
    private static final double KEPT_TO_CONSUME = 0.01;

    private final TransitionProblem problem;
    private final int horizon;
    private final AssetGrid grid;
    private final Monitor monitor;
    private final int lag;
    private final List<Economy> economies;
    /** For dates 0 to the horizon. The last is the destination's, and the others are slid to each date's limit. */
    private final List<AssetGrid> grids = new ArrayList<>();

    private final List<Utility> utilities = new ArrayList<>();
    private final double[] endowments;
    private final double[] scales;
    private final IntToDoubleFunction repayable;
    private List<Date> dates = List.of();

    /** @param grid the destination's, or a longer one with the same points */
    public PathEquations(TransitionProblem problem, int horizon, AssetGrid grid, Monitor monitor) {
        this(
                problem,
                horizon,
                grid,
                t -> Math.min(problem.origin().grid().bottom(), grid.bottom()) > 0
                        ? Math.min(problem.origin().grid().bottom(), grid.bottom())
                        : Double.NEGATIVE_INFINITY,
                monitor);
    }

    /** @param repayable the least assets that a household may enter each date with, whatever the borrowing limit */
    private PathEquations(
            TransitionProblem problem, int horizon, AssetGrid grid, IntToDoubleFunction repayable, Monitor monitor) {
        this.grid = grid;
        this.repayable = repayable;
        this.problem = problem;
        this.horizon = horizon;
        this.monitor = monitor;
        lag = problem.reformed().market().lag();
        economies = IntStream.range(0, horizon).mapToObj(problem::economy).toList();
        grids.add(problem.initialGrid());
        for (int t = 1; t < horizon; t++) {
            grids.add(grid.from(Math.max(0 - economies.get(t - 1).borrowingLimit(), repayable.applyAsDouble(t))));
        }
        grids.add(problem.destination().grid());
        economies.forEach(economy -> utilities.add(economy.utility()));
        List<double[]> shares = shares();
        endowments = Vectors.tabulate(
                horizon,
                t -> Vectors.dot(
                        shares.get(t),
                        Vectors.tabulate(shares.get(t).length, economies.get(t).income()::level)));
        scales = Vectors.tabulate(horizon, t -> economies.get(t).income().scaleFor(shares.get(t)));
    }

    /** The same equations, holding no households yet. */
    PathEquations afresh() {
        return new PathEquations(problem, horizon, grid, repayable, Monitor.NONE);
    }

    int horizon() {
        return horizon;
    }

    TransitionProblem problem() {
        return problem;
    }

    /** As of the last residuals that were finite. */
    List<Date> dates() {
        return dates;
    }

    /**
     * The same equations with no debts that could not be repaid at the last prices. Nobody would choose such a debt,
     * but where the grid has room for one, the histogram's lotteries give it to a few.
     */
    PathEquations withinNaturalLimits() {
        double[] least = new double[horizon + 1];
        least[horizon] = problem.destination().grid().bottom();
        for (int t = horizon - 1; t > 0; t--) {
            Prices prices = dates.get(t).accounts().prices();
            double saved = Math.max(least[t + 1], 0 - economies.get(t).borrowingLimit());
            double lowest = dates.get(t).population().period().income().lowest();
            double kept = economies.get(t).leastIncome(prices) > 0
                    ? KEPT_TO_CONSUME
                    : economies.get(t).keptAtBound(prices);
            double income = (1 - kept) * prices.wage() * lowest + prices.transfer();
            least[t] = (prices.bondPrice() * saved - income) / prices.grossReturn();
        }
        return new PathEquations(problem, horizon, grid, t -> least[t], monitor);
    }

    /** The destination's values at every date. */
    double[] firstGuess() {
        SteadyState end = problem.destination();
        double[] levels = {
            problem.lastLevel(), end.accounts().labour(), end.period().income().scale()
        };
        return Vectors.tabulate(
                (problem.rescaled() ? 3 : problem.elastic() ? 2 : 1) * horizon, t -> Math.log(levels[t / horizon]));
    }

    /** Excess saving at each date and then excess labour, as shares of the destination's output and labour. */
    double[] residuals(double[] paths) {
        double[] residuals = new double[paths.length];
        List<Accounts> accounts =
                IntStream.range(0, horizon).mapToObj(t -> accounts(paths, t)).toList();
        if (!accounts.stream().allMatch(date -> date.prices().usable())) {
            Arrays.fill(residuals, Double.NaN);
            return residuals;
        }
        // The last evaluation's tables can be large, and must not outlive their use.
        dates = List.of();
        dates = simulate(accounts, t -> problem.rescaled() ? Math.exp(paths[2 * horizon + t]) : scales[t]);
        Accounts end = problem.destination().accounts();
        for (int t = 0; t < horizon; t++) {
            Population households = dates.get(t).population();
            double demanded = economies.get(t).market().savingDemanded(Math.exp(paths[t]));
            residuals[t] = (households.saving() - demanded) / end.output();
            if (problem.elastic()) {
                residuals[horizon + t] = (households.labour() - accounts.get(t).labour()) / end.labour();
            }
            if (problem.rescaled()) {
                boolean flat = economies.get(t).income().progressivity() == 0;
                residuals[2 * horizon + t] = (flat ? 0 : Math.log(households.neutralScale())) - paths[2 * horizon + t];
            }
        }
        return residuals;
    }

    /** The market's side of a date under some paths. */
    Accounts accounts(double[] paths, int t) {
        double level = t < lag ? problem.firstLevel() : Math.exp(paths[t - lag]);
        double labour = problem.elastic() ? Math.exp(paths[horizon + t]) : endowments[t];
        Economy before = t == 0 ? problem.origin().economy() : economies.get(t - 1);
        return economies.get(t).market().accounts(level, labour, before.market().debt());
    }

    private Period period(int t, Accounts accounts, double scale) {
        Economy economy = economies.get(t);
        return new Period(
                utilities.get(t),
                economy.preferences().discountFactors(),
                economy.income().scaled(scale),
                accounts.prices(),
                grids.get(t),
                grids.get(t + 1));
    }

    private List<Date> simulate(List<Accounts> accounts, IntToDoubleFunction scale) {
        List<HouseholdDate<Plan>> path = HouseholdDate.simulate(
                horizon,
                problem.origin().population().mass(),
                problem.destination().population().plan().marginalValue(),
                (t, next) -> Plan.of(period(t, accounts.get(t), scale.applyAsDouble(t)), next, true),
                monitor);
        boolean equal = problem.origin().population().equal()
                && !problem.reformed().income().risky();
        return IntStream.range(0, horizon)
                .mapToObj(t -> new Date(accounts.get(t), Population.of(path.get(t), equal)))
                .toList();
    }

    /** Of each income state, by date. They move only while households drift to those of a new income process. */
    private List<double[]> shares() {
        Income first = problem.origin().economy().income();
        double[][] shares = Tables.tabulate(first.states(), 1, (e, i) -> first.share(e));
        List<double[]> byDate = new ArrayList<>();
        for (Economy economy : economies) {
            byDate.add(Tables.flat(shares));
            shares = economy.income().chain().forward(shares);
        }
        return byDate;
    }
}
