package macrolab.models.banking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Gauge;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;

/** The named values of an outcome: what they mean, and how each is read off a solution. */
final class Measures {
    private static final String PER_HEAD = "per head";
    private static final String PER_PERIOD = "per head a period";
    private static final String OF_WEALTH = "% of wealth";
    private static final String YEARS = "years of GNP";
    static final int QUINTILES = 5;

    private static final List<Gauge<Solution>> MAIN = main();
    private static final List<Gauge<Solution>> ENTRIES =
            Stream.concat(MAIN.stream(), breakdowns().stream()).toList();

    private Measures() {}

    static List<Measure> all() {
        return Gauge.measures(ENTRIES);
    }

    /** Those that no other table shows better. */
    static List<Measure> headline() {
        return Gauge.measures(MAIN);
    }

    /** @param wanted which values to compute */
    static Outcome outcome(Solution solution, Predicate<String> wanted) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        solution.switchFromBaseline().ifPresent(transition -> {
            for (Aggregate aggregate : Aggregate.values()) {
                series.put(aggregate.key(), transition.mean(aggregate));
            }
            series.put("residual", transition.mean(ExpectedPath::residual));
            series.put("fund", transition.mean(ExpectedPath::fund));
            series.put(Parameters.INFLATION.key(), transition.expected(Arrangement::inflation));
            series.put(Parameters.BILL_RATE.key(), transition.expected(Arrangement::billRate));
        });
        return solution.outcome(() -> Sentences.summary(solution), Gauge.values(ENTRIES, solution, wanted), series);
    }

    private static List<Gauge<Solution>> main() {
        return List.of(
                welfare("welfare", "Welfare gain M", w -> w.overall().total()),
                welfare("welfarePrivate", "Private part M1", w -> w.overall().fromPrivate()),
                welfare("welfarePublic", "Public part M2", w -> w.overall().fromPublic()),
                new Gauge<>(
                        Measure.comparison("shareGaining", "Households who gain", "%", 1),
                        s -> s.welfare().map(w -> 100 * w.overall().gaining())),
                new Gauge<>(
                        Measure.comparison("welfareExpected", "M with expected utility of g", OF_WEALTH, 3)
                                .simulated(),
                        s -> s.expectedWelfare().map(m -> 100 * m.value())),
                new Gauge<>(
                        Measure.comparison("welfareExpectedError", "Standard error of that M", OF_WEALTH, 3)
                                .simulated(),
                        s -> s.expectedWelfare().map(m -> 100 * m.standardError())),
                steadyState("welfareSteadyState", "Gain across steady states S", SteadyStateBenefit::total),
                longRun("g", "Government spending g", PER_PERIOD, 6, LongRun::g),
                longRun("gnp", "GNP", PER_PERIOD, 6, LongRun::gnp),
                longRun("output", "Goods output", PER_PERIOD, 6, total(Decision::output)),
                longRun("consumption", "Consumption c", PER_PERIOD, 6, total(Decision::consumption)),
                longRun("housing", "Housing", PER_HEAD, 6, total(Decision::nextHouse)),
                longRun("deposits", "Deposits", PER_HEAD, 6, total(Decision::deposits)),
                longRun("loans", "Loans", PER_HEAD, 6, total(Decision::loans)),
                longRun("employment", "Employment", "% of households", 2, total(d -> 100 * d.work())),
                longRun("ownership", "Home ownership", "% of households", 2, total(d -> d.nextHouse() > 0 ? 100 : 0)),
                longRun(
                        "wealthGini",
                        "Gini of net worth",
                        "",
                        3,
                        l -> l.census().netWorth().gini()),
                longRun(
                        "taxRate",
                        "Tax rate",
                        "%",
                        3,
                        total(d -> 100 * d.budget().policy().taxRate())),
                new Gauge<>(
                        Measure.level("gnpVolatility", "GNP volatility", "%", 3).simulated(),
                        s -> s.inputs().economy().hasAggregateShocks()
                                ? s.cycles().map(cycles -> cycles.volatility().value())
                                : s.longRun().map(steady -> 0.0)),
                new Gauge<>(
                        Measure.level("gnpVolatilityError", "Standard error of that volatility", "%", 3)
                                .simulated(),
                        s -> s.cycles().map(cycles -> cycles.volatility().standardError())),
                new Gauge<>(
                        Measure.level("lowestG", "Lowest g on any path tested", PER_PERIOD, 6),
                        s -> Stream.concat(
                                        s.test().map(EquilibriumTest::worst).stream(),
                                        s
                                                .cycles()
                                                .map(cycles ->
                                                        cycles.histories().lowest())
                                                .stream())
                                .map(EquilibriumTest.Trial::lowest)
                                .min(Comparator.naturalOrder())),
                longRun("gridPoints", "Asset grid", "points", 0, l -> l.grid().size()));
    }

    private static List<Gauge<Solution>> breakdowns() {
        List<Gauge<Solution>> entries = new ArrayList<>();
        entries.add(longRun("housingToGnp", "Housing", YEARS, 4, l -> l.mean(Aggregate.HOUSING) / l.annualGnp()));
        entries.add(longRun("depositsToGnp", "Deposits", YEARS, 4, l -> l.mean(Aggregate.DEPOSITS) / l.annualGnp()));
        entries.add(longRun("loansToGnp", "Loans", YEARS, 4, l -> l.mean(Aggregate.LOANS) / l.annualGnp()));
        entries.add(longRun("spendingToGnp", "Government spending", "% of GNP", 3, l -> 100 * l.g() / l.gnp()));
        entries.add(longRun(
                "longRunBillRate",
                "T-bill rate in the long run",
                "% a year",
                2,
                total(d -> Economy.annualPercent(d.budget().policy().billRate()))));
        for (Revenue source : Revenue.values()) {
            entries.add(longRun(
                    source.key(),
                    source.label() + (source == Revenue.INFLATION ? " tax" : ""),
                    PER_PERIOD,
                    6,
                    source::of));
        }
        entries.add(steadyState("welfareSteadyStatePrivate", "Private part S1", SteadyStateBenefit::fromPrivate));
        entries.add(steadyState("welfareSteadyStatePublic", "Public part S2", SteadyStateBenefit::fromPublic));
        for (Group group : Group.values()) {
            if (group != Group.ALL) {
                entries.add(welfare(
                        "welfare" + Format.capitalised(group.key()),
                        "Welfare gain: " + group.label().toLowerCase(Locale.ROOT),
                        w -> w.of(group).total()));
            }
        }
        IntStream.rangeClosed(1, QUINTILES)
                .forEach(fifth -> entries.add(welfare(
                        "welfareQuintile" + fifth,
                        "Welfare gain: wealth quintile " + fifth,
                        w -> w.ofQuantile(fifth - 1, QUINTILES).total())));
        IntStream.rangeClosed(1, Dimensions.AGGREGATE_STATES.limit())
                .forEach(z -> entries.add(welfare(
                        "welfareZ" + z,
                        "Welfare gain from a switch in z = " + z,
                        w -> w.aggregateStates() > 1 && z <= w.aggregateStates()
                                ? w.startingIn(z - 1, gain -> 1).total()
                                : Double.NaN)));
        return entries;
    }

    private static ToDoubleFunction<LongRun> total(ToDoubleFunction<Decision> flow) {
        return longRun -> longRun.census().total(flow);
    }

    private static Gauge<Solution> longRun(
            String key, String label, String unit, int decimals, ToDoubleFunction<LongRun> read) {
        return new Gauge<>(
                Measure.level(key, label, unit, decimals), s -> s.longRun().map(read::applyAsDouble));
    }

    private static Gauge<Solution> welfare(String key, String label, ToDoubleFunction<Welfare> read) {
        return new Gauge<>(
                Measure.comparison(key, label, OF_WEALTH, 3), s -> s.welfare().map(w -> 100 * read.applyAsDouble(w)));
    }

    private static Gauge<Solution> steadyState(String key, String label, ToDoubleFunction<SteadyStateBenefit> read) {
        return new Gauge<>(
                Measure.comparison(key, label, OF_WEALTH, 3),
                s -> s.steadyStateBenefit().map(benefit -> 100 * read.applyAsDouble(benefit)));
    }
}
