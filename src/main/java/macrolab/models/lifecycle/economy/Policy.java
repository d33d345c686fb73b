package macrolab.models.lifecycle.economy;

/**
 * What the government and the banks set.
 *
 * @param taxRate θ, on earnings, profits and nominal interest; interest paid is deducted
 * @param pension for e = 1
 */
public record Policy(Rates rates, double taxRate, double pension, double loanToValue, double oldLoanToValue) {
    /** The age from which the old's limit on loans holds. */
    public static final int OLD = 65;

    /** The goods next year, after tax, for a unit lent at a nominal rate. */
    public double realReturn(double nominalRate) {
        return (1 + (1 - taxRate) * nominalRate) / (1 + rates.inflation());
    }

    public Policy with(Rates others) {
        return new Policy(others, taxRate, pension, loanToValue, oldLoanToValue);
    }

    public Policy taxing(double newTaxRate, double newPension) {
        return new Policy(rates, newTaxRate, newPension, loanToValue, oldLoanToValue);
    }
}
