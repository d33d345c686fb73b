package macrolab.models.bewley.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.solver.SteadyState;

/** Value functions and decision rules against wealth. */
final class HouseholdFigures {
    private static final int MOST_STATES_SHOWN = 7;

    private interface Rule {
        double at(SteadyState steady, int e, int i);
    }

    private final Cases<SteadyState> cases;
    private final WealthAxis wealth;

    HouseholdFigures(Cases<SteadyState> cases) {
        this.cases = cases;
        wealth = DistributionFigures.axis(cases.values());
    }

    /** At most a few states, evenly spread from the lowest income to the highest. */
    static List<Integer> spread(Income income, int most) {
        List<Integer> ranked = income.ranked();
        return IntStream.range(0, most)
                .mapToObj(k -> ranked.get(Math.round(k * (ranked.size() - 1f) / (most - 1))))
                .distinct()
                .toList();
    }

    /** Such as "Income 0.42". */
    static String stateName(Income income, int e) {
        return "Income " + Format.significant(income.level(e), 3);
    }

    Panel values() {
        return panel(
                "values",
                "Value functions",
                "Lifetime utility, from the decision rules.",
                Axis.of("Value", "utils"),
                (steady, e, i) -> steady.value()[e][i]);
    }

    Panel saving() {
        return panel(
                "saving",
                "Saving rules",
                "Above zero a household adds to its assets.",
                Axis.of("Saving a′ − a", "goods"),
                (steady, e, i) -> steady.rules().saving()[e][i] - steady.grid().level(i));
    }

    Panel consumption() {
        return panel(
                "consumption",
                "Consumption",
                "Steepest near the borrowing limit.",
                Axis.of("Consumption", "goods a period"),
                (steady, e, i) -> steady.rules().consumption()[e][i]);
    }

    /** Hours where they can vary, and otherwise what a windfall does. */
    Panel hoursOrPropensity() {
        if (cases.values().anyMatch(steady -> steady.economy().preferences().elastic())) {
            return panel(
                    "hours",
                    "Hours",
                    "The rich work less, and the well paid more.",
                    Axis.of("Hours", "units of work"),
                    (steady, e, i) -> steady.period().hours(e, steady.rules().consumption()[e][i]));
        }
        return panel(
                "propensity",
                "Propensity to consume",
                "The share of a small windfall that is spent within the period.",
                Chart.fromZero("Spent at once", "%"),
                HouseholdFigures::propensity);
    }

    private static double propensity(SteadyState steady, int e, int i) {
        int from = Math.min(i, steady.grid().size() - 2);
        double[] consumption = steady.rules().consumption()[e];
        double windfall = steady.accounts().prices().grossReturn()
                * (steady.grid().level(from + 1) - steady.grid().level(from));
        return 100 * (consumption[from + 1] - consumption[from]) / windfall;
    }

    private Panel panel(String id, String title, String note, Axis y, Rule rule) {
        List<LineFigure.Line> extremes = new ArrayList<>();
        for (Drawn<SteadyState> drawn : cases.all()) {
            List<Integer> states = spread(drawn.value().economy().income(), 2);
            for (int e : states) {
                boolean low = e == states.get(0);
                extremes.add(line(
                        drawn.name() + (low ? ": low" : ": high"),
                        low ? drawn.ink().second() : drawn.ink(),
                        drawn.value(),
                        e,
                        rule));
            }
        }
        List<Panel.View> views = new ArrayList<>(List.of(new Panel.View(
                "Lowest and highest income",
                LineFigure.of(id, title + " at the lowest and highest income", note, wealth.axis(), y, extremes))));
        for (Drawn<SteadyState> drawn : cases.all()) {
            Income income = drawn.value().economy().income();
            List<LineFigure.Line> lines = new ArrayList<>();
            for (int e : spread(income, MOST_STATES_SHOWN)) {
                lines.add(line(stateName(income, e), Ink.of(lines.size() + 1), drawn.value(), e, rule));
            }
            views.add(new Panel.View(
                    drawn.name() + ", by income",
                    LineFigure.of(
                            id + "-" + drawn.ink().colour(),
                            title + ": " + drawn.name(),
                            note,
                            wealth.axis(),
                            y,
                            lines)));
        }
        return new Panel(title, views);
    }

    private LineFigure.Line line(String name, Ink ink, SteadyState steady, int e, Rule rule) {
        return wealth.line(name, ink, steady.grid().levels(), i -> rule.at(steady, e, i));
    }
}
