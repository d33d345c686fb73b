package macrolab.accounts;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;

/** The tables and the matrix of a file's balance sheets. */
record SheetExhibits(List<String> sectors, Groups groups, List<Year> years, Year chosen) {
    Panel households() {
        return statement("household-sector", "The household sector", groups.households(), Year::households);
    }

    Panel corporations() {
        return statement("corporate-sector", "The corporate sector", groups.corporate(), Year::corporations);
    }

    Panel matrices() {
        return new Panel(
                "Who owes whom",
                List.of(
                        new Panel.View("Debt", matrix("debt", "Who owes whom", chosen.system()::debt)),
                        new Panel.View("Equity", matrix("equity", "Who owns whom", chosen.system()::equity))));
    }

    Panel eachSector() {
        ClosedSystem system = chosen.system();
        Table.Builder table = Table.of(
                        "sectors",
                        "Each sector" + Holdings.when(chosen.number()),
                        "Stocks " + chosen.unit() + ", before consolidation. Net worth includes equity held.")
                .columns(List.of("Tangible", "Debt held", "Equity held", "Liabilities", "Net worth"));
        sectors.forEach(sector -> table.row(
                Table.Level.ITEM,
                sector,
                2,
                List.of(
                        system.tangible(sector),
                        system.debtHeld(sector),
                        system.equityHeld(sector),
                        system.liabilities(sector),
                        system.netWorth(sector)),
                chosen::scaled));
        return Panel.of(table.build());
    }

    Panel balances() {
        Table.Builder table = Table.of(
                        "instruments",
                        "Each instrument" + Holdings.when(chosen.number()),
                        "In the file's units. Where the two sides differ, liabilities follow the holdings.")
                .columns(List.of("Held", "Issued", "Difference"));
        chosen.allocation()
                .balances()
                .forEach(balance -> table.row(
                        Table.Level.ITEM,
                        balance.instrument(),
                        2,
                        List.of(balance.held(), balance.issued(), balance.held() - balance.issued()),
                        amount -> amount));
        return Panel.of(table.build());
    }

    private HeatMap matrix(String kind, String title, ToDoubleBiFunction<String, String> claim) {
        return HeatMap.ofMatrix(
                kind + "-matrix",
                title + Holdings.when(chosen.number()),
                "Every holder of an instrument is taken to have the same mix of issuers.",
                Axis.of("Issuer", ""),
                Axis.of("Owner", ""),
                Axis.of(Format.capitalised(kind) + " " + chosen.unit(), "").scaled(Axis.Scale.FROM_ZERO),
                sectors,
                (owner, issuer) -> chosen.scaled(claim.applyAsDouble(owner, issuer)));
    }

    private Panel statement(String id, String title, List<String> members, Function<Year, Statement> ofYear) {
        if (members.isEmpty()) {
            return Panel.empty(title, "No sector of the file belongs to it.");
        }
        Table.Builder table = Table.of(
                        id,
                        title,
                        "Stocks " + chosen.unit() + " of " + Lists.brief(members)
                                + ", net of their claims on one another.")
                .columns(years.stream().map(Year::heading).toList());
        years.stream()
                .flatMap(year -> ofYear.apply(year).lines().keySet().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Statement.Line::part))
                .forEach(line -> table.row(
                        line.level(),
                        line.label(),
                        2,
                        years,
                        year -> year.scaled(ofYear.apply(year).lines().getOrDefault(line, Double.NaN))));
        return Panel.of(table.build());
    }
}
