package macrolab.models.bewley.solver.households;

import macrolab.models.bewley.economy.Economy;
import macrolab.numerics.DiscountedSum;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;

/** Value iteration in which a′ must be a grid point. Saving rises with wealth, which narrows each search. */
final class DiscreteChoice {
    private static final String PROCESS = "Value iteration";
    private static final int ITERATION_LIMIT = 100_000;
    private static final double TOLERANCE = 1e-9;

    private final Period period;
    private final double[] assets;
    private final Rules rules;

    private DiscreteChoice(Period period, double[][] start) {
        this.period = period;
        assets = period.grid().levels();
        rules = new Rules(period.table((e, i) -> assets[0]), period.table((e, i) -> start[e][i]));
    }

    /** @param start a guess at consumption, whose value is the first guess at V */
    static Rules solve(Period period, double[][] start, Monitor monitor) {
        DiscreteChoice search = new DiscreteChoice(period, start);
        Rules guess = new Rules(period.table((e, i) -> period.saving(e, search.assets[i], start[e][i])), start);
        double[][] value = period.forEver(period.felicity(guess), guess, monitor);
        double error = Double.NaN;
        for (int iteration = 0; iteration < ITERATION_LIMIT; iteration++) {
            double[][] improved = search.improve(value);
            error = DiscountedSum.distance(Tables.flat(value), Tables.flat(improved));
            monitor.iteration(PROCESS, error);
            if (error <= TOLERANCE) {
                return search.rules;
            }
            value = improved;
        }
        throw new NotConvergedException(PROCESS, ITERATION_LIMIT, error, TOLERANCE);
    }

    private double[][] improve(double[][] value) {
        double[][] expected = period.income().chain().expect(value);
        double[][] improved = new double[value.length][assets.length];
        for (int e = 0; e < value.length; e++) {
            maximise(e, expected[e], improved[e], 0, assets.length - 1, 0, assets.length - 1);
        }
        return improved;
    }

    /** Solves the middle of the levels from first to last, whose choices lie between lowest and highest. */
    private void maximise(int e, double[] expected, double[] best, int first, int last, int lowest, int highest) {
        if (first > last) {
            return;
        }
        int i = (first + last) >>> 1;
        int choice = lowest;
        best[i] = Double.NEGATIVE_INFINITY;
        double c = rules.consumption()[e][i];
        for (int j = lowest; j <= highest; j++) {
            c = period.consumption(e, assets[i], assets[j], c);
            if (c == Economy.DESTITUTION && j > lowest) {
                break;
            }
            double value = period.felicity(e, c) + period.discount(e) * expected[j];
            if (value > best[i]) {
                best[i] = value;
                choice = j;
                rules.consumption()[e][i] = c;
            }
        }
        rules.saving()[e][i] = assets[choice];
        maximise(e, expected, best, first, i - 1, lowest, choice);
        maximise(e, expected, best, i + 1, last, choice, highest);
    }
}
