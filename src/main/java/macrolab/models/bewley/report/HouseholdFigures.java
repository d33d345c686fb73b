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
    static final int MOST_STATES_SHOWN = 7;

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

    List<Panel> panels() {
        return List.of(values(), saving(), consumption(), hoursOrPropensity());
    }

    Panel values() {
        Chart chart = Chart.of("values", "Value functions", "Lifetime utility, from the decision rules.");
        return panel(chart, Axis.of("Value", "utils"), (steady, e, i) -> steady.value()[e][i]);
    }

    Panel saving() {
        Chart chart = Chart.of("saving", "Saving rules", "Above zero a household adds to its assets.");
        Rule rule =
                (steady, e, i) -> steady.rules().saving()[e][i] - steady.grid().level(i);
        return panel(chart, Axis.of("Saving a′ − a", "goods"), rule);
    }

    private Panel consumption() {
        Chart chart = Chart.of("consumption", "Consumption", "Steepest near the borrowing limit.");
        Rule rule = (steady, e, i) -> steady.rules().consumption()[e][i];
        return panel(chart, Axis.of("Consumption", "goods a period"), rule);
    }

    /** Hours where they can vary, and otherwise what a windfall does. */
    private Panel hoursOrPropensity() {
        if (cases.values().anyMatch(steady -> steady.economy().preferences().elastic())) {
            Chart chart = Chart.of("hours", "Hours", "The rich work less, and the well paid more.");
            Rule rule =
                    (steady, e, i) -> steady.period().hours(e, steady.rules().consumption()[e][i]);
            return panel(chart, Axis.of("Hours", "units of work"), rule);
        }
        String note = "The share of a small windfall that is spent within the period.";
        Chart chart = Chart.of("propensity", "Propensity to consume", note);
        return panel(
                chart,
                Chart.fromZero("Spent at once", "%"),
                (steady, e, i) -> 100 * steady.population().propensity(e, i));
    }

    private Panel panel(Chart chart, Axis y, Rule rule) {
        List<LineFigure.Line> extremes = new ArrayList<>();
        List<Panel.View> views = new ArrayList<>();
        for (Drawn<SteadyState> drawn : cases.all()) {
            SteadyState steady = drawn.value();
            Income income = steady.economy().income();
            List<Integer> ends = spread(income, 2);
            for (int e : ends) {
                boolean low = e == ends.get(0);
                Ink ink = low ? drawn.ink().second() : drawn.ink();
                extremes.add(line(drawn.name() + (low ? ": low" : ": high"), ink, steady, e, rule));
            }
            for (int type = 0; type < income.types(); type++) {
                List<LineFigure.Line> lines = new ArrayList<>();
                for (int e : spread(income, MOST_STATES_SHOWN)) {
                    String name = "Income " + Format.significant(income.level(e), 3);
                    lines.add(line(name, Ink.of(lines.size() + 1), steady, income.state(type, e), rule));
                }
                String id = chart.id() + "-" + drawn.ink().colour() + (type == 0 ? "" : "-type-" + (type + 1));
                String whose = drawn.name() + (income.types() == 1 ? "" : ", type " + (type + 1));
                views.add(new Panel.View(
                        whose + ", by income",
                        LineFigure.of(id, chart.title() + ": " + whose, chart.note(), wealth.axis(), y, lines)));
            }
        }
        String title = chart.title() + " at the lowest and highest income";
        boolean types =
                cases.values().anyMatch(steady -> steady.economy().income().types() > 1);
        String note = chart.note() + (types ? " Of the first type." : "");
        LineFigure both = LineFigure.of(chart.id(), title, note, wealth.axis(), y, extremes);
        views.add(0, new Panel.View("Lowest and highest income", both));
        return new Panel(chart.title(), views);
    }

    private LineFigure.Line line(String name, Ink ink, SteadyState steady, int e, Rule rule) {
        return wealth.line(name, ink, steady.grid().levels(), i -> rule.at(steady, e, i));
    }
}
