package macrolab.models.collateral;

import java.util.List;
import java.util.function.Function;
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
final class Figures {
    static final Axis WEALTH = Axis.of("Agent 1's wealth ω", "% of the total");

    private interface Reading {
        double of(Equilibrium equilibrium, Trade trade);
    }

    private final Cases<Solution> cases;

    Figures(List<Drawn<Solution>> cases) {
        this.cases = new Cases<>(cases);
    }

    List<Page> pages() {
        Panel price = byWealth("share-price", Axis.of("Share price", "goods"), (equilibrium, trade) -> trade.price());
        Panel bonds = byWealth(
                "bonds",
                Axis.of("Agent 1's bonds", "goods at face value"),
                (equilibrium, trade) -> trade.bonds(equilibrium.economy()));
        Panel defaults = byWealth("default", Chart.fromZero("Chance of default", "%"), Figures::chanceOfDefault);
        return List.of(
                Page.of("Overview", price, bonds, defaults, timeSpent()),
                Page.of(
                        "Portfolios",
                        byWealth(
                                "shares",
                                Axis.of("Agent 1's shares", "% of all"),
                                (equilibrium, trade) -> 100 * trade.junior()),
                        bonds,
                        byWealth(
                                "bond-price",
                                Axis.of("Bond price", "goods"),
                                (equilibrium, trade) -> trade.bondPrice(equilibrium.economy())),
                        byWealth(
                                "consumption",
                                Axis.of("Agent 1's consumption", "goods"),
                                (equilibrium, trade) -> trade.consumption())),
                Page.of(
                        "Simulation",
                        history("consumption", Axis.of("Agent 1's consumption", "goods"), Trade::consumption),
                        history("wealth", WEALTH, trade -> 100 * trade.wealth()),
                        history("share-price", Axis.of("Share price", "goods"), Trade::price),
                        moments()));
    }

    private static double chanceOfDefault(Equilibrium equilibrium, Trade trade) {
        Economy economy = equilibrium.economy();
        ContinuationValue continuation = equilibrium.continuation();
        return Math.abs(trade.bonds(economy)) < 1e-9
                ? 0
                : 100
                        * IntStream.range(0, economy.states())
                                .filter(next -> continuation.price(
                                                next,
                                                continuation.wealth(
                                                        next, trade.senior(), trade.junior(), trade.price()))
                                        < trade.price() / economy.collateral)
                                .mapToDouble(next -> economy.chain.probability(trade.shock(), next))
                                .sum();
    }

    /** All states together for one economy, and one state at a time for several. */
    private Panel byWealth(String id, Axis y, Reading reading) {
        int count = cases.first().equilibrium.economy().states();
        List<Integer> states = IntStream.range(0, count)
                .map(k -> cases.size() == 1 ? k : (k + 1) % count)
                .boxed()
                .toList();
        Function<Integer, String> name = z -> "State " + (z + 1);
        if (cases.size() == 1) {
            return Panel.of(new Chart(id, y.label(), "", WEALTH, y)
                    .lines(states.stream()
                            .map(z -> line(name.apply(z), Ink.of(z + 1), cases.first(), z, reading))
                            .toList()));
        }
        return Chart.views(
                y.label(),
                states,
                name,
                z -> new Chart(id + "-" + (z + 1), y.label() + " in state " + (z + 1), "", WEALTH, y)
                        .lines(cases.each(d -> line(d.name(), d.ink(), d.value(), z, reading))));
    }

    private static LineFigure.Line line(String name, Ink ink, Solution solution, int z, Reading reading) {
        double[] nodes = solution.equilibrium.nodes();
        return LineFigure.Line.of(
                name,
                ink,
                Numbers.of(Vectors.times(100, nodes)),
                Numbers.tabulate(
                        nodes.length, i -> reading.of(solution.equilibrium, solution.equilibrium.at(z, nodes[i]))));
    }

    private Panel timeSpent() {
        int bins = cases.first().timeSpent.length;
        Numbers middles = Numbers.tabulate(bins, bin -> 100 * (bin + 0.5) / bins);
        return Panel.of(new Chart(
                        "wealth",
                        "The distribution of wealth over time",
                        "",
                        WEALTH,
                        Chart.fromZero("Periods", "% of all"))
                .lines(cases.lines(
                        LineFigure.Style.HISTOGRAM, middles, s -> Numbers.of(Vectors.times(100, s.timeSpent)))));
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
