package macrolab.numerics.sequence;

import java.util.List;
import java.util.OptionalInt;

/**
 * How households are joined to the aggregate variables of a date.
 *
 * @param inputs the block's first inputs; any others are exogenous
 * @param firstTotal the equation from which the first output's total is subtracted; the next outputs follow it
 * @param totals how many outputs enter equations
 * @param clearedBy the variable that only the market for one total sets, if the aggregate equations could not be solved with it given
 */
public record Wiring(int variables, List<Input> inputs, int firstTotal, int totals, OptionalInt clearedBy) {
    /** An aggregate variable that households feel, and how many dates later: 0 or 1. */
    public record Input(int variable, int lag) {}

    /** The place, in residuals that hold one date after another, of the equation that an output enters. */
    int row(int t, int output) {
        return t * variables + firstTotal + output;
    }
}
