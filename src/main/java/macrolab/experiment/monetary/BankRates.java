package macrolab.experiment.monetary;

/** The nominal rates at which competitive banks break even.  */
public record BankRates(double deposit, double loan) {
    /** Equations (8) and (9) of the 1992 paper. Reserves pay no interest, and are charged a negative bill rate in full. */
    public static BankRates of(double billRate, double reserveRatio, double depositCost, double loanCost) {
        double loan = billRate + loanCost;
        double deposit = (billRate < 0 ? 1 : 1 - reserveRatio) * billRate - depositCost;
        return new BankRates(deposit, loan);
    }
}
