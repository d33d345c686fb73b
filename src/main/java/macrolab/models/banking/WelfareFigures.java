package macrolab.models.banking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;

/** What reforms are worth, and to whom. */
final class WelfareFigures {
    private static final Axis SOURCE = Axis.of("Kind of consumption", "");
    private static final Axis GAIN = Axis.of("Gain against the baseline", "% of wealth");
    private static final Axis GAINING = Axis.of("Households who gain", "% of the group");
    static final List<String> FIFTHS = List.of("Poorest", "2nd", "3rd", "4th", "Richest");
    private static final String AT_SWITCH = "Households are grouped as they are at the switch.";
    private static final String WEALTH = "Wealth includes future wages.";

    private final List<Solution> solutions;
    private final List<Drawn<Welfare>> reforms;
    private final List<Group> groups;

    WelfareFigures(LongRun baseline, List<Solution> solutions) {
        this.solutions = solutions;
        reforms = CaseSolution.drawn(solutions, Solution::welfare);
        groups = Group.present(baseline.census()).stream().skip(1).toList();
    }

    List<Panel> page(Panel split) {
        if (reforms.isEmpty()) {
            return List.of(split);
        }

        return List.of(
                split,
                breakdown(
                        "quintile",
                        "Who gains, by wealth",
                        Axis.of("Fifth of households, by net worth", ""),
                        FIFTHS,
                        (welfare, i) -> welfare.ofQuantile(i, Measures.QUINTILES)),
                byGroup(),
                Panel.of(table()));
    }

    Panel byGroup() {
        String title = "Who gains, by group";
        return reforms.isEmpty()
                ? Panel.empty(title, whyNone())
                : breakdown(
                        "group",
                        title,
                        Axis.of("Group", ""),
                        groups.stream().map(Group::label).toList(),
                        (welfare, i) -> welfare.of(groups.get(i)));
    }

    Panel split() {
        String title = "Welfare gain";
        List<String> parts = List.of("Private", "Public", "Total");
        List<BarFigure.Bars> withTransition = reforms.stream()
                .map(drawn -> {
                    Welfare.Benefit all = drawn.value().overall();
                    return drawn.bars(Numbers.of(100 * all.fromPrivate(), 100 * all.fromPublic(), 100 * all.total()));
                })
                .toList();
        List<BarFigure.Bars> steadyStates = CaseSolution.drawn(solutions, Solution::steadyStateBenefit).stream()
                .map(drawn -> {
                    SteadyStateBenefit all = drawn.value();
                    return drawn.bars(Numbers.of(100 * all.fromPrivate(), 100 * all.fromPublic(), 100 * all.total()));
                })
                .toList();
        BarFigure longRuns = new BarFigure(
                "welfare-steady-states",
                title + ", steady states only",
                reforms.isEmpty()
                        ? "Compares two long runs; there is no result for the way between them."
                        : "Compares two long runs, and ignores the way from one to the other.",
                SOURCE,
                parts,
                GAIN,
                steadyStates);
        if (reforms.isEmpty()) {
            return steadyStates.isEmpty() || solutions.stream().anyMatch(Solution::passes)
                    ? Panel.empty(title, whyNone())
                    : Panel.of(longRuns);
        }
        return new Panel(
                title,
                List.of(
                        new Panel.View(
                                "With the transition",
                                new BarFigure(
                                        "welfare",
                                        title,
                                        "To households alive at the switch. " + WEALTH,
                                        SOURCE,
                                        parts,
                                        GAIN,
                                        withTransition)),
                        new Panel.View("Steady states only", longRuns)));
    }

    private Panel breakdown(
            String id,
            String title,
            Axis label,
            List<String> categories,
            BiFunction<Welfare, Integer, Welfare.Benefit> benefit) {
        List<BarFigure.Bars> gains = new ArrayList<>();
        List<BarFigure.Bars> gaining = new ArrayList<>();
        for (Drawn<Welfare> drawn : reforms) {
            List<Welfare.Benefit> benefits = IntStream.range(0, categories.size())
                    .mapToObj(i -> benefit.apply(drawn.value(), i))
                    .toList();
            gains.add(drawn.bars(Numbers.from(benefits, b -> 100 * b.total())));
            gaining.add(drawn.bars(Numbers.from(benefits, b -> 100 * b.gaining())));
        }

        return new Panel(
                title,
                List.of(
                        new Panel.View(
                                "Size of the gain",
                                new BarFigure("welfare-by-" + id, title, AT_SWITCH, label, categories, GAIN, gains)),
                        new Panel.View(
                                "Share who gain",
                                new BarFigure(
                                        "gaining-by-" + id,
                                        title + ": share who gain",
                                        AT_SWITCH,
                                        label,
                                        categories,
                                        GAINING,
                                        gaining))));
    }

    private Table table() {
        Table.Builder table = Table.of(
                        "welfare-table", "Welfare in detail", "Gains in % of the group's wealth. " + WEALTH)
                .columns(List.of("Total", "Private", "Public", "% who gain"));
        for (Solution solution : solutions) {
            solution.welfare().ifPresent(welfare -> {
                table.heading(solution.subject().name());
                row(table, Table.Level.TOTAL, Group.ALL.label(), welfare.overall());
                for (int z = 0; z < welfare.aggregateStates() && welfare.aggregateStates() > 1; z++) {
                    row(table, Table.Level.DETAIL, "Switching in z = " + (z + 1), welfare.startingIn(z, gain -> 1));
                }
                groups.forEach(group -> row(table, Table.Level.ITEM, group.label(), welfare.of(group)));
                for (int i = 0; i < FIFTHS.size(); i++) {
                    row(table, Table.Level.ITEM, FIFTHS.get(i) + " fifth", welfare.ofQuantile(i, FIFTHS.size()));
                }
            });
        }
        return table.build();
    }

    private static void row(Table.Builder table, Table.Level level, String label, Welfare.Benefit benefit) {
        table.row(
                level,
                label,
                List.of(
                        Table.number(100 * benefit.total(), 3),
                        Table.number(100 * benefit.fromPrivate(), 3),
                        Table.number(100 * benefit.fromPublic(), 3),
                        Table.number(100 * benefit.gaining(), 1)));
    }

    private String whyNone() {
        return solutions.stream()
                .filter(Solution::isReform)
                .findFirst()
                .map(reform -> reform.whyNoWelfare().isEmpty()
                        ? "A policy that is not an equilibrium has no welfare to compare."
                        : "There is no welfare comparison, because " + reform.whyNoWelfare() + ".")
                .orElse("Welfare compares a reform with the baseline. Add a reform to see it.");
    }
}
