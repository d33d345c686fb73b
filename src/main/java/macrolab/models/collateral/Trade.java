package macrolab.models.collateral;

import java.util.stream.IntStream;

/** One period: the shock, ω, the share price, agent 1's consumption and holdings of the two claims, and the senior claim's price. */
record Trade(
        ContinuationValue later,
        int shock,
        double wealth,
        double price,
        double consumption,
        double senior,
        double junior,
        double seniorPrice) {
    private static final double NO_DEBT = 1e-9;

    /** Agent 1's bonds φ, at face value. Its shares are the junior holding θ. */
    double bonds() {
        return (senior - junior) * price / later.economy().collateral;
    }

    double bondPrice() {
        return later.economy().collateral * seniorPrice / price;
    }

    double consumptionOf(int agent) {
        return agent == 0 ? consumption : later.economy().total(shock) - consumption;
    }

    /** ω′ after a shock. */
    double nextWealth(int next) {
        return later.wealth(next, senior, junior, price);
    }

    /** Whether there is debt, and its collateral is worth less at tomorrow's share price. */
    boolean defaultsAt(double nextPrice) {
        return Math.abs(bonds()) > NO_DEBT && nextPrice < price / later.economy().collateral;
    }

    double chanceOfDefault() {
        return IntStream.range(0, later.economy().states())
                .filter(next -> defaultsAt(later.price(next, nextWealth(next))))
                .mapToDouble(next -> later.economy().chain.probability(shock, next))
                .sum();
    }

    /** |c implied / c − 1| for the portfolio that an agent holds; zero if it holds nothing. */
    double eulerError(int agent) {
        Economy economy = later.economy();
        double a = agent == 0 ? senior : 1 - senior;
        double theta = agent == 0 ? junior : 1 - junior;
        double[] worth = later.worth(shock, senior, junior, price);
        double cost = a * seniorPrice + theta * (price - economy.dividend(shock) - seniorPrice);
        double implied = Math.pow(cost / (a * worth[2 * agent] + theta * worth[2 * agent + 1]), 1 / economy.sigma);
        return cost < 1e-9 ? 0 : Math.abs(implied / consumptionOf(agent) - 1);
    }
}
