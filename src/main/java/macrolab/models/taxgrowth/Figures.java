package macrolab.models.taxgrowth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
import macrolab.numerics.Interval;

/** The set of equilibria, and what other methods make of it. */
final class Figures {
    private static final Axis CAPITAL = Axis.of("Capital k", "goods");
    private static final Axis CONSUMPTION = Axis.of("Consumption c", "goods");
    private static final String CAUTION = "The set holds every equilibrium in this range, and more; each dot is one.";

    private final Cases<Solution> cases;

    Figures(List<Drawn<Solution>> cases) {
        this.cases = new Cases<>(cases);
    }

    List<Page> pages() {
        Drawn<Solution> last = cases.last();
        Panel set = new Panel(
                "The equilibrium correspondence",
                List.of(
                        view("Consumption", "correspondence", CONSUMPTION, (economy, k, c) -> c),
                        view(
                                "Shadow value",
                                "correspondence-shadow",
                                Axis.of("Shadow value m", "utils a good"),
                                (economy, k, c) -> economy.netReturn(k) / c),
                        view(
                                "Net investment",
                                "correspondence-investment",
                                Axis.of("Change in capital k′ − k", "goods"),
                                (economy, k, c) -> economy.output(k) - c - k)));
        return List.of(
                Page.of("Overview", set, continuous(last), paths(), tax()),
                Page.of("Correspondence", set),
                Page.of("The operator B", sweeps(last)),
                Page.of("Steady states", tax(), Panel.of(steadyStates())));
    }

    private interface Reading {
        double of(Economy economy, double k, double c);
    }

    private Panel.View view(String label, String id, Axis y, Reading reading) {
        List<LineFigure.Band> bands = new ArrayList<>();
        List<LineFigure.Line> lines = new ArrayList<>();
        for (Drawn<Solution> drawn : cases.all()) {
            String prefix = cases.size() == 1 ? "" : drawn.name() + ": ";
            Ink ink = cases.size() == 1 ? Ink.of(1) : drawn.ink();
            bands.addAll(bands(
                    Format.capitalised(prefix + "set"),
                    ink,
                    drawn.value(),
                    drawn.value().outline(),
                    reading));
            lines.add(dots(Format.capitalised(prefix + "shooting"), ink, drawn.value(), reading));
        }
        Solution last = cases.last().value();
        lines.add(steadyMarks(last, steady -> reading.of(last.economy(), steady.capital(), steady.consumption())));
        return new Panel.View(
                label,
                LineFigure.of(id, "The equilibrium correspondence", CAUTION, CAPITAL, y, lines)
                        .withBands(bands));
    }

    private static List<LineFigure.Band> bands(
            String name, Ink ink, Solution solution, Outline outline, Reading reading) {
        Numbers capital = outline.capital();
        return outline.layers().stream()
                .map(layer -> {
                    List<Interval> read = IntStream.range(0, capital.size())
                            .mapToObj(i -> layer.get(i).through(c -> reading.of(solution.economy(), capital.get(i), c)))
                            .toList();
                    return new LineFigure.Band(
                            name, ink, capital, Numbers.from(read, Interval::low), Numbers.from(read, Interval::high));
                })
                .toList();
    }

    private static LineFigure.Line dots(String name, Ink ink, Solution solution, Reading reading) {
        return new LineFigure.Line(
                name,
                ink,
                LineFigure.Style.DOTS,
                Numbers.from(solution.dots(), Shooting.Point::capital),
                Numbers.from(
                        solution.dots(),
                        point -> reading.of(solution.economy(), point.capital(), point.consumption())));
    }

    private static Panel sweeps(Drawn<Solution> drawn) {
        Solution solution = drawn.value();
        LineFigure.Line dots = dots("Shooting", Ink.of(2), solution, (economy, k, c) -> c);
        int count = solution.outlines().size();
        return Panel.timeline(
                "The set, sweep by sweep",
                IntStream.range(0, count)
                        .filter(sweep -> sweep < 20 || sweep == count - 1)
                        .mapToObj(sweep -> new Panel.View(
                                sweep == 0 ? "At the start" : "Sweep " + sweep,
                                LineFigure.of(
                                                "sweep-" + sweep,
                                                "The set after " + Format.plural(sweep, "sweep"),
                                                drawn.name() + ": "
                                                        + Format.count(solution.outlines()
                                                                .get(sweep)
                                                                .cells()) + " cells. " + CAUTION,
                                                CAPITAL,
                                                CONSUMPTION,
                                                List.of(dots))
                                        .withBands(bands(
                                                "Set",
                                                Ink.of(1),
                                                solution,
                                                solution.outlines().get(sweep),
                                                (economy, k, c) -> c))))
                        .toList());
    }

