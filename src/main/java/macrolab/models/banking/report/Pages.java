package macrolab.models.banking.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.monetary.Calendar;
import macrolab.experiment.monetary.PolicyFigures;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.IncomeUnits;
import macrolab.experiment.pages.StandardPages;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.DecisionRules;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.transition.Transition;

/** Arranges the exhibits. A page with nothing to show stays, and says why, so that tabs do not move. */
public final class Pages {
    private Pages() {}

    public static List<Page> of(List<Solution> solutions, List<Outcome> outcomes) {
        Page numbers = StandardPages.numbers(Measures.HEADLINE, outcomes);
        Cases<LongRun> longRuns = Cases.of(solutions, Solution::longRun);
        if (longRuns.isEmpty()) {
            return StandardPages.nothingToShow(solutions, numbers);
        }
        LongRun reference = longRuns.first();
        boolean dated =
                solutions.stream().anyMatch(solution -> solution.schedule().periods() > 0);
        boolean passing = solutions.size() > 1 && solutions.stream().skip(1).allMatch(Solution::passes);
        // A reform that could not start from the baseline has no path to show beside it.
        Cases<Transition> transitions =
                Cases.of(solutions, each -> each.isReform() ? each.switchFromBaseline() : each.transition());
        HouseholdFigures households =
                new HouseholdFigures(reference, Cases.of(solutions, Pages::rulesAtTheSwitch), dated);
        PolicyFigures policy = new PolicyFigures(
                Cases.of(solutions, solution -> Optional.of(solution.schedule())), Economy.PERIODS_A_YEAR);
        DistributionFigures distribution = new DistributionFigures(longRuns);
        PathFigures paths = new PathFigures(reference, transitions, passing);
        WelfareFigures welfare = new WelfareFigures(reference, solutions);
        Calendar calendar = Calendar.of(solutions.get(0));
        AccountTables accounts = new AccountTables(longRuns);

        List<Page> pages = new ArrayList<>(List.of(
                // After a shock that passes, the long runs are the same and the average gain is near zero.
                calendar.ofFigures(
                        "Overview",
                        () -> passing
                                ? List.of(
                                        policy.moving().orElseGet(() -> distribution.overTime(transitions)),
                                        paths.consumptionByFifth(),
                                        paths.spending(),
                                        welfare.byGroup())
                                : List.of(
                                        households.values(),
                                        distribution.netWorth(),
                                        paths.spending(),
                                        solutions.size() > 1 ? welfare.split() : accounts.revenueFigure())),
                calendar.ofFigures(
                        "Policy",
                        () -> List.of(policy.inflation(), policy.billRate(), paths.spending(), welfare.byGroup())),
                Page.ofFigures("Households", households::rules),
                Page.onDemand(
                        "Distribution",
                        () -> List.of(
                                distribution.netWorth(),
                                distribution.financialAssets(),
                                distribution.lorenz(),
                                distribution.groups())),
                calendar.ofFigures(
                        "Paths",
                        () -> List.of(
                                paths.spending(),
                                paths.of(Aggregate.DEPOSITS),
                                paths.of(Aggregate.LOANS),
                                paths.of(Aggregate.HOUSING))),
                calendar.ofFigures(
                        "Transition",
                        () -> List.of(
                                distribution.overTime(transitions),
                                paths.consumptionByFifth(),
                                paths.of(Aggregate.GNP),
                                passing ? households.values() : paths.of(Aggregate.CONSUMPTION))),
                Page.onDemand("Welfare", welfare::panels),
                calendar.onDemand(
                        "Government",
                        () -> List.of(
                                paths.spending(), paths.fund(), accounts.revenueFigure(), accounts.revenueTable())),
                Page.onDemand("Accounts", () -> List.of(accounts.balanceSheets(), accounts.nationalAccounts()))));
        if (solutions.stream().anyMatch(solution -> solution.inputs().economy().hasAggregateShocks())) {
            pages.add(Page.onDemand(
                    "Cycles",
                    new CycleFigures(
                                    reference,
                                    Cases.of(solutions, Solution::cycles),
                                    Cases.of(solutions, Solution::test))::panels));
        }
        pages.add(numbers);
        return new IncomeUnits(reference.gnp(), Economy.PERIODS_A_YEAR)
                .onto(pages, solutions.get(0).subject().settings());
    }

    private static Optional<DecisionRules> rulesAtTheSwitch(Solution solution) {
        return solution.transition()
                .map(transition -> transition.dynamics().dated().first())
                .or(() -> solution.longRun().map(LongRun::rules));
    }
}
