package macrolab.models.lifecycle.economy;

import macrolab.experiment.monetary.BankRates;

/** Inflation π, the bill rate ι, and what the banks make of them. Interest is paid in arrears. */
public record Rates(double inflation, double billRate, double reserveRatio, double depositCost, double loanCost) {
    public BankRates banks() {
        return BankRates.of(billRate, reserveRatio, depositCost, loanCost);
    }

    /** R, at which the government borrows abroad. */
    public double grossReal() {
        return (1 + billRate) / (1 + inflation);
    }

    Rates with(double newInflation, double newBillRate) {
        return new Rates(newInflation, newBillRate, reserveRatio, depositCost, loanCost);
    }
}
