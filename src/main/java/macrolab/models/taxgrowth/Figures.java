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
record Figures(Cases<Solution> cases) {
    private static final Axis CAPITAL = Axis.of("Capital k", "goods");
    private static final Axis CONSUMPTION = Axis.of("Consumption c", "goods");
    private static final Reading ITSELF = (economy, k, c) -> c;
    private static final String CAUTION = "The set holds every equilibrium in this range, and more; each dot is one.";

    List<Page> pages() {
        Drawn<Solution> last = cases.last();
        Axis shadowValue = Axis.of("Shadow value m", "utils a good");
        Axis change = Axis.of("Change in capital k′ − k", "goods");
        Reading investment = (economy, k, c) -> economy.output(k) - c - k;
        List<Panel.View> views = List.of(
                view("Consumption", "correspondence", CONSUMPTION, ITSELF),
                view("Shadow value", "correspondence-shadow", shadowValue, Economy::shadowValue),
                view("Net investment", "correspondence-investment", change, investment));
        Panel set = new Panel("The equilibrium correspondence", views);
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
            Solution solution = drawn.value();
            bands.addAll(bands(Format.capitalised(prefix + "set"), ink(drawn), solution, solution.outline(), reading));
            lines.add(dots(Format.capitalised(prefix + "shooting"), ink(drawn), solution, reading));
        }
        Solution last = cases.last().value();
        lines.add(steadyMarks(last, steady -> reading.of(last.economy(), steady.capital(), steady.consumption())));
        LineFigure figure = LineFigure.of(id, "The equilibrium correspondence", CAUTION, CAPITAL, y, lines);
        return new Panel.View(label, figure.withBands(bands));
    }

    private Ink ink(Drawn<Solution> drawn) {
        return cases.size() == 1 ? Ink.of(1) : drawn.ink();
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
        Numbers x = Numbers.from(solution.dots(), Shooting.Point::capital);
        Numbers y =
                Numbers.from(solution.dots(), dot -> reading.of(solution.economy(), dot.capital(), dot.consumption()));
        return new LineFigure.Line(name, ink, LineFigure.Style.DOTS, x, y);
    }

    private static Panel sweeps(Drawn<Solution> drawn) {
        Solution solution = drawn.value();
        List<LineFigure.Line> dots = List.of(dots("Shooting", Ink.of(2), solution, ITSELF));
        List<Panel.View> views = new ArrayList<>();
        for (int sweep = 0; sweep <= solution.sweeps(); sweep++) {
            if (sweep < 20 || sweep == solution.sweeps()) {
                Outline outline = solution.outlines().get(sweep);
                String title = "The set after " + Format.plural(sweep, "sweep");
                String note = drawn.name() + ": " + Format.count(outline.cells()) + " cells. " + CAUTION;
                LineFigure figure = LineFigure.of("sweep-" + sweep, title, note, CAPITAL, CONSUMPTION, dots)
                        .withBands(bands("Set", Ink.of(1), solution, outline, ITSELF));
                views.add(new Panel.View(sweep == 0 ? "At the start" : "Sweep " + sweep, figure));
            }
        }
        return Panel.timeline("The set, sweep by sweep", views);
    }

    private static Panel continuous(Drawn<Solution> drawn) {
        PolicyIteration iteration = drawn.value().continuous();
        List<LineFigure.Line> lines = new ArrayList<>(List.of(dots("Shooting", Ink.BASELINE, drawn.value(), ITSELF)));
        List<double[]> shown = iteration.converged() ? List.of(iteration.last()) : iteration.latest();
        for (int i = 0; i < shown.size(); i++) {
            int number = PolicyIteration.ITERATIONS - shown.size() + i + 1;
            String name = iteration.converged() ? "The policy found" : "Iteration " + number;
            lines.add(LineFigure.Line.of(name, Ink.of(i + 2), Numbers.of(iteration.nodes()), Numbers.of(shown.get(i))));
        }
        String note = (iteration.converged() ? "It converges" : "It never settles") + "; its largest Euler error is "
                + Format.significant(100 * iteration.largestEulerError(), 2) + "%.";
        return Panel.of(
                LineFigure.of("continuous-policy", "Assuming a continuous policy", note, CAPITAL, CONSUMPTION, lines));
    }

    private Panel paths() {
        Cases<Simulation> paths = cases.where(d -> d.value().simulation().isPresent())
                .map(s -> s.simulation().orElseThrow());
        String note = "The selection rule picks among the shadow values that can continue it.";
        Chart chart = new Chart("path-capital", "A simulated path", note, Chart.whole("Time", "periods"), CAPITAL);
        String whyNone =
                cases.first().finished() ? "The set has nothing at the starting capital." : "Waiting for the set…";
        List<LineFigure.Line> lines = paths.paths(LineFigure.Style.LINE, Simulation::capital);
        return paths.panel(chart.title(), whyNone, () -> Panel.of(chart.lines(lines)));
    }

    private Panel tax() {
        List<LineFigure.Line> lines = new ArrayList<>();
        for (Drawn<Solution> drawn : cases.all()) {
            Interval capital = drawn.value().window().capital();
            Numbers k = Numbers.tabulate(201, i -> capital.low() + capital.width() * i / 200);
            Economy economy = drawn.value().economy();
            Numbers rate = Numbers.tabulate(k.size(), i -> 100 * economy.tax(k.get(i)));
            lines.add(LineFigure.Line.of(drawn.name(), ink(drawn), k, rate));
        }
        Solution last = cases.last().value();
        lines.add(steadyMarks(last, steady -> 100 * last.economy().tax(steady.capital())));
        return Panel.of(LineFigure.of(
                "tax", "The tax schedule", "", CAPITAL, Chart.fromZero("Tax on capital income", "%"), lines));
    }

    private LineFigure.Line steadyMarks(Solution solution, ToDoubleFunction<SteadyState> height) {
        Numbers x = Numbers.from(solution.steadyStates(), SteadyState::capital);
        Numbers y = Numbers.from(solution.steadyStates(), height);
        return new LineFigure.Line("Steady states", Ink.of(Math.max(2, cases.size())), LineFigure.Style.MARKS, x, y);
    }

    private Table steadyStates() {
        Table.Builder table = Table.of(
                        "steady-states", "Steady states", "The roots of a spiral are shown by their modulus.")
                .columns(List.of("Capital", "Consumption", "Shadow value", "Smaller root", "Larger root"));
        for (Drawn<Solution> drawn : cases.all()) {
            table.heading(drawn.name());
            for (SteadyState steady : drawn.value().steadyStates()) {
                double k = steady.capital();
                double c = steady.consumption();
                double m = drawn.value().economy().shadowValue(k, c);
                List<Double> row = List.of(k, c, m, steady.smallerRoot(), steady.largerRoot());
                table.row(Table.Level.ITEM, steady.kind(), 6, row, Double::doubleValue);
            }
        }
        return table.build();
    }
}
