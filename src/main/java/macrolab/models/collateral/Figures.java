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
import macrolab.numerics.Vectors;

/** Prices, portfolios and default against agent 1's share of wealth. */
final class Figures {
    static final Axis WEALTH = Axis.of("Agent 1's wealth ω", "% of the total");

    private interface Reading {
        double of(Equilibrium equilibrium, Trade trade);
    }

    private final List<Drawn<Solution>> cases;

    Figures(List<Drawn<Solution>> cases) {
        this.cases = cases;
    }

    List<Page> pages() {
        Panel price = byWealth("share-price", Axis.of("Share price", "goods"), (equilibrium, trade) -> trade.price());
        Panel bonds = byWealth(
                "bonds",
                Axis.of("Agent 1's bonds", "goods at face value"),
                (equilibrium, trade) -> trade.bonds(equilibrium.economy()));
        Panel defaults = byWealth(
                "default", Axis.of("Chance of default", "%").scaled(Axis.Scale.FROM_ZERO), Figures::chanceOfDefault);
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
                        Panel.of(moments())));
    }

    private static double chanceOfDefault(Equilibrium equilibrium, Trade trade) {
        Economy economy = equilibrium.economy();
        Future future = equilibrium.future();
        return Math.abs(trade.bonds(economy)) < 1e-9
                ? 0
                : 100
                        * IntStream.range(0, economy.states())
                                .filter(next -> future.price(
                                                next,
                                                future.wealth(next, trade.senior(), trade.junior(), trade.price()))
                                        < trade.price() / economy.collateral)
                                .mapToDouble(next -> economy.chain.probability(trade.shock(), next))
                                .sum();
    }

    /** All states together for one economy, and one state at a time for several. */
    private Panel byWealth(String id, Axis y, Reading reading) {
        int states = cases.get(0).value().equilibrium.economy().states();
        if (cases.size() == 1) {
            return Panel.of(LineFigure.of(
                    id,
                    y.label(),
                    "",
                    WEALTH,
                    y,
                    IntStream.range(0, states)
                            .mapToObj(z -> line(
                                    "State " + (z + 1),
                                    Ink.of(z + 1),
                                    cases.get(0).value(),
                                    z,
                                    reading))
                            .toList()));
        }
        return new Panel(
                y.label(),
                IntStream.range(0, states)
                        .map(k -> (k + 1) % states)
                        .mapToObj(z -> new Panel.View(
                                "State " + (z + 1),
                                LineFigure.of(
                                        id + "-" + (z + 1),
                                        y.label() + " in state " + (z + 1),
                                        "",
                                        WEALTH,
                                        y,
                                        cases.stream()
                                                .map(drawn ->
                                                        line(drawn.name(), drawn.ink(), drawn.value(), z, reading))
                                                .toList())))
                        .toList());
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
        return Panel.of(LineFigure.of(
                "wealth",
                "The distribution of wealth over time",
                "",
                WEALTH,
                Axis.of("Periods", "% of all").scaled(Axis.Scale.FROM_ZERO),
                cases.stream()
                        .map(drawn -> drawn.line(
                                LineFigure.Style.HISTOGRAM,
                                Numbers.tabulate(
                                        drawn.value().timeSpent.length,
                                        bin -> 100 * (bin + 0.5) / drawn.value().timeSpent.length),
                                Numbers.of(Vectors.times(100, drawn.value().timeSpent))))
                        .toList()));
    }

    private Panel history(String id, Axis y, ToDoubleFunction<Trade> value) {
        return Panel.of(LineFigure.of(
                "history-" + id,
                y.label() + " over time",
                "",
                Axis.of("Time", "periods").scaled(Axis.Scale.WHOLE),
                y,
                cases.stream()
                        .map(drawn -> drawn.line(
                                LineFigure.Style.LINE,
                                Numbers.tabulate(drawn.value().start.size(), t -> t),
                                Numbers.from(drawn.value().start, value)))
                        .toList()));
    }

    private Table moments() {
        Table.Builder table =
                Table.of("moments", "Moments, as in Table 3.2", "").columns(Drawn.names(cases));
        for (int agent : List.of(0, 1)) {
            table.row(
                    Table.Level.ITEM,
                    "Mean c" + (agent + 1),
                    3,
                    Drawn.values(cases),
                    solution -> solution.consumption.get(agent).getMean());
            table.row(
                    Table.Level.DETAIL,
                    "Standard deviation",
                    3,
                    Drawn.values(cases),
                    solution -> solution.consumption.get(agent).getStandardDeviation());
            table.row(
                    Table.Level.DETAIL,
                    "Mean Euler error",
                    6,
                    Drawn.values(cases),
                    solution -> solution.eulerErrors.get(agent).getMean());
        }
        return table.build();
    }
}
