package macrolab.models.banking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Table;

/** The long run's balance sheets, national accounts and government budget. */
final class AccountTables {
    private final List<Drawn<LongRun>> longRuns;

    AccountTables(List<Drawn<LongRun>> longRuns) {
        this.longRuns = longRuns;
    }

    Table balanceSheets() {
        return table(
                "balance-sheets",
                "Balance sheets",
                "Stocks over annual GNP in the long run, as in the paper's Table 7a.",
                Account.BALANCE_SHEETS);
    }

    Table nationalAccounts() {
        return table(
                "national-accounts",
                "National accounts",
                "Percent of GNP in the long run, as in the paper's Table 7b.",
                Account.NATIONAL_ACCOUNTS);
    }

    BarFigure revenueFigure() {
        List<String> categories = new ArrayList<>();
        Arrays.stream(Revenue.values()).forEach(source -> categories.add(source.label()));
        categories.add("Left for g");
        double unit = Aggregate.G.toUnit(longRuns.get(0).value());
        List<BarFigure.Bars> series = longRuns.stream()
                .map(drawn -> drawn.bars(Numbers.of(DoubleStream.concat(
                                Arrays.stream(Revenue.values()).mapToDouble(source -> source.of(drawn.value())),
                                DoubleStream.of(drawn.value().g()))
                        .map(amount -> unit * amount)
                        .toArray())))
                .toList();
        return new BarFigure(
                "revenue",
                "Government revenue by source",
                "In the long run the first six sum to g. Inflation costs a government that is a lender.",
                Axis.of("", ""),
                categories,
                Axis.of("Revenue", Aggregate.G.unit()),
                series);
    }

    Table revenueTable() {
        List<LongRun> cases = Drawn.values(longRuns);
        double unit = Aggregate.G.toUnit(cases.get(0));
        Table.Builder table = Table.of(
                        "government-budget",
                        "Government budget",
                        "Percent of baseline GNP in the long run; outlays are negative. Loan interest is deductible.")
                .columns(Drawn.names(longRuns));
        for (Revenue source : Revenue.values()) {
            table.row(Table.Level.ITEM, source.label(), 2, cases, longRun -> unit * source.of(longRun));
        }
        return table.row(Table.Level.TOTAL, "Left for spending", 2, cases, longRun -> unit * Revenue.total(longRun))
                .row(Table.Level.ITEM, "g from market clearing", 2, cases, longRun -> unit * longRun.g())
                .build();
    }

    private Table table(String id, String title, String note, List<Account> accounts) {
        Table.Builder table = Table.of(id, title, note).columns(Drawn.names(longRuns));
        String section = "";
        for (Account account : accounts) {
            if (!account.section().equals(section)) {
                section = account.section();
                table.heading(section);
            }
            table.row(account.level(), account.label(), 2, Drawn.values(longRuns), account.ratio());
        }
        return table.build();
    }
}
