package macrolab.models.banking.report;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Gauges;
import macrolab.experiment.pages.IncomeUnits;
import macrolab.models.banking.economy.Arrangement;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Schedule;
import macrolab.models.banking.economy.ShockProcess;
import macrolab.models.banking.solver.Group;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.SteadyStateBenefit;
import macrolab.models.banking.solver.Welfare;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.transition.Cycles;
import macrolab.models.banking.solver.transition.ExpectedPath;
import macrolab.models.banking.solver.transition.Histories;
import macrolab.models.banking.solver.transition.SpendingCheck;
import macrolab.numerics.Estimate;

/** The named values of an outcome: what they mean, and how each is read off a solution. */
public final class Measures {
    static final int QUINTILES = 5;
    static final String REAL_DEPOSIT_RATE = "realDepositRate";
    static final String REAL_LOAN_RATE = "realLoanRate";

    private static final String PER_HEAD = "per head";
    private static final String PER_PERIOD = "per head a period";
    private static final String OF_WEALTH = "% of wealth";
    private static final String YEARS = "years of GNP";
    private static final Gauges<Solution> GAUGES = new Gauges<>();

    /** Those that no other table shows better. */
    static final List<Measure> HEADLINE = headline();

    public static final List<Measure> ALL = withBreakdowns();

    private Measures() {}

