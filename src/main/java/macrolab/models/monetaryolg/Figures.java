package macrolab.models.monetaryolg;

import java.util.ArrayList;
import java.util.List;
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

/** The offer curve, and the paths that it allows. */
record Figures(Cases<Solution> cases) {
    private static final Axis TODAY = Axis.of("Real balances b", "goods");
    private static final Axis TIME = Chart.whole("Time", "generations");
    private static final int CURVE_POINTS = 150;

    List<Page> pages() {
        Panel offer = offerCurve();
        return List.of(
                Page.of("Overview", offer, paths(), missed(), Panel.of(cycles())),
                Page.of("Offer curve", offer),
                Page.of("The operator B", sweeps()));
    }

    private Panel offerCurve() {
        Solution last = cases.last().value();
        List<LineFigure.Line> lines = new ArrayList<>();
        double reach =
                cases.values().mapToDouble(s -> s.economy().largest()).max().orElseThrow();
        double top = reach > 0 ? 1.1 * reach : last.economy().youngEndowment() / 2;
        for (Drawn<Solution> drawn : cases.all()) {
            // The curve bends back, so it is traced by b′.
            Numbers next = Numbers.tabulate(CURVE_POINTS + 1, i -> top * Math.pow((double) i / CURVE_POINTS, 2));
            Economy economy = drawn.value().economy();
            Numbers today = Numbers.tabulate(next.size(), i -> economy.before(next.get(i)));
            lines.add(LineFigure.Line.of(drawn.name(), cases.size() == 1 ? Ink.of(1) : drawn.ink(), today, next));
        }
        lines.add(new LineFigure.Line(
                "No change", Ink.BASELINE, LineFigure.Style.GUIDE, Numbers.of(0, top), Numbers.of(0, top)));
        Numbers path = last.path();
        // Corners that share a b are set a hair apart, so that a table of the numbers keeps them all.
        Numbers x = Numbers.tabulate(2 * path.size() - 1, k -> path.get(k / 2) + 1e-12 * k);
        Numbers y = Numbers.tabulate(x.size(), k -> path.get((k + 1) / 2));
        lines.add(new LineFigure.Line("Simulated path", Ink.of(cases.size() + 1), LineFigure.Style.GUIDE, x, y));
        last.twoCycle().ifPresent(cycle -> {
            Numbers before = Numbers.of(cycle.get(1), cycle.get(0));
            lines.add(
                    new LineFigure.Line("Two-cycle", Ink.of(cases.size() + 2), LineFigure.Style.MARKS, before, cycle));
        });
        Chart chart =
                Chart.of("offer-curve", "The offer curve", "Where it bends back, two futures justify one present.");
        return Panel.of(
                chart.axes(TODAY, Axis.of("Next period's balances b′", "goods")).lines(lines));
    }

    private Panel paths() {
        return Panel.of(
                Chart.of("path-balances", "A simulated path", "The selection rule picks a branch in each period.")
                        .axes(TIME, TODAY.scaled(Axis.Scale.FROM_ZERO))
                        .lines(cases.paths(LineFigure.Style.LINE, Solution::path)));
    }

    private Panel missed() {
        Solution solution = cases.last().value();
        List<LineFigure.Line> lines = new ArrayList<>(List.of(
                overTime("High guess", Ink.of(1), solution.fromHighGuess()),
                overTime("Low guess", Ink.of(2), solution.fromLowGuess())));
        solution.twoCycle()
                .map(cycle -> Numbers.tabulate(Solution.PERIODS, t -> cycle.get(t % 2)))
                .ifPresent(path -> lines.add(overTime("Two-cycle, missed", Ink.of(3), path)));
        String note = "The solver's first guess decides the branch.";
        return Panel.of(Chart.of("function-iteration", "What a function b′ = g(b) finds", note)
                .axes(TIME, TODAY.scaled(Axis.Scale.FROM_ZERO))
                .lines(lines));
    }

    private Table cycles() {
        Table.Builder table = Table.of(
                        "cycles", "Steady state and cycles", "All found with a period up to " + Cycles.LONGEST + ".")
                .columns(List.of("Highest", "Lowest"));
        for (Drawn<Solution> drawn : cases.all()) {
            table.heading(drawn.name());
            for (Numbers cycle : drawn.value().cycles()) {
                String label = cycle.size() == 1 ? "Steady state" : "Period " + cycle.size();
                List<Double> ends = List.of(cycle.get(0), cycle.stream().min().orElseThrow());
                table.row(Table.Level.ITEM, label, 6, ends, Double::doubleValue);
            }
        }
        return table.build();
    }

    private Panel sweeps() {
        String note = "It runs from zero to this bound: the lower branch always leads on, towards autarky.";
        return Panel.of(Chart.of("sweeps", "The set, sweep by sweep", note)
                .axes(Chart.whole("Sweeps", ""), Chart.fromZero("Largest balances in the set", "goods"))
                .lines(cases.paths(LineFigure.Style.POINTS, s -> Numbers.from(s.tops(), top -> top))));
    }

    private static LineFigure.Line overTime(String name, Ink ink, Numbers path) {
        return LineFigure.Line.of(name, ink, Paths.counting(path.size()), path);
    }
}
