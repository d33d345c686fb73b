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
final class Figures {
    private static final Axis TODAY = Axis.of("Real balances b", "goods");
    private static final Axis TIME = Chart.whole("Time", "generations");
    private static final int CURVE_POINTS = 150;

    private final Cases<Solution> cases;
    private final Drawn<Solution> last;

    Figures(List<Drawn<Solution>> cases) {
        this.cases = new Cases<>(cases);
        last = this.cases.last();
    }

    List<Page> pages() {
        Panel offer = offerCurve();
        return List.of(
                Page.of("Overview", offer, paths(), missed(), Panel.of(cycles())),
                Page.of("Offer curve", offer),
                Page.of("The operator B", sweeps()));
    }

    private Panel offerCurve() {
        List<LineFigure.Line> lines = new ArrayList<>();
        double reach =
                cases.values().mapToDouble(s -> s.economy().largest()).max().orElseThrow();
        double top = reach > 0 ? 1.1 * reach : last.value().economy().youngEndowment() / 2;
        for (Drawn<Solution> drawn : cases.all()) {
            // The curve bends back, so it is traced by b′.
            Numbers next = Numbers.tabulate(CURVE_POINTS + 1, i -> top * Math.pow((double) i / CURVE_POINTS, 2));
            lines.add(LineFigure.Line.of(
                    drawn.name(),
                    cases.size() == 1 ? Ink.of(1) : drawn.ink(),
                    Numbers.tabulate(next.size(), i -> drawn.value().economy().before(next.get(i))),
                    next));
        }
        lines.add(new LineFigure.Line(
                "No change", Ink.BASELINE, LineFigure.Style.GUIDE, Numbers.of(0, top), Numbers.of(0, top)));
        Numbers path = last.value().path();
        // Corners that share a b are set a hair apart, so that a table of the numbers keeps them all.
        lines.add(new LineFigure.Line(
                "Simulated path",
                Ink.of(cases.size() + 1),
                LineFigure.Style.GUIDE,
                Numbers.tabulate(2 * path.size() - 1, k -> path.get(k / 2) + 1e-12 * k),
                Numbers.tabulate(2 * path.size() - 1, k -> path.get((k + 1) / 2))));
        last.value()
                .twoCycle()
                .ifPresent(cycle -> lines.add(new LineFigure.Line(
                        "Two-cycle",
                        Ink.of(cases.size() + 2),
                        LineFigure.Style.MARKS,
                        Numbers.of(cycle.get(1), cycle.get(0)),
                        Numbers.of(cycle.get(0), cycle.get(1)))));
        return Panel.of(LineFigure.of(
                "offer-curve",
                "The offer curve",
                "Where it bends back, two futures justify one present.",
                TODAY,
                Axis.of("Next period's balances b′", "goods"),
                lines));
    }

    private Panel paths() {
        return Panel.of(
                Chart.of("path-balances", "A simulated path", "The selection rule picks a branch in each period.")
                        .axes(TIME, TODAY.scaled(Axis.Scale.FROM_ZERO))
                        .lines(cases.paths(LineFigure.Style.LINE, Solution::path)));
    }

    private Panel missed() {
        Solution solution = last.value();
        List<LineFigure.Line> lines = new ArrayList<>(List.of(
                overTime("High guess", Ink.of(1), solution.fromHighGuess()),
                overTime("Low guess", Ink.of(2), solution.fromLowGuess())));
        solution.twoCycle()
                .ifPresent(cycle -> lines.add(overTime(
                        "Two-cycle, missed", Ink.of(3), Numbers.tabulate(Solution.PERIODS, t -> cycle.get(t % 2)))));
        return Panel.of(LineFigure.of(
                "function-iteration",
                "What a function b′ = g(b) finds",
                "The solver's first guess decides the branch.",
                TIME,
                TODAY.scaled(Axis.Scale.FROM_ZERO),
                lines));
    }

    private Table cycles() {
        Table.Builder table = Table.of(
                        "cycles", "Steady state and cycles", "All found with a period up to " + Cycles.LONGEST + ".")
                .columns(List.of("Highest", "Lowest"));
        for (Drawn<Solution> drawn : cases.all()) {
            table.heading(drawn.name());
            for (Numbers cycle : drawn.value().cycles()) {
                table.row(
                        Table.Level.ITEM,
                        cycle.size() == 1 ? "Steady state" : "Period " + cycle.size(),
                        6,
                        List.of(cycle.get(0), cycle.stream().min().orElseThrow()),
                        Double::doubleValue);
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
