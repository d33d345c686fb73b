package macrolab.models.bewley.solver;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Open;
import macrolab.models.bewley.economy.Utility;
import macrolab.models.bewley.solver.households.Population;
import macrolab.models.bewley.solver.households.SolverOptions;
import macrolab.models.bewley.solver.households.StationaryHouseholds;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.RootSearch;
import macrolab.numerics.sequence.AssetGrid;
import org.apache.commons.math3.util.FastMath;

/**
 * Finds the return at which households hold what the market demands. It lies between the lowest that the market can
 * pay and 1/β − 1, where supply has no bound, so no guess is needed. The search runs on a rough grid first, and again
 * on a longer grid while anyone reaches the top.
 */
public final class Equilibrium {
    static final int ROUGH_POINTS = 90;

    /** A rough grid spreads mass further than a fine one would. */
    private static final double NEGLIGIBLE_ON_A_ROUGH_GRID = 1e-4;

    private static final int MOST_LENGTHENINGS = 14;
    /** The search runs over z, with r = 1/β − 1 − span · exp(−z), in which supply is nearly straight. */
    private static final double HIGHEST_Z = 22;

    private static final double USUAL_Z = 3;
    private static final double SCAN_STEP = 0.125;
    private static final double SCAN_END = 8;

    /** Prices that were tried, and the households who live with them if they can. */
    private record Trial(Accounts accounts, Optional<Population> population) {}

    private final Economy economy;
    private final Computation computation;
    private final Monitor monitor;
    private final Utility utility;
    private final StationaryHouseholds supply;
    private RootSearch.Result root = new RootSearch.Result(USUAL_Z, Double.NaN, 2, 0, false);
    private RootSearch.Result logLabour;
    private Trial trial;
    private GridFigures onTheRoughGrid = new GridFigures(0, 0, 0);
    private double lowestZ;
    /** The last prices that households could not live with, in the search under way. */
    private Optional<Accounts> infeasible = Optional.empty();

    private Equilibrium(Economy economy, Computation computation, Monitor monitor) {
        this.economy = economy;
        this.computation = computation;
        this.monitor = monitor;
        utility = economy.utility();
        supply = new StationaryHouseholds(economy, monitor);
        logLabour = new RootSearch.Result(Math.log(economy.income().mean()), Double.NaN, 1, 0, false);
        trial = new Trial(economy.withoutRisk(), Optional.empty());
    }

    /**
     * Finds the prices that clear the market.
     *
     * @throws UnsolvedException if there is no equilibrium, or no single one
     * @throws NotConvergedException if the market does not clear to the method's tolerance
     */
    public static SteadyState solve(Economy economy, Computation computation, Monitor monitor) {
        Obstacles.requireTrade(economy);
        Obstacles.requireBoundedSaving(economy);
        return new Equilibrium(economy, computation, monitor).solve();
    }

    private SteadyState solve() {
        double top = computation.firstTop(economy);
        for (int lengthenings = 0; ; lengthenings++) {
            boolean lastTry = lengthenings == MOST_LENGTHENINGS;
            AssetGrid grid = computation.grid(economy, top);
            searchRoughly(SolverOptions.rough(grid, ROUGH_POINTS));
            if (lastTry || !gridBinds(NEGLIGIBLE_ON_A_ROUGH_GRID)) {
                boolean cleared = searchExactly(SolverOptions.full(grid, computation.method()));
                if (lastTry || !gridBinds(Population.NOBODY)) {
                    return steadyStateOrFailure(cleared);
                }
            }
            top += top - grid.bottom();
        }
    }

    /** Gives the exact search its first guess. It may fail because the grid is too short; any other obstacle is final. */
    private void searchRoughly(SolverOptions options) {
        boolean cleared = searchForTheRate(options);
        if (!cleared && !gridBinds(NEGLIGIBLE_ON_A_ROUGH_GRID) && bracketFromAbove(options)) {
            cleared = searchForTheRate(options);
        }
        onTheRoughGrid = trial.population().map(GridFigures::of).orElse(onTheRoughGrid);
        if (!cleared && !gridBinds(NEGLIGIBLE_ON_A_ROUGH_GRID)) {
            requireNoObstacle();
        }
    }

    /** Returns whether the market clears. A near miss may be the households' own error, so they are then solved more tightly. */
    private boolean searchExactly(SolverOptions options) {
        boolean cleared = searchForTheRate(options);
        if (!cleared && marketNearlyClears()) {
            cleared = searchForTheRate(options.sharpened());
        }
        return cleared;
    }

    /** Whether more than a share of households were at the top of the grid in the last trial. */
    private boolean gridBinds(double share) {
        return trial.population()
                .filter(population -> population.atTop() > share)
                .isPresent();
    }

    private SteadyState steadyStateOrFailure(boolean cleared) {
        if (!cleared) {
            requireNoObstacle();
            throw Obstacles.uncleared(computation, Math.abs(Math.sinh(root.value())), root.x() > HIGHEST_Z - 1);
        }
        Obstacles.requireRepayable(economy, trial.accounts().prices());
        Obstacles.requireLawful(trial.accounts().fiscal(), "in the long run");
        return SteadyState.of(
                economy, computation, trial.accounts(), trial.population().orElseThrow(), onTheRoughGrid, monitor);
    }

    /** A search that ended beside infeasible prices has failed for the reason that they are infeasible. */
    private void requireNoObstacle() {
        double ended = trial.accounts().prices().rate();
        Optional<Accounts> obstacle =
                infeasible.filter(accounts -> !accounts.prices().usable()
                        || economy.leastIncome(accounts.prices()) < 0
                        || Math.abs(accounts.prices().rate() - ended) < 1e-6);
        if (obstacle.isPresent()) {
            throw Obstacles.blocking(economy, obstacle.get());
        }
    }

