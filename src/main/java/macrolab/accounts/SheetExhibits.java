package macrolab.accounts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import macrolab.accounts.sources.Lists;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Chart;

/** The tables and the matrix of a file's balance sheets. */
record SheetExhibits(List<String> sectors, Groups groups, List<Year> years, Year chosen) {
    Panel households() {
        return statement("household-sector", "The household sector", groups.households(), Year::households);
    }

    Panel corporations() {
        return statement("corporate-sector", "The corporate sector", groups.corporate(), Year::corporations);
    }

    /** The households' ratios, in the years that have GNP. */
    Panel overTime(List<Year> all) {
        List<Year> dated = all.stream().filter(year -> year.gnp().isPresent()).toList();
        List<LineFigure.Line> lines = new ArrayList<>();
        BiConsumer<String, ToDoubleFunction<ClosedSystem.Sheet>> draw = (name, stock) -> {
            Numbers ratios = Numbers.from(dated, year -> year.ofHouseholds(stock));
            lines.add(LineFigure.Line.of(name, Ink.of(lines.size()), Numbers.from(dated, Year::number), ratios));
        };
        draw.accept("Net worth", ClosedSystem.Sheet::netWorth);
        draw.accept("Tangible assets", ClosedSystem.Sheet::tangible);
        draw.accept("Debt assets", ClosedSystem.Sheet::debtHeld);
        draw.accept("Equity", ClosedSystem.Sheet::equityHeld);
        draw.accept("Liabilities", ClosedSystem.Sheet::liabilities);
        return Panel.of(Chart.of("households-over-time", "The household sector over time", "")
                .axes(Chart.whole("Year", ""), Chart.fromZero("Stock", "over GNP"))
                .lines(lines));
    }

    Panel matrices() {
        Panel.View debt = new Panel.View("Debt", matrix("debt", "Who owes whom", chosen.system()::debt));
        Panel.View equity = new Panel.View("Equity", matrix("equity", "Who owns whom", chosen.system()::equity));
        return new Panel("Who owes whom", List.of(debt, equity));
    }

    Panel eachSector() {

        Table.Builder table = Table.of(
                        "sectors",
                        "Each sector" + Holdings.when(chosen.number()),
                        "Stocks " + chosen.unit() + ", before consolidation. Net worth includes equity held.")
                .columns(List.of("Tangible", "Debt held", "Equity held", "Liabilities", "Net worth"));
        for (String sector : sectors) {
            ClosedSystem.Sheet own = chosen.system().sheet(sector);
            List<Double> stocks =
                    List.of(own.tangible(), own.debtHeld(), own.equityHeld(), own.liabilities(), own.netWorth());
            table.row(Table.Level.ITEM, sector, 2, stocks, chosen::scaled);
        }
        return Panel.of(table.build());
    }

    Panel balances() {
        Table.Builder table = Table.of(
                        "instruments",
                        "Each instrument" + Holdings.when(chosen.number()),
                        "In the file's units. Where the two sides differ, liabilities follow the holdings.")
                .columns(List.of("Held", "Issued", "Difference"));
        for (Allocation.Balance balance : chosen.allocation().balances()) {
            List<Double> amounts = List.of(balance.held(), balance.issued(), balance.held() - balance.issued());
            table.row(Table.Level.ITEM, balance.instrument(), 2, amounts, amount -> amount);
        }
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
        String note =
                "Stocks " + chosen.unit() + " of " + Lists.brief(members) + ", net of their claims on one another.";
        Table.Builder table = Table.of(id, title, note)
                .columns(years.stream().map(Year::heading).toList());
        ToDoubleBiFunction<Year, Statement.Line> stock =
                (year, line) -> year.scaled(ofYear.apply(year).lines().getOrDefault(line, Double.NaN));
        years.stream()
                .flatMap(year -> ofYear.apply(year).lines().keySet().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Statement.Line::part))
                .forEach(line ->
                        table.row(line.level(), line.label(), 2, years, year -> stock.applyAsDouble(year, line)));
        return Panel.of(table.build());
    }
}
