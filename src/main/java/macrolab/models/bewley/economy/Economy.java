package macrolab.models.bewley.economy;

/** Everything that fixes a steady state. */
public record Economy(Preferences preferences, Income income, double borrowingLimit, Market market) {
    /**
     * Stands in for consumption where a budget cannot be met, so that a search for prices can go on. A result in which
     * anyone lives on it is refused.
     */
    public static final double DESTITUTION = 1e-9;

    public Economy in(Market other) {
        return new Economy(preferences, income, borrowingLimit, other);
    }

    /** The market at a return of 1/β − 1, as it would be without risk, with everyone working n = 1. */
    public Accounts atHighestRate() {
        return market.steady(preferences.impatience(), income.mean());
    }

    /** The same without a government. It always exists, and so gives the economy its scale. */
    public Accounts withoutRisk() {
        Market untaxed = market instanceof Production production ? production.with(Fiscal.NONE) : market;
        return untaxed.steady(preferences.impatience(), income.mean());
    }

    /** What the poorest household has left each period if it stays at the borrowing limit, working n = 1. */
    public double leastConsumption(Prices prices) {
        return prices.wage() * income.lowest()
                + prices.transfer()
                - (prices.grossReturn() - prices.bondPrice()) * borrowingLimit;
    }

    /** Whether the poorest can live at these prices for ever. With elastic hours they can always work more. */
    public boolean liveable(Prices prices) {
        return prices.usable() && (preferences.elastic() || leastConsumption(prices) > 100 * DESTITUTION);
    }

    /**
     * The natural borrowing limit, whose interest takes all that the poorest have, at the highest rate that an
     * equilibrium can have. It is infinite if hours are elastic.
     */
    public double safeLimit() {
        Prices prices = atHighestRate().prices();
        return preferences.elastic()
                ? Double.POSITIVE_INFINITY
                : Math.max(0, prices.wage() * income.lowest() + prices.transfer())
                        / (prices.grossReturn() - prices.bondPrice());
    }
}
