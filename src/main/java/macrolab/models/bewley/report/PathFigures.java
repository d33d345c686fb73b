package macrolab.models.bewley.report;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Paths;
import macrolab.experiment.pages.WhoGains;
import macrolab.models.bewley.economy.Open;
import macrolab.models.bewley.solver.Fifths;
import macrolab.models.bewley.solver.Inputs;
import macrolab.models.bewley.solver.PathSearch;
import macrolab.models.bewley.solver.Series;
import macrolab.models.bewley.solver.Transition;

/** Totals in the years after a reform is announced, beside the baseline's. */
final class PathFigures {
    private static final List<Integer> LENGTHS = List.of(25, 50, 100, 150, 300, 600, PathSearch.LONGEST_HORIZON);
    private static final double SETTLED = 0.02;

    private final Cases<Transition> transitions;
    private final Inputs units;
    private final Paths<Transition> paths;

    PathFigures(Cases<Transition> transitions, Inputs units) {
        this.transitions = transitions;
        this.units = units;
        int moving = transitions.values().mapToInt(PathFigures::lastMove).max().orElse(0);
        int periods =
                LENGTHS.stream().filter(length -> length > moving).findFirst().orElse(PathSearch.LONGEST_HORIZON);
        Numbers years = Paths.years(periods + 1, units.periodsPerYear());
        Axis time = Axis.of("Time since the announcement", "years");
        paths = new Paths<>(transitions, time, years, LineFigure.Style.LINE, Pages.NO_TRANSITION);
    }

    /** @param open whether some case has a given rate, at which assets move and capital need not */
    List<Panel> ofProduction(boolean open) {
        return List.of(
                open
                        ? of("Assets and capital", Series.ASSETS, Series.CAPITAL, Series.OUTPUT, Series.LABOUR)
                        : of("Capital", Series.CAPITAL, Series.ASSETS, Series.OUTPUT, Series.LABOUR),
                of("Interest rate", Series.INTEREST_RATE, Series.AFTER_TAX_RATE),
                of("Wage", Series.WAGE),
                of("Consumption", Series.CONSUMPTION));
    }

    List<Panel> ofExchange() {
        return List.of(
                of("Interest rate", Series.INTEREST_RATE),
                of("Bond price", Series.BOND_PRICE),
                of("Household debt", Series.HOUSEHOLD_DEBT, Series.ASSETS, Series.DEBT, Series.ENDOWMENT_TAX),
                of("Consumption", Series.CONSUMPTION));
    }

    /** A panel with a view for each series. */
    Panel of(String title, Series... kinds) {
        return paths.panel(title, List.of(kinds), this::series);
    }

    Panel consumptionByFifth() {
        return byFifth("consumption", Chart.fromZero("Consumption", "% above their baseline's"), Fifths::consumption);
    }

    Panel savingByFifth() {
        return byFifth("saving", Chart.fromZero("Saving a′ − a", "goods above their baseline's"), Fifths::saving);
    }

    private Panel byFifth(String what, Axis y, Function<Fifths, List<Numbers>> kind) {
        String title = Format.capitalised(what) + " by wealth";
        Function<Drawn<Transition>, LineFigure> figure = reform -> Chart.of(
                        what + "-by-fifth-" + reform.ink().colour(),
                        title + " fifth: " + reform.name(),
                        "The same households, ranked when the reform is announced.")
                .axes(paths.time(), y)
                .lines(WhoGains.linesOfFifths(
                        paths.dates(), kind.apply(reform.value().fifths().get())));
        return transitions.panel(
                title, Pages.NO_TRANSITION, () -> Chart.views(title, transitions.all(), Drawn::name, figure));
    }

    private Paths.Series<Transition> series(Series kind) {
        Measure measure = kind.measure();
        boolean rate = kind == Series.INTEREST_RATE || kind == Series.AFTER_TAX_RATE;
        DoubleUnaryOperator shown = value -> rate ? units.yearly(value / 100) : value;
        double before =
                shown.applyAsDouble(kind.of(transitions.first().problem().origin()));
        // A path that does not move must not be magnified until the solver's error shows.
        DoubleUnaryOperator calmed = value -> Math.abs(value - before) < 1e-6 * (1 + Math.abs(before)) ? before : value;
        return Paths.Series.of(
                rate ? Measure.level(measure.key(), measure.label(), "% a year", 3) : measure,
                "The reform is announced at year 0, and foreseen from then on.",
                before,
                way -> Paths.held(way.path(kind), paths.dates().size(), shown.andThen(calmed)));
    }

    /** The last date at which the first series is still visibly away from where it ends. */
    private static int lastMove(Transition transition) {
        Numbers path = transition.path(
                transition.problem().reformed().market() instanceof Open
                        ? Series.ASSETS
                        : transition.problem().series().get(0));
        double end = path.get(path.size() - 1);
        double reach = path.stream().map(value -> Math.abs(value - end)).max().orElseThrow();
        return IntStream.range(0, path.size())
                .filter(t -> Math.abs(path.get(t) - end) > Math.max(SETTLED * reach, 1e-6 * Math.abs(end)))
                .max()
                .orElse(0);
    }
}
