package macrolab.models.banking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;

/** Aggregates in the years after a switch. */
final class PathFigures {
    static final Axis YEARS = Axis.of("Time since the switch", "years");

    private final LongRun reference;
    private final List<Drawn<Transition>> transitions;

    PathFigures(LongRun reference, List<Drawn<Transition>> transitions) {
        this.reference = reference;
        this.transitions = transitions;
    }

    static Numbers years(int periods) {
        return Numbers.tabulate(periods, t -> (double) t / Economy.PERIODS_A_YEAR);
    }

    /** The stretches of time in which something holds. */
    static List<LineFigure.Span> spells(String name, int periods, IntPredicate holds) {
        List<LineFigure.Span> spans = new ArrayList<>();
        int start = 0;
        for (int t = 0; t < periods; t++) {
            if (!holds.test(t)) {
                start = t + 1;
            } else if (t + 1 == periods || !holds.test(t + 1)) {
                spans.add(new LineFigure.Span(
                        name, (double) start / Economy.PERIODS_A_YEAR, (t + 1.0) / Economy.PERIODS_A_YEAR));
            }
        }
        return spans;
    }

    Panel of(Aggregate aggregate) {
        String title = aggregate.label() + (aggregate == Aggregate.G ? " g" : "");
        if (transitions.isEmpty()) {
            return Panel.empty(title, "No economy got as far as a transition.");
        }
        List<Numbers> paths =
                transitions.stream().map(drawn -> drawn.value().mean(aggregate)).toList();
        int firstNegative =
                paths.stream().mapToInt(PathFigures::firstNegative).max().orElseThrow();
        int periods = Math.max(ExpectedPath.SHOWN, firstNegative * 5 / 4);
        double unit = aggregate.toUnit(reference);
        List<LineFigure.Line> lines = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            Numbers path = paths.get(i);
            lines.add(transitions
                    .get(i)
                    .line(
                            LineFigure.Style.LINE,
                            years(periods),
                            Numbers.tabulate(periods, t -> unit * path.get(Math.min(t, path.size() - 1)))));
        }
        Axis y = Axis.of(aggregate == Aggregate.G ? "g" : aggregate.label(), aggregate.unit());
        return Panel.of(LineFigure.of(
                "path-" + aggregate.key(),
                title,
                note(aggregate, firstNegative >= 0),
                YEARS,
                firstNegative >= 0 ? y.scaled(Axis.Scale.FROM_ZERO) : y,
                lines));
    }

    private String note(Aggregate aggregate, boolean negative) {
        if (negative) {
            return "Below zero there is no equilibrium.";
        }
        String expected = reference.economy().hasAggregateShocks() ? "Expected over all paths of z. " : "";
        return expected
                + (aggregate == Aggregate.G
                        ? "What is left after households have chosen."
                        : "The switch comes unannounced at year 0.");
    }

    private static int firstNegative(Numbers path) {
        return IntStream.range(0, path.size())
                .filter(t -> path.get(t) < -1e-12)
                .findFirst()
                .orElse(-1);
    }
}
