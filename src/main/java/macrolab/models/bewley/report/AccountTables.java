package macrolab.models.bewley.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Cases;
import macrolab.models.bewley.economy.Accounts;

/** The government's budget in the long run. */
final class AccountTables {
    private AccountTables() {}

    static Panel budget(Cases<Accounts> cases) {
        Cases.Columns<Accounts> table =
                cases.table("budget", "The government's budget", "In the long run, % of output.");
        part(
                table,
                "Revenue",
                List.of(
                        new Item("Capital tax", a -> a.fiscal().capitalTax() * a.interestRate() * a.assetDemand()),
                        new Item("Labour tax", a -> a.fiscal().labourTax() * a.wage() * a.labour())));
        part(
                table,
                "Outlays",
                List.of(
                        new Item("Purchases", a -> a.fiscal().purchases()),
                        new Item("Transfer", a -> a.fiscal().transfer()),
                        new Item("Interest", a -> a.interestRate() * a.debt())));
        return table.panel();
    }

    private record Item(String label, ToDoubleFunction<Accounts> amount) {
        double of(Accounts accounts) {
            return 100 * amount.applyAsDouble(accounts) / accounts.output();
        }
    }

    private static void part(Cases.Columns<Accounts> table, String total, List<Item> items) {
        items.forEach(item -> table.row(item.label(), 2, item::of));
        table.row(
                Table.Level.TOTAL,
                total,
                2,
                a -> items.stream().mapToDouble(item -> item.of(a)).sum());
    }
}
