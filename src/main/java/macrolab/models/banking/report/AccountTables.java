package macrolab.models.banking.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;

/** The long run's balance sheets, national accounts and government budget. */
record AccountTables(Cases<LongRun> longRuns) {
    Panel balanceSheets() {
        String note = "Stocks over annual GNP in the long run, as in the paper's Table 7a.";
        return fill(longRuns.table("balance-sheets", "Balance sheets", note), Account.BALANCE_SHEETS);
    }

    Panel nationalAccounts() {
        String note = "Percent of GNP in the long run, as in the paper's Table 7b.";
        return fill(longRuns.table("national-accounts", "National accounts", note), Account.NATIONAL_ACCOUNTS);
    }

    Panel revenueFigure() {
        Map<String, ToDoubleFunction<LongRun>> bars = new LinkedHashMap<>();
        Arrays.stream(Revenue.values()).forEach(source -> bars.put(source.label(), inUnits(source::of)));
        bars.put("Left for g", inUnits(LongRun::g));
        String note = "In the long run the first six sum to g. Inflation costs a government that is a lender.";
        return Panel.of(Chart.of("revenue", "Government revenue by source", note)
                .y(Axis.of("Revenue", Aggregate.G.unit()))
                .bars(
                        longRuns,
                        List.copyOf(bars.entrySet()),
                        Map.Entry::getKey,
                        (l, bar) -> bar.getValue().applyAsDouble(l)));
    }

    Panel revenueTable() {
        String note = "Percent of baseline GNP in the long run; outlays are negative. Loan interest is deductible.";
        Cases.Columns<LongRun> table = longRuns.table("government-budget", "Government budget", note);
        Arrays.stream(Revenue.values()).forEach(source -> table.row(source.label(), 2, inUnits(source::of)));
        return table.row(Table.Level.TOTAL, "Left for spending", 2, inUnits(Revenue::total))
                .row("g from market clearing", 2, inUnits(LongRun::g))
                .panel();
    }

    private ToDoubleFunction<LongRun> inUnits(ToDoubleFunction<LongRun> amount) {
        return longRun -> Aggregate.G.toUnit(longRuns.first()) * amount.applyAsDouble(longRun);
    }

    private static Panel fill(Cases.Columns<LongRun> table, List<Account> accounts) {
        String section = "";
        for (Account account : accounts) {
            if (!account.section().equals(section)) {
                section = account.section();
                table.heading(section);
            }
            table.row(account.level(), account.label(), 2, account.ratio());
        }
        return table.panel();
    }
}