    /** Returns whether the market clears, and leaves the last prices tried in {@link #trial}. */
    private boolean searchForTheRate(SolverOptions options) {
        double tolerance = options.marketTolerance();
        double highest = economy.preferences().impatience();
        infeasible = Optional.empty();
        if (economy.market() instanceof Open open) {
            return searchAtTheGivenRate(open, options);
        } else if (!economy.income().risky()) {
            return Math.abs(excessSupply(highest, options)) <= tolerance;
        }
        root = new RootSearch(lowestZ, HIGHEST_Z, 1.5, tolerance)
                .find(z -> excessSupply(rateAt(z), options), firstGuess(), root.slope());
        return root.found();
    }

    private double rateAt(double z) {
        double highest = economy.preferences().impatience();
        return highest - (highest - economy.market().lowestRate()) * Math.exp(-z);
    }

    /**
     * When only interest can pay the poorest's taxes, supply is high at low rates too, and a search can step over the rates
     * at which it falls short. This looks for the highest of those, and starts the next search there.
     */
    private boolean bracketFromAbove(SolverOptions options) {
        Optional<Accounts> obstacle = infeasible;
        Trial ended = trial;
        if (utility.elastic() || economy.market() instanceof Open || obstacle.isEmpty()) {
            return false;
        }
        for (double z = SCAN_END; z > 0; z -= SCAN_STEP) {
            double excess = excessSupply(rateAt(z), options);
            if (excess < 0 && Double.isFinite(excess) && !gridBinds(NEGLIGIBLE_ON_A_ROUGH_GRID)) {
                lowestZ = z - SCAN_STEP / 2;
                root = new RootSearch.Result(z, 0, 2, 0, false);
                return true;
            }
        }
        infeasible = obstacle;
        trial = ended;
        return false;
    }

    /** At a given rate only the tax base is to be found: the assets that households hold, in periods of output. */
    private boolean searchAtTheGivenRate(Open open, SolverOptions options) {
        Accounts usual = economy.withoutRisk();
        DoubleUnaryOperator shortfall =
                held -> solveHouseholdsIfFeasible(labour -> open.holding(held * usual.output(), labour), options)
                        ? -excessAssets()
                        : Double.NEGATIVE_INFINITY;
        double first = trial.population().map(Population::assets).orElse(usual.assetDemand()) / usual.output();
        root = new RootSearch(first - 1e4, first + 1e4, 100, options.marketTolerance()).find(shortfall, first, 1);
        return root.found();
    }

    private boolean solveHouseholdsIfFeasible(DoubleFunction<Accounts> byLabour, SolverOptions options) {
        return utility.elastic()
                ? clearTheLabourMarket(byLabour, options)
                : solveHouseholds(byLabour.apply(economy.income().mean()), options)
                        .isPresent();
    }

    /** The last root, unless that search ended far from clearing, as it does when a short grid drives it to the highest rate. */
    private double firstGuess() {
        return marketNearlyClears() ? root.x() : USUAL_Z;
    }

    private boolean marketNearlyClears() {
        return Math.abs(root.value()) < 0.1;
    }

    /** As a share of output, compressed where it is large; infinite where the rate is out of the question. */
    private double excessSupply(double r, SolverOptions options) {
        if (!solveHouseholdsIfFeasible(labour -> economy.market().steady(r, labour), options)) {
            return higherRateHelpsThePoorest(r) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        double excess = excessAssets();
        monitor.iteration("The interest rate", Math.abs(excess));
        return FastMath.asinh(excess);
    }

    /** A rate that the poorest cannot live with is too low only if a higher one would help them. */
    private boolean higherRateHelpsThePoorest(double r) {
        DoubleUnaryOperator least = at -> economy.leastConsumption(
                economy.market().steady(at, economy.income().mean()).prices());
        return !utility.elastic() && least.applyAsDouble(r + 1e-7) > least.applyAsDouble(r);
    }

    /** Finds the labour that households supply at the wage that it implies. Hours move the tax base, and with it the instrument that balances the budget. */
    private boolean clearTheLabourMarket(DoubleFunction<Accounts> byLabour, SolverOptions options) {
        double tolerance = options.marketTolerance();
        DoubleUnaryOperator gap = log -> solveHouseholds(byLabour.apply(Math.exp(log)), options)
                .map(population -> unlessNegligible(log - Math.log(population.labour())))
                .orElse(Double.NEGATIVE_INFINITY);
        RootSearch search = new RootSearch(-20, 20, 0.5, tolerance / 100);
        RootSearch.Result found = search.find(gap, logLabour.x(), logLabour.slope());
        boolean cleared = Math.abs(found.value()) <= tolerance;
        logLabour = cleared ? found : logLabour;
        infeasible = cleared ? infeasible : Optional.of(byLabour.apply(0));
        return cleared;
    }

    /** Labour need not clear exactly at a rate that is far from clearing the market for assets. */
    private double unlessNegligible(double labourGap) {
        return Math.abs(labourGap) < 1e-3 * Math.min(1, Math.abs(excessAssets())) ? 0 : labourGap;
    }

    private double excessAssets() {
        return (trial.population().orElseThrow().assets() - trial.accounts().assetDemand())
                / trial.accounts().output();
    }

    private Optional<Population> solveHouseholds(Accounts accounts, SolverOptions options) {
        boolean liveable = economy.liveable(accounts) && !Obstacles.unbounded(economy, accounts.prices());
        trial = new Trial(accounts, liveable ? Optional.of(supply.at(accounts, options)) : Optional.empty());
        infeasible = liveable ? infeasible : Optional.of(accounts);
        return trial.population();
    }
}
