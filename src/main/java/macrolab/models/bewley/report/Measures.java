package macrolab.models.bewley.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Gauges;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Production;
import macrolab.models.bewley.solver.GridFigures;
import macrolab.models.bewley.solver.Series;
import macrolab.models.bewley.solver.Solution;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.solver.Transition;
import macrolab.models.bewley.solver.Welfare;
import macrolab.models.bewley.solver.households.Method;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.sequence.AssetGrid;

/** The named values of an outcome: what they mean, and how each is read off a solution. */
public final class Measures {
    public static final int MOST_TYPES = 7;

    static final int QUINTILES = 5;
    static final String GAIN = "% of consumption";
    private static final String OF_OUTPUT = "share of output";

    private final Gauges<Solution> gauges = new Gauges<>();
    private final List<Measure> headline;

    public Measures(boolean production) {
        Gauges<Solution>.Part<Welfare.View> gains = gauges.of(s -> s.welfare().map(Welfare::withTransition));
        Gauges<Solution>.Part<Welfare.View> longRunGains = gauges.of(Solution::longRunGains);
        gains.gain("welfare", "Welfare gain", GAIN, 3, Welfare.View::overall);
        longRunGains.gain(
                "welfareSteadyState", "Gain from birth into the new steady state", GAIN, 3, Welfare.View::overall);
        gains.gain("welfareMean", "Mean of households' gains", GAIN, 3, Welfare.View::mean)
                .gain("shareGaining", "Households who gain", "%", 1, Welfare.View::shareGaining);
        String whoGain = "Who gain at long-run prices and present wealth";
        longRunGains.gain("shareGainingSteadyState", whoGain, "%", 1, Welfare.View::shareGaining);
        Gauges<Solution>.Part<SteadyState> longRun = gauges.of(Solution::longRun);
        Stream.concat(Series.of(production).stream(), Stream.of(Series.CONSUMPTION_GINI, Series.WEALTH_GINI))
                .distinct()
                .forEach(kind -> longRun.add(kind.measure(), kind::of));
        Gauges<Solution>.Part<Population> population =
                gauges.of(s -> s.longRun().map(SteadyState::population));
        population.level("mpc", "Mean propensity to consume", "% of a windfall", 1, Population::meanPropensity);
        yearly("annualRate", "Interest rate", s -> s.accounts().interestRate());
        yearly("risklessRate", "Interest rate without risk", SteadyState::risklessRate);
        if (production) {
            gauges.of(s -> s.longRun()
                            .map(l -> l.accounts().capital()
                                    / l.accounts().output()
                                    / s.inputs().periodsPerYear()))
                    .level("capitalToOutput", "Capital", "years of output", 4, years -> years);
            longRun.level("savingRate", "Gross saving", "% of output", 2, Measures::savingRate)
                    .level("precautionaryCapital", "Capital beyond that without risk", "%", 2, Measures::precaution);
            population
                    .level("topTenthWealth", "Wealth of the richest tenth", "% of all", 1, Population::topTenth)
                    .level("hours", "Hours", "a head", 4, Population::hours);
            population.level(
                    "topPercentWealth",
                    "Wealth of the richest percent",
                    "% of all",
                    1,
                    households -> Double.isNaN(households.wealthGini())
                            ? Double.NaN
                            : 100 * (1 - households.wealth().lorenz(0.99)));
        }
        longRun.diagnostic("marketError", "Excess supply of assets", OF_OUTPUT, 10, SteadyState::marketError);
        gauges.of(s -> s.longRun().map(steady -> steady.computation().method()))
                .diagnostic("marketTolerance", "Tolerance for that excess", OF_OUTPUT, 10, Method::marketTolerance);
        gauges.of(Solution::transition)
                .pathDiagnostic("transitionError", "Largest excess in the transition", OF_OUTPUT, 10, Transition::error)
                .pathDiagnostic("horizonUsed", "Horizon", "periods", 0, Transition::horizon);
        gauges.of(s -> s.longRun().map(SteadyState::grid))
                .diagnostic("gridTop", "Top of the asset grid", "goods", 1, AssetGrid::top)
                .diagnostic("gridPoints", "Points of the asset grid", "", 0, AssetGrid::size);
        gauges.of(Solution::gridErrors)
                .diagnostic("giniError", "Estimated error of the Gini", "", 4, GridFigures::gini)
                .diagnostic("topTenthError", "Estimated error of the top tenth", "points", 2, GridFigures::topTenth)
                .diagnostic("mpcError", "Estimated error of the propensity", "points", 2, GridFigures::propensity);
        headline = gauges.measures();
        gains.gain("welfareLowestIncome", "Welfare gain: lowest income", GAIN, 3, view -> ofRank(view, 0))
                .gain("welfareHighestIncome", "Welfare gain: highest income", GAIN, 3, view -> ofRank(view, -1));
        IntStream.rangeClosed(1, QUINTILES).forEach(k -> {
            String label = "Welfare gain: wealth quintile " + k;
            gains.gain("welfareQuintile" + k, label, GAIN, 3, view -> view.ofQuantile(k - 1, QUINTILES));
        });
        IntStream.range(0, MOST_TYPES).forEach(type -> {
            String key = "Type" + (type + 1);
            String of = ": type " + (type + 1);
            Predicate<Population> has =
                    households -> households.period().income().types() > Math.max(1, type);
            gauges.of(s -> s.longRun().map(SteadyState::population).filter(has).map(all -> all.ofType(type)))
                    .level("assets" + key, "Assets" + of, "goods a head", 4, Population::assets)
                    .level("mpc" + key, "Propensity to consume" + of, "% of a windfall", 1, Population::meanPropensity);
            gauges.of(s -> s.welfare().map(Welfare::withTransition).filter(view -> has.test(view.households())))
                    .gain("welfare" + key, "Welfare gain" + of, GAIN, 3, view -> view.ofType(type));
        });
    }

