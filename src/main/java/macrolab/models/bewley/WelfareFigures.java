package macrolab.models.bewley;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.WealthAxis;

/** Who gains, with the transition and by steady states alone. */
final class WelfareFigures {
    private static final Axis GAIN = Axis.of("Gain", Measures.GAIN).scaled(Axis.Scale.FROM_ZERO);
    private static final String AGAINST = "Against the baseline, as a lasting share of consumption.";
    private static final String WITH = "With the transition";
    private static final String WITHOUT = "Steady states only";
    private static final int MOST_STATES_SHOWN = 7;

    private final List<Drawn<Welfare>> reforms;
    private final String whyNone;
    private final WealthAxis wealth;

    WelfareFigures(List<Solution> solutions, SteadyState reference) {
        reforms = CaseSolution.drawn(solutions, Solution::welfare);
        wealth = DistributionFigures.axis(List.of(reference));
        whyNone = solutions.size() == 1
                ? "Add a reform to see who gains from it."
                : solutions.stream()
                        .map(Solution::whyNoWelfare)
                        .filter(reason -> !reason.isEmpty())
                        .findFirst()
                        .map(reason -> "There is no welfare comparison, because " + reason + ".")
                        .orElse("No reform is solved.");
    }

    Page page() {
        return reforms.isEmpty()
                ? Page.of("Welfare", Panel.empty("Welfare", whyNone))
                : Page.of("Welfare", overall(), byWealth(), byQuintile(), byIncome());
    }

    Panel byWealth() {
        String title = "Who gains, by wealth";
        if (reforms.isEmpty()) {
            return Panel.empty(title, whyNone);
        }
        List<Integer> ends = HouseholdFigures.spread(income(), 2);
        int lowest = ends.get(0);
        int highest = ends.get(ends.size() - 1);
        return new Panel(
                title,
                List.of(
                        curves(
                                "Lowest and highest income",
                                "welfare-by-wealth",
                                new Curve(": high income", Welfare::withTransition, highest),
                                new Curve(": low income", Welfare::withTransition, lowest)),
                        curves(
                                "Lowest income, both ways",
                                "welfare-by-wealth-low",
                                new Curve("", Welfare::withTransition, lowest),
                                new Curve(": steady states", Welfare::steadyStates, lowest)),
                        curves(
                                "Highest income, both ways",
                                "welfare-by-wealth-high",
                                new Curve("", Welfare::withTransition, highest),
                                new Curve(": steady states", Welfare::steadyStates, highest))));
    }

    private record Curve(String suffix, Function<Welfare, Welfare.View> view, int state) {}

    private Panel.View curves(String label, String id, Curve first, Curve second) {
        List<LineFigure.Line> lines = new ArrayList<>();
        for (Drawn<Welfare> reform : reforms) {
            lines.add(line(reform, first, reform.ink()));
            lines.add(line(reform, second, reform.ink().second()));
        }
        return new Panel.View(
                label,
                LineFigure.of(
                        id,
                        "Who gains: " + label.toLowerCase(Locale.ROOT),
                        AGAINST,
                        Axis.of("Assets before the reform", "goods"),
                        GAIN,
                        lines));
    }

    private LineFigure.Line line(Drawn<Welfare> reform, Curve curve, Ink ink) {
        Welfare.View view = curve.view().apply(reform.value());
        return wealth.line(
                reform.name() + curve.suffix(),
                ink,
                view.households().grid().levels(),
                i -> 100 * view.gains()[curve.state()][i]);
    }

    private Panel overall() {
        return new Panel(
                "Welfare",
                List.of(
                        new Panel.View(
                                "Gain",
                                bothWays(
                                        "welfare",
                                        "Welfare gain",
                                        "Today's households, against being born into one steady state or the other.",
                                        GAIN,
                                        Welfare.View::overall)),
                        new Panel.View(
                                "Share who gain",
                                bothWays(
                                        "share-gaining",
                                        "Households who gain",
                                        "Each household at its present wealth and income.",
                                        Axis.of("Households who gain", "%").scaled(Axis.Scale.FROM_ZERO),
                                        Welfare.View::shareGaining))));
    }

    private BarFigure bothWays(String id, String title, String note, Axis y, ToDoubleFunction<Welfare.View> read) {
        return new BarFigure(
                id,
                title,
                note,
                Axis.of("", ""),
                List.of(WITH, WITHOUT),
                y,
                reforms.stream()
                        .map(reform -> reform.bars(Numbers.from(
                                List.of(
                                        reform.value().withTransition(),
                                        reform.value().steadyStates()),
                                view -> 100 * read.applyAsDouble(view))))
                        .toList());
    }

    private Panel byQuintile() {
        return groups(
                "welfare-quintiles",
                "Gain by wealth quintile",
                Axis.of("Fifth of households by wealth", ""),
                List.of("Poorest", "2nd", "3rd", "4th", "Richest"),
                (view, k) -> view.ofQuantile(k, Measures.QUINTILES));
    }

    private Panel byIncome() {
        List<Integer> states = HouseholdFigures.spread(income(), MOST_STATES_SHOWN);
        List<String> names = states.stream()
                .map(e -> Format.significant(income().level(e), 3))
                .toList();
        return groups(
                "welfare-incomes",
                "Gain by income",
                Axis.of("Income before the reform", ""),
                Set.copyOf(names).size() == names.size()
                        ? names
                        : states.stream().map(e -> "State " + (e + 1)).toList(),
                (view, k) -> view.ofIncome(states.get(k)));
    }

    private Panel groups(
            String id, String title, Axis x, List<String> names, BiFunction<Welfare.View, Integer, Double> gain) {
        Function<Function<Welfare, Welfare.View>, List<BarFigure.Bars>> bars = view -> reforms.stream()
                .map(reform -> reform.bars(Numbers.tabulate(
                        names.size(), k -> 100 * gain.apply(view.apply(reform.value()), k))))
                .toList();
        return new Panel(
                title,
                List.of(
                        new Panel.View(
                                WITH,
                                new BarFigure(id, title, AGAINST, x, names, GAIN, bars.apply(Welfare::withTransition))),
                        new Panel.View(
                                WITHOUT,
                                new BarFigure(
                                        id + "-steady-states",
                                        title + ", steady states only",
                                        "The same wealth and income, at the new steady state's prices.",
                                        x,
                                        names,
                                        GAIN,
                                        bars.apply(Welfare::steadyStates)))));
    }

    private Income income() {
        return reforms.get(0).value().withTransition().households().period().income();
    }
}
