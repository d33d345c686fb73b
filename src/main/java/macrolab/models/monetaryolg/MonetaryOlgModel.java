package macrolab.models.monetaryolg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import macrolab.experiment.Format;
import macrolab.experiment.Gauge;
import macrolab.experiment.IndependentCases;
import macrolab.experiment.Measure;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Replication;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Gauges;
import macrolab.experiment.pages.Printed;

/** Money in an economy of overlapping generations, where self-fulfilling cycles are equilibria too. */
public final class MonetaryOlgModel extends IndependentCases<Solution> {
    private static final double ALMOST_NOTHING = 1e-9;

    @Override
    public String id() {
        return "monetary-olg";
    }

    @Override
    public String title() {
        return "Money and overlapping generations";
    }

    @Override
    public String source() {
        return "Section 3.5.3 of Feng (2009), “On the computation of heterogeneous agent models and its applications”, after Benhabib and Day (1982) and Grandmont (1985).";
    }

    @Override
    public List<Parameter> parameters() {
        return Parameters.ALL;
    }

    @Override
    public List<Problem> check(Settings settings) {
        return List.of();
    }

    @Override
    protected Solution solveCase(Settings settings, Progress progress, Consumer<Solution> partial) {
        return Solution.of(settings, progress);
    }

    @Override
    protected List<Gauge<Solution>> gauges() {
        Gauges<Solution> gauges = new Gauges<>();
        Gauges<Solution>.Part<Economy> economy = gauges.of(s -> Optional.of(s.economy()));
        economy.level("steadyState", "Balances in the steady state", "goods", 7, Economy::steadyState);
        gauges.of(Solution::twoCycle)
                .level("cycleHigh", "Two-cycle, high", "goods", 7, cycle -> cycle.get(0))
                .level("cycleLow", "Two-cycle, low", "goods", 7, cycle -> cycle.get(1));
        economy.level("largestBalances", "Largest balances in any equilibrium", "goods", 7, Economy::largest);
        gauges.of(s -> Optional.of(s.tops()))
                .level("setBound", "Largest balances in the set", "goods", 4, tops -> tops.get(tops.size() - 1));
        economy.level("turningPoint", "Turning point of the offer curve", "goods", 7, Economy::turningPoint);
        gauges.of(s -> Optional.of(
                        s.cycles().stream().filter(cycle -> cycle.size() > 1).count()))
                .level("cycleCount", "Cycles with a period from 2 to " + Cycles.LONGEST, "", 0, count -> count);
        return gauges.list();
    }

    @Override
    protected Map<String, Numbers> series(Solution solution) {
        Map<String, Numbers> series = new LinkedHashMap<>(Map.of("balances", solution.path()));
        Numbers path = solution.path();
        series.put(
                "shadowValue",
                Numbers.tabulate(path.size(), t -> solution.economy().shadowValue(path.get(t))));
        series.put("cyclePeriods", Numbers.from(solution.cycles(), Numbers::size));
        return series;
    }

    @Override
    protected String summary(Solution solution) {
        if (solution.economy().steadyState() == 0) {
            return "Money has no value in any equilibrium: the young do not want to save even at a steady price.";
        }
        List<String> periods = solution.cycles().stream()
                .map(Numbers::size)
                .distinct()
                .skip(1)
                .map(String::valueOf)
                .toList();
        return "Money can be worth anything up to "
                + Format.fixed(solution.economy().largest(), 3) + " goods. It has a steady state at "
                + Format.fixed(solution.economy().steadyState(), 3)
                + (periods.isEmpty()
                        ? ", and no cycle."
                        : ", and " + (periods.size() == 1 ? "a cycle of period " : "cycles of periods ")
                                + Format.series(periods, "and") + ".");
    }

    @Override
    protected List<String> warnings(Solution solution) {
        double largest = solution.economy().largest();
        List<String> warnings = new ArrayList<>();
        if (solution.start() > largest && largest > 0) {
            warnings.add("No equilibrium starts with balances of " + Format.significant(solution.start(), 4)
                    + ", so the simulation starts at the largest that can, " + Format.significant(largest, 4) + ".");
        }
        if (largest > (1 - ALMOST_NOTHING) * solution.economy().youngEndowment()) {
            warnings.add(
                    "The young can give almost all they have for money, which is beyond the precision of the search: cycles may be missed, and paths are approximate.");
        }
        return warnings;
    }

    @Override
    protected List<Page> pages(List<Drawn<Solution>> cases) {
        return new Figures(new Cases<>(cases)).pages();
    }

    @Override
    public List<Measure.Group> sweepCharts() {
        return List.of(
                new Measure.Group(
                        "Steady state and two-cycle",
                        List.of("steadyState", "cycleHigh", "cycleLow", "largestBalances")),
                new Measure.Group("Cycles", List.of("cycleCount")));
    }

    @Override
    public List<Passage> explanation() {
        return List.of(
                Passage.of(
                        "The economy",
                        "People live for two periods, and the young can save only by buying a fixed stock of money from the old. Its real value b today rests on"
                                + " what it is expected to be worth tomorrow. The old are so averse to low consumption that a worse return can make the young save more,"
                                + " so the offer curve bends back and one present fits two futures. A solver that looks for a function b′ = g(b) keeps one of them.",
                        new Passage.Equation(
                                "b_t\\,u'(e_1-b_t)=\\beta\\,b_{t+1}\\,v'(e_2+b_{t+1}),\\qquad u(c)=c^{\\gamma},\\quad v'(c)=c^{-g}",
                                "",
                                "The utility that money costs the young equals the discounted utility that it buys them when old.")));
    }

    @Override
    public Replication replicate(Progress progress) {
        Printed printed = new Printed("Section 3.5.3");
        for (int g : List.of(7, 8)) {
            Solution solution = solved(Map.of(Parameters.OLD_CURVATURE.key(), Value.of(g)), progress);
            String cause = g == 7
                    ? "Not known. Ours is a root of the equation; the thesis's comes from a grid."
                    : "The printed utility does not give the printed numbers.";
            String label = g == 7 ? ", g = 7" : ", as printed";
            Numbers two = solution.twoCycle().orElseThrow();
            double steady = solution.economy().steadyState();
            double threes = (double) solution.cycles().stream()
                    .filter(cycle -> cycle.size() == 3)
                    .count();
            String none = "The thesis claims one, but a scan for roots finds none.";
            printed.row("Steady state" + label, "0.418142579084", steady, cause)
                    .row("Two-cycle, high" + label, "0.85296237892", two.get(0), cause)
                    .row("Two-cycle, low" + label, "0.09517670718", two.get(1), cause)
                    .row("Cycles of period 3" + label, "1", threes, none);
        }
        return printed.noted(
                "Real balances. The thesis prints an old-age utility with g = 8, and numbers that belong to g = 7.");
    }
}
