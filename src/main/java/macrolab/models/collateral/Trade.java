package macrolab.models.collateral;

/** One period: the shock, ω, the share price, agent 1's consumption and holdings of the two claims, and the senior claim's price. */
record Trade(
        int shock, double wealth, double price, double consumption, double senior, double junior, double seniorPrice) {
    /** Agent 1's bonds φ, at face value. Its shares are the junior holding θ. */
    double bonds(Economy economy) {
        return (senior - junior) * price / economy.collateral;
    }

    double bondPrice(Economy economy) {
        return economy.collateral * seniorPrice / price;
    }

    /** |c implied / c − 1| for the portfolio that an agent holds; zero if it holds nothing. */
    double eulerError(int agent, Equilibrium equilibrium) {
        Economy economy = equilibrium.economy();
        double a = agent == 0 ? senior : 1 - senior;
        double theta = agent == 0 ? junior : 1 - junior;
        double[] worth = equilibrium.continuation().worth(shock, senior, junior, price);
        double cost = a * seniorPrice + theta * (price - economy.dividend(shock) - seniorPrice);
        double own = agent == 0 ? consumption : economy.total(shock) - consumption;
        return cost < 1e-9
                ? 0
                : Math.abs(Math.pow(cost / (a * worth[2 * agent] + theta * worth[2 * agent + 1]), 1 / economy.sigma)
                                / own
                        - 1);
    }
}
