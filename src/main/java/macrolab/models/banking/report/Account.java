package macrolab.models.banking.report;

import static macrolab.experiment.exhibits.Table.Level.DETAIL;
import static macrolab.experiment.exhibits.Table.Level.ITEM;
import static macrolab.experiment.exhibits.Table.Level.TOTAL;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Table;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.solver.longrun.LongRun;

/** One line of Table 7, relative to GNP. */
public record Account(String section, String label, Table.Level level, ToDoubleFunction<LongRun> ratio) {
    private static final String HOUSEHOLDS = "Households";
    private static final String BANKS = "Banks";
    private static final String GOVERNMENT = "Government's liabilities";
    private static final String VALUE_ADDED = "Value added";
    private static final String PRODUCTS = "Products";

    /** Table 7a, with the banks in between. */
    public static final List<Account> BALANCE_SHEETS = List.of(
            stock(HOUSEHOLDS, "Tangible capital", ITEM, Decision::nextHouse),
            stock(HOUSEHOLDS, "Deposits", ITEM, Decision::deposits),
            stock(HOUSEHOLDS, "Loans", ITEM, Decision::loans),
            stock(HOUSEHOLDS, "Net worth", TOTAL, d -> d.nextHouse() + d.deposits() - d.loans()),
            stock(BANKS, "Loans", ITEM, Decision::loans),
            stock(BANKS, "T-bills", ITEM, Decision::bills),
            stock(BANKS, "Reserves", ITEM, Decision::reserves),
            stock(BANKS, "Deposits owed", TOTAL, Decision::deposits),
            stock(GOVERNMENT, "Reserves", ITEM, Decision::reserves),
            stock(GOVERNMENT, "Debt", ITEM, Decision::bills));

    /** Table 7b. Maintenance is a cost of housing, and so already inside its rent. */
    public static final List<Account> NATIONAL_ACCOUNTS = List.of(
            flow(VALUE_ADDED, "Housing", ITEM, d -> d.imputedRent() - d.maintenance()),
            flow(VALUE_ADDED, "Banking", ITEM, Decision::bankingServices),
            flow(VALUE_ADDED, "Goods producing", ITEM, d -> d.output() - d.bankingServices()),
            flow(PRODUCTS, "Consumption", ITEM, d -> d.consumption() + d.imputedRent() + d.bankingServices()),
            flow(PRODUCTS, "Goods", DETAIL, Decision::consumption),
            flow(PRODUCTS, "Housing", DETAIL, Decision::imputedRent),
            flow(PRODUCTS, "Maintenance, within housing", DETAIL, Decision::maintenance),
            flow(PRODUCTS, "Banking services", DETAIL, Decision::bankingServices),
            new Account(PRODUCTS, "Government purchases", ITEM, l -> 100 * l.g() / l.gnp()),
            new Account(
                    PRODUCTS,
                    "Investment",
                    ITEM,
                    l -> 100 * (l.crossSection().total(Decision::investment) - l.estateSales()) / l.gnp()));

    /** Says which lines that cannot be negative are. Prices that allow that are no calibration of any real economy. */
    public static Optional<String> impossible(LongRun longRun) {
        List<String> negative = NATIONAL_ACCOUNTS.stream()
                .filter(account -> !(longRun.gnp() > 0 && account.ratio().applyAsDouble(longRun) > -1e-9))
                .filter(account -> account.section().equals(VALUE_ADDED))
                .map(account -> account.label().toLowerCase(Locale.ROOT))
                .toList();
        if (negative.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The accounts are impossible: the value added of " + Format.series(negative, "and")
                + " is negative, because "
                + (negative.contains("housing")
                        ? "a house's upkeep costs more than renting it would. Raise rentalCost, or lower maintenanceRate."
                        : "the banks use up more than is produced. Lower their costs."));
    }

    public static Account first(List<Account> accounts, String label) {
        return accounts.stream()
                .filter(account -> account.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static Account stock(String section, String label, Table.Level level, ToDoubleFunction<Decision> amount) {
        return new Account(section, label, level, l -> l.crossSection().total(amount) / l.annualGnp());
    }

    private static Account flow(String section, String label, Table.Level level, ToDoubleFunction<Decision> amount) {
        return new Account(section, label, level, l -> 100 * l.crossSection().total(amount) / l.gnp());
    }
}
