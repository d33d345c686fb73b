package macrolab.models.banking.solver.longrun;

import java.util.Arrays;
import java.util.List;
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
        boolean continuous = space.grid().continuous();
        for (int nextK = 0; nextK < space.houses(); nextK++) {
            int row = space.position(0, nextK);
            for (int n = 0; n < problems[e][0][nextK].length; n++) {
                if (continuous) {
                    segments.prepare(problems[e][0][nextK][n], continuation, row);
                } else if (n == 0) {
                    saving.prepare(problems[e][0][nextK][n], continuation, row);
                }
                for (int k = 0; k < space.houses(); k++) {
                    // Debt needs collateral, so no renter has any.
                    int poorest = k == 0 ? space.grid().zero() : 0;
                    raise(
                            problems[e][k][nextK][n],
                            poorest,
                            best,
                            new Choices(policy, space.state(space.position(0, k), e), row, n));
                }
            }
        }
    }

    /**
     * Records the saving that goes with one house and one choice of work.
     *
     * @param first the state of the lowest level
     * @param row the position of the lowest a′
     */
    private record Choices(Policy policy, int first, int row, int work)
            implements SavingSearch.Improvement, SegmentSearch.Improvement {
        @Override
        public void found(int a, int nextA, double utility) {
            policy.set(first + a, row + nextA, work, utility);
        }

        @Override
        public void found(int a, int nextA, double share, double utility) {
            found(a, nextA, utility);
            policy.setShareAbove(first + a, share);
        }
    }

    private void raise(SavingProblem problem, int poorest, double[] best, Choices choices) {
        boolean continuous = space.grid().continuous();
        int richest = space.grid().size() - 1;
        // The transfer to the indigent can put the poorest level's cash out of order, so it is solved alone.
        for (int a = poorest; a <= (search == Search.MONOTONE ? poorest : richest); a++) {
            monitor.checkpoint();
            if (continuous) {
                segments.raiseExhaustively(problem, a, best, choices.first(), choices);
            } else {
                saving.raiseExhaustively(problem, a, best, choices.first(), choices);
            }
        }
        if (search == Search.MONOTONE && continuous) {
            segments.raise(problem, poorest + 1, richest, best, choices.first(), choices);
        } else if (search == Search.MONOTONE) {
            saving.raise(problem, poorest + 1, richest, best, choices.first(), choices);
        }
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