    /**
     * A solution's sentence, values and series.
     *
     * @param wanted which values to compute
     */
    public static Outcome outcome(Solution solution, Predicate<String> wanted) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        solution.switchFromBaseline().ifPresent(transition -> {
            for (Aggregate aggregate : Aggregate.values()) {
                series.put(aggregate.key(), transition.mean(aggregate));
            }
            series.put("residual", transition.mean(ExpectedPath::residual));
            series.put("fund", transition.mean(ExpectedPath::fund));
            series.put("inflation", transition.expected(Arrangement::inflation));
            series.put("billRate", transition.expected(Arrangement::billRate));
            series.put(REAL_DEPOSIT_RATE, transition.expectedOf(ImpliedRates::realOnDeposits));
            series.put(REAL_LOAN_RATE, transition.expectedOf(ImpliedRates::realOnLoans));
            series.put(
                    "taxRate",
                    transition.expectedOf(
                            (economy, z) -> 100 * economy.policy().get(z).taxRate()));
        });
        return solution.outcome(() -> Sentences.summary(solution), GAUGES.values(solution, wanted), series);
    }

    private static List<Measure> headline() {
        GAUGES.of(solution -> solution.welfare().map(Welfare::overall))
                .gain("welfare", "Welfare gain M", OF_WEALTH, 3, Welfare.Benefit::total)
                .gain("welfarePrivate", "Private part M1", OF_WEALTH, 3, Welfare.Benefit::fromPrivate)
                .gain("welfarePublic", "Public part M2", OF_WEALTH, 3, Welfare.Benefit::fromPublic)
                .gain("shareGaining", "Households who gain", "%", 1, Welfare.Benefit::gaining);
        GAUGES.ofSlow(Solution::expectedWelfare)
                .gain("welfareExpected", "M with expected utility of g", OF_WEALTH, 3, Estimate::value)
                .gain("welfareExpectedError", "Standard error of that M", OF_WEALTH, 3, Estimate::standardError);
        GAUGES.of(Solution::steadyStateBenefit)
                .gain("welfareSteadyState", "Gain across steady states S", OF_WEALTH, 3, SteadyStateBenefit::total);
        ToDoubleFunction<Decision> taxRate = d -> 100 * d.budget().policy().taxRate();
        GAUGES.of(Solution::longRun)
                .level("g", "Government spending g", PER_PERIOD, 6, LongRun::g)
                .level("gnp", "GNP", PER_PERIOD, 6, LongRun::gnp)
                .level("output", "Goods output", PER_PERIOD, 6, total(Decision::output))
                .level("consumption", "Consumption c", PER_PERIOD, 6, total(Decision::consumption))
                .level("housing", "Housing", PER_HEAD, 6, total(Decision::nextHouse))
                .level("deposits", "Deposits", PER_HEAD, 6, total(Decision::deposits))
                .level("loans", "Loans", PER_HEAD, 6, total(Decision::loans))
                .level("employment", "Employment", "% of households", 2, total(d -> 100 * d.work()))
                .level("ownership", "Home ownership", "% of households", 2, total(d -> d.nextHouse() > 0 ? 100 : 0))
                .level("wealthGini", "Gini of net worth", "", 3, Measures::wealthGini)
                .level("taxRate", "Tax rate", "%", 3, total(taxRate));
        GAUGES.ofSlow(Measures::volatility).level("gnpVolatility", "GNP volatility", "%", 3, percent -> percent);
        GAUGES.ofSlow(solution -> solution.cycles().map(Cycles::volatility))
                .level("gnpVolatilityError", "Standard error of that volatility", "%", 3, Estimate::standardError);
        GAUGES.of(Measures::lowestG).level("lowestG", "Lowest g on any path tested", PER_PERIOD, 6, g -> g);
        GAUGES.of(solution -> solution.longRun().map(LongRun::grid))
                .diagnostic("gridPoints", "Asset grid", "points", 0, AssetGrid::size);
        return GAUGES.measures();
    }

    private static List<Measure> withBreakdowns() {
        Gauges<Solution>.Part<LongRun> longRun = GAUGES.of(Solution::longRun);
        for (Aggregate stock : List.of(Aggregate.HOUSING, Aggregate.DEPOSITS, Aggregate.LOANS)) {
            longRun.level(stock.key() + "ToGnp", stock.label(), YEARS, 4, l -> l.mean(stock) / l.annualGnp());
        }
        longRun.level(
                "topTenthWealth",
                "Wealth of the richest tenth",
                "% of all",
                1,
                l -> 100 * (1 - l.crossSection().netWorth().lorenz(0.9)));
        longRun.level(
                "topPercentWealth",
                "Wealth of the richest percent",
                "% of all",
                1,
                l -> 100 * (1 - l.crossSection().netWorth().lorenz(0.99)));
        longRun.level("spendingToGnp", "Government spending", "% of GNP", 3, l -> 100 * l.g() / l.gnp());
        ToDoubleFunction<Decision> billRate =
                d -> Economy.annualPercent(d.budget().policy().billRate());
        longRun.level("longRunBillRate", "T-bill rate in the long run", "% a year", 2, total(billRate));
        longRun.level(
                REAL_DEPOSIT_RATE,
                "Real deposit rate after tax",
                "% a year",
                2,
                meanOverZ(ImpliedRates::realOnDeposits));
        longRun.level(REAL_LOAN_RATE, "Real loan rate after tax", "% a year", 2, meanOverZ(ImpliedRates::realOnLoans));
        GAUGES.where(solution -> solution.welfare().isPresent())
                .change(
                        "welfareYears",
                        "Welfare gain for each household",
                        IncomeUnits.YEARS,
                        3,
                        solution -> new GainUnit(true, GainUnit.before(solution).annualIncome())
                                .total(solution.welfare().orElseThrow().overall()));
        for (Revenue source : Revenue.values()) {
            String label = source.label() + (source == Revenue.INFLATION ? " tax" : "");
            longRun.level(source.key(), label, PER_PERIOD, 6, source::of);
        }
        GAUGES.of(Solution::steadyStateBenefit)
                .gain("welfareSteadyStatePrivate", "Private part S1", OF_WEALTH, 3, SteadyStateBenefit::fromPrivate)
                .gain("welfareSteadyStatePublic", "Public part S2", OF_WEALTH, 3, SteadyStateBenefit::fromPublic);
        for (Group group : EnumSet.complementOf(EnumSet.of(Group.ALL))) {
            String whose = ": " + group.label().toLowerCase(Locale.ROOT);
            gain(Format.capitalised(group.key()), whose, w -> w.of(group).total());
        }
        IntStream.rangeClosed(1, QUINTILES)
                .forEach(k -> gain(
                        "Quintile" + k,
                        ": wealth quintile " + k,
                        w -> w.ofQuantile(k - 1, QUINTILES).total()));
        gain("TopPercent", ": richest percent", w -> w.ofQuantile(99, 100).total());
        IntStream.rangeClosed(1, ShockProcess.MOST_AGGREGATE_STATES)
                .forEach(z -> gain("Z" + z, " from a switch in z = " + z, w -> startingIn(w, z)));
        return GAUGES.measures();
    }

    private static void gain(String key, String whose, ToDoubleFunction<Welfare> read) {
        GAUGES.of(Solution::welfare).gain("welfare" + key, "Welfare gain" + whose, OF_WEALTH, 3, read);
    }

    private static ToDoubleFunction<LongRun> meanOverZ(ToDoubleBiFunction<Economy, Integer> rate) {
        return longRun -> Schedule.constant(longRun.economy())
                .expectedOf(rate, longRun.aggregateShares(), 1)
                .get(0);
    }

    private static double wealthGini(LongRun longRun) {
        return longRun.crossSection().netWorth().gini();
    }

    private static double startingIn(Welfare welfare, int z) {
        int states = welfare.aggregateStates();
        return states > 1 && z <= states ? welfare.startingIn(z - 1, gain -> 1).total() : Double.NaN;
    }

    private static Optional<Double> volatility(Solution solution) {
        return solution.inputs().economy().hasAggregateShocks()
                ? solution.cycles().map(cycles -> cycles.volatility().value())
                : solution.longRun().map(steady -> 0.0);
    }

    private static Optional<Double> lowestG(Solution solution) {
        return Stream.of(
                        solution.test().map(SpendingCheck::worst),
                        solution.cycles().map(Cycles::histories).map(Histories::lowest))
                .flatMap(Optional::stream)
                .map(SpendingCheck.Trial::lowest)
                .min(Comparator.naturalOrder());
    }

    private static ToDoubleFunction<LongRun> total(ToDoubleFunction<Decision> flow) {
        return longRun -> longRun.crossSection().total(flow);
    }
}
