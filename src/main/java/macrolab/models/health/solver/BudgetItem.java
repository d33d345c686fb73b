package macrolab.models.health.solver;

import macrolab.models.health.economy.Choice;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.economy.Policy;
import macrolab.models.health.economy.Prices;

/** The government's revenue and its outlays other than purchases. */
public enum BudgetItem {
    INCOME_TAX(true, "Income tax"),
    PAYROLL_TAX(true, "Payroll tax"),
    CONSUMPTION_TAX(true, "Consumption tax"),
    PREMIUMS(true, "Public premiums"),
    ESTATES(true, "Estates"),
    MEDICARE(false, "Medicare"),
    MEDICAID(false, "Medicaid"),
    PUBLIC_PLAN(false, "Public plan"),
    CREDITS(false, "Tax credits"),
    LUMP_SUM(false, "Lump sum");

    public final boolean revenue;
    public final String label;

    BudgetItem(boolean revenue, String label) {
        this.revenue = revenue;
        this.label = label;
    }

    public double of(PeriodAllocation allocation) {
        Prices prices = allocation.prices();
        Policy policy = prices.economy.policy();
        double s = prices.kept();
        return switch (this) {
            case INCOME_TAX -> allocation.sum(choice -> prices.tax(choice.income()));
            case PAYROLL_TAX ->
                (1 - s * s) * prices.wage() * allocation.labour()
                        - (1 - s) * allocation.under(Cover.PRIVATE, choice -> prices.premium);
            case CONSUMPTION_TAX -> policy.consumptionTax() * allocation.sum(Choice::consumption);
            case PREMIUMS -> allocation.total(life -> life.cover() == Cover.PRIVATE ? 0 : prices.cost(life.cover()));
            case ESTATES -> (1 + prices.economy.firm().interest()) * allocation.estates();
            case MEDICARE -> allocation.under(Cover.MEDICARE, Choice::covered);
            case MEDICAID -> allocation.under(Cover.MEDICAID, Choice::covered);
            case PUBLIC_PLAN -> allocation.under(Cover.PUBLIC, Choice::covered);
            case CREDITS -> allocation.under(Cover.PRIVATE, choice -> policy.credit() * prices.gdpPerHead());
            case LUMP_SUM -> prices.lumpSum * allocation.population();
        };
    }
}
