package macrolab.models.banking.solver.longrun;

import java.util.List;
import java.util.stream.IntStream;
import macrolab.models.banking.economy.Budget;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.numerics.Policy;

/** The solved household problem: v₁ and the best choice in every state. */
public final class DecisionRules {
    private final Economy economy;
    private final StateSpace space;
    private final double[] value;
    private final Policy policy;
    private final List<Budget> budgets;

    public DecisionRules(Economy economy, StateSpace space, double[] value, Policy policy) {
        this.economy = economy;
        this.space = space;
        this.value = value;
        this.policy = policy;
        budgets = IntStream.range(0, space.aggregateStates())
                .mapToObj(z -> Budget.of(economy, z))
                .toList();
    }

    public Economy economy() {
        return economy;
    }

    public StateSpace space() {
        return space;
    }

    public Policy policy() {
        return policy;
    }

    /** By aggregate state. */
    public List<Budget> budgets() {
        return budgets;
    }

    public boolean feasible(int state) {
        return policy.feasible(state);
    }

    /** v₁(a, k, s, z). */
    public double value(int state) {
        return value[state];
    }

    /** The position (a′, k′) chosen in a feasible state or, between two, the lower. */
    public int nextPosition(int state) {
        return policy.next(state);
    }

    /** What the household does in a feasible state. */
    public Decision decision(int state) {
        List<Double> houses = economy.technology().houseSizes();
        int next = policy.next(state);
        return new Decision(
                budgets.get(space.z(state)),
                space.s(state),
                space.grid().assets(space.a(state)),
                houses.get(space.k(state)),
                policy.action(state),
                space.grid().between(space.a(next), policy.shareAbove(state)),
                houses.get(space.k(next)));
    }

    /** The upper of the positions that a feasible state's households go to; the same, if they choose a grid point. */
    public int positionAbove(int state) {
        return policy.next(state) + (policy.shareAbove(state) > 0 ? 1 : 0);
    }
}
