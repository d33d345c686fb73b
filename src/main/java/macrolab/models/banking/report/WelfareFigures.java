package macrolab.models.banking.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.WhoGains;
import macrolab.models.banking.economy.Technology;
import macrolab.models.banking.solver.Group;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.Welfare;
import macrolab.models.banking.solver.longrun.LongRun;

/** What reforms are worth, and to whom. */
final class WelfareFigures {
    private static final int TENTHS = 10;
    private static final int CURVE_GROUPS = 25;
    private static final String TITLE = "Welfare gain";
    private static final Axis SOURCE = Axis.of("", "");

    private static final Axis GAINING = Axis.of("Households who gain", "% of the group");
    private static final List<String> PARTS = List.of("Private", "Public", "Total");
    private static final String AT_SWITCH = "Households are grouped as they are at the switch.";

    private final List<Solution> solutions;
    private final WhoGains<Welfare> gains;
    private final List<Group> groups;
    private final GainUnit unit;
    private final Axis gain;
    private final double meanWealth;
    private final List<String> states;

    WelfareFigures(LongRun baseline, List<Solution> solutions) {
        this.solutions = solutions;
        unit = GainUnit.of(solutions.get(0).subject().settings(), baseline);
        gain = Axis.of("Gain against the baseline", unit.name());
        meanWealth = solutions.stream()
                .flatMap(solution -> solution.welfare().stream())
                .findFirst()
                .map(welfare -> welfare.overall().wealth())
                .orElse(Double.NaN);
        String whyNone = solutions.size() == 1
                ? "Welfare compares a reform with the baseline. Add a reform to see it."
                : WhoGains.withheld(solutions.subList(1, 2))
                        .orElse("A policy that is not an equilibrium has no welfare to compare.");
        gains = new WhoGains<>(Cases.of(solutions, Solution::welfare), gain, whyNone);
        states = IntStream.range(0, baseline.space().householdStates())
                .mapToObj(s ->
                        Technology.stateName(baseline.economy().technology().wages(), s))
                .toList();
        groups = Group.present(baseline.crossSection()).stream().skip(1).toList();
    }

    List<Panel> panels() {
        Axis fifths = Axis.of("Fifth of households, by net worth", "");
        List<Panel> finer = finerPanels();
        Panel byWealth = breakdown("quintile", "Who gains, by wealth", fifths, WhoGains.FIFTHS, WelfareFigures::fifth);
        return gains.reforms().isEmpty()
                ? List.of(split())
                : List.of(
                        split(),
                        withViews(
                                withViews(byWealth, "By tenth", finer.get(0)), "Against net worth", Panel.of(curve())),
                        withViews(byGroup(), "By income state", finer.get(1)),
                        table());
    }

    /** Where wealth is very unequal, a fifth hides most of what happens. */
    private List<Panel> finerPanels() {
        List<String> tenths = Stream.concat(
                        IntStream.rangeClosed(1, TENTHS).mapToObj(String::valueOf), Stream.of("Top 1%"))
                .toList();
        return List.of(
                breakdown(
                        "tenth",
                        "Who gains, by tenth",
                        Axis.of("Tenth of households, by net worth", ""),
                        tenths,
                        (w, i) -> i < TENTHS ? w.ofQuantile(i, TENTHS) : w.ofQuantile(99, 100)),
                breakdown(
                        "state",
                        "Who gains, by income state",
                        Axis.of("State at the switch", ""),
                        states,
                        Welfare::ofState));
    }

    private LineFigure curve() {
        List<LineFigure.Line> lines = gains.reforms()
                .each(reform -> reform.line(
                        LineFigure.Style.POINTS,
                        Numbers.tabulate(CURVE_GROUPS, i -> reform.value().netWorthOfQuantile(i, CURVE_GROUPS)),
                        Numbers.tabulate(
                                CURVE_GROUPS, i -> unit.total(reform.value().ofQuantile(i, CURVE_GROUPS)))));
        return WhoGains.againstWealth(Axis.of("Net worth", "goods"), gain, lines);
    }

    Panel byGroup() {
        List<String> names = groups.stream().map(Group::label).toList();
        return breakdown("group", "Who gains, by group", Axis.of("", ""), names, (w, i) -> w.of(groups.get(i)));
    }

