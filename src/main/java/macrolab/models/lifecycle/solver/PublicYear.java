package macrolab.models.lifecycle.solver;

import macrolab.models.lifecycle.economy.DebtRule;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.models.lifecycle.solver.households.Totals;

/**
 * The government in one year.
 *
 * @param debt D, at the year's end
 * @param heldAbroad F, the part of it that households do not hold
 * @param realInterest on last year's debt, as it was expected
 */
public record PublicYear(Accounts accounts, double g, double debt, double heldAbroad, double realInterest) {
    /** The long run with some debt: ḡ = x̄ − (R̄ − 1) F̄. */
    static PublicYear settled(Economy economy, Totals totals, double debt) {
        Accounts accounts = Accounts.settled(economy, totals);
        double abroad = debt - totals.nominal();
        return new PublicYear(
                accounts,
                accounts.leftOver() - (economy.policy().rates().grossReal() - 1) * abroad,
                debt,
                abroad,
                accounts.realInterest(abroad));
    }

    /**
     * The year after this one: F(t) = R F(t−1) + g(t) − x(t), and g(t) = ḡ − s (Z(t) − D̄).
     *
     * @param surprise what the news adds to the claims that are held abroad
     */
    PublicYear next(Economy economy, Totals totals, double surprise, PublicYear longRun, DebtRule rule) {
        Accounts later = new Accounts(accounts.economy(), accounts.now(), economy, totals);
        double owedAbroad = accounts.economy().policy().rates().grossReal() * heldAbroad + surprise;
        double debtAtUsualSpending = owedAbroad + longRun.g - later.leftOver() + totals.nominal();
        double spent = longRun.g
                - rule.repaid(longRun.accounts.economy().policy().rates().grossReal())
                        * (debtAtUsualSpending - longRun.debt);
        double abroad = owedAbroad + spent - later.leftOver();
        return new PublicYear(later, spent, abroad + totals.nominal(), abroad, later.realInterest(heldAbroad));
    }
}
