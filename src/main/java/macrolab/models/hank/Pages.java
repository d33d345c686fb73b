package macrolab.models.hank;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.LineFigure.Line;
import macrolab.experiment.exhibits.LorenzCurves;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.facts.UsWealth;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Paths;
import macrolab.experiment.pages.WhoGains;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.Savers;

/** The charts. The two simpler economies are drawn for the last case that has a shock. */
record Pages(Cases<Households> economies, Cases<Solution> shocked) {
    private static final Numbers QUARTERS = Paths.counting(21);
    private static final Axis TIME = Chart.whole("Time since the shock", "quarters");
    private static final String NO_SHOCK = "No solved economy has a shock. The first three sliders set one.";

    static List<Page> of(Cases<Solution> all) {
        Cases<Households> economies = all.map(Solution::households).distinct(Households::calibration);
        Pages pages = new Pages(economies, all.where(drawn -> drawn.value().shocked()));
        return List.of(
                Page.ofFigures("Overview", pages::overview),
                Page.ofFigures(
                        "Households", () -> List.of(pages.fifths(), pages.mpcs(), pages.spending(), pages.lorenz())),
                Page.ofFigures(
                        "Multipliers",
                        () -> List.of(pages.multiplier("purchases", 0, 1, 0), pages.multiplier("transfers", 0, 0, 1))));
    }

    private List<Panel> overview() {
        Chart chart = Chart.of(
                        "channels", "Why consumption moves", "Direct: through the rate. Indirect: through income.")
                .axes(TIME, Chart.fromZero("Change in consumption", "% of output"));
        Function<Drawn<Solution>, List<Line>> channels = drawn -> List.of(
                line(
                        "Total",
                        Ink.solid(drawn.ink().colour()),
                        Variable.CONSUMPTION.in(drawn.value().changes())),
                line("Direct", new Ink(4, 2, false), drawn.value().through(Savers.RATE)),
                line("Indirect", new Ink(5, 3, false), drawn.value().through(Savers.INCOME)));
        return List.of(
                responses("Output and income", Variable.OUTPUT, Variable.CONSUMPTION, Variable.INCOME),
                responses("Inflation and rates", Variable.INFLATION, Variable.REAL_RATE, Variable.NOMINAL_RATE),
                shocked.views(chart, NO_SHOCK, channels),
                responses("Public debt", Variable.DEBT));
    }

    private Panel responses(String title, Variable... variables) {
        Function<Variable, LineFigure> figure = shown -> {
            Chart chart = Chart.of("response-" + Format.slug(shown.key), shown.label, "");
            return beside(shocked, chart.y(Chart.fromZero("Change", shown.unit)), (any, changes) -> shown.in(changes));
        };
        return shocked.panel(
                title, NO_SHOCK, () -> Chart.views(title, List.of(variables), shown -> shown.label, figure));
    }

    private Panel multiplier(String of, double... shocks) {
        Chart chart = Chart.of("multiplier-" + of, "Multiplier of " + of, "")
                .y(Chart.fromZero("Output so far for each unit spent", "present values"));
        Cases<Solution> unit = shocked.map(own -> Solution.of(own.households(), own.settings(), Monitor.NONE, shocks));
        return unit.panel(
                chart.title(),
                NO_SHOCK,
                () -> Panel.of(beside(unit, chart, (own, in) -> path(t -> own.multiplier(in, t)))));
    }

    private static LineFigure beside(Cases<Solution> cases, Chart chart, BiFunction<Solution, double[], Numbers> path) {
        Solution last = cases.last().value();
        List<Line> lines = cases.each(drawn -> line(
                cases.size() == 1 ? "Unequal households" : drawn.name(),
                drawn.ink(),
                path.apply(drawn.value(), drawn.value().changes())));
        String note = last.simpler().isEmpty()
                ? "With one or two agents these rules have no unique solution."
                : cases.size() > 1
                        ? "One and two agents are drawn for “" + cases.last().name() + "”."
                        : "";
        return withSimpler(
                        chart,
                        lines,
                        last.simpler().stream().map(in -> path.apply(last, in)).toList())
                .noted(note);
    }

    private static LineFigure withSimpler(Chart chart, List<Line> own, List<Numbers> simpler) {
        List<Line> lines = new ArrayList<>(own);
        if (!simpler.isEmpty()) {
            lines.add(line("Representative agent", Ink.BASELINE.second(), simpler.get(0)));
            lines.add(line("Two agents", new Ink(7, 5, false), simpler.get(1)));
        }
        return chart.axes(TIME, chart.y()).lines(lines);
    }

    private static Numbers path(IntToDoubleFunction at) {
        return Numbers.tabulate(QUARTERS.size(), at);
    }

    private static Line line(String name, Ink ink, Numbers path) {
        return Line.of(name, ink, QUARTERS, path.first(QUARTERS.size()));
    }

    private Panel fifths() {
        Chart chart = Chart.of("fifths", "Consumption by wealth", "In fifths, by wealth on the day of the shock.")
                .axes(TIME, Chart.fromZero("Change in their consumption", "%"));
        return shocked.views(
                chart,
                NO_SHOCK,
                drawn -> WhoGains.linesOfFifths(QUARTERS, drawn.value().fifths(QUARTERS.size())));
    }

    private Panel mpcs() {
        Chart chart = Chart.of("mpc", "Who spends a windfall", "The marginal propensity to consume (MPC).")
                .axes(Axis.of("Fifths by wealth", ""), Chart.fromZero("Spent within the quarter", "%"));
        return Panel.of(chart.bars(
                economies,
                List.of(0, 1, 2, 3, 4),
                WhoGains.FIFTHS::get,
                (households, k) -> 100 * households.steady().date().fifth(k).mean(households.plan()::mpc)));
    }

    private Panel spending() {
        Households last = economies.last().value();
        double interest = 1 - last.calibration().discount(1);
        List<Numbers> simpler = Stream.of(0.0, last.handToMouth())
                .map(lambda -> path(t -> 100 * ((t == 0 ? lambda : 0) + (1 - lambda) * interest)))
                .toList();
        List<Line> own = economies.each(drawn -> line(
                economies.size() == 1 ? "Unequal households" : drawn.name(),
                drawn.ink(),
                Numbers.of(Vectors.times(100, drawn.value().spendingOverTime()))));
        Chart chart = Chart.of("mpc-over-time", "When it is spent", "Of a windfall that is shared like earnings.");
        return Panel.of(withSimpler(chart.y(Chart.fromZero("Spent in the quarter", "%")), own, simpler));
    }

    private Panel lorenz() {
        LineFigure curve = LorenzCurves.of(
                "lorenz", "wealth", economies.map(h -> h.savers().wealth()).all());
        return new Panel(curve.title(), List.of(new Panel.View("Liquid wealth", curve), UsWealth.beside(curve)));
    }
}
