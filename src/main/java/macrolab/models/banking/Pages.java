package macrolab.models.banking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Outcome;
import macrolab.experiment.Report;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.numerics.Monitor;

/** Arranges the exhibits. A page with nothing to show stays, and says why, so that tabs do not move. */
final class Pages {
    private final List<Solution> solutions;

    Pages(List<Solution> solutions) {
        this.solutions = solutions;
    }

    List<Page> all(List<Outcome> outcomes, Monitor monitor) {
        Page numbers = Page.of("Numbers", Panel.of(Report.valueTable(Measures.headline(), outcomes)));
        List<Drawn<LongRun>> longRuns = drawn(Solution::longRun);
        if (longRuns.isEmpty()) {
            return List.of(
                    Page.of(
                            "Overview",
                            Panel.empty("Nothing to show", solutions.get(0).failure())),
                    numbers);
        }
        LongRun reference = longRuns.get(0).value();
        boolean dated =
                solutions.stream().anyMatch(solution -> solution.schedule().periods() > 0);
        boolean passing = solutions.size() > 1 && solutions.stream().skip(1).allMatch(Solution::passes);
        List<Drawn<Transition>> transitions = drawn(this::shownTransition);
        HouseholdFigures households = new HouseholdFigures(reference, drawn(Pages::rulesAtTheSwitch), dated);
        PolicyFigures policy = new PolicyFigures(drawn(solution -> Optional.of(solution.schedule())));
        DistributionFigures distribution = new DistributionFigures(longRuns);
        PathFigures paths = new PathFigures(reference, transitions, passing);
        WelfareFigures welfare = new WelfareFigures(reference, solutions);
        AccountTables accounts = new AccountTables(longRuns);
        Panel netWorth = distribution.netWorth();
        Panel spending = paths.spending();
        Panel values = households.values();
        Panel overTime = distribution.overTime(transitions);
        Panel fifths = paths.consumptionByFifth(monitor);
        Panel byGroup = welfare.byGroup();
        Panel split = welfare.split();
        Panel revenue = Panel.of(accounts.revenueFigure());
        List<Page> pages = new ArrayList<>(List.of(
                // After a shock that passes, the long runs are the same and the average gain is near zero.
                passing
                        ? Page.of("Overview", policy.moving().orElse(overTime), fifths, spending, byGroup)
                        : Page.of("Overview", values, netWorth, spending, solutions.size() > 1 ? split : revenue),
                Page.of("Policy", policy.inflation(), policy.billRate(), spending, byGroup),
                Page.of(
                        "Households",
                        households.saving(),
                        households.consumption(),
                        households.work(),
                        households.housing()),
                Page.of(
                        "Distribution",
                        netWorth,
                        distribution.financialAssets(),
                        distribution.lorenz(),
                        distribution.groups()),
                Page.of(
                        "Paths",
                        spending,
                        paths.of(Aggregate.DEPOSITS),
                        paths.of(Aggregate.LOANS),
                        paths.of(Aggregate.HOUSING)),
                Page.of(
                        "Transition",
                        overTime,
                        fifths,
                        paths.of(Aggregate.GNP),
                        passing ? values : paths.of(Aggregate.CONSUMPTION)),
                new Page("Welfare", welfare.page(split)),
                Page.of("Government", spending, paths.fund(), revenue, Panel.of(accounts.revenueTable())),
                Page.of("Accounts", Panel.of(accounts.balanceSheets()), Panel.of(accounts.nationalAccounts()))));
        if (solutions.stream().anyMatch(solution -> solution.inputs().economy().hasAggregateShocks())) {
            pages.add(new CycleFigures(reference, drawn(Solution::cycles), drawn(Solution::test)).page());
        }
        pages.add(numbers);
        return pages;
    }

    private static Optional<DecisionRules> rulesAtTheSwitch(Solution solution) {
        return solution.transition()
                .map(transition -> transition.dynamics().dated().first())
                .or(() -> solution.longRun().map(LongRun::rules));
    }

    /** A reform that could not start from the baseline has no path to show beside it. */
    private Optional<Transition> shownTransition(Solution solution) {
        return solution.isReform() ? solution.switchFromBaseline() : solution.transition();
    }

    private <T> List<Drawn<T>> drawn(Function<Solution, Optional<T>> part) {
        return CaseSolution.drawn(solutions, part);
    }
}
