package macrolab.models.bewley.solver;

import java.util.OptionalDouble;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.solver.households.Method;
import macrolab.numerics.sequence.AssetGrid;

/**
 * How a steady state is computed.
 *
 * @param top where the grid ends, unless it must be lengthened; empty to choose it from the economy
 * @param spread how far from the limit the points stay evenly spaced, in periods of earnings
 */
public record Computation(Method method, int points, OptionalDouble top, double spread) {
    private static final double TOP_IN_CAPITAL_STOCKS = 25;
    private static final double TOP_IN_INCOMES = 8;
    private static final double EVEN_STRETCHES = 10;

    public Computation by(Method other) {
        return new Computation(other, points, top, spread);
    }

    Computation with(int otherPoints, double otherSpread) {
        return new Computation(method, otherPoints, top, otherSpread);
    }

    double firstTop(Economy economy) {
        Accounts usual = economy.withoutRisk();
        return top.orElse(TOP_IN_CAPITAL_STOCKS
                        * (usual.capital()
                                + Math.max(
                                        0,
                                        economy.market().owingAt(usual.output()).debt()))
                + TOP_IN_INCOMES * (usual.output() + economy.borrowingLimit()));
    }

    /** Choices that are confined to the grid need it more even, or the rich could never move. */
    public AssetGrid grid(Economy economy, double end) {
        double bottom = 0 - economy.borrowingLimit();
        return AssetGrid.spanning(
                bottom,
                end,
                points,
                method == Method.VALUE_ITERATION ? (end - bottom) / EVEN_STRETCHES : spread * earnings(economy));
    }

    static double earnings(Economy economy) {
        return economy.withoutRisk().wage() * economy.income().mean();
    }
}
