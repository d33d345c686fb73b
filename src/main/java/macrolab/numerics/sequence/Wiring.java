package macrolab.numerics.sequence;

import java.util.List;

/**
 * How households are joined to the aggregate variables of a date.
 *
 * @param inputs the block's first inputs; any others are exogenous
 * @param firstTotal the equation from which the first output's total is subtracted; the next outputs follow it
 * @param totals how many outputs enter equations
 * @param clearsMarkets whether some variable is set only by what households do, so that the aggregate equations could not be solved with the totals given
 */
public record Wiring(int variables, List<Input> inputs, int firstTotal, int totals, boolean clearsMarkets) {
    /** An aggregate variable that households feel, and how many dates later: 0 or 1. */
    public record Input(int variable, int lag) {}

    /** The place, in residuals that hold one date after another, of the equation that an output enters. */
    int row(int t, int output) {
        return t * variables + firstTotal + output;
    }
}
