package macrolab.models.banking.solver.longrun;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.models.banking.economy.Budget;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Preferences;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;

/**
 * The states from which a household can afford to live whatever happens to it. The others have the value −∞.
 *
 * <p>For each shock e and house k′ there is a lowest a′ that is solvent after every next shock. Those floors start at
 * the collateral limit and rise until they are consistent with one another.
 */
final class Solvency {
    private final Economy economy;
    private final StateSpace space;
    private final List<Budget> budgets;
    private final double leastConsumption;
    private final int[][] floor;

    Solvency(Economy economy, StateSpace space, Monitor monitor) {
        this.economy = economy;
        this.space = space;
        budgets = IntStream.range(0, space.aggregateStates())
                .mapToObj(z -> Budget.of(economy, z))
                .toList();
        Preferences preferences = economy.preferences();
        boolean zeroIsBearable = preferences.riskAversion() < 1 && !preferences.logarithmic();
        leastConsumption =
                zeroIsBearable ? -space.grid().nothing() : space.grid().nothing();
        floor = new int[space.shocks()][space.houses()];
        for (int[] floors : floor) {
            Arrays.setAll(floors, k -> space.grid().deepestDebt(budgets.get(0).collateral(house(k))));
        }
        MarkovChain shocks = economy.risk().jointChain();
        while (raiseFloors(shocks)) {
            monitor.checkpoint();
        }
    }

    boolean holdsAt(int a, int k, int e) {
        AssetGrid grid = space.grid();
        int s = e % space.householdStates();
        Budget budget = budgets.get(e / space.householdStates());
        if (k == 0 && a < grid.zero()) {
            return false;
        }
        double cash = grid.assets(a) + budget.transfer(grid.assets(a), house(k), s);
        for (int nextK = 0; nextK < space.houses(); nextK++) {
            int nextA = floor[e][nextK];
            double income = budget.income(s, house(k), house(nextK), budget.mostWork(s));
            if (nextA < grid.size() && cash + income - budget.savingCost(grid.assets(nextA)) > leastConsumption) {
                return true;
            }
        }
        return false;
    }

    private boolean raiseFloors(MarkovChain shocks) {
        boolean raised = false;
        for (int e = 0; e < space.shocks(); e++) {
            for (int k = 0; k < space.houses(); k++) {
                while (floor[e][k] < space.grid().size() && !holdsAfterAll(shocks.successors(e), floor[e][k], k)) {
                    floor[e][k]++;
                    raised = true;
                }
            }
        }
        return raised;
    }

    private boolean holdsAfterAll(int[] nextShocks, int a, int k) {
        for (int e : nextShocks) {
            if (!holdsAt(a, k, e)) {
                return false;
            }
        }
        return true;
    }

    private double house(int k) {
        return economy.technology().houseSizes().get(k);
    }
}
