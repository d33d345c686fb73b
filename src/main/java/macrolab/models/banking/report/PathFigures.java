package macrolab.models.banking.report;

import static macrolab.experiment.exhibits.LineFigure.Style.LINE;
import static macrolab.experiment.exhibits.LineFigure.Style.STEPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.monetary.Calendar;
import macrolab.experiment.monetary.PolicyFigures;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Paths;
import macrolab.experiment.pages.WhoGains;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Schedule;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.transition.ExpectedPath;
import macrolab.models.banking.solver.transition.Transition;

/** Aggregates in the years after a switch. */
public final class PathFigures {
    static final Axis YEARS = Calendar.YEARS;

    static final String NO_TRANSITION =
            "There is no transition to show. It takes a reform that starts from the baseline's households.";

    private static final String NOTHING = "No economy got as far as a transition.";

    private final LongRun reference;
    private final Cases<Transition> transitions;
    private final int shown;

    /** @param passing whether every reform ends in the baseline's economy, so that fewer years tell the story */
    PathFigures(LongRun reference, Cases<Transition> transitions, boolean passing) {
        this.reference = reference;
        this.transitions = transitions;
        shown = transitions
                .values()
                .map(transition -> transition.dynamics().schedule())
                .mapToInt(schedule -> Math.min(
                        ExpectedPath.shown(schedule),
                        passing
                                ? PolicyFigures.outlasting(schedule.periods(), 15, Economy.PERIODS_A_YEAR)
                                : Integer.MAX_VALUE))
                .max()
                .orElse(0);
    }

    public static Numbers years(int periods) {
        return Paths.years(periods, Economy.PERIODS_A_YEAR);
    }

    /** The stretches of time in which something holds. */
    public static List<LineFigure.Span> spells(String name, int periods, IntPredicate holds) {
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
        boolean dated = transitions
                .values()
                .anyMatch(transition -> transition.dynamics().schedule().periods() > 0);
        String note = dated ? "The reform is announced at year 0." : "The switch comes unannounced at year 0.";
        Chart chart = chart(
                aggregate.name().toLowerCase(Locale.ROOT),
                aggregate.label(),
                note,
                Axis.of(aggregate.label(), aggregate.unit()));
        return transitions.panel(
                chart.title(),
                NOTHING,
                () -> Panel.of(chart.lines(lines(transitions, shown, aggregate, path -> path.mean(aggregate)))));
    }

    /** Where a fund smooths it, what is spent is drawn beside the residual. */
    Panel spending() {
        String title = "Government spending g";
        if (transitions.isEmpty()) {
            return Panel.empty(title, NOTHING);
        }
        int negative = transitions
                .values()
                .mapToInt(path -> firstNegative(path.mean(Aggregate.G)))
                .max()
                .orElseThrow();
        int periods = Math.max(shown, negative * 5 / 4);
        Axis y = Axis.of("g", Aggregate.G.unit()).scaled(negative >= 0 ? Axis.Scale.FROM_ZERO : Axis.Scale.LINEAR);
        BiFunction<String, String, Chart> chart =
                (id, note) -> chart(id, title, negative >= 0 ? "Below zero there is no equilibrium." : note, y);
        List<LineFigure.Line> spent = lines(transitions, periods, Aggregate.G, path -> path.mean(Aggregate.G));
        if (smoothed().isEmpty()) {
            return Panel.of(chart.apply("g", "What is left after households have chosen.")
                    .lines(spent));
        }
        List<LineFigure.Line> both = new ArrayList<>(spent);
        both.addAll(smoothed().each(drawn -> yearlyResidual(drawn, periods)));
        Panel.View withResidual = new Panel.View(
                "With and without the fund",
                chart.apply("g", "The fund smooths what households leave; without it, each year's mean.")
                        .lines(both));
        Panel.View spentOnly = new Panel.View(
                "Spent only",
                chart.apply("g-spent", "What the government spends, out of its fund.")
                        .lines(spent));
        // Two lines for each of several reforms are too many to start with.
        return new Panel(
                title, smoothed().size() > 1 ? List.of(spentOnly, withResidual) : List.of(withResidual, spentOnly));
    }

