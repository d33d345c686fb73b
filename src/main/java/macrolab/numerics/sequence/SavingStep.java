package macrolab.numerics.sequence;

import java.util.Arrays;
import macrolab.numerics.FixedPower;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/**
 * One period of c + a′ = (1 + r) a + y(e) with a′ ≥ 0 and isoelastic utility, by Carroll's endogenous grid. As a block, its
 * inputs are r, the discount factor, and then the income of each state.
 */
public final class SavingStep implements HouseholdBlock<Savers.Plan> {
    public static final int DISCOUNT = 1;
    public static final int FIRST_INCOME = 2;

    private final double[] grid;
    private final MarkovChain chain;
    private final FixedPower marginalUtility;
    private final FixedPower inverse;

    public SavingStep(double[] grid, MarkovChain chain, double riskAversion) {
        this.grid = grid;
        this.chain = chain;
        marginalUtility = FixedPower.shared(-riskAversion);
        inverse = FixedPower.shared(-1 / riskAversion);
    }

    @Override
    public Savers.Plan decide(double[] inputs, double[][] nextMarginalValue) {
        return decide(
                inputs, inputs[DISCOUNT], Arrays.copyOfRange(inputs, FIRST_INCOME, inputs.length), nextMarginalValue);
    }

    /** @param inputs start with the interest rate, and are kept in the plan */
    Savers.Plan decide(double[] inputs, double discount, double[] incomes, double[][] nextMarginalValue) {
        double gross = 1 + inputs[Savers.RATE];
        double[][] expected = chain.expect(nextMarginalValue);
        double[][] saving = new double[incomes.length][grid.length];
        double[][] consumption = new double[incomes.length][grid.length];
        double[][] marginalValue = new double[incomes.length][grid.length];
        double[] chosenFrom = new double[grid.length];
        for (int e = 0; e < incomes.length; e++) {
            for (int j = 0; j < grid.length; j++) {
                // u′(c) = β E V′(a′) gives c, and the budget gives the a from which a′ is chosen.
                chosenFrom[j] = (inverse.of(discount * expected[e][j]) + grid[j] - incomes[e]) / gross;
            }
            Vectors.interpolateRising(chosenFrom, grid, grid, saving[e]);
            for (int i = 0; i < grid.length; i++) {
                consumption[e][i] = gross * grid[i] + incomes[e] - saving[e][i];
                marginalValue[e][i] = gross * marginalUtility.of(consumption[e][i]);
            }
        }
        return new Savers.Plan(inputs, marginalValue, saving, consumption, grid, chain);
    }

    /** The inverse of a marginal value to start from. */
    public double[][] guess(double[] incomes) {
        return Tables.tabulate(
                incomes.length, grid.length, (e, i) -> 1 / marginalUtility.of(incomes[e] / 2 + 0.03 * grid[i]));
    }
}
