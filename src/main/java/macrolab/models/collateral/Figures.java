package macrolab.models.collateral;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.numerics.Vectors;

/** Prices, portfolios and default against agent 1's share of wealth. */
record Figures(Cases<Solution> cases) {
    static final Axis WEALTH = Axis.of("Agent 1's wealth ω", "% of the total");
    static final Axis CONSUMPTION = Axis.of("Agent 1's consumption", "goods");
    private static final Axis PRICE = Axis.of("Share price", "goods");

    List<Page> pages() {
        Panel price = byWealth("share-price", PRICE, Trade::price);
        Panel bonds = byWealth("bonds", Axis.of("Agent 1's bonds", "goods at face value"), Trade::bonds);
        Panel defaults = byWealth("default", Chart.fromZero("Chance of default", "%"), t -> 100 * t.chanceOfDefault());
        Panel shares = byWealth("shares", Axis.of("Agent 1's shares", "% of all"), t -> 100 * t.junior());
        Panel bondPrice = byWealth("bond-price", Axis.of("Bond price", "goods"), Trade::bondPrice);
        Panel consumption = byWealth("consumption", CONSUMPTION, Trade::consumption);
        return List.of(
                Page.of("Overview", price, bonds, defaults, timeSpent()),
                Page.of("Portfolios", shares, bonds, bondPrice, consumption),
                Page.of(
                        "Simulation",
                        history("consumption", CONSUMPTION, Trade::consumption),
                        history("wealth", WEALTH, trade -> 100 * trade.wealth()),
                        history("share-price", PRICE, Trade::price),
                        moments()));
    }

    /** All states together for one economy, and one state at a time for several. */
    private Panel byWealth(String id, Axis y, ToDoubleFunction<Trade> reading) {
        int count = cases.first().equilibrium.economy.states();
        if (cases.size() == 1) {
            List<LineFigure.Line> lines = IntStream.range(0, count)
                    .mapToObj(z -> line(new Drawn<>("State " + (z + 1), Ink.of(z + 1), cases.first()), z, reading))
                    .toList();
            return Panel.of(new Chart(id, y.label(), "", WEALTH, y).lines(lines));
        }
        List<Integer> states =
                IntStream.rangeClosed(1, count).mapToObj(k -> k % count).toList();
        return Chart.views(y.label(), states, z -> "State " + (z + 1), z -> {
            Chart chart = new Chart(id + "-" + (z + 1), y.label() + " in state " + (z + 1), "", WEALTH, y);
            return chart.lines(cases.each(drawn -> line(drawn, z, reading)));
        });
    }

    private static LineFigure.Line line(Drawn<Solution> drawn, int z, ToDoubleFunction<Trade> reading) {
        Equilibrium equilibrium = drawn.value().equilibrium;
        double[] nodes = equilibrium.nodes;
        Numbers y = Numbers.tabulate(nodes.length, i -> reading.applyAsDouble(equilibrium.at(z, nodes[i])));
        return drawn.line(LineFigure.Style.LINE, Numbers.of(Vectors.times(100, nodes)), y);
    }

    private Panel timeSpent() {
        int bins = cases.first().timeSpent.length;
        Numbers middles = Numbers.tabulate(bins, bin -> 100 * (bin + 0.5) / bins);
        List<LineFigure.Line> lines =
                cases.lines(LineFigure.Style.HISTOGRAM, middles, s -> Numbers.of(Vectors.times(100, s.timeSpent)));
        Axis periods = Chart.fromZero("Periods", "% of all");
        return Panel.of(LineFigure.of("wealth", "The distribution of wealth over time", "", WEALTH, periods, lines));
    }

    private Panel history(String id, Axis y, ToDoubleFunction<Trade> value) {
        return Panel.of(new Chart("history-" + id, y.label() + " over time", "", Chart.whole("Time", "periods"), y)
                .lines(cases.paths(LineFigure.Style.LINE, s -> Numbers.from(s.start, value))));
    }

    private Panel moments() {
        Cases.Columns<Solution> table = cases.table("moments", "Moments, as in Table 3.2", "");
        for (int i : List.of(0, 1)) {
            table.row("Mean c" + (i + 1), 3, s -> s.meanConsumption(i))
                    .row(Table.Level.DETAIL, "Standard deviation", 3, s -> s.consumptionSd(i))
                    .row(Table.Level.DETAIL, "Mean Euler error", 6, s -> s.eulerError(i));
        }
        return table.panel();
    }
}
