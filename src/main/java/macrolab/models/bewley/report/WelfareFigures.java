package macrolab.models.bewley.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.WealthAxis;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.WhoGains;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.solver.Solution;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.solver.Welfare;

/** Who gains, with the transition and by steady states alone. */
final class WelfareFigures {
    private static final Axis GAIN = Chart.fromZero("Gain", Measures.GAIN);
    private static final String AGAINST = "Against the baseline, as a lasting share of consumption.";
    private static final String WITH = "With the transition";
    private static final String WITHOUT = "Steady states only";
    private static final List<WhoGains.Group<Welfare>> WORTH = bothWays(Welfare.View::overall);
    private static final List<WhoGains.Group<Welfare>> GAINING = bothWays(Welfare.View::shareGaining);

    private final WhoGains<Welfare> gains;
    private final WealthAxis wealth;

    WelfareFigures(List<Solution> solutions, SteadyState reference) {
        String whyNone = solutions.size() == 1
                ? "Add a reform to see who gains from it."
                : WhoGains.withheld(solutions).orElse("No reform is solved.");
        gains = new WhoGains<>(Cases.of(solutions, Solution::welfare), GAIN, whyNone);
        wealth = DistributionFigures.axis(Stream.of(reference));
    }

    boolean isEmpty() {
        return gains.reforms().isEmpty();
    }

    List<Panel> panels() {
        return isEmpty()
                ? List.of(Panel.empty("Welfare", gains.whyNone()))
                : List.of(overall(), byWealth(), byQuintile(), byIncome());
    }

    /** For reforms that have a welfare comparison. */
    Panel byWealth() {
        List<Integer> ends = HouseholdFigures.spread(income(), 2);
        int lowest = ends.get(0);
        int highest = ends.get(ends.size() - 1);
        Curve high = new Curve(": high income", Welfare::withTransition, highest);
        Curve low = new Curve(": low income", Welfare::withTransition, lowest);
        Panel.View both = curves("Lowest and highest income", "", high, low);
        return new Panel(
                "Who gains, by wealth",
                List.of(both, bothWays("Lowest", "-low", lowest), bothWays("Highest", "-high", highest)));
    }

    private record Curve(String suffix, Function<Welfare, Welfare.View> view, int state) {}

    private Panel.View bothWays(String which, String id, int state) {
        Curve longRun = new Curve(": steady states", Welfare::steadyStates, state);
        return curves(which + " income, both ways", id, new Curve("", Welfare::withTransition, state), longRun);
    }

    private Panel.View curves(String label, String id, Curve first, Curve second) {
        Chart chart = Chart.of(
                "welfare-by-wealth" + id,
                "Who gains: " + label.toLowerCase(Locale.ROOT),
                AGAINST + (income().types() > 1 ? " Of the first type." : ""));
        List<LineFigure.Line> lines = gains.reforms()
                .several(d ->
                        List.of(line(d, first, d.ink()), line(d, second, d.ink().second())));
        return new Panel.View(
                label,
                chart.axes(Axis.of("Assets before the reform", "goods"), GAIN).lines(lines));
    }

    private LineFigure.Line line(Drawn<Welfare> reform, Curve curve, Ink ink) {
        Welfare.View view = curve.view().apply(reform.value());
        double[] assets = view.households().grid().levels();
        return wealth.line(reform.name() + curve.suffix(), ink, assets, i -> 100 * view.gains()[curve.state()][i]);
    }

    private Panel overall() {
        Chart worth = Chart.of(
                "welfare",
                "Welfare gain",
                "Today's households, against being born into one steady state or the other.");
        Chart share = Chart.of(
                        "share-gaining", "Households who gain", "Each household at its present wealth and income.")
                .y(Chart.fromZero("Households who gain", "%"));
        return gains.panel("Welfare", "Gain", gains.bars(worth, WORTH), "Share who gain", gains.bars(share, GAINING));
    }

    private static List<WhoGains.Group<Welfare>> bothWays(ToDoubleFunction<Welfare.View> read) {
        return WhoGains.groups(
                List.of(WITH, WITHOUT), (w, k) -> read.applyAsDouble(k == 0 ? w.withTransition() : w.steadyStates()));
    }

    private Panel byQuintile() {
        BiFunction<Welfare.View, Integer, Double> gain = (view, k) -> view.ofQuantile(k, Measures.QUINTILES);
        return groups("quintiles", "Gain by wealth quintile", "Fifth of households by wealth", WhoGains.FIFTHS, gain);
    }

    private Panel byIncome() {
        List<Integer> states = HouseholdFigures.spread(income(), HouseholdFigures.MOST_STATES_SHOWN);
        List<String> levels = states.stream()
                .map(e -> Format.significant(income().level(e), 3))
                .toList();
        List<String> names = Set.copyOf(levels).size() == levels.size()
                ? levels
                : states.stream().map(e -> "State " + (e + 1)).toList();
        BiFunction<Welfare.View, Integer, Double> gain = (view, k) -> view.ofIncome(states.get(k));
        Panel byIncome = groups("incomes", "Gain by income", "Income before the reform", names, gain);
        if (income().types() == 1) {
            return byIncome;
        }
        List<String> types = IntStream.rangeClosed(1, income().types())
                .mapToObj(type -> "Type " + type)
                .toList();
        List<Panel.View> views = new ArrayList<>(byIncome.views());
        Panel byType = groups("types", "Gain by type", "", types, Welfare.View::ofType);
        views.add(0, new Panel.View("By type", byType.views().get(0).exhibit()));
        return new Panel("Gain by type and income", views);
    }

    private Panel groups(
            String id, String title, String by, List<String> names, BiFunction<Welfare.View, Integer, Double> gain) {
        Chart with = new Chart("welfare-" + id, title, AGAINST, Axis.of(by, ""), GAIN);
        String note = "The same wealth and income, at the new steady state's prices.";
        Chart without = new Chart(with.id() + "-steady-states", title + ", steady states only", note, with.x(), GAIN);
        return gains.panel(
                title,
                WITH,
                gains.bars(
                        with,
                        WhoGains.groups(
                                names,
                                (w, k) -> gain.apply(w.withTransition(), k),
                                (w, k) -> gain.apply(w.withTransition().gainers(), k))),
                WITHOUT,
                gains.bars(
                        without,
                        WhoGains.groups(
                                names,
                                (w, k) -> gain.apply(w.steadyStates(), k),
                                (w, k) -> gain.apply(w.steadyStates().gainers(), k))));
    }

    private Income income() {
        return gains.reforms().first().withTransition().households().period().income();
    }
}
