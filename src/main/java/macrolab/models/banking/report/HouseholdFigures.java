package macrolab.models.banking.report;

import static java.util.stream.Collectors.joining;
import static macrolab.experiment.exhibits.LineFigure.Style.LINE;
import static macrolab.experiment.exhibits.LineFigure.Style.STEPS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Technology;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.DecisionRules;
import macrolab.models.banking.solver.longrun.GridRule;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.numerics.WeightedSample;
import org.apache.commons.lang3.StringUtils;

/** Value functions and decision rules, one kind of household at a time, over the assets that kind holds. */
final class HouseholdFigures {
    private static final int MOST_KINDS = 24;
    private static final int MOST_TOGETHER = 7;
    private static final int MOST_POINTS = 600;
    private static final double TAIL = 0.001;
    private static final String JUMPS = "Jumps are real: a new date to buy, work or run out.";
    private static final Axis ASSETS = Axis.of("Deposits less loans", "goods");

    /** Households with one house and one shock, and the stretch of the reference grid where they are. */
    private record Kind(int k, int e, double mass, int first, int last) {}

    private interface Rule {
        double at(DecisionRules rules, int state);
    }

    private final LongRun reference;
    private final Cases<DecisionRules> alike;
    private final String when;

    /** @param dated whether some of the rules change with the date, and are those of t = 0 */
    HouseholdFigures(LongRun reference, Cases<DecisionRules> rules, boolean dated) {
        this.reference = reference;
        when = dated ? "At the announcement. " : "";
        StateSpace space = reference.space();
        alike = rules.where(
                drawn -> StateSpace.of(drawn.value().economy(), space.grid()).equals(space));
    }

    private List<Kind> kinds() {
        StateSpace space = reference.space();
        return reference.crossSection().entries().stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.state() / space.grid().size(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::kind)
                .filter(kind -> kind.mass() > GridRule.NOBODY)
                .sorted(Comparator.comparingDouble(Kind::mass).reversed())
                .limit(MOST_KINDS)
                .toList();
    }

    Panel values() {
        Chart chart =
                Chart.of("value", "Value function", "Lifetime utility from private consumption; higher is better.");
        Chart values = chart.y(Axis.of("Lifetime utility", "utils"));
        List<Panel.View> views = new ArrayList<>(
                panel(values, LINE, DecisionRules::value, value -> "").views());
        List<Kind> kinds = kinds().stream().limit(MOST_TOGETHER).toList();
        String leftOut = kinds.size() < kinds().size()
                ? " Only the " + kinds.size() + " most numerous kinds of household are drawn."
                : "";
        for (Drawn<DecisionRules> drawn : alike.all()) {
            List<LineFigure.Line> lines = kinds.stream()
                    .map(kind -> line(
                            new Drawn<>(label(kind), Ink.of(kinds.indexOf(kind) + 1), drawn.value()),
                            kind,
                            LINE,
                            DecisionRules::value))
                    .toList();
            views.add(new Panel.View(
                    drawn.name() + ", all households",
                    LineFigure.of(
                            "values-" + drawn.ink().colour(),
                            "Value functions: " + drawn.name(),
                            when + chart.note() + leftOut,
                            ASSETS,
                            values.y(),
                            lines)));
        }
        return new Panel(chart.title(), views);
    }

    List<Panel> rules() {
        boolean smooth = reference.grid().continuous();
        Chart saving = Chart.of(
                        "saving",
                        "Saving",
                        "The change in net worth. " + (smooth ? JUMPS : "Money moves in whole grid steps."))
                .y(Chart.fromZero("Saving", "goods a period"));
        Chart consumption = Chart.of(
                        "consumption",
                        "Consumption",
                        "Includes a renter's rent. " + (smooth ? JUMPS : "It jumps where saving moves by a grid step."))
                .y(Chart.fromZero("Consumption", "goods a period"));
        Chart work = Chart.of("work", "Work", "Households work full time or not at all.")
                .y(Chart.whole("Work", "1 = employed"));
        Chart house = Chart.of("house", "House chosen", "0 is renting. Renters buy once they have the down payment.")
                .y(Chart.fromZero("House", "goods"));
        return List.of(
                decisions(
                        saving,
                        smooth ? LINE : STEPS,
                        d -> d.nextAssets() + d.nextHouse() - d.netWorth(),
                        amount -> "save " + Format.significant(amount, 3)),
                decisions(
                        consumption, LINE, Decision::consumption, amount -> "consume " + Format.significant(amount, 3)),
                decisions(work, STEPS, Decision::work, share -> share > 0 ? "always work" : "never work"),
                decisions(
                        house,
                        STEPS,
                        Decision::nextHouse,
                        size -> size == 0
                                ? "rent"
                                : reference.space().houses() == 2
                                        ? "own"
                                        : "own a house of " + Format.significant(size, 3)));
    }

    private Panel decisions(
            Chart chart, LineFigure.Style style, ToDoubleFunction<Decision> choice, DoubleFunction<String> always) {
        return panel(chart, style, (rules, state) -> choice.applyAsDouble(rules.decision(state)), always);
    }

