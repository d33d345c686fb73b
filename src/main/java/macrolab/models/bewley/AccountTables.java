package macrolab.models.bewley;

import java.util.List;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Table;

/** The government's budget and the uses of output, in the long run. */
final class AccountTables {
    private final List<Drawn<SteadyState>> cases;

    AccountTables(List<Drawn<SteadyState>> cases) {
        this.cases = cases;
    }

    Table budget() {
        Table.Builder table = Table.of("budget", "The government's budget", "In the long run, % of output.")
                .columns(Drawn.names(cases));
        ToDoubleFunction<Accounts> onCapital = a -> a.fiscal().capitalTax() * a.interestRate() * a.assetDemand();
        ToDoubleFunction<Accounts> onLabour = a -> a.fiscal().labourTax() * a.wage() * a.labour();
        row(table, Table.Level.ITEM, "Capital tax", onCapital);
        row(table, Table.Level.ITEM, "Labour tax", onLabour);
        row(table, Table.Level.TOTAL, "Revenue", a -> onCapital.applyAsDouble(a) + onLabour.applyAsDouble(a));
        row(table, Table.Level.ITEM, "Purchases", a -> a.fiscal().purchases());
        row(table, Table.Level.ITEM, "Transfer", a -> a.fiscal().transfer());
        row(table, Table.Level.ITEM, "Interest", a -> a.interestRate() * a.debt());
        row(
                table,
                Table.Level.TOTAL,
                "Outlays",
                a -> a.fiscal().purchases() + a.fiscal().transfer() + a.interestRate() * a.debt());
        return table.build();
    }

    private void row(Table.Builder table, Table.Level level, String label, ToDoubleFunction<Accounts> amount) {
        table.row(
                level,
                label,
                2,
                Drawn.values(cases),
                steady -> 100
                        * amount.applyAsDouble(steady.accounts())
                        / steady.accounts().output());
    }
}