    public List<Measure> all() {
        return gauges.measures();
    }

    /** Those that no other table shows better. */
    public List<Measure> headline() {
        return headline;
    }

    /**
     * Each solution's sentence, values and series.
     *
     * @param wanted which values to compute
     */
    public List<Outcome> outcomes(List<Solution> solutions, Predicate<String> wanted) {
        return solutions.stream().map(solution -> outcome(solution, wanted)).toList();
    }

    private Outcome outcome(Solution solution, Predicate<String> wanted) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        solution.transition()
                .map(Transition::series)
                .orElse(Map.of())
                .forEach((kind, path) -> series.put(kind.measure().key(), path));
        return solution.outcome(() -> Sentences.summary(solution), gauges.values(solution, wanted), series);
    }

    private void yearly(String key, String label, ToDoubleFunction<SteadyState> rate) {
        gauges.of(s -> s.longRun().map(steady -> s.inputs().yearly(rate.applyAsDouble(steady))))
                .level(key, label, "% a year", 3, percent -> percent);
    }

    private static double savingRate(SteadyState steady) {
        Accounts accounts = steady.accounts();
        return 100
                * (1
                        + (accounts.interestRate() * accounts.abroad()
                                        - steady.population().consumption()
                                        - accounts.fiscal().purchases())
                                / accounts.output());
    }

    /** Per unit of labour, and at the same capital tax. */
    private static double precaution(SteadyState steady) {
        double riskless = ((Production) steady.economy().market().home()).intensity(steady.risklessRate());
        return 100 * (steady.accounts().capital() / steady.accounts().labour() / riskless - 1);
    }

    /** @param rank from the lowest income at 0, or from the highest at −1 */
    private static double ofRank(Welfare.View view, int rank) {
        List<Integer> ranked = view.households().period().income().ranked();
        return view.ofIncome(ranked.get(Math.floorMod(rank, ranked.size())));
    }
}
