package macrolab.models.bewley.solver;

import java.util.Arrays;
import java.util.List;
import macrolab.experiment.Measure;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Instrument;
import macrolab.models.bewley.solver.households.Population;

/** The totals that describe a date, in the units that people see. Each is a value of the long run and a path. */
public enum Series {
    CAPITAL("capital", "Capital K", "goods a head", 5),
    BOND_PRICE("bondPrice", "Bond price q", "goods", 5),
    INTEREST_RATE("interestRate", "Interest rate r", "% a period", 4),
    AFTER_TAX_RATE("afterTaxRate", "Return after tax", "% a period", 4),
    WAGE("wage", "Wage w", "goods a period", 5),
    OUTPUT("output", "Output Y", "goods a period", 5),
    CONSUMPTION("consumption", "Consumption C", "goods a period", 5),
    LABOUR("labour", "Labour L", "efficiency units", 5),
    HOUSEHOLD_DEBT("householdDebt", "Household debt", "goods a head", 4),
    WEALTH_GINI("wealthGini", "Gini of wealth", "", 3),
    CONSUMPTION_GINI("consumptionGini", "Gini of consumption", "", 3),
    AT_LIMIT("shareAtLimit", "At the borrowing limit", "% of households", 2),
    CAPITAL_TAX(Instrument.CAPITAL_TAX, 3),
    LABOUR_TAX(Instrument.LABOUR_TAX, 3),
    TRANSFER(Instrument.TRANSFER, 5),
    PURCHASES(Instrument.PURCHASES, 5),
    DEBT("debt", "Public debt", "goods a head", 4),
    ASSETS("assets", "Households' assets", "goods a head", 4),
    ENDOWMENT_TAX("endowmentTax", "Tax on endowments", "%", 3);

    private final String key;
    private final String label;
    private final String unit;
    private final int decimals;

    Series(String key, String label, String unit, int decimals) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.decimals = decimals;
    }

    Series(Instrument instrument, int decimals) {
        this(instrument.key(), instrument.label(), instrument.unit(), decimals);
    }

    /** Those that have a path in a kind of market, the most telling first. */
    public static List<Series> of(boolean production) {
        return production
                ? Arrays.stream(values())
                        .filter(kind -> kind != BOND_PRICE && kind != CONSUMPTION_GINI && kind != ENDOWMENT_TAX)
                        .toList()
                : List.of(
                        BOND_PRICE,
                        INTEREST_RATE,
                        CONSUMPTION,
                        HOUSEHOLD_DEBT,
                        CONSUMPTION_GINI,
                        AT_LIMIT,
                        ASSETS,
                        DEBT,
                        ENDOWMENT_TAX);
    }

    public Measure measure() {
        return Measure.level(key, label, unit, decimals);
    }

    public double of(SteadyState steady) {
        return of(steady.accounts(), steady.population());
    }

    public double of(Accounts accounts, Population households) {
        return switch (this) {
            case CAPITAL -> accounts.capital();
            case BOND_PRICE -> accounts.prices().bondPrice();
            case INTEREST_RATE -> 100 * accounts.interestRate();
            case AFTER_TAX_RATE -> 100 * accounts.prices().rate();
            case WAGE -> accounts.wage();
            case OUTPUT -> accounts.output();
            case CONSUMPTION -> households.consumption();
            case LABOUR -> accounts.labour();
            case HOUSEHOLD_DEBT -> households.debts();
            case WEALTH_GINI -> households.wealthGini();
            case CONSUMPTION_GINI -> households.spending().gini();
            case AT_LIMIT -> 100 * households.atLimit();
            case CAPITAL_TAX, LABOUR_TAX, TRANSFER, PURCHASES ->
                Instrument.named(key).shown(accounts.fiscal());
            case DEBT -> accounts.debt();
            case ASSETS -> Math.abs(households.assets()) < 1e-6 * accounts.output() ? 0 : households.assets();
            case ENDOWMENT_TAX -> 100 * accounts.fiscal().labourTax();
        };
    }
}
