package macrolab.models.banking;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.numerics.Monitor;

/** Aggregates in the years after a switch. */
final class PathFigures {
    static final Axis YEARS = Axis.of("Time since the switch", "years");

    static final String NO_TRANSITION =
            "There is no transition to show. It takes a reform that starts from the baseline's households.";

    private final LongRun reference;
    private final List<Drawn<Transition>> transitions;
    private final int shown;

    /** @param passing whether every reform ends in the baseline's economy, so that fewer years tell the story */
    PathFigures(LongRun reference, List<Drawn<Transition>> transitions, boolean passing) {
        this.reference = reference;
        this.transitions = transitions;
        shown = transitions.stream()
                .map(drawn -> drawn.value().dynamics().schedule())
                .mapToInt(schedule -> Math.min(
                        ExpectedPath.shown(schedule), passing ? outlasting(schedule.periods(), 15) : Integer.MAX_VALUE))
                .max()
                .orElse(0);
    }

    /** The dates up to the first multiple of five years that is some years past a number of periods. */
    static int outlasting(int periods, int years) {
        return (int) Math.ceil(((double) periods / Economy.PERIODS_A_YEAR + years) / 5) * 5 * Economy.PERIODS_A_YEAR
                + 1;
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
        return transitions.isEmpty()
                ? nothing(aggregate.label())
                : Panel.of(figure(
                        "path-" + aggregate.name().toLowerCase(Locale.ROOT),
                        aggregate.label(),
                        dated() ? "The reform is announced at year 0." : "The switch comes unannounced at year 0.",
                        Axis.of(aggregate.label(), aggregate.unit()),
                        lines(
                                transitions,
                                shown,
                                aggregate.toUnit(reference),
                                transition -> transition.mean(aggregate))));
    }

    /** Where a fund smooths it, what is spent is drawn beside the residual. */
    Panel spending() {
        String title = "Government spending g";
        if (transitions.isEmpty()) {
            return nothing(title);
        }
        int firstNegative = transitions.stream()
                .mapToInt(drawn -> firstNegative(drawn.value().mean(Aggregate.G)))
                .max()
                .orElseThrow();
        int periods = Math.max(shown, firstNegative * 5 / 4);
        double unit = Aggregate.G.toUnit(reference);
        Axis y = Axis.of("g", Aggregate.G.unit()).scaled(firstNegative >= 0 ? Axis.Scale.FROM_ZERO : Axis.Scale.LINEAR);
        List<LineFigure.Line> spent = lines(transitions, periods, unit, transition -> transition.mean(Aggregate.G));
        Function<String, String> note = usual -> firstNegative >= 0 ? "Below zero there is no equilibrium." : usual;
        if (smoothed().isEmpty()) {
            return Panel.of(
                    figure("path-g", title, note.apply("What is left after households have chosen."), y, spent));
        }
        List<LineFigure.Line> both = new ArrayList<>(spent);
        smoothed().forEach(drawn -> both.add(yearlyResidual(drawn, periods, unit)));
        Panel.View withResidual = new Panel.View(
                "With the residual",
                figure(
                        "path-g",
                        title,
                        note.apply("The fund smooths the residual, drawn as each year's mean."),
                        y,
                        both));
        Panel.View spentOnly = new Panel.View(
                "Spent only",
                figure("path-g-spent", title, note.apply("What the government spends, out of its fund."), y, spent));
        // Two lines for each of several reforms are too many to start with.
        return new Panel(
                title, smoothed().size() > 1 ? List.of(spentOnly, withResidual) : List.of(withResidual, spentOnly));
    }

    Panel fund() {
        String title = "The spending fund";
        return smoothed().isEmpty()
                ? Panel.empty(title, "There is no fund at work. It takes a reform whose spending is smoothed.")
                : Panel.of(figure(
                        "path-fund",
                        title,
                        "It starts empty, earns no real interest, and is a debt below zero.",
                        Axis.of("Fund", Aggregate.DEPOSITS.unit()).scaled(Axis.Scale.FROM_ZERO),
                        lines(
                                smoothed(),
                                Math.max(shown, ExpectedPath.SHOWN),
                                Aggregate.DEPOSITS.toUnit(reference),
                                transition -> transition.mean(ExpectedPath::fund))));
    }

