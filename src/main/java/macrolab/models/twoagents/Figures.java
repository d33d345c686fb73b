package macrolab.models.twoagents;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import macrolab.experiment.Format;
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
import macrolab.experiment.pages.Paths;
import macrolab.numerics.Vectors;

/** The function solution beside approximate aggregation. */
record Figures(Cases<Solution> cases) {
    private static final int POINTS = 60;
    private static final Axis SHARE = Axis.of("Agent 1's capital", "% of the total");

    private interface Reading {
        double of(Economy economy, Rule rule, double[] held);
    }

    /** A line for one method. */
    private interface Curve {
        Numbers of(Solution solution, Rule rule, Moments moments);
    }

    List<Page> pages() {
        Panel saving = byShare(
                "next-capital",
                "Saving and who owns the capital",
                Axis.of("Next period's total capital", "goods"),
                (economy, rule, held) -> Vectors.sum(History.saving(economy, rule, 0, held)));
        Panel consumption = byShare(
                "consumption",
                "Agent 1's consumption",
                Axis.of("Consumption", "goods"),
                (economy, rule, held) -> rule.consumption(0, held)[0]);
        Axis error = Chart.logarithmic("Error", "share of consumption");
        Panel errors = byShare("euler-errors", "Agent 1's Euler error", error, Figures::eulerError);
        return List.of(
                Page.of("Overview", saving, errors, history(), consumption), Page.of("Moments", Panel.of(moments())));
    }

    private static double eulerError(Economy economy, Rule rule, double[] held) {
        double implied = economy.implied(rule, 0, History.saving(economy, rule, 0, held))[0];
        return Math.max(1e-9, Math.abs(implied / rule.consumption(0, held)[0] - 1));
    }

    private List<LineFigure.Line> both(Curve curve, Numbers x) {
        List<LineFigure.Line> lines = new ArrayList<>();
        for (Drawn<Solution> drawn : cases.all()) {
            Solution solution = drawn.value();
            boolean alone = cases.size() == 1;
            Numbers exact = curve.of(solution, solution.rule(), solution.moments());
            lines.add(LineFigure.Line.of(
                    alone ? "Function solution" : drawn.name(), alone ? Ink.of(1) : drawn.ink(), x, exact));
            solution.approximate().ifPresent(found -> {
                String name = alone ? "Approximate aggregation" : drawn.name() + ", approximate";
                Numbers y = curve.of(solution, found.rule(), found.moments());
                lines.add(
                        LineFigure.Line.of(name, alone ? Ink.of(2) : drawn.ink().second(), x, y));
            });
        }
        return lines;
    }

    private Panel byShare(String id, String title, Axis y, Reading reading) {
        Numbers percent = Numbers.tabulate(POINTS, i -> 2 + 96.0 * i / (POINTS - 1));
        Curve curve = (solution, rule, moments) -> Numbers.tabulate(POINTS, i -> {
            double total = solution.moments().total();
            double[] held = {total * percent.get(i) / 100, total * (1 - percent.get(i) / 100)};
            return reading.of(solution.economy(), rule, held);
        });
        String note = "In the first state, at mean total capital.";
        return Panel.of(LineFigure.of(id, title, note, SHARE, y, both(curve, percent)));
    }

    private Panel history() {
        Numbers time = Paths.counting(cases.first().moments().first().start().size());
        return Panel.of(Chart.of("history", "A simulated history", "Both methods have the same shocks.")
                .axes(Chart.whole("Time", "periods"), Axis.of("Agent 1's capital", "goods"))
                .lines(both((solution, rule, moments) -> moments.first().start(), time)));
    }

    private Table moments() {
        String note = "As in the thesis's Table 3.1. Errors are means of |c implied / c − 1| along the simulation.";
        Table.Builder table = Table.of("moments", "Euler errors and moments", note)
                .columns(List.of("Error 1", "Error 2", "Mean k1", "Mean k2", "Its standard error", "Sd k1", "Sd k2"));
        for (Drawn<Solution> drawn : cases.all()) {
            table.heading(drawn.name());
            row(table, "Function solution", drawn.value().moments());
            drawn.value().approximateMoments().ifPresent(moments -> row(table, "Approximate aggregation", moments));
        }
        return table.build();
    }

    private static void row(Table.Builder table, String method, Moments moments) {
        Moments.Agent first = moments.first();
        Moments.Agent second = moments.second();
        List<Table.Cell> cells = new ArrayList<>();
        moments.eulerErrors().forEach(error -> cells.add(new Table.Amount(error, Format.significant(error, 2))));
        DoubleStream.of(first.mean(), second.mean(), second.standardError(), first.deviation(), second.deviation())
                .forEach(value -> cells.add(Table.number(value, 3)));
        table.row(Table.Level.ITEM, method, cells);
    }
}
