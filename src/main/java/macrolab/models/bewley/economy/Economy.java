package macrolab.models.bewley.economy;

/** Everything that fixes a steady state. */
public record Economy(Preferences preferences, Income income, double borrowingLimit, Market market) {
    /**
     * Stands in for consumption where a budget cannot be met, so that a search for prices can go on. A result in which
     * anyone lives on it is refused.
     */
    public static final double DESTITUTION = 1e-9;

    public Utility utility() {
        return new Utility(preferences, income.progressivity());
    }

    public Economy in(Market other) {
        return new Economy(preferences, income, borrowingLimit, other);
    }

    /** The market at a return of 1/β − 1, as it would be without risk, with everyone working n = 1. */
    public Accounts atHighestRate() {
        return market.steady(preferences.impatience(), income.mean());
    }

    /** The riskless steady state without a government. It always exists, and so gives the economy its scale. */
    public Accounts withoutRisk() {
        return market.untaxed().steady(preferences.impatience(), income.mean());
    }

    /** What the poorest household has left each period if it stays at the borrowing limit, working n = 1. */
    public double leastConsumption(Prices prices) {
        return leastIncome(prices) - (prices.grossReturn() - prices.bondPrice()) * borrowingLimit;
    }

    /** What the poorest have each period before interest, working n = 1. */
    public double leastIncome(Prices prices) {
        return prices.wage() * income.lowest() + prices.transfer();
    }

    /** The assets at which interest leaves the poorest nothing to consume. It is above 0 if their taxes exceed their earnings. */
    public double naturalBound(Prices prices) {
        return -leastIncome(prices) / (prices.grossReturn() - prices.bondPrice());
    }

    /**
     * The share of their earnings that those at the natural bound keep. A bound that is only reported, as the fault of a
     * borrowing limit, can be nearer than one whose households' utility is counted.
     */
    public double keptAtBound(Prices prices) {
        return borrowingLimit > 0 && leastIncome(prices) > 0 ? 1e-5 : 2e-4;
    }

    /** The least that households hold: the borrowing limit, or the natural bound if that is tighter. With elastic hours they can always work more. */
    public double floor(Prices prices) {
        double interest = prices.grossReturn() - prices.bondPrice();
        return preferences.elastic() || !(interest > 0)
                ? 0 - borrowingLimit
                : Math.max(
                        0 - borrowingLimit,
                        naturalBound(prices) + keptAtBound(prices) * prices.wage() * income.lowest() / interest);
    }

    /** Whether the poorest can live in this long run for ever, on assets that the economy has. */
    public boolean liveable(Accounts accounts) {
        Prices prices = accounts.prices();
        double floor = floor(prices);
        boolean naturally = floor > -borrowingLimit && (market instanceof Open || floor < accounts.assetDemand());
        return prices.usable() && (preferences.elastic() || naturally || leastConsumption(prices) > 100 * DESTITUTION);
    }

    /**
     * The natural borrowing limit, whose interest takes all that the poorest have, at the highest rate that an
     * equilibrium can have. It is infinite if hours are elastic.
     */
    public double safeLimit() {
        Prices prices = atHighestRate().prices();
        return preferences.elastic() ? Double.POSITIVE_INFINITY : Math.max(0, -naturalBound(prices));
    }
}
