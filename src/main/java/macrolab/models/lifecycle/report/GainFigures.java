package macrolab.models.lifecycle.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.WhoGains;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.models.lifecycle.solver.Benefit;
import macrolab.models.lifecycle.solver.Cause;
import macrolab.models.lifecycle.solver.Course;
import macrolab.models.lifecycle.solver.Solution;
import macrolab.models.lifecycle.solver.Welfare;

/** Who gains, why, and who pays whom on the night of the news. */
final class GainFigures {
    private static final Axis GAIN = Chart.fromZero("Gain for each household", Money.UNIT);
    private static final String AGAINST = "Over the rest of life, against the baseline.";

    private final Cases<Welfare> reforms;
    private final Cases<Course> courses;
    private final Economy baseline;
    private final Money money;
    private final String whyNone;

    /** One way to tell a group's gain. */
    private record Unit(String id, String label, Axis axis, String note, ToDoubleFunction<Benefit> read) {}

    GainFigures(List<Solution> solutions, Money money) {
        reforms = Cases.of(solutions, Solution::welfare);
        courses = Cases.of(solutions, Solution::course);
        baseline = solutions.get(0).inputs().economy();
        this.money = money;
        whyNone = solutions.size() == 1
                ? "Add a reform to see who gains from it."
                : WhoGains.withheld(solutions).orElse("No reform is solved as far as its welfare.");
    }

    Panel whoGains(Grouping grouping) {
        String title = "Who gains, by " + grouping.noun();
        List<Unit> units = List.of(
                new Unit("", "In dollars", GAIN, AGAINST, group -> money.of(group.gain())),
                new Unit(
                        "-income",
                        "In income",
                        Chart.fromZero("Gain", "% of a year's income"),
                        AGAINST,
                        group -> 100 * group.ofIncome(group.gain())),
                new Unit(
                        "-wealth",
                        "In wealth",
                        Chart.fromZero("Gain", "% of wealth"),
                        "Wealth includes the income still to come, as in the 1992 paper.",
                        group -> 100 * group.ofWealth(group.gain())),
                new Unit(
                        "-share",
                        "Share who gain",
                        Chart.fromZero("Households who gain", "%"),
                        "",
                        group -> 100 * group.shareGaining()));
        return reforms.panel(
                title,
                whyNone,
                () -> Chart.views(title, units, Unit::label, unit -> {
                    return Chart.of("gain-by-" + grouping.noun() + unit.id(), title, unit.note())
                            .axes(grouping.axis(), unit.axis())
                            .bars(
                                    grouping.names(baseline),
                                    reforms.each(drawn -> drawn.bars(
                                                    Numbers.from(grouping.of(drawn.value()), unit.read()))
                                            .withGaining(
                                                    unit.id().equals("-share")
                                                            ? Numbers.of()
                                                            : Numbers.from(
                                                                    grouping.of(drawn.value()),
                                                                    group -> 100 * group.shareGaining()))));
                }));
    }

    /** A view for each reform, the last first. */
    Panel why(Grouping grouping) {
        String title = "Why they gain, by " + grouping.noun();
        List<Drawn<Welfare>> backwards = new ArrayList<>(reforms.all());
        Collections.reverse(backwards);
        return reforms.panel(
                title,
                whyNone,
                () -> Chart.views(title, backwards, Drawn::name, drawn -> {
                    List<Benefit> groups = grouping.of(drawn.value());
                    List<BarFigure.Bars> bars = new ArrayList<>();
                    for (Cause cause : Cause.values()) {
                        Numbers parts = Numbers.from(groups, group -> money.of(group.gain(cause)));
                        if (parts.stream().anyMatch(part -> Math.abs(part) > money.of(1e-7))) {
                            bars.add(new BarFigure.Bars(cause.label(), Ink.of(colour(cause)), parts));
                        }
                    }
                    bars.add(new BarFigure.Bars(
                            "Total", Ink.BASELINE, Numbers.from(groups, group -> money.of(group.gain()))));
                    String id = "causes-by-" + grouping.noun()
                            + (drawn.equals(reforms.last())
                                    ? ""
                                    : "-" + drawn.ink().colour());
                    return Chart.of(
                                    id,
                                    reforms.size() == 1 ? title : title + ": " + drawn.name(),
                                    "The parts sum to the total.")
                            .axes(grouping.axis(), GAIN)
                            .bars(grouping.names(baseline), bars);
                }));
    }

