package macrolab.models.lifecycle.report;

import macrolab.models.lifecycle.solver.Accounts;
import macrolab.models.lifecycle.solver.PublicYear;
import macrolab.models.lifecycle.solver.households.Total;

/** What is followed year by year, for each household. */
enum Yearly {
    G("g", "Government spending g"),
    DEBT("debt", "Public debt"),
    HELD_ABROAD("heldAbroad", "Debt held abroad"),
    TAXES("taxes", "Taxes"),
    ESTATES("estates", "Estates"),
    PENSIONS("pensions", "Pensions"),
    REAL_INTEREST("realInterest", "Real interest"),
    OUTPUT("output", "Output"),
    CONSUMPTION("consumption", "Consumption"),
    HOUSING("housing", "Housing"),
    DEPOSITS("deposits", "Deposits"),
    LOANS("loans", "Loans");

    private final String key;
    private final String label;

    Yearly(String key, String label) {
        this.key = key;
        this.label = label;
    }

    String key() {
        return key;
    }

    String label() {
        return label;
    }

    double of(PublicYear year) {
        Accounts accounts = year.accounts();
        return switch (this) {
            case G -> year.g();
            case DEBT -> year.debt();
            case HELD_ABROAD -> year.heldAbroad();
            case TAXES -> accounts.taxes();
            case ESTATES -> accounts.estates();
            case PENSIONS -> accounts.pensions();
            case REAL_INTEREST -> year.realInterest();
            case OUTPUT -> accounts.output();
            case CONSUMPTION -> accounts.now().of(Total.CONSUMPTION);
            case HOUSING -> accounts.now().of(Total.HOUSING);
            case DEPOSITS -> accounts.now().of(Total.DEPOSITS);
            case LOANS -> accounts.now().of(Total.LOANS);
        };
    }
}
