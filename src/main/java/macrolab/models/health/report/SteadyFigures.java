package macrolab.models.health.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Birth;
import macrolab.models.health.economy.Choice;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.solver.BudgetItem;
import macrolab.models.health.solver.PeriodAllocation;
import macrolab.models.health.solver.Statistic;

/** Coverage, the life cycle and the budget in the long run. */
public record SteadyFigures(Cases<PeriodAllocation> cases) {
    static final Axis ENDOWMENT = Axis.of("Endowment at 25", "poverty lines");

    /** A line for each risk type, against the endowment. */
    static List<LineFigure.Line> byRisk(Drawn<?> drawn, List<Birth> births, ToDoubleFunction<Birth> value) {
        Function<Boolean, LineFigure.Line> line = highRisk -> {
            List<Birth> own = births.stream()
                    .filter(birth -> birth.highRisk() == highRisk)
                    .toList();
            String name = drawn.name() + (highRisk ? ": high risk" : ": low risk");
            Ink ink = highRisk ? drawn.ink() : drawn.ink().second();
            return LineFigure.Line.of(name, ink, Numbers.from(own, Birth::endowment), Numbers.from(own, value));
        };
        return List.of(line.apply(true), line.apply(false));
    }

    public Panel coverage() {
        List<Cover> covers = Stream.of(Cover.PRIVATE, Cover.MEDICAID, Cover.PUBLIC, Cover.NONE)
                .filter(cover ->
                        cover != Cover.PUBLIC || cases.values().anyMatch(each -> Statistic.covered(each, cover) > 0))
                .toList();
        return Panel.of(Chart.of("coverage", "Coverage by source", "In the long run. The old all have Medicare.")
                .y(Axis.of("Workers", "%"))
                .bars(cases, covers, Cover::label, Statistic::covered));
    }

    public Panel takeUp() {
        return Panel.of(Chart.of("take-up", "Who buys insurance", "The young who are not on Medicaid.")
                .axes(ENDOWMENT, Chart.fromZero("Privately insured", "%"))
                .lines(cases.several(d -> byRisk(
                        d,
                        Birth.all(d.value().prices().economy.people()),
                        birth -> Statistic.takeUp(d.value(), birth::equals)))));
    }

    public Panel medicalSpending() {
        return byAge("medical", "Medical spending", Axis.of("Spending", "% of GDP per head"), Statistic::spendingAt);
    }

    public Page lifeCycle() {
        ToDoubleBiFunction<PeriodAllocation, Age> consumption =
                (each, age) -> each.of(age).mean(Choice::consumption);
        ToDoubleBiFunction<PeriodAllocation, Age> hours =
                (each, age) -> 100 * each.of(age).mean(Choice::hours);
        return Page.of(
                "Life cycle",
                medicalSpending(),
                byAge("consumption", "Consumption", Axis.of("Consumption", "goods a head"), consumption),
                byAge("health", "Health", Axis.of("Health", "of 100 at 25"), Statistic::healthAt),
                byAge("hours", "Hours", Axis.of("Hours", "% of time"), hours));
    }

    public Panel budget() {
        Cases.Columns<PeriodAllocation> table =
                cases.table("budget", "The government's budget", "In the long run, % of GDP.");
        for (boolean revenue : List.of(true, false)) {
            table.heading(revenue ? "Revenue" : "Outlays");
            Arrays.stream(BudgetItem.values())
                    .filter(item -> item.revenue == revenue)
                    .forEach(item -> table.row(item.label, 2, each -> Statistic.ofGdp(each, item.of(each))));
        }
        return table.row("Purchases", 2, each -> Statistic.ofGdp(each, each.surplus()))
                .panel();
    }

    private Panel byAge(String id, String title, Axis y, ToDoubleBiFunction<PeriodAllocation, Age> mean) {
        Chart chart = Chart.of(id + "-by-age", title + " by age", "Means among those alive, in the long run.");
        return Panel.of(chart.axes(Axis.of("Age", ""), y).bars(cases, List.of(Age.values()), Age::years, mean));
    }
}