    private static Panel continuous(Drawn<Solution> drawn) {
        PolicyIteration iteration = drawn.value().continuous();
        List<LineFigure.Line> lines =
                new ArrayList<>(List.of(dots("Shooting", Ink.BASELINE, drawn.value(), (economy, k, c) -> c)));
        List<double[]> shown = iteration.converged()
                ? iteration
                        .latest()
                        .subList(
                                iteration.latest().size() - 1,
                                iteration.latest().size())
                : iteration.latest();
        for (int i = 0; i < shown.size(); i++) {
            lines.add(LineFigure.Line.of(
                    iteration.converged()
                            ? "The policy found"
                            : "Iteration " + (PolicyIteration.ITERATIONS - shown.size() + i + 1),
                    Ink.of(i + 2),
                    Numbers.of(iteration.nodes()),
                    Numbers.of(shown.get(i))));
        }
        return Panel.of(LineFigure.of(
                "continuous-policy",
                "Assuming a continuous policy",
                (iteration.converged() ? "It converges" : "It never settles") + "; its largest Euler error is "
                        + Format.significant(100 * iteration.largestEulerError(), 2) + "%.",
                CAPITAL,
                CONSUMPTION,
                lines));
    }

    private Panel paths() {
        Cases<Simulation> paths = cases.where(d -> d.value().simulation().isPresent())
                .map(s -> s.simulation().orElseThrow());
        String note = "The selection rule picks among the shadow values that can continue it.";
        Chart chart = new Chart("path-capital", "A simulated path", note, Chart.whole("Time", "periods"), CAPITAL);
        String whyNone =
                cases.first().finished() ? "The set has nothing at the starting capital." : "Waiting for the set…";
        return paths.panel(
                chart.title(),
                whyNone,
                () -> Panel.of(chart.lines(paths.paths(LineFigure.Style.LINE, Simulation::capital))));
    }

    private Panel tax() {
        List<LineFigure.Line> lines = new ArrayList<>();
        for (Drawn<Solution> drawn : cases.all()) {
            Interval capital = drawn.value().window().capital();
            Numbers k = Numbers.tabulate(201, i -> capital.low() + capital.width() * i / 200);
            lines.add(LineFigure.Line.of(
                    drawn.name(),
                    cases.size() == 1 ? Ink.of(1) : drawn.ink(),
                    k,
                    Numbers.tabulate(
                            k.size(), i -> 100 * drawn.value().economy().tax(k.get(i)))));
        }
        Solution last = cases.last().value();
        lines.add(steadyMarks(last, steady -> 100 * last.economy().tax(steady.capital())));
        return Panel.of(LineFigure.of(
                "tax", "The tax schedule", "", CAPITAL, Chart.fromZero("Tax on capital income", "%"), lines));
    }

    private LineFigure.Line steadyMarks(Solution solution, ToDoubleFunction<SteadyState> height) {
        return new LineFigure.Line(
                "Steady states",
                Ink.of(Math.max(2, cases.size())),
                LineFigure.Style.MARKS,
                Numbers.from(solution.steadyStates(), SteadyState::capital),
                Numbers.from(solution.steadyStates(), height));
    }

    private Table steadyStates() {
        Table.Builder table = Table.of(
                        "steady-states", "Steady states", "The roots of a spiral are shown by their modulus.")
                .columns(List.of("Capital", "Consumption", "Shadow value", "Smaller root", "Larger root"));
        for (Drawn<Solution> drawn : cases.all()) {
            table.heading(drawn.name());
            for (SteadyState steady : drawn.value().steadyStates()) {
                table.row(
                        Table.Level.ITEM,
                        steady.kind(),
                        6,
                        List.of(
                                steady.capital(),
                                steady.consumption(),
                                drawn.value().economy().netReturn(steady.capital()) / steady.consumption(),
                                steady.smallerRoot(),
                                steady.largerRoot()),
                        Double::doubleValue);
            }
        }
        return table.build();
    }
}
