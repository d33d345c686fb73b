package macrolab.models.banking.economy;

/** The nominal rates at which competitive banks break even. Interest is paid in advance. */
public record BankRates(double deposit, double loan) {
    static BankRates of(Arrangement policy, Technology technology) {
        double loan = policy.billRate() + technology.loanCost(); // (8)
        double deposit = (1 - policy.reserveRatio()) * policy.billRate() - technology.depositCost(); // (9)
        return new BankRates(deposit, loan);
    }
}
