package macrolab.models.bewley;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Gauge;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;

/** The named values of an outcome: what they mean, and how each is read off a solution. */
final class Measures {
    static final int QUINTILES = 5;
    static final String GAIN = "% of consumption";

    private final List<Gauge<Solution>> headline = new ArrayList<>();
    private final List<Gauge<Solution>> all = new ArrayList<>();

    Measures(boolean production) {
        headline.addAll(List.of(
                gain("welfare", "Welfare gain", w -> w.withTransition().overall()),
                gain(
                        "welfareSteadyState",
                        "Gain from birth into the new steady state",
                        w -> w.steadyStates().overall()),
                gain(
                        "welfareMean",
                        "Mean of households' gains",
                        w -> w.withTransition().mean()),
                share("shareGaining", "Households who gain", Welfare::withTransition),
                share(
                        "shareGainingSteadyState",
                        "Who gain at long-run prices and present wealth",
                        Welfare::steadyStates)));
        Stream.concat(Series.of(production).stream(), Stream.of(Series.CONSUMPTION_GINI))
                .distinct()
                .forEach(kind -> headline.add(Gauge.of(kind.measure(), Solution::longRun, kind::of)));
        headline.add(new Gauge<>(
                Measure.level("annualRate", "Interest rate", "% a year", 3),
                s -> s.longRun()
                        .map(steady -> s.inputs().yearly(steady.accounts().interestRate()))));
        headline.add(new Gauge<>(
                Measure.level("risklessRate", "Interest rate without risk", "% a year", 3),
                s -> s.longRun().map(steady -> s.inputs().yearly(steady.risklessRate()))));
        if (production) {
            headline.addAll(ofProduction());
        }
        headline.addAll(List.of(
                longRun("marketError", "Excess supply of assets", "share of output", 10, SteadyState::marketError),
                longRun(
                        "marketTolerance",
                        "Tolerance for that excess",
                        "share of output",
                        10,
                        s -> s.computation().method().marketTolerance()),
                Gauge.of(
                        Measure.comparison(
                                "transitionError", "Largest excess in the transition", "share of output", 10),
                        Solution::transition,
                        Transition::error),
                Gauge.of(
                        Measure.comparison("horizonUsed", "Horizon", "periods", 0),
                        Solution::transition,
                        Transition::horizon),
                longRun(
                        "gridTop",
                        "Top of the asset grid",
                        "goods",
                        1,
                        s -> s.grid().top())));
        all.addAll(headline);
        all.add(gain("welfareLowestIncome", "Welfare gain: lowest income", w -> ofRank(w, ranked -> ranked.get(0))));
        all.add(gain(
                "welfareHighestIncome",
                "Welfare gain: highest income",
                w -> ofRank(w, ranked -> ranked.get(ranked.size() - 1))));
        IntStream.rangeClosed(1, QUINTILES)
                .forEach(fifth -> all.add(gain(
                        "welfareQuintile" + fifth,
                        "Welfare gain: wealth quintile " + fifth,
                        w -> w.withTransition().ofQuantile(fifth - 1, QUINTILES))));
    }

    List<Measure> all() {
        return Gauge.measures(all);
    }

    /** Those that no other table shows better. */
    List<Measure> headline() {
        return Gauge.measures(headline);
    }

    /** @param wanted which values to compute */
    Outcome outcome(Solution solution, Predicate<String> wanted) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        solution.transition()
                .ifPresent(transition -> transition
                        .series()
                        .forEach((kind, path) -> series.put(kind.measure().key(), path)));
        return solution.outcome(() -> Sentences.summary(solution), Gauge.values(all, solution, wanted), series);
    }

    private static List<Gauge<Solution>> ofProduction() {
        return List.of(
                new Gauge<>(
                        Measure.level("capitalToOutput", "Capital", "years of output", 4),
                        s -> s.longRun()
                                .map(steady -> steady.accounts().capital()
                                        / steady.accounts().output()
                                        / s.inputs().periodsPerYear())),
                longRun(
                        "savingRate",
                        "Gross saving",
                        "% of output",
                        2,
                        s -> 100
                                * (1
                                        - (s.population().consumption()
                                                        + s.accounts().fiscal().purchases())
                                                / s.accounts().output())),
                longRun(
                        "precautionaryCapital",
                        "Capital beyond that without risk",
                        "%",
                        2,
                        Measures::precautionaryCapital),
                longRun(
                        "topTenthWealth",
                        "Wealth of the richest tenth",
                        "% of all",
                        1,
                        s -> 100 * (1 - s.population().wealth().lorenz(0.9))),
                longRun("hours", "Hours", "a head", 4, s -> s.population().hours()));
    }

    /** Per unit of labour, and at the same capital tax. */
    private static double precautionaryCapital(SteadyState steady) {
        Accounts accounts = steady.accounts();

        return 100
                * (accounts.capital()
                                / accounts.labour()
                                / ((Production) steady.economy().market()).intensity(steady.risklessRate())
                        - 1);
    }

    private static double ofRank(Welfare welfare, Function<List<Integer>, Integer> pick) {
        Welfare.View view = welfare.withTransition();
        return view.ofIncome(pick.apply(view.households().period().income().ranked()));
    }

    private static Gauge<Solution> longRun(
            String key, String label, String unit, int decimals, ToDoubleFunction<SteadyState> read) {
        return Gauge.of(Measure.level(key, label, unit, decimals), Solution::longRun, read);
    }

    private static Gauge<Solution> gain(String key, String label, ToDoubleFunction<Welfare> read) {
        return Gauge.of(Measure.comparison(key, label, GAIN, 3), Solution::welfare, w -> 100 * read.applyAsDouble(w));
    }

    private static Gauge<Solution> share(String key, String label, Function<Welfare, Welfare.View> view) {
        return Gauge.of(
                Measure.comparison(key, label, "%", 1),
                Solution::welfare,
                w -> 100 * view.apply(w).shareGaining());
    }
}
