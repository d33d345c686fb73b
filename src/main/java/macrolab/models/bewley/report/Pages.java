package macrolab.models.bewley.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.StandardPages;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Production;
import macrolab.models.bewley.solver.Inputs;
import macrolab.models.bewley.solver.Series;
import macrolab.models.bewley.solver.Solution;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.solver.Transition;
import macrolab.numerics.Monitor;

/** Arranges the exhibits. A page with nothing to show stays, and says why, so that tabs do not move. */
public final class Pages {
    static final String NO_TRANSITION = "There is no transition to show. It takes a reform that is solved.";

    private final List<Solution> solutions;
    private final Inputs units;

    public Pages(List<Solution> solutions) {
        this.solutions = solutions;
        units = solutions.get(0).inputs();
    }

    public List<Page> all(Page numbers, MarketFigure marketFigure, Monitor monitor) {
        Cases<SteadyState> longRuns = Cases.of(solutions, Solution::longRun);
        if (longRuns.isEmpty()) {
            return StandardPages.nothingToShow(solutions, numbers);
        }
        Cases<Transition> transitions = Cases.of(solutions, Solution::transition);
        boolean production = units.economy().market() instanceof Production;
        HouseholdFigures households = new HouseholdFigures(longRuns);
        DistributionFigures distribution = new DistributionFigures(longRuns);
        PathFigures paths = new PathFigures(transitions, units);
        WelfareFigures welfare = new WelfareFigures(solutions, longRuns.first());
        Panel valueFunctions = households.values();
        Panel saving = households.saving();
        Panel wealth = distribution.wealth();
        Panel lorenz = distribution.lorenz();
        Page ofPaths = production
                ? Page.of(
                        "Paths",
                        paths.of("Capital", Series.CAPITAL, Series.OUTPUT, Series.LABOUR),
                        paths.of("Interest rate", Series.INTEREST_RATE, Series.AFTER_TAX_RATE),
                        paths.of("Wage", Series.WAGE),
                        paths.of("Consumption", Series.CONSUMPTION))
                : Page.of(
                        "Paths",
                        paths.of("Interest rate", Series.INTEREST_RATE),
                        paths.of("Bond price", Series.BOND_PRICE),
                        paths.of("Household debt", Series.HOUSEHOLD_DEBT),
                        paths.of("Consumption", Series.CONSUMPTION));
        Panel market = marketFigure.panel(longRuns.all(), units, monitor);
        Panel change = transitions.isEmpty() ? valueFunctions : ofPaths.panels().get(0);
        Panel inequality = production
                ? paths.of("Inequality over time", Series.WEALTH_GINI, Series.AT_LIMIT, Series.HOUSEHOLD_DEBT)
                : paths.of("Inequality over time", Series.CONSUMPTION_GINI, Series.AT_LIMIT);
        List<Page> pages = new ArrayList<>(List.of(
                Page.of("Overview", market, wealth, change, welfare.isEmpty() ? saving : welfare.byWealth()),
                Page.of("Households", valueFunctions, saving, households.consumption(), households.hoursOrPropensity()),
                Page.of("Distribution", wealth, lorenz, distribution.quintiles(), distribution.byIncome()),
                ofPaths,
                Page.of("Inequality", distribution.overTime(transitions, units.periodsPerYear()), inequality),
                welfare.page()));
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
        String balancing = ((Production) last.market()).balancedBy().key();
        return Stream.of(Series.TRANSFER, Series.LABOUR_TAX, Series.CAPITAL_TAX, Series.PURCHASES, Series.DEBT)
                .sorted(Comparator.comparing(kind -> !kind.measure().key().equals(balancing)))
                .toArray(Series[]::new);
    }
}
