package macrolab.models.equations.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.LorenzCurves;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.WhoGains;
import macrolab.models.equations.households.Experience;
import macrolab.models.equations.households.Incidence;
import macrolab.models.equations.households.Population;
import macrolab.models.equations.solver.Solution;
import macrolab.numerics.Monitor;

/** Unequal households in the steady state, and their wealth along a path. */
final class HouseholdFigures {
    private interface Rule {
        double at(Population population, int type, int e, int i);
    }

    private final Display display;
    private final Cases<Population> populations;
    private final Cases<Incidence> paths;
    private final WealthAxis wealth;

    HouseholdFigures(Display display, List<Solution> solutions) {
        this.display = display;
        Set<Population> seen = new HashSet<>();
        populations =
                Cases.of(solutions, solution -> solution.economy().population().filter(seen::add));
        paths = Cases.of(solutions, Solution::incidence);
        wealth = WealthAxis.around(
                "Assets", populations.values().map(Population::holdings).toList());
    }

    List<Panel> panels() {
        return List.of(
                rule(
                        Chart.of("values", "Value functions", "Lifetime utility, in the steady state.")
                                .y(Axis.of("Value", "utils")),
                        (population, type, e, i) -> population.value(type, Monitor.NONE)[e][i]),
                rule(
                        Chart.of("saving", "Saving rules", "Above zero a household adds to its assets.")
                                .y(Axis.of("Saving a − a(−1)", "goods")),
                        Population::netSaving),
                distribution(),
                propensities());
    }

    /** At the lowest and the highest earnings, with a view for each type. */
    private Panel rule(Chart chart, Rule rule) {
        int types = populations.first().types().size();
        IntFunction<String> name = type -> types == 1 ? chart.title() : "Type " + (type + 1);
        return Chart.views(
                chart.title(),
                IntStream.range(0, types).boxed().toList(),
                name::apply,
                type -> LineFigure.of(
                        chart.id() + (type == 0 ? "" : "-type-" + (type + 1)),
                        chart.title() + (types == 1 ? "" : " of type " + (type + 1))
                                + " at the lowest and highest earnings",
                        chart.note(),
                        wealth.axis(),
                        chart.y(),
                        populations.several(drawn -> {
                            Population population = drawn.value();
                            List<Integer> ranked = population.statesByEarnings();
                            return List.of(
                                    wealth.line(
                                            drawn.name() + ": low",
                                            drawn.ink().second(),
                                            population.levels(),
                                            i -> rule.at(population, type, ranked.get(0), i)),
                                    wealth.line(
                                            drawn.name() + ": high",
                                            drawn.ink(),
                                            population.levels(),
                                            i -> rule.at(population, type, ranked.get(ranked.size() - 1), i)));
                        })));
    }

    private Panel distribution() {
        if (paths.isEmpty()) {
            return Panel.of(wealth.histogram(
                    "wealth",
                    "Wealth distribution",
                    "",
                    populations.map(Population::holdings).all()));
        }
        List<Panel.View> views = new ArrayList<>();
        for (int k = 0; k < Experience.SNAPSHOTS.size(); k++) {
            int snapshot = k;
            int t = Experience.SNAPSHOTS.get(k);
            String when = t == 0 ? "at the start" : "after " + Format.plural(t, display.period());
            List<Drawn<WealthAxis.Holdings>> drawn = new ArrayList<>(
                    paths.map(path -> path.wealth().get(snapshot)).all());
            if (paths.reforms().size() == paths.size()) {
                drawn.add(0, populations.map(Population::holdings).all().get(0));
            }
            views.add(new Panel.View(
                    Format.capitalised(when),
                    wealth.histogram("wealth-" + t, "Wealth distribution " + when, "", drawn)));
        }
        views.add(new Panel.View(
                "In the long run",
                wealth.histogram(
                        "wealth",
                        "Wealth distribution in the long run",
                        "",
                        populations.map(Population::holdings).all())));
        return Panel.timeline("Wealth distribution", views);
    }

    private Panel propensities() {
        BarFigure byFifth = Chart.of("mpc", "Who spends a windfall", "The marginal propensity to consume (MPC).")
                .axes(Axis.of("Fifths by wealth", ""), Chart.fromZero("Spent within the " + display.period(), "%"))
                .bars(
                        populations,
                        List.of(0, 1, 2, 3, 4),
                        WhoGains.FIFTHS::get,
                        (population, fifth) -> 100 * population.meanInFifth(fifth, population::mpc));
        return Chart.either(
                "MPCs and inequality",
                "MPCs",
                byFifth,
                "Lorenz curve",
                LorenzCurves.of(
                        "lorenz", "wealth", populations.map(Population::wealth).all()));
    }
}