    Panel split() {
        boolean none = gains.reforms().isEmpty();
        String note = "Compares two long runs"
                + (none
                        ? "; there is no result for the way between them."
                        : ", and ignores the way from one to the other.");
        BarFigure longRuns = new Chart(
                        "welfare-steady-states",
                        TITLE + ", steady states only",
                        note,
                        SOURCE,
                        none ? Axis.of(gain.label(), "% of wealth") : gain)
                .bars(
                        PARTS,
                        Cases.of(solutions, Solution::steadyStateBenefit)
                                .each(d -> parts(
                                        d, d.value().fromPrivate(), d.value().fromPublic())));
        if (none && !longRuns.series().isEmpty() && solutions.stream().noneMatch(Solution::passes)) {
            return Panel.of(longRuns);
        }
        BarFigure whole = new Chart("welfare", TITLE, "To households alive at the switch. " + unit.note(), SOURCE, gain)
                .bars(
                        PARTS,
                        gains.reforms()
                                .map(Welfare::overall)
                                .each(d -> parts(
                                        d, d.value().fromPrivate(), d.value().fromPublic())));
        return gains.panel(TITLE, "With the transition", whole, "Steady states only", longRuns);
    }

    private BarFigure.Bars parts(Drawn<?> reform, double fromPrivate, double fromPublic) {
        double factor = gains.reforms().isEmpty() ? 100 : unit.factor(meanWealth);
        return reform.bars(
                Numbers.of(fromPrivate, fromPublic, fromPrivate + fromPublic).times(factor));
    }

    /** With the sizes of another panel's gains as one more view. */
    private static Panel withViews(Panel panel, String label, Panel other) {
        return new Panel(
                panel.title(),
                Stream.concat(
                                panel.views().stream(),
                                Stream.of(new Panel.View(
                                        label, other.views().get(0).exhibit())))
                        .toList());
    }

    private static Welfare.Benefit fifth(Welfare welfare, int fifth) {
        return welfare.ofQuantile(fifth, Measures.QUINTILES);
    }

    private Panel breakdown(
            String id, String title, Axis x, List<String> names, BiFunction<Welfare, Integer, Welfare.Benefit> of) {
        Chart size = new Chart("welfare-by-" + id, title, AT_SWITCH, x, gain);
        Chart share = new Chart("gaining-by-" + id, title + ": share who gain", AT_SWITCH, x, GAINING);
        return gains.panel(
                title,
                "Size of the gain",
                gains.bars(
                        size,
                        WhoGains.groups(
                                names,
                                (w, i) -> unit.total(of.apply(w, i)) / 100,
                                (w, i) -> of.apply(w, i).gaining())),
                "Share who gain",
                gains.bars(
                        share, WhoGains.groups(names, (w, i) -> of.apply(w, i).gaining())));
    }

    private Panel table() {
        Table.Builder table = Table.of(
                        "welfare-table",
                        "Welfare in detail",
                        (unit.inIncome() ? "Gains in years of mean income. " : "Gains in % of the group's wealth. ")
                                + unit.note())
                .columns(List.of("Total", "Private", "Public", "% who gain"));
        for (Drawn<Welfare> reform : gains.reforms().all()) {
            Welfare welfare = reform.value();
            row(table.heading(reform.name()), Table.Level.TOTAL, Group.ALL.label(), welfare.overall());
            for (int z = 0; z < welfare.aggregateStates() && welfare.aggregateStates() > 1; z++) {
                row(table, Table.Level.DETAIL, "Switching in z = " + (z + 1), welfare.startingIn(z, everyone -> 1));
            }
            groups.forEach(group -> row(table, Table.Level.ITEM, group.label(), welfare.of(group)));
            for (int i = 0; i < Measures.QUINTILES; i++) {
                row(table, Table.Level.ITEM, WhoGains.FIFTHS.get(i) + " fifth", fifth(welfare, i));
            }
        }
        return Panel.of(table.build());
    }

    private void row(Table.Builder table, Table.Level level, String label, Welfare.Benefit benefit) {
        Stream<Table.Cell> gains = DoubleStream.of(benefit.total(), benefit.fromPrivate(), benefit.fromPublic())
                .mapToObj(part -> Table.number(unit.factor(benefit.wealth()) * part, 3));
        table.row(
                level,
                label,
                Stream.concat(gains, Stream.of(Table.number(100 * benefit.gaining(), 1)))
                        .toList());
    }
}
