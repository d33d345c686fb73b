package macrolab.models.health.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Paths;
import macrolab.experiment.pages.WhoGains;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Birth;
import macrolab.models.health.economy.Economy;
import macrolab.models.health.solver.Solution;
import macrolab.models.health.solver.Statistic;
import macrolab.models.health.solver.Transition;
import macrolab.models.health.solver.Welfare;

/** The way to the new steady state, and who gains on it. */
public final class ReformFigures {
    private static final Axis GAIN = Chart.fromZero("Gain", Measures.GAIN);
    private static final int PERIODS_SHOWN = 6;

    private final List<Solution> solutions;
    private final String whyNone;
    private final WhoGains<Solution> gains;

    /** @param finished false while the transitions are still to come */
    public ReformFigures(List<Solution> solutions, boolean finished) {
        this.solutions = solutions;
        String why = WhoGains.withheld("There is nothing to compare", solutions)
                .orElse("No reform got as far as a transition.");
        whyNone = solutions.size() == 1
                ? "Add a reform to see its transition and who gains."
                : finished ? why : "Solving the transition…";
        gains = new WhoGains<>(Cases.of(solutions, s -> s.welfare(Age.YOUNG).map(any -> s)), GAIN, whyNone);
    }

    public Page paths() {
        return Page.of(
                "Paths",
                paths("Coverage", Statistic.INSURED, Statistic.PRIVATE, Statistic.PREMIUM),
                paths("Financing", financing()),
                paths("Work and output", Statistic.HOURS, Statistic.OUTPUT, Statistic.CONSUMPTION),
                paths("Health", Statistic.SPENDING, Statistic.HEALTH));
    }

    public Page welfare() {
        Chart longRun = Chart.of("welfare-long-run", "Gain in the long run", "Of a newborn, between steady states.");
        return Page.of("Welfare", byEndowment(), byGroup(), byGeneration(), lines(longRun, Solution::longRunWelfare));
    }

    public Panel byEndowment() {
        Chart chart = Chart.of("welfare-by-endowment", "Gain by endowment", "Today's young, with the transition.");
        return lines(chart, solution -> solution.welfare(Age.YOUNG));
    }

    public Panel byGroup() {
        return gains.panel(
                Chart.of("welfare", "Gain among the young", "Means, with the transition."),
                List.of(
                        group("All", Age.YOUNG, birth -> true),
                        group("Born poor", Age.YOUNG, Birth::poor),
                        group("Others", Age.YOUNG, birth -> !birth.poor()),
                        group("Low risk", Age.YOUNG, birth -> !birth.highRisk()),
                        group("High risk", Age.YOUNG, Birth::highRisk)));
    }

    private Panel byGeneration() {
        String note = "By age when the reform comes, over the life that is left.";
        return gains.panel(
                Chart.of("welfare-by-generation", "Gain by generation", note),
                List.of(
                        group("Old", Age.OLD, birth -> true),
                        group("Middle-aged", Age.MIDDLE, birth -> true),
                        group("Young", Age.YOUNG, birth -> true),
                        new WhoGains.Group<>(
                                "Long run",
                                s -> s.longRunWelfare().orElseThrow().mean(birth -> true),
                                s -> s.longRunWelfare().orElseThrow().shareGaining())));
    }

    private static WhoGains.Group<Solution> group(String name, Age age, Predicate<Birth> member) {
        return new WhoGains.Group<>(
                name,
                s -> s.welfare(age).orElseThrow().mean(member),
                s -> s.welfare(age).orElseThrow().shareGaining(member));
    }

    private Statistic[] financing() {
        String key = solutions.get(solutions.size() - 1).economy().policy().financedBy().key;
        return Stream.of(Statistic.INCOME_TAX, Statistic.PAYROLL_TAX, Statistic.LUMP_SUM)
                .sorted(Comparator.comparing(each -> !each.measure().key().equals(key)))
                .toArray(Statistic[]::new);
    }

    private Panel lines(Chart chart, Function<Solution, Optional<Welfare>> part) {
        Cases<Welfare> reforms = Cases.of(solutions, part);
        List<LineFigure.Line> lines = reforms.several(d -> SteadyFigures.byRisk(
                d, d.value().births(), birth -> 100 * d.value().of(birth)));
        Chart withAxes = chart.axes(SteadyFigures.ENDOWMENT, GAIN);
        return reforms.panel(chart.title(), whyNone, () -> Panel.of(withAxes.lines(lines)));
    }

    private Panel paths(String title, Statistic... statistics) {
        Cases<Transition> ways = Cases.of(solutions, Solution::transition);
        Numbers years = Numbers.tabulate(PERIODS_SHOWN, t -> t * Economy.YEARS);
        Function<Statistic, Paths.Series<Transition>> series = statistic -> Paths.Series.of(
                statistic.measure(),
                "Each point is a period of 20 years.",
                statistic.of(ways.first().origin().allocation()),
                way -> Numbers.from(way.allocations().subList(0, PERIODS_SHOWN), statistic::of));
        return new Paths<>(ways, Axis.of("Time since the reform", "years"), years, LineFigure.Style.POINTS, whyNone)
                .panel(title, List.of(statistics), series);
    }
}
