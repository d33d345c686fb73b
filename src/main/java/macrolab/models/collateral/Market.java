package macrolab.models.collateral;

import java.util.Arrays;
import macrolab.numerics.RootSearch;

/**
 * Today's equilibrium at one shock and one ω. Neither claim can be sold short, so each is held by whoever values it
 * more, or shared if both value it alike. Three searches nest: the junior holding θ, the senior holding a, and the
 * share price q that clears the market for goods. Each starts where it last ended.
 */
final class Market {
    /** No node may have a larger residual. */
    static final double TOLERANCE = 1e-7;

    private static final RootSearch PRICE = new RootSearch(-10, 15, 0.3, 1e-13);
    private static final RootSearch SENIOR = new RootSearch(-50, 50, 0.3, 1e-11);
    private static final RootSearch JUNIOR = new RootSearch(-50, 50, 0.5, 1e-10);

    private final Economy economy;
    private final int z;
    private final double wealth;
    private final double[] consumption = new double[2];
    /** What the senior and the junior claim are worth to agent 1 in today's goods, and then to agent 2. */
    private final double[] values = new double[4];

    private RootSearch.Result logPrice;
    private RootSearch.Result senior;
    private RootSearch.Result junior;

    Market(Economy economy, int z, double wealth) {
        this.economy = economy;
        this.z = z;
        this.wealth = wealth;
        Arrays.fill(consumption, economy.total(z) / 2);
        logPrice = new RootSearch.Result(Math.log(economy.risklessPrice()), 0, 0.5, 0, false);
        senior = new RootSearch.Result(wealth, 0, 5, 0, false);
        junior = new RootSearch.Result(wealth, 0, 0.05, 0, false);
    }

    /** A holding beyond 0 or 1 stands for that corner, by as much as one agent values the claim more. */
    void clear(ContinuationValue continuation) {
        junior = JUNIOR.find(
                theta -> {
                    senior = SENIOR.find(
                            a -> {
                                logPrice = PRICE.find(
                                        log -> excessDemand(continuation, held(a), held(theta), Math.exp(log)),
                                        logPrice.x(),
                                        logPrice.slope());
                                return preference(0) + a - held(a);
                            },
                            senior.x(),
                            senior.slope());
                    return preference(1) + theta - held(theta);
                },
                junior.x(),
                junior.slope());
    }

    /** The largest of the three residuals. */
    double error() {
        return Math.max(Math.abs(logPrice.value()), Math.max(Math.abs(senior.value()), Math.abs(junior.value())));
    }

    double price() {
        return Math.exp(logPrice.x());
    }

    double consumption() {
        return consumption[0];
    }

    double senior() {
        return held(senior.x());
    }

    double junior() {
        return held(junior.x());
    }

    double seniorPrice() {
        return Math.max(values[0], values[2]);
    }

    private static double held(double holding) {
        return Math.max(0, Math.min(1, holding));
    }

    /** How much more agent 2 values a claim than agent 1 does. A claim that pays nothing goes with the other. */
    private double preference(int claim) {
        return values[claim] > 0 ? Math.log(values[2 + claim] / values[claim]) : preference(0);
    }

    /** Each agent pays for what it holds at its own valuation, as it does in equilibrium: c + c^σ · worth = e + ω q. */
    private double excessDemand(ContinuationValue continuation, double a, double theta, double price) {
        double[] worth = continuation.worth(z, a, theta, price);
        for (int agent = 0; agent < 2; agent++) {
            double portfolio = (agent == 0 ? a : 1 - a) * worth[2 * agent]
                    + (agent == 0 ? theta : 1 - theta) * worth[2 * agent + 1];
            consumption[agent] = consumed(
                    economy.endowment(agent, z) + (agent == 0 ? wealth : 1 - wealth) * price,
                    portfolio,
                    consumption[agent]);
            values[2 * agent] = economy.weight(consumption[agent]) * worth[2 * agent];
            values[2 * agent + 1] = economy.weight(consumption[agent]) * worth[2 * agent + 1];
        }
        return Math.log((consumption[0] + consumption[1]) / economy.total(z));
    }

    private double consumed(double means, double portfolio, double guess) {
        double c = guess;
        for (int step = 0; step < 200; step++) {
            double cost = economy.weight(c) * portfolio;
            double change = (c + cost - means) / (1 + economy.sigma * cost / c);
            c = Math.max(c - change, c / 2);
            if (Math.abs(change) < 1e-9 * c) {
                break;
            }
        }
        return c;
    }
}
