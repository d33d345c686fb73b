package macrolab.models.lifecycle.solver.households;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import macrolab.models.lifecycle.economy.Portfolio;
import macrolab.models.lifecycle.economy.Preferences;

/**
 * The outlays m + b between which the value of the future is taken as linear: the least one, the kink between a loan and a
 * deposit, and those that lead exactly to next year's levels of wealth. They do not depend on age.
 */
final class Outlays {
    private static final double PRECISION = 1e-12;
    private static final double APART = 1e-7;
    private static final int MOST_STEPS = 60;

    private final Portfolio portfolio;
    private final double[] amounts;
    private final double[] wealth;
    private final int[] below;
    private final double[] bequests;

    /** @param resale φ k′, next year */
    Outlays(Portfolio portfolio, double resale, Preferences preferences, StateSpace space) {
        this.portfolio = portfolio;
        DoubleUnaryOperator nextWealth = outlay -> portfolio.nextAssets(outlay) + resale;
        double[] levels = space.grid().levels();
        double[] found = new double[levels.length + 2];
        found[0] = -portfolio.mortgageLimit();
        int count = 1;
        double least = nextWealth.applyAsDouble(found[0]);
        for (double level : levels) {
            if (level > least + APART) {
                double outlay = leadingTo(level, found[count - 1], nextWealth);
                if (found[count - 1] < -APART && outlay > APART) {
                    found[count++] = 0;
                }
                found[count++] = outlay;
            }
        }
        amounts = Arrays.copyOf(found, count);
        wealth = Arrays.stream(amounts).map(nextWealth).toArray();
        bequests = Arrays.stream(wealth).map(preferences::bequest).toArray();
        below = new int[count];
        for (int node = 0; node < count; node++) {
            below[node] = space.below(wealth[node], node == 0 ? 0 : below[node - 1]);
        }
    }

    /** Wealth is concave in the outlay, so Newton's method from the left never overshoots. */
    private static double leadingTo(double level, double start, DoubleUnaryOperator nextWealth) {
        double outlay = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            double reached = nextWealth.applyAsDouble(outlay);
            if (Math.abs(level - reached) <= PRECISION * (1 + level)) {
                break;
            }
            double nudge = 1e-8 * (1 + Math.abs(outlay));
            outlay += (level - reached) * nudge / (nextWealth.applyAsDouble(outlay + nudge) - reached);
        }
        return outlay;
    }

    Portfolio portfolio() {
        return portfolio;
    }

    double[] amounts() {
        return amounts;
    }

    /** The value of the future after each outlay, from the weights on living on and on an estate. */
    double[] future(double[] expected, double living, double dying, StateSpace space) {
        double[] future = new double[amounts.length];
        for (int node = 0; node < future.length; node++) {
            future[node] = living * space.read(expected, wealth[node], below[node]) + dying * bequests[node];
        }
        return future;
    }
}
