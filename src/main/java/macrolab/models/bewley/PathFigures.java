package macrolab.models.bewley;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Measure;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;

/** Totals in the years after a reform is announced, beside the baseline's. */
final class PathFigures {
    private static final List<Integer> LENGTHS = List.of(25, 50, 100, 150, 300, 600, PathSearch.LONGEST_HORIZON);
    private static final double SETTLED = 0.02;

    private final Optional<SteadyState> baseline;
    private final List<Drawn<Transition>> transitions;
    private final Inputs units;
    private final int periods;

    PathFigures(Optional<SteadyState> baseline, List<Drawn<Transition>> transitions, Inputs units) {
        this.baseline = baseline;
        this.transitions = transitions;
        this.units = units;
        int moving = transitions.stream()
                .mapToInt(drawn -> lastMove(drawn.value()))
                .max()
                .orElse(0);
        periods = LENGTHS.stream().filter(length -> length > moving).findFirst().orElse(PathSearch.LONGEST_HORIZON);
    }

    /** A panel with a view for each series. */
    Panel of(String title, Series... kinds) {
        if (transitions.isEmpty() || baseline.isEmpty()) {
            return Panel.empty(title, Pages.NO_TRANSITION);
        }
        return new Panel(
                title,
                Arrays.stream(kinds)
                        .map(kind -> new Panel.View(kind.measure().label(), figure(kind)))
                        .toList());
    }

    private LineFigure figure(Series kind) {
        Measure measure = kind.measure();
        boolean rate = kind == Series.INTEREST_RATE || kind == Series.AFTER_TAX_RATE;
        DoubleUnaryOperator shown = value -> rate ? units.yearly(value / 100) : value;
        Numbers years = Numbers.tabulate(periods + 1, t -> (double) t / units.periodsPerYear());
        double before =
                shown.applyAsDouble(kind.of(transitions.get(0).value().journey().origin()));
        List<LineFigure.Line> lines = new ArrayList<>(List.of(LineFigure.Line.of(
                Experiment.BASELINE, Ink.BASELINE, years, Numbers.tabulate(years.size(), t -> before))));
        for (Drawn<Transition> drawn : transitions) {
            Numbers path = drawn.value().path(kind);
            lines.add(drawn.line(LineFigure.Style.LINE, years, Numbers.tabulate(years.size(), t -> {
                double value = shown.applyAsDouble(path.get(Math.min(t, path.size() - 1)));
                // A path that does not move must not be magnified until the solver's error shows.
                return Math.abs(value - before) < 1e-6 * (1 + Math.abs(before)) ? before : value;
            })));
        }
        return LineFigure.of(
                "path-" + measure.slug(),
                measure.label(),
                "The reform is announced at year 0, and foreseen from then on.",
                Axis.of("Time since the announcement", "years"),
                Axis.of(measure.label(), rate ? "% a year" : measure.unit()),
                lines);
    }

    /** The last date at which the first series is still visibly away from where it ends. */
    private static int lastMove(Transition transition) {
        Numbers path = transition.path(
                Series.of(transition.journey().reformed().market()).get(0));
        double end = path.get(path.size() - 1);
        double reach = path.stream().map(value -> Math.abs(value - end)).max().orElseThrow();
        return IntStream.range(0, path.size())
                .filter(t -> Math.abs(path.get(t) - end) > Math.max(SETTLED * reach, 1e-6 * Math.abs(end)))
                .max()
                .orElse(0);
    }
}
