package macrolab.models.health;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;

/** Coverage, the life cycle and the budget in the long run. */
final class SteadyFigures {
    static final Axis ENDOWMENT = Axis.of("Endowment at 25", "poverty lines");

    private final List<Drawn<Ledger>> cases;

    SteadyFigures(List<Drawn<Ledger>> cases) {
        this.cases = cases;
    }

    /** A line for each risk type, against the endowment. */
    static List<LineFigure.Line> byRisk(Drawn<?> drawn, List<Birth> births, ToDoubleFunction<Birth> value) {
        return Stream.of(true, false)
                .map(highRisk -> {
                    List<Birth> own = births.stream()
                            .filter(birth -> birth.highRisk() == highRisk)
                            .toList();
                    return LineFigure.Line.of(
                            drawn.name() + (highRisk ? ": high risk" : ": low risk"),
                            highRisk ? drawn.ink() : drawn.ink().second(),
                            Numbers.from(own, Birth::endowment),
                            Numbers.from(own, value));
                })
                .toList();
    }

    Panel coverage() {
        List<Cover> covers = Stream.of(Cover.PRIVATE, Cover.MEDICAID, Cover.PUBLIC, Cover.NONE)
                .filter(cover -> cover != Cover.PUBLIC
                        || cases.stream().anyMatch(drawn -> Statistic.covered(drawn.value(), cover) > 0))
                .toList();
        return Panel.of(new BarFigure(
                "coverage",
                "Coverage by source",
                "In the long run. The old all have Medicare.",
                Axis.of("", ""),
                covers.stream().map(Cover::label).toList(),
                Axis.of("Workers", "%"),
                cases.stream()
                        .map(drawn ->
                                drawn.bars(Numbers.from(covers, cover -> Statistic.covered(drawn.value(), cover))))
                        .toList()));
    }

    Panel takeUp() {
        return Panel.of(LineFigure.of(
                "take-up",
                "Who buys insurance",
                "The young who are not on Medicaid.",
                ENDOWMENT,
                Axis.of("Privately insured", "%").scaled(Axis.Scale.FROM_ZERO),
                cases.stream()
                        .flatMap(drawn -> byRisk(
                                drawn,
                                Birth.all(drawn.value().terms().economy.people()),
                                birth -> Statistic.takeUp(drawn.value(), birth::equals))
                                .stream())
                        .toList()));
    }

    Panel medicalSpending() {
        return byAge("medical", "Medical spending", Axis.of("Spending", "% of GDP per head"), Statistic::spendingAt);
    }

    Page lifeCycle() {
        return Page.of(
                "Life cycle",
                medicalSpending(),
                byAge(
                        "consumption",
                        "Consumption",
                        Axis.of("Consumption", "goods a head"),
                        (ledger, age) ->
                                ledger.of(age).mean(life -> life.choice().consumption())),
                byAge("health", "Health", Axis.of("Health", "of 100 at 25"), Statistic::healthAt),
                byAge(
                        "hours",
                        "Hours",
                        Axis.of("Hours", "% of time"),
                        (ledger, age) ->
                                100 * ledger.of(age).mean(life -> life.choice().hours())));
    }

    Panel budget() {
        Table.Builder table = Table.of("budget", "The government's budget", "In the long run, % of GDP.")
                .columns(Drawn.names(cases));
        for (boolean revenue : List.of(true, false)) {
            table.heading(revenue ? "Revenue" : "Outlays");
            Arrays.stream(BudgetItem.values())
                    .filter(item -> item.revenue == revenue)
                    .forEach(item -> table.row(
                            Table.Level.ITEM,
                            item.label,
                            2,
                            Drawn.values(cases),
                            ledger -> Statistic.ofGdp(ledger, item.of(ledger))));
        }
        return Panel.of(table.row(
                        Table.Level.ITEM,
                        "Purchases",
                        2,
                        Drawn.values(cases),
                        ledger -> Statistic.ofGdp(ledger, ledger.surplus()))
                .build());
    }

    private Panel byAge(String id, String title, Axis y, BiFunction<Ledger, Age, Double> mean) {
        List<Age> ages = List.of(Age.values());
        return Panel.of(new BarFigure(
                id + "-by-age",
                title + " by age",
                "Means among those alive, in the long run.",
                Axis.of("Age", ""),
                ages.stream().map(Age::years).toList(),
                y,
                cases.stream()
                        .map(drawn -> drawn.bars(Numbers.from(ages, age -> mean.apply(drawn.value(), age))))
                        .toList()));
    }
}
