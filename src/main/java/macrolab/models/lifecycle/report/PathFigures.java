package macrolab.models.lifecycle.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.monetary.Calendar;
import macrolab.experiment.monetary.PolicyFigures;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.Paths;
import macrolab.models.lifecycle.solver.Course;
import macrolab.models.lifecycle.solver.PublicYear;
import macrolab.models.lifecycle.solver.Solution;

/** The government and the aggregates in the years after the news. */
final class PathFigures {
    private static final int YEARS_AFTER = 30;
    private static final List<Yearly> BUDGET =
            List.of(Yearly.TAXES, Yearly.ESTATES, Yearly.PENSIONS, Yearly.REAL_INTEREST, Yearly.G);
    private static final String NO_PATH =
            "There is no transition to show. It takes a reform that starts from the baseline's households.";

    private final Paths<Course> paths;
    private final Cases<PublicYear> longRuns;
    private final Money money;

    PathFigures(List<Solution> solutions, Money money) {
        this.money = money;
        longRuns = Cases.of(solutions, solution -> solution.longRun().map(Solution.Settled::government));
        int dated = solutions.stream()
                .mapToInt(solution -> solution.schedule().periods())
                .max()
                .orElse(0);
        paths = new Paths<>(
                Cases.of(solutions, Solution::course),
                Calendar.YEARS,
                Paths.counting(PolicyFigures.outlasting(dated, YEARS_AFTER, 1)),
                LineFigure.Style.LINE,
                NO_PATH);
    }

    Panel of(Yearly... amounts) {
        return paths.panel(
                amounts[0].label(),
                List.of(amounts),
                amount -> new Paths.Series<>(
                        Chart.of(
                                        "path-" + Format.slug(amount.key()),
                                        amount.label(),
                                        "For each household. The reform is announced at year 0.")
                                .y(Axis.of(amount.label(), Money.UNIT)),
                        course -> money.of(course.path(amount::of)),
                        OptionalDouble.of(money.of(amount.of(longRuns.first())))));
    }

    Panel budgetOverTime() {
        Chart chart = Chart.of(
                        "budget-over-time", "The budget over time", "Changes from the baseline, for each household.")
                .axes(Calendar.YEARS, Chart.fromZero("Change", Money.UNIT));
        return paths.cases()
                .views(
                        chart,
                        NO_PATH,
                        drawn -> BUDGET.stream()
                                .map(item -> {
                                    int place = BUDGET.indexOf(item) + 1;
                                    Numbers changes = money.of(
                                            drawn.value().path(year -> item.of(year) - item.of(longRuns.first())));
                                    return LineFigure.Line.of(
                                            item == Yearly.G ? "Spending g" : item.label(),
                                            new Ink(item == Yearly.G ? 7 : place, place, false),
                                            paths.dates(),
                                            changes.first(paths.dates().size()));
                                })
                                .toList());
    }

    Panel budgetTable() {
        Cases.Columns<PublicYear> table = longRuns.table(
                "budget",
                "The budget in the long run",
                "Dollars a year for each household. Taxes and estates pay for the other three.");
        Stream.concat(BUDGET.stream(), Stream.of(Yearly.DEBT, Yearly.HELD_ABROAD))
                .forEach(item -> table.row(item.label(), 0, year -> money.dollars() * item.of(year)));
        return table.panel();
    }
}
