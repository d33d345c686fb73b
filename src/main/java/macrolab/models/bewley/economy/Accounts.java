package macrolab.models.bewley.economy;

/**
 * The market's side of one period, per head.
 *
 * @param interestRate before tax
 * @param wage before tax
 * @param debt what the government owes on entering the period
 */
public record Accounts(
        Prices prices,
        double interestRate,
        double wage,
        double capital,
        double labour,
        double output,
        double debt,
        Fiscal fiscal) {
    /** What households must hold for the market to clear. */
    public double assetDemand() {
        return capital + debt;
    }
}
