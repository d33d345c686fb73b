package macrolab.models.lifecycle.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.monetary.Calendar;
import macrolab.experiment.monetary.PolicyFigures;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.StandardPages;
import macrolab.models.lifecycle.solver.CrossSection;
import macrolab.models.lifecycle.solver.Solution;

/** Arranges the exhibits. A page with nothing to show stays, and says why, so that tabs do not move. */
public final class Pages {
    private Pages() {}

    public static List<Page> of(List<Solution> solutions, List<Outcome> outcomes) {
        Page numbers = StandardPages.numbers(Measures.HEADLINE, outcomes);
        Cases<CrossSection> households =
                Cases.of(solutions, solution -> solution.longRun().map(Solution.Settled::households));
        if (households.isEmpty()) {
            return StandardPages.nothingToShow(solutions, numbers);
        }
        Money money = new Money(solutions.get(0).dollars());
        ProfileFigures profiles = new ProfileFigures(households, money);
        GainFigures gains = new GainFigures(solutions, money);
        PathFigures paths = new PathFigures(solutions, money);
        PolicyFigures policy = new PolicyFigures(Cases.of(solutions, solution -> Optional.of(solution.schedule())), 1);
        Calendar calendar = Calendar.of(solutions.get(0));
        return List.of(
                calendar.ofFigures(
                        "Overview",
                        () -> List.of(
                                profiles.values(),
                                profiles.distribution(),
                                paths.of(Yearly.G),
                                gains.why(Grouping.AGE))),
                calendar.ofFigures(
                        "Policy",
                        () -> List.of(
                                policy.inflation(), policy.billRate(), gains.night(), gains.whoGains(Grouping.AGE))),
                Page.ofFigures(
                        "Who gains",
                        () -> Arrays.stream(Grouping.values())
                                .map(gains::whoGains)
                                .toList()),
                Page.ofFigures(
                        "Why",
                        () -> Arrays.stream(Grouping.values()).map(gains::why).toList()),
                Page.ofFigures("By age", profiles::byAge),
                Page.ofFigures("Beside the U.S.", profiles::besideTheData),
                calendar.ofFigures(
                        "Paths",
                        () -> List.of(
                                paths.of(Yearly.CONSUMPTION, Yearly.OUTPUT),
                                paths.of(Yearly.HOUSING),
                                paths.of(Yearly.DEPOSITS),
                                paths.of(Yearly.LOANS))),
                calendar.onDemand(
                        "Government",
                        () -> List.of(
                                paths.of(Yearly.DEBT, Yearly.HELD_ABROAD),
                                paths.budgetOverTime(),
                                gains.night(),
                                paths.budgetTable())),
                Page.onDemand("Gains", () -> List.of(gains.table())),
                numbers);
    }
}
