package macrolab.models.health;

/** The government's revenue and its outlays other than purchases. */
enum BudgetItem {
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

    final boolean revenue;
    final String label;

    BudgetItem(boolean revenue, String label) {
        this.revenue = revenue;
        this.label = label;
    }

    double of(Ledger ledger) {
        Terms terms = ledger.terms();
        Policy policy = terms.economy.policy();
        double s = terms.kept();
        return switch (this) {
            case INCOME_TAX -> ledger.total(life -> terms.tax(life.choice().income()));
            case PAYROLL_TAX ->
                (1 - s * s) * terms.wage() * ledger.labour()
                        - (1 - s) * ledger.under(Cover.PRIVATE, choice -> terms.premium);
            case CONSUMPTION_TAX ->
                policy.consumptionTax() * ledger.total(life -> life.choice().consumption());
            case PREMIUMS -> ledger.total(life -> life.cover() == Cover.PRIVATE ? 0 : terms.cost(life.cover()));
            case ESTATES -> (1 + terms.economy.firm().interest()) * ledger.estates();
            case MEDICARE -> ledger.under(Cover.MEDICARE, Choice::covered);
            case MEDICAID -> ledger.under(Cover.MEDICAID, Choice::covered);
            case PUBLIC_PLAN -> ledger.under(Cover.PUBLIC, Choice::covered);
            case CREDITS -> ledger.under(Cover.PRIVATE, choice -> policy.credit() * terms.gdpPerHead());
            case LUMP_SUM -> terms.lumpSum * ledger.population();
        };
    }
}
