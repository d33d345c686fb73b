package macrolab.numerics;

import java.util.Arrays;

/** At level i, choice j leaves cash[i] + income − cost[j] to consume. Cash and cost both increase. */
public final class SavingProblem {
    final Isoelastic felicity;
    final double[] cash;
    final double income;
    final double[] cost;
    final int lowestChoice;
    final double nothing;

    /** @param nothing consumption within this of zero is rounding error, and counts as zero */
    public SavingProblem(
            Isoelastic felicity, double[] cash, double income, double[] cost, int lowestChoice, double nothing) {
        this.felicity = felicity;
        this.cash = cash;
        this.income = income;
        this.cost = cost;
        this.lowestChoice = lowestChoice;
        this.nothing = nothing;
    }

    /** u(c), or −∞ for a choice that is barred or cannot be paid for. */
    public double utility(int level, int choice) {
        return choice < lowestChoice ? Double.NEGATIVE_INFINITY : utilityOf(cash[level] + income - cost[choice]);
    }

    /** The lowest finite utility of any choice at any level, or +∞ if there is none. */
    public double lowestUtility() {
        double lowest = Double.POSITIVE_INFINITY;
        for (int level = 0; level < cash.length; level++) {
            int found = Arrays.binarySearch(cost, cash[level] + income);
            int dearest = found >= 0 ? found : -found - 1;
            for (int choice = Math.max(dearest - 2, 0); choice <= dearest && choice < cost.length; choice++) {
                double utility = utility(level, choice);
                lowest = utility > Double.NEGATIVE_INFINITY ? Math.min(lowest, utility) : lowest;
            }
        }
        return lowest;
    }

    double utilityOf(double consumption) {
        if (consumption > nothing) {
            return felicity.of(consumption);
        }
        return consumption >= -nothing ? felicity.ofNothing() : Double.NEGATIVE_INFINITY;
    }

    public Isoelastic felicity() {
        return felicity;
    }

    /** What there is to consume or save. */
    public double resources(int level) {
        return cash[level] + income;
    }

    public double cost(int choice) {
        return cost[choice];
    }

    public int lowestChoice() {
        return lowestChoice;
    }

    public double nothing() {
        return nothing;
    }
}
