package macrolab.models.collateral;

import java.util.function.DoubleUnaryOperator;
import macrolab.numerics.Roots;
import macrolab.numerics.Vectors;

/**
 * Tomorrow's share price and agent 1's consumption, as broken lines in ω for each shock.
 *
 * @param tables the prices for each shock, and then the consumptions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ContinuationValue(Economy economy, double[] nodes, double[][] tables) {
    double price(int z, double wealth) {
        return Vectors.interpolate(nodes, tables[z], wealth);
    }

    double consumption(int z, double wealth) {
        return Vectors.interpolate(nodes, tables[economy.states() + z], wealth);
    }

    /** (3.37): ω′ = θ + (a − θ) min(q / (k q′(ω′)), 1), which lies between the two holdings. */
    double wealth(int next, double senior, double junior, double price) {
        double face = price / economy.collateral;
        DoubleUnaryOperator gap =
                wealth -> wealth - junior - (senior - junior) * Math.min(face / price(next, wealth), 1);
        double wealth = junior + (senior - junior) / Math.max(1, economy.collateral);
        double left = gap.applyAsDouble(wealth);
        double slope = 1;
        for (int step = 0; step < 6 && Math.abs(left) > 1e-15; step++) {
            double moved = Math.max(0, Math.min(1, wealth - left / slope));
            double there = gap.applyAsDouble(moved);
            slope = moved == wealth ? 1 : Math.max(0.1, (there - left) / (moved - wealth));
            wealth = moved;
            left = there;
        }
        return Math.abs(left) <= 1e-15
                ? wealth
                : Roots.between(gap, Math.min(senior, junior) - 1e-12, Math.max(senior, junior) + 1e-12);
    }

    /** β E[u′(c′) · payoff] of the senior and the junior claim to agent 1, and then to agent 2. */
    double[] worth(int z, double senior, double junior, double price) {
        double[] worth = new double[4];
        for (int next : economy.chain.successors(z)) {
            double wealth = wealth(next, senior, junior, price);
            double resale = price(next, wealth);
            double repaid = Math.min(price / economy.collateral, resale);
            double first = consumption(next, wealth);
            for (int agent = 0; agent < 2; agent++) {
                double value = economy.beta
                        * economy.chain.probability(z, next)
                        / economy.weight(agent == 0 ? first : economy.total(next) - first);
                worth[2 * agent] += value * repaid;
                worth[2 * agent + 1] += value * (resale - repaid);
            }
        }
        return worth;
    }
}
