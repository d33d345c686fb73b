package macrolab.models.bewley.solver.households;

import macrolab.models.bewley.economy.Prices;
import macrolab.models.bewley.economy.Utility;
import macrolab.numerics.Vectors;

/**
 * Carroll's (2006) step back in time. For each a′ on the grid, the Euler equation q u′(c) = β E V′_a(a′, e′) gives c,
 * and the budget gives the a from which that a′ is chosen. No equation needs solving.
 */
final class EndogenousGrid {
    private EndogenousGrid() {}

    static Rules step(Period period, double[][] nextMarginalValue) {
        double[][] expected = period.income().chain().expect(nextMarginalValue);
        int points = period.grid().size();
        Rules rules = new Rules(new double[expected.length][points], new double[expected.length][points]);
        double[] consumed = new double[period.nextGrid().size()];
        double[] chosenFrom = new double[consumed.length];
        for (int e = 0; e < expected.length; e++) {
            invertEuler(period, e, expected[e], consumed, chosenFrom);
            Vectors.interpolateRising(chosenFrom, consumed, period.grid().levels(), rules.consumption()[e]);
            period.save(e, rules.consumption()[e], rules.saving()[e]);
            obeyLimit(period, e, chosenFrom[0], rules.consumption()[e], rules.saving()[e]);
        }
        return rules;
    }

    private static void invertEuler(Period period, int e, double[] expected, double[] consumed, double[] chosenFrom) {
        Utility utility = period.utility();
        Prices prices = period.prices();
        double[] saved = period.nextGrid().levels();
        double pay = period.pay(e);
        double discount = period.discount(e) / prices.bondPrice();
        double perGood = 1 / prices.grossReturn();
        for (int j = 0; j < saved.length; j++) {
            double marginalUtility = discount * expected[j];
            double income = pay * utility.hours(pay, marginalUtility) + prices.transfer();
            consumed[j] = utility.consumptionAt(marginalUtility);
            chosenFrom[j] = (consumed[j] + prices.bondPrice() * saved[j] - income) * perGood;
        }
    }

    /** Those who are too poor to choose the limit freely are held to it, and consume what is left. */
    private static void obeyLimit(Period period, int e, double freeFrom, double[] consumption, double[] saving) {
        double[] assets = period.grid().levels();
        double limit = period.nextGrid().bottom();
        for (int i = 0; i < assets.length && (assets[i] <= freeFrom || saving[i] < limit); i++) {
            saving[i] = limit;
            consumption[i] = period.consumption(e, assets[i], limit, consumption[i]);
        }
    }
}