    /** One reform at a time, against the same households under the baseline. */
    Panel consumptionByFifth(Monitor monitor) {
        String title = "Consumption by wealth";
        if (transitions.size() < 2) {
            return Panel.empty(title, NO_TRANSITION);
        }
        return new Panel(
                title,
                transitions.stream()
                        .skip(1)
                        .map(drawn -> {
                            int periods = Math.min(
                                    ExpectedPath.SHOWN,
                                    outlasting(
                                            drawn.value().dynamics().schedule().periods(), 6));
                            List<Numbers> before = transitions.get(0).value().consumptionByFifth(periods, monitor);
                            List<Numbers> after = drawn.value().consumptionByFifth(periods, monitor);
                            List<LineFigure.Line> lines = IntStream.range(0, after.size())
                                    .mapToObj(fifth -> LineFigure.Line.of(
                                            WelfareFigures.FIFTHS.get(fifth),
                                            // The palette's fifth colour is too like its second.
                                            new Ink(fifth < 4 ? fifth + 1 : 7, fifth + 1, false),
                                            years(periods),
                                            Numbers.tabulate(
                                                    periods,
                                                    t -> 100
                                                            * (after.get(fifth).get(t)
                                                                            / before.get(fifth)
                                                                                    .get(t)
                                                                    - 1))))
                                    .toList();
                            return new Panel.View(
                                    drawn.name(),
                                    figure(
                                            "consumption-by-fifth-"
                                                    + drawn.ink().colour(),
                                            "Consumption by wealth fifth: " + drawn.name(),
                                            "The same households, ranked at the switch. Housing is included.",
                                            Axis.of("Consumption", "% above their baseline's")
                                                    .scaled(Axis.Scale.FROM_ZERO),
                                            lines));
                        })
                        .toList());
    }

    /** A rush to buy houses lasts one period, and its spike would flatten every other line. */
    private LineFigure.Line yearlyResidual(Drawn<Transition> drawn, int periods, double unit) {
        Numbers residual = drawn.value().mean(ExpectedPath::residual);
        int years = periods / Economy.PERIODS_A_YEAR + 1;
        return new LineFigure.Line(
                transitions.size() > 2 ? "Residual: " + drawn.name() : "Residual",
                drawn.ink().faded(),
                LineFigure.Style.STEPS,
                Numbers.tabulate(years, year -> year),
                Numbers.tabulate(
                        years,
                        year -> unit
                                * IntStream.range(year * Economy.PERIODS_A_YEAR, (year + 1) * Economy.PERIODS_A_YEAR)
                                        .mapToDouble(t -> residual.get(Math.min(t, residual.size() - 1)))
                                        .average()
                                        .orElseThrow()));
    }

    private List<Drawn<Transition>> smoothed() {
        return transitions.stream()
                .filter(drawn -> !drawn.ink().equals(Ink.BASELINE)
                        && drawn.value().dynamics().fund().smooths())
                .toList();
    }

    private boolean dated() {
        return transitions.stream()
                .anyMatch(drawn -> drawn.value().dynamics().schedule().periods() > 0);
    }

    private static Panel nothing(String title) {
        return Panel.empty(title, "No economy got as far as a transition.");
    }

    private LineFigure figure(String id, String title, String note, Axis y, List<LineFigure.Line> lines) {
        String expected = reference.economy().hasAggregateShocks() ? "Expected over all paths of z. " : "";
        return LineFigure.of(id, title, expected + note, YEARS, y, lines);
    }

    private static List<LineFigure.Line> lines(
            List<Drawn<Transition>> cases, int periods, double unit, Function<Transition, Numbers> path) {
        return cases.stream()
                .map(drawn -> {
                    Numbers amounts = path.apply(drawn.value());
                    return drawn.line(
                            LineFigure.Style.LINE,
                            years(periods),
                            Numbers.tabulate(periods, t -> unit * amounts.get(Math.min(t, amounts.size() - 1))));
                })
                .toList();
    }

    private static int firstNegative(Numbers path) {
        return IntStream.range(0, path.size())
                .filter(t -> path.get(t) < -1e-12)
                .findFirst()
                .orElse(-1);
    }
}
