package macrolab.models.bewley.economy;

/**
 * The terms of a household's budget, after tax: c + q a′ = R a + w e n + T.
 *
 * @param grossReturn R, which is 1 + r in Aiyagari's economy and 1 in Huggett's
 * @param bondPrice q, which is 1 in Aiyagari's
 */
public record Prices(double grossReturn, double bondPrice, double wage, double transfer) {
    /** The net return on saving, were these prices to last. */
    public double rate() {
        return grossReturn / bondPrice - 1;
    }

    /** Whether a household's problem makes sense at all. */
    public boolean usable() {
        return grossReturn > 0
                && bondPrice > 0
                && wage > 0
                && Double.isFinite(grossReturn + bondPrice + wage + transfer);
    }
}