    private static int colour(Cause cause) {
        return switch (cause) {
            case REVALUATION -> 1;
            case INTEREST -> 2;
            case TAXES -> 4;
            case REST -> 7;
            case SPENDING -> 3;
        };
    }

    Panel night() {
        String title = "Who pays whom on the night";
        return courses.panel(title, whyNone, () -> {
            if (courses.values()
                    .allMatch(course -> Math.abs(course.toHouseholds()) + Math.abs(course.toAbroad()) < 1e-12)) {
                return Panel.empty(
                        title,
                        "No old contract changes its value: prices do not jump, and no fixed rate differs from the new ones.");
            }
            BarFigure sectors = Chart.of(
                            "night",
                            title,
                            "The revaluation of old contracts, for each household of the economy. The three sum to zero.")
                    .axes(Axis.of("", ""), Chart.fromZero("Gain", Money.UNIT))
                    .bars(
                            List.of("Households", "Government", "Abroad"),
                            courses.each(drawn -> drawn.bars(money.of(Numbers.of(
                                    drawn.value().toHouseholds(),
                                    drawn.value().toGovernment(),
                                    drawn.value().toAbroad())))));
            List<Panel.View> views = new ArrayList<>(List.of(new Panel.View("By sector", sectors)));
            Stream.of(Grouping.AGE, Grouping.TENURE)
                    .filter(any -> !reforms.isEmpty())
                    .forEach(grouping -> views.add(new Panel.View(
                            "By " + grouping.noun(),
                            Chart.of(
                                            "night-by-" + grouping.noun(),
                                            title + ", by " + grouping.noun(),
                                            "The revaluation of old loans and deposits.")
                                    .axes(grouping.axis(), GAIN)
                                    .bars(
                                            grouping.names(baseline),
                                            reforms.each(drawn -> drawn.bars(Numbers.from(
                                                    grouping.of(drawn.value()),
                                                    group -> money.of(group.revaluation()))))))));
            return new Panel(title, views);
        });
    }

    /** Every group of every reform. */
    Panel table() {
        return reforms.panel(
                "Gains by group",
                whyNone,
                () -> Chart.views("Gains by group", reforms.all(), Drawn::name, drawn -> {
                    List<String> columns = new ArrayList<>(
                            List.of("Households, %", "Who gain, %", "% of income", "% of wealth", "Total, $"));
                    Arrays.stream(Cause.values()).forEach(cause -> columns.add(cause.label()));
                    Table.Builder table = Table.of(
                                    "gains-" + drawn.ink().colour(),
                                    "Gains by group: " + drawn.name(),
                                    AGAINST + " The causes are in dollars, and sum to the total.")
                            .columns(columns);
                    Benefit all = drawn.value().overall();
                    table.row(Table.Level.ITEM, "All", cells(all, all));
                    for (Grouping grouping : Grouping.values()) {
                        table.heading("By " + grouping.noun());
                        List<Benefit> groups = grouping.of(drawn.value());
                        IntStream.range(0, groups.size())
                                .forEach(k -> table.row(
                                        Table.Level.ITEM,
                                        grouping.names(baseline).get(k),
                                        cells(groups.get(k), all)));
                    }
                    return table.build();
                }));
    }

    private List<Table.Cell> cells(Benefit group, Benefit all) {
        List<Table.Cell> cells = new ArrayList<>(List.of(
                Table.number(100 * group.households() / all.households(), 1),
                Table.number(100 * group.shareGaining(), 1),
                Table.number(100 * group.ofIncome(group.gain()), 1),
                Table.number(100 * group.ofWealth(group.gain()), 2),
                Table.number(money.dollars() * group.gain(), 0)));
        Arrays.stream(Cause.values()).forEach(cause -> cells.add(Table.number(money.dollars() * group.gain(cause), 0)));
        return cells;
    }
}
