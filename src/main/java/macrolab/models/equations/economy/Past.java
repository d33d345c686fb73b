package macrolab.models.equations.economy;

import java.util.Map;
import macrolab.numerics.perturbation.Term;

/**
 * The economy before a path starts.
 *
 * @param exceptions levels that differ from the usual ones, dated from period 0
 */
public record Past(Point usual, Map<Term, Double> exceptions) {
    public static Past at(Point steadyState) {
        return new Past(steadyState, Map.of());
    }

    /**
     * The level of a variable or a shock.
     *
     * @param period 0 or earlier
     */
    public double level(boolean shock, int index, int period) {
        return exceptions.getOrDefault(
                new Term(shock, index, period), (shock ? usual.shocks() : usual.variables())[index]);
    }
}
