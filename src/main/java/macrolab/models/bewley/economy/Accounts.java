package macrolab.models.bewley.economy;

/**
 * The market's side of one period, per head.
 *
 * @param interestRate before tax
 * @param wage before tax
 * @param debt what the government owes on entering the period
 * @param abroad what households hold beyond capital and debt, which is 0 unless the interest rate is given
 */
public record Accounts(
        Prices prices,
        double interestRate,
        double wage,
        double capital,
        double labour,
        double output,
        double debt,
        Fiscal fiscal,
        double abroad) {
    /** What households must hold for the market to clear. */
    public double assetDemand() {
        return capital + debt + abroad;
    }

    /** With these assets in all, and the same prices. */
    Accounts holding(double assets) {
        return new Accounts(prices, interestRate, wage, capital, labour, output, debt, fiscal, assets - capital - debt);
    }
}
