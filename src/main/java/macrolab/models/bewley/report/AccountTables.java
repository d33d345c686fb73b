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
        Item capitalTax = new Item("Capital tax", a -> a.fiscal().capitalTax() * a.interestRate() * a.assetDemand());
        Item labourTax = new Item("Labour tax", a -> a.fiscal().labourTax() * a.wage() * a.labour());
        Item purchases = new Item("Purchases", a -> a.fiscal().purchases());
        Item transfer = new Item("Transfer", a -> a.fiscal().transfer());
        Item interest = new Item("Interest", a -> a.interestRate() * a.debt());
        part(table, "Revenue", List.of(capitalTax, labourTax));
        part(table, "Outlays", List.of(purchases, transfer, interest));
        return table.panel();
    }

    private record Item(String label, ToDoubleFunction<Accounts> amount) {
        double of(Accounts accounts) {
            return 100 * amount.applyAsDouble(accounts) / accounts.output();
        }
    }

    private static void part(Cases.Columns<Accounts> table, String total, List<Item> items) {
        items.forEach(item -> table.row(item.label(), 2, item::of));
        ToDoubleFunction<Accounts> sum =
                a -> items.stream().mapToDouble(item -> item.of(a)).sum();
        table.row(Table.Level.TOTAL, total, 2, sum);
    }
}