    /** The most numerous kind comes first. A rule that is one number in every case is said in words. */
    private Panel panel(Chart chart, LineFigure.Style style, Rule rule, DoubleFunction<String> always) {
        Map<Kind, List<LineFigure.Line>> varying = new LinkedHashMap<>();
        Map<String, List<Kind>> constant = new LinkedHashMap<>();
        for (Kind kind : kinds()) {
            List<LineFigure.Line> lines = alike.each(drawn -> line(drawn, kind, style, rule));
            DoubleSummaryStatistics range = lines.stream()
                    .flatMapToDouble(line -> line.y().stream())
                    .filter(Double::isFinite)
                    .summaryStatistics();
            if (range.getMax() == range.getMin()) {
                constant.computeIfAbsent(always.apply(range.getMax()), any -> new ArrayList<>())
                        .add(kind);
            } else {
                varying.put(kind, lines);
            }
        }
        String words = constant.entrySet().stream()
                .map(same -> Format.capitalised(who(same.getValue())) + " " + same.getKey() + ".")
                .collect(joining(" "));
        List<Panel.View> views = new ArrayList<>();
        varying.forEach((kind, lines) -> views.add(new Panel.View(
                label(kind),
                LineFigure.of(
                        chart.id() + "-" + slug(kind),
                        chart.title() + ": " + label(kind).toLowerCase(Locale.ROOT),
                        when + (words.isEmpty() ? chart.note() : words),
                        ASSETS,
                        chart.y(),
                        lines))));
        return views.isEmpty() ? Panel.empty(chart.title(), when + words) : new Panel(chart.title(), views);
    }

    /** By their state alone, where they are all of those in it. */
    private String who(List<Kind> some) {
        Function<Kind, String> state =
                kind -> StringUtils.substringBefore(label(kind), ",").toLowerCase(Locale.ROOT);
        List<Kind> others =
                kinds().stream().filter(kind -> !some.contains(kind)).toList();
        Function<Kind, String> tenure = kind -> state.apply(kind) + (kind.k() == 0 ? " renters" : " owners");
        return Format.series(
                        some.stream()
                                .map(kind -> others.stream().map(state).noneMatch(state.apply(kind)::equals)
                                        ? state.apply(kind) + " households"
                                        : others.stream().map(tenure).noneMatch(tenure.apply(kind)::equals)
                                                ? tenure.apply(kind)
                                                : "those who are " + label(kind).toLowerCase(Locale.ROOT))
                                .distinct()
                                .toList(),
                        "and")
                .replace(" wage ", "-wage ");
    }

    private LineFigure.Line line(Drawn<DecisionRules> drawn, Kind kind, LineFigure.Style style, Rule rule) {
        DecisionRules rules = drawn.value();
        StateSpace space = rules.space();
        AssetGrid grid = space.grid();
        int first = Math.max(0, (int) Math.rint(grid.place(reference.grid().assets(kind.first()))));
        int last = Math.min(
                grid.size() - 1, (int) Math.rint(grid.place(reference.grid().assets(kind.last()))));
        int stride = (last - first) / MOST_POINTS + 1;
        int points = last < first ? 0 : (last - first) / stride + 1;
        return drawn.line(
                style, Numbers.tabulate(points, i -> grid.assets(first + i * stride)), Numbers.tabulate(points, i -> {
                    int state = space.state(space.position(first + i * stride, kind.k()), kind.e());
                    return rules.feasible(state) ? rule.at(rules, state) : Double.NaN;
                }));
    }

    private Kind kind(List<CrossSection.Entry> entries) {
        StateSpace space = reference.space();
        WeightedSample assets = new WeightedSample(entries, entry -> space.a(entry.state()), CrossSection.Entry::mass);
        int first = (int) assets.quantile(TAIL);
        int last = (int) assets.quantile(1 - TAIL);
        // A margin above shows the threshold that households stop at, such as the down payment.
        int margin = Math.max((last - first) / 10, 10);
        int state = entries.get(0).state();
        return new Kind(
                space.k(state),
                space.shockOf(state),
                entries.stream().mapToDouble(CrossSection.Entry::mass).sum(),
                first,
                Math.min(last + margin, space.grid().size() - 1));
    }

    private String label(Kind kind) {
        StateSpace space = reference.space();
        Technology technology = reference.economy().technology();
        String label = Technology.stateName(technology.wages(), kind.e() % space.householdStates());
        if (space.houses() > 1) {
            label += kind.k() == 0 ? ", renter" : ", owner";
        }
        if (space.houses() > 2 && kind.k() > 0) {
            label += " of " + Format.significant(technology.houseSizes().get(kind.k()), 6);
        }
        return label + (space.aggregateStates() > 1 ? ", z = " + (kind.e() / space.householdStates() + 1) : "");
    }

    private String slug(Kind kind) {
        StateSpace space = reference.space();
        return "s" + (kind.e() % space.householdStates() + 1) + "-k" + kind.k()
                + (space.aggregateStates() > 1 ? "-z" + (kind.e() / space.householdStates() + 1) : "");
    }
}
