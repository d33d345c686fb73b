package macrolab.models.lifecycle.solver;

import macrolab.experiment.monetary.BankRates;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.models.lifecycle.economy.Rates;
import macrolab.models.lifecycle.solver.households.Total;
import macrolab.models.lifecycle.solver.households.Totals;

/** One year's goods market and public budget, from what households did in it and in the year before. */
public record Accounts(Economy before, Totals last, Economy economy, Totals now) {
    static Accounts settled(Economy economy, Totals totals) {
        return new Accounts(economy, totals, economy, totals);
    }

    public double output() {
        return now.of(Total.EARNINGS) + last.of(Total.BUSINESS_OUTPUT);
    }

    /** x: the goods that households leave over. */
    double leftOver() {
        double undepreciated = (1 - before.business().depreciation()) * last.of(Total.BUSINESS);
        double available = output() + undepreciated + estatesHouses() - bankCosts();
        return available
                - now.of(Total.CONSUMPTION)
                - economy.housing().maintenance() * now.of(Total.HOUSING)
                - now.of(Total.PURCHASES)
                - now.of(Total.BUSINESS);
    }

    private double estatesHouses() {
        return economy.housing().resaleShare() * last.of(Total.ESTATE_HOUSES);
    }

    private double bankCosts() {
        Rates rates = before.policy().rates();
        return (rates.depositCost() * last.of(Total.DEPOSITS) + rates.loanCost() * last.of(Total.LOANS))
                / before.inflationFactor(0);
    }

    /** The nominal interest that households receive, less what they pay, in this year's goods. */
    private double netInterest() {
        BankRates banks = before.policy().rates().banks();
        return (banks.deposit() * last.of(Total.DEPOSITS) - banks.loan() * last.of(Total.LOANS))
                / before.inflationFactor(0);
    }

    /** On earnings, profits and nominal interest. */
    public double taxes() {
        double profits = last.of(Total.BUSINESS_OUTPUT) - before.business().depreciation() * last.of(Total.BUSINESS);
        return economy.policy().taxRate() * now.of(Total.EARNINGS)
                + before.policy().taxRate() * (profits + netInterest());
    }

    public double estates() {
        return last.of(Total.ESTATE_ASSETS) + estatesHouses();
    }

    public double pensions() {
        return now.of(Total.INCOME) - (1 - economy.policy().taxRate()) * now.of(Total.EARNINGS);
    }

    /** On last year's debt, part of it held abroad, as it was expected. The government stands behind the banks, and bears their costs. */
    double realInterest(double heldAbroad) {
        double atHome = netInterest() + bankCosts() + last.nominal() * (1 / before.inflationFactor(0) - 1);
        return atHome + (before.policy().rates().grossReal() - 1) * heldAbroad;
    }
}