    Panel fund() {
        String note = "It is empty before the switch, earns no real interest, and is a debt below zero.";
        Chart chart = chart("fund", "The spending fund", note, Chart.fromZero("Fund", Aggregate.DEPOSITS.unit()));
        List<LineFigure.Line> lines = lines(
                smoothed(),
                Math.max(shown, ExpectedPath.SHOWN),
                Aggregate.DEPOSITS,
                path -> path.mean(ExpectedPath::fund));
        return lines.isEmpty()
                ? Panel.empty(chart.title(), "There is no fund at work. It takes a reform whose spending is smoothed.")
                : Panel.of(chart.lines(lines));
    }

    /** One reform at a time, against the same households under the baseline. */
    Panel consumptionByFifth() {
        String title = "Consumption by wealth";
        return transitions.size() < 2
                ? Panel.empty(title, NO_TRANSITION)
                : Chart.views(title, transitions.reforms().all(), Drawn::name, this::byFifth);
    }

    private LineFigure byFifth(Drawn<Transition> reform) {
        int periods = Math.min(
                ExpectedPath.SHOWN,
                PolicyFigures.outlasting(reform.value().dynamics().schedule().periods(), 6, Economy.PERIODS_A_YEAR));
        List<Numbers> before = transitions.first().consumptionByFifth(periods);
        List<Numbers> after = reform.value().consumptionByFifth(periods);
        List<Numbers> gains = IntStream.range(0, after.size())
                .mapToObj(fifth -> Numbers.tabulate(
                        periods,
                        t -> 100 * (after.get(fifth).get(t) / before.get(fifth).get(t) - 1)))
                .toList();
        String note = expected() + "The same households, ranked at the switch. Housing is included.";
        return Chart.of(
                        "consumption-by-fifth-" + reform.ink().colour(),
                        "Consumption by wealth fifth: " + reform.name(),
                        note)
                .axes(YEARS, Chart.fromZero("Consumption", "% above their baseline's"))
                .lines(WhoGains.linesOfFifths(years(periods), gains));
    }

    /** A rush to buy houses lasts one period, and its spike would flatten every other line. */
    private LineFigure.Line yearlyResidual(Drawn<Transition> drawn, int periods) {
        int years = periods / Economy.PERIODS_A_YEAR + 1;
        Numbers residual =
                Paths.held(drawn.value().mean(ExpectedPath::residual), years * Economy.PERIODS_A_YEAR, x -> x);
        return new LineFigure.Line(
                transitions.size() > 2 ? "Without the fund: " + drawn.name() : "Without the fund",
                drawn.ink().faded(),
                STEPS,
                Paths.counting(years),
                Numbers.tabulate(years, year -> Aggregate.G.toUnit(reference) * Schedule.meanOfYear(residual, year)));
    }

    private Cases<Transition> smoothed() {
        return transitions
                .reforms()
                .where(drawn -> drawn.value().dynamics().fund().smooths());
    }

    private String expected() {
        return reference.economy().hasAggregateShocks() ? "Expected over all paths of z. " : "";
    }

    private Chart chart(String id, String title, String note, Axis y) {
        return new Chart("path-" + id, title, expected() + note, YEARS, y);
    }

    /** @param like the aggregate whose unit they are in */
    private List<LineFigure.Line> lines(
            Cases<Transition> cases, int periods, Aggregate like, Function<Transition, Numbers> path) {
        double unit = like.toUnit(reference);
        return cases.map(path)
                .lines(LINE, years(periods), amounts -> Paths.held(amounts, periods, amount -> unit * amount));
    }

    private static int firstNegative(Numbers path) {
        return IntStream.range(0, path.size())
                .filter(t -> path.get(t) < -1e-12)
                .findFirst()
                .orElse(-1);
    }
}
