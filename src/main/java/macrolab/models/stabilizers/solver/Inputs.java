package macrolab.models.stabilizers.solver;

import java.util.List;
import java.util.Optional;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Rules;

/**
 * One case's settings in the model's own terms, grouped by how much must be solved again when they change.
 *
 * @param keepsRevenue whether the income tax is to be the flat one that raises a given revenue
 * @param shocks one standard deviation of each cyclical shock
 */
public record Inputs(
        Economy economy,
        boolean keepsRevenue,
        Rules rules,
        List<Impulse> shocks,
        Optional<Impulse> episode,
        boolean lowerBound,
        int horizon,
        long seed) {

    boolean sameSteadyState(Inputs other) {
        return economy.equals(other.economy) && keepsRevenue == other.keepsRevenue;
    }
}
