package macrolab.models.bewley.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.StandardPages;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Open;
import macrolab.models.bewley.economy.Production;
import macrolab.models.bewley.solver.Inputs;
import macrolab.models.bewley.solver.Series;
import macrolab.models.bewley.solver.Solution;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.solver.Transition;

/** Arranges the exhibits. A page with nothing to show stays, and says why, so that tabs do not move. */
public record Pages(List<Solution> solutions) {
    static final String NO_TRANSITION = "There is no transition to show. It takes a reform that is solved.";

    public List<Page> all(Page numbers, Supplier<Panel> market) {
        Cases<SteadyState> longRuns = Cases.of(solutions, Solution::longRun);
        if (longRuns.isEmpty()) {
            return StandardPages.nothingToShow(solutions, numbers);
        }
        Inputs units = solutions.get(0).inputs();
        Cases<Transition> transitions = Cases.of(solutions, Solution::transition);
        boolean production = units.economy().market().home() instanceof Production;
        HouseholdFigures households = new HouseholdFigures(longRuns);
        DistributionFigures distribution = new DistributionFigures(longRuns);
        PathFigures paths = new PathFigures(transitions, units);
        WelfareFigures welfare = new WelfareFigures(solutions, longRuns.first());
        boolean open = longRuns.values().anyMatch(steady -> steady.economy().market() instanceof Open);
        Page ofPaths = Page.ofFigures("Paths", () -> production ? paths.ofProduction(open) : paths.ofExchange());
        Series[] inequality = production
                ? new Series[] {Series.WEALTH_GINI, Series.AT_LIMIT, Series.HOUSEHOLD_DEBT}
                : new Series[] {Series.CONSUMPTION_GINI, Series.AT_LIMIT};
        // It solves households, so it cannot wait until the solve's monitor is out of date.
        Panel supply = market.get();
        List<Page> pages = new ArrayList<>(List.of(
                Page.ofFigures(
                        "Overview",
                        () -> List.of(
                                supply,
                                distribution.wealth(),
                                transitions.isEmpty()
                                        ? households.values()
                                        : ofPaths.panels().get(0),
                                welfare.isEmpty() ? households.saving() : welfare.byWealth())),
                Page.ofFigures("Households", households::panels),
                Page.onDemand("Distribution", distribution::panels),
                ofPaths,
                Page.ofFigures(
                        "Inequality",
                        () -> List.of(
                                distribution.overTime(transitions, units.periodsPerYear()),
                                paths.of("Inequality over time", inequality),
                                paths.consumptionByFifth(),
                                paths.savingByFifth())),
                Page.onDemand("Welfare", welfare::panels)));
        if (production) {
            Panel budget = AccountTables.budget(longRuns.map(SteadyState::accounts));
            pages.add(Page.of("Government", paths.of("Policy over time", policies()), budget));
        }
        pages.add(numbers);
        return pages;
    }

    /** The instrument that balances the last case's budget comes first. */
    private Series[] policies() {
        Economy last = solutions.get(solutions.size() - 1).inputs().economy();
        String balancing = ((Production) last.market().home()).balancedBy().key();
        return Stream.of(Series.TRANSFER, Series.LABOUR_TAX, Series.CAPITAL_TAX, Series.PURCHASES, Series.DEBT)
                .sorted(Comparator.comparing(kind -> !kind.measure().key().equals(balancing)))
                .toArray(Series[]::new);
    }
}
