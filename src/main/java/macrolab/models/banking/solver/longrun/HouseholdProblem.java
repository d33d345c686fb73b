package macrolab.models.banking.solver.longrun;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import macrolab.models.banking.economy.Budget;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.PrivateUtility;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.numerics.DynamicProgram;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;
import macrolab.numerics.Policy;
import macrolab.numerics.SavingProblem;
import macrolab.numerics.SavingSearch;
import macrolab.numerics.continuous.SegmentSearch;

/**
 * The functional equation (19). For each house k′ and each n the best a′ is a saving problem, and the household takes
 * the best of those.
 */
public final class HouseholdProblem implements DynamicProgram {
    /** How the best a′ is found. Both ways give the same answer. */
    public enum Search {
        MONOTONE,
        EXHAUSTIVE
    }

    private final Economy economy;
    private final StateSpace space;
    private final Search search;
    private final Monitor monitor;
    private final MarkovChain shocks;

    private final SavingSearch saving;
    private final SegmentSearch segments;
    private final byte[] houseAt;

    /** By e, k, k′ and n. */
    private final SavingProblem[][][][] problems;

    public HouseholdProblem(Economy economy, StateSpace space, Search search, Monitor monitor) {
        this.economy = economy;
        this.space = space;
        this.search = search;
        this.monitor = monitor;
        shocks = economy.risk().jointChain();

        saving = new SavingSearch(space.grid().size());
        segments = new SegmentSearch(space.grid().size());
        houseAt = new byte[space.positions()];
        for (int position = 0; position < houseAt.length; position++) {
            houseAt[position] = (byte) space.k(position);
        }
        PrivateUtility utility = new PrivateUtility(economy);
        problems = new SavingProblem[space.shocks()][][][];
        for (int z = 0; z < space.aggregateStates(); z++) {
            Budget budget = Budget.of(economy, z);
            double[] cost = space.grid().tabulate(budget::savingCost);
            for (int s = 0; s < space.householdStates(); s++) {
                problems[space.shock(s, z)] = savingProblems(s, budget, cost, utility);
            }
        }
    }

    private SavingProblem[][][] savingProblems(int s, Budget budget, double[] cost, PrivateUtility utility) {
        List<Double> houses = economy.technology().houseSizes();
        AssetGrid grid = space.grid();
        SavingProblem[][][] byChoice = new SavingProblem[houses.size()][houses.size()][budget.mostWork(s) + 1];
        for (int k = 0; k < houses.size(); k++) {
            double house = houses.get(k);
            double[] cash = grid.tabulate(assets -> assets + budget.transfer(assets, house, s));
            for (int nextK = 0; nextK < houses.size(); nextK++) {
                double nextHouse = houses.get(nextK);
                int deepestDebt = grid.deepestDebt(budget.collateral(nextHouse));
                for (int n = 0; n <= budget.mostWork(s); n++) {
                    double income = budget.income(s, house, nextHouse, n);
                    byChoice[k][nextK][n] = new SavingProblem(
                            utility.of(s, nextHouse, n), cash, income, cost, deepestDebt, grid.nothing());
                }
            }
        }
        return byChoice;
    }

    @Override
    public void maximise(int e, double[] continuation, Policy policy, double[] best) {
        Arrays.fill(best, space.state(0, e), space.state(0, e + 1), Double.NEGATIVE_INFINITY);
        if (space.grid().continuous()) {
            chooseAnyAmount(e, continuation, policy, best);
        } else {
            chooseGridPoints(e, continuation, policy, best);
        }
    }

    /** As in the paper: a′ is a point of the grid. */
    private void chooseGridPoints(int e, double[] continuation, Policy policy, double[] best) {

        for (int nextK = 0; nextK < space.houses(); nextK++) {
            int row = space.position(0, nextK);
            saving.prepare(problems[e][0][nextK][0], continuation, row);
            for (int k = 0; k < space.houses(); k++) {
                int first = space.state(space.position(0, k), e);
                for (int n = 0; n < problems[e][k][nextK].length; n++) {
                    int work = n;
                    SavingProblem problem = problems[e][k][nextK][n];
                    SavingSearch.Improvement keep =
                            (a, nextA, utility) -> policy.set(first + a, row + nextA, work, utility);
                    int firstMonotone =
                            searchExhaustively(k, a -> saving.raiseExhaustively(problem, a, best, first, keep));
                    saving.raise(problem, firstMonotone, space.grid().size() - 1, best, first, keep);
                }
            }
        }
    }

    /** Continuous saving: a′ may lie between two points, where the continuation value is linear. */
    private void chooseAnyAmount(int e, double[] continuation, Policy policy, double[] best) {

        // Owning and working come first: they mostly win, and the search passes quickly over what cannot.
        for (int nextK = space.houses() - 1; nextK >= 0; nextK--) {
            int row = space.position(0, nextK);
            for (int n = problems[e][0][nextK].length - 1; n >= 0; n--) {
                int work = n;
                segments.prepare(problems[e][0][nextK][n], continuation, row);
                for (int k = 0; k < space.houses(); k++) {
                    int first = space.state(space.position(0, k), e);
                    SavingProblem problem = problems[e][k][nextK][n];
                    SegmentSearch.Improvement keep = (a, nextA, share, utility) -> {
                        policy.set(first + a, row + nextA, work, utility);
                        policy.setShareAbove(first + a, share);
                    };
                    int firstMonotone =
                            searchExhaustively(k, a -> segments.raiseExhaustively(problem, a, best, first, keep));
                    segments.raise(problem, firstMonotone, space.grid().size() - 1, best, first, keep);
                }
            }
        }
    }

    /**
     * Tries every choice at the asset levels where the monotone search cannot be used, and returns the first level where it can.
     * The poorest level is always among them, since the
     * transfer to the indigent can put its cash out of order.
     */
    private int searchExhaustively(int k, IntConsumer solve) {
        // Debt needs collateral, so no renter has any.
        int poorest = k == 0 ? space.grid().zero() : 0;
        int firstMonotone =
                search == Search.MONOTONE ? poorest + 1 : space.grid().size();
        for (int a = poorest; a < firstMonotone; a++) {
            monitor.checkpoint();
            solve.accept(a);
        }
        return firstMonotone;
    }

    @Override
    public double reward(int e, int position, int nextPosition, int n) {
        int k = houseAt[position];
        int nextK = houseAt[nextPosition];
        return problems[e][k][nextK][n].utility(
                position - space.position(0, k), nextPosition - space.position(0, nextK));
    }

    /** The minimum of U₁ over all feasible choices. */
    double lowestReward() {
        return Arrays.stream(problems)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .mapToDouble(SavingProblem::lowestUtility)
                .min()
                .orElseThrow();
    }

    @Override
    public MarkovChain shocks() {
        return shocks;
    }

    @Override
    public double discount() {
        return economy.preferences().discountFactor();
    }

    @Override
    public int endogenousStates() {
        return space.positions();
    }

    @Override
    public double valueScale() {
        // Log utility passes through zero, where a relative change means nothing.
        return economy.preferences().logarithmic() ? 1 : Double.MIN_NORMAL;
    }
}
