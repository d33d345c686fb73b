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
import macrolab.models.bewley.solver.households.AssetGrid;
import macrolab.models.bewley.solver.households.Period;
import macrolab.models.bewley.solver.households.Plan;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.HouseholdDate;

/**
 * The markets of every date as a function of guessed paths: households solve backwards from the destination, and
 * their distribution moves forwards from the origin. The unknowns are the logs of the market's level at each date
 * and, if hours can vary, of labour.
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
    private List<Date> dates = List.of();

    /** @param grid the destination's, or a longer one with the same points */
    public PathEquations(TransitionProblem problem, int horizon, AssetGrid grid, Monitor monitor) {
        this(problem, horizon, grid, t -> Double.NEGATIVE_INFINITY, monitor);
    }

    /** @param repayable the least assets that a household may enter each date with, whatever the borrowing limit */
    private PathEquations(
            TransitionProblem problem, int horizon, AssetGrid grid, IntToDoubleFunction repayable, Monitor monitor) {
        this.grid = grid;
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
        Utility before = problem.origin().period().utility();
        Utility during = new Utility(problem.reformed().preferences());
        IntStream.range(0, horizon).forEach(t -> utilities.add(problem.timing().weight(t) < 0.5 ? before : during));
        endowments = endowments();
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
            double lowest = economies.get(t).income().lowest();
            double income = (1 - KEPT_TO_CONSUME) * prices.wage() * lowest + prices.transfer();
            least[t] = (prices.bondPrice() * saved - income) / prices.grossReturn();
        }
        return new PathEquations(problem, horizon, grid, t -> least[t], monitor);
    }

    /** The destination's values at every date. */
    double[] firstGuess() {
        double labour = problem.destination().accounts().labour();
        int unknowns = problem.elastic() ? 2 * horizon : horizon;
        return Vectors.tabulate(unknowns, t -> Math.log(t < horizon ? problem.lastLevel() : labour));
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
        dates = simulate(accounts);
        Accounts end = problem.destination().accounts();
        for (int t = 0; t < horizon; t++) {
            Population households = dates.get(t).population();
            double demanded = economies.get(t).market().savingDemanded(Math.exp(paths[t]));
            residuals[t] = (households.saving() - demanded) / end.output();
            if (problem.elastic()) {
                residuals[horizon + t] = (households.labour() - accounts.get(t).labour()) / end.labour();
            }
        }
        return residuals;
    }

    /** The market's side of a date under some paths. */
    Accounts accounts(double[] paths, int t) {
        double level = t < lag ? problem.initialCapital() : Math.exp(paths[t - lag]);
        double labour = problem.elastic() ? Math.exp(paths[horizon + t]) : endowments[t];
        Economy before = t == 0 ? problem.origin().economy() : economies.get(t - 1);
        return economies.get(t).market().accounts(level, labour, before.market().debt());
    }

    private Period period(int t, Accounts accounts) {
        double discount = economies.get(t).preferences().discountFactor();
        Income income = economies.get(t).income();
        return new Period(utilities.get(t), discount, income, accounts.prices(), grids.get(t), grids.get(t + 1));
    }

    private List<Date> simulate(List<Accounts> accounts) {
        List<HouseholdDate<Plan>> path = HouseholdDate.simulate(
                horizon,
                problem.origin().population().mass(),
                problem.destination().population().plan().marginalValue(),
                (t, next) -> Plan.of(period(t, accounts.get(t)), next, true),
                monitor);
        return IntStream.range(0, horizon)
                .mapToObj(t -> new Date(accounts.get(t), Population.of(path.get(t))))
                .toList();
    }

    /** L with fixed hours. It moves only while households drift to the shares of a new income process. */
    private double[] endowments() {
        Income first = problem.origin().economy().income();
        double[][] shares = Tables.tabulate(first.states(), 1, (e, i) -> first.share(e));
        double[] labour = new double[horizon];
        for (int t = 0; t < horizon; t++) {
            Income income = economies.get(t).income();
            labour[t] = Tables.dot(shares, Tables.tabulate(income.states(), 1, (e, i) -> income.level(e)));
            shares = income.chain().forward(shares);
        }
        return labour;
    }
}
