package macrolab.models.stabilizers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Gauge;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;

/** The named values of an outcome: what they mean, and how each is read off a solution. */
final class Measures {
    static final String GAIN = "% of consumption";
    static final List<Indicator> COMPARED = List.of(Indicator.GDP, Indicator.HOURS, Indicator.CONSUMPTION);
    static final List<Indicator> VOLATILE = List.of(
            Indicator.GDP,
            Indicator.CONSUMPTION,
            Indicator.HOURS,
            Indicator.INVESTMENT,
            Indicator.INFLATION,
            Indicator.EMPLOYMENT);

    private static final String GOODS = "goods a quarter";

    static final List<Gauge<Solution>> BUDGET = budget();
    private static final List<Gauge<Solution>> STEADY = steady();
    private static final List<Gauge<Solution>> CYCLES = cycles();
    private static final List<Gauge<Solution>> WELFARE = welfare();
    private static final List<Gauge<Solution>> EPISODE = episode();
    private static final List<Gauge<Solution>> ALL = Stream.of(CYCLES, WELFARE, EPISODE, STEADY, BUDGET)
            .flatMap(List::stream)
            .toList();

    private Measures() {}

    static List<Measure> all() {
        return Gauge.measures(ALL);
    }

    /** Those that no other table shows better. */
    static List<Measure> headline() {
        return Gauge.measures(
                ALL.stream().filter(gauge -> !BUDGET.contains(gauge)).toList());
    }

    static boolean needsDynamics(Set<String> wanted) {
        return anyOf(CYCLES, wanted) || needsWelfare(wanted) || needsEpisode(wanted);
    }

    static boolean needsWelfare(Set<String> wanted) {
        return anyOf(WELFARE, wanted);
    }

    static boolean needsEpisode(Set<String> wanted) {
        return anyOf(EPISODE, wanted);
    }

    /** @param wanted which values to compute */
    static Outcome outcome(Solution solution, Predicate<String> wanted) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        solution.transition()
                .ifPresent(path -> path.course()
                        .levels()
                        .forEach((indicator, level) ->
                                series.put(indicator.key(), Numbers.tabulate(path.trusted(), level::get))));
        for (Indicator indicator : Indicator.values()) {
            String name = Format.capitalised(indicator.key());
            solution.cycles()
                    .ifPresent(cycles -> Shock.CYCLICAL.forEach(shock ->
                            series.put(shock.key() + name, cycles.to(shock).of(indicator))));
            solution.episode()
                    .ifPresent(episode ->
                            series.put("episode" + name, episode.path().course().deviation(indicator)));
        }
        return solution.outcome(() -> Sentences.summary(solution), Gauge.values(ALL, solution, wanted), series);
    }

    private static boolean anyOf(List<Gauge<Solution>> gauges, Set<String> wanted) {
        return gauges.stream().anyMatch(gauge -> wanted.contains(gauge.measure().key()));
    }

    /** The label inside a sentence. */
    static String spoken(Indicator indicator) {
        return indicator == Indicator.GDP ? "GDP" : indicator.label().toLowerCase(Locale.ROOT);
    }

    private static List<Gauge<Solution>> cycles() {
        List<Gauge<Solution>> gauges = new ArrayList<>();
        for (Indicator indicator : VOLATILE) {
            gauges.add(Gauge.of(
                    Measure.level(
                            indicator.key() + "Volatility",
                            "Volatility of " + spoken(indicator),
                            indicator.isRate() ? "points" : "%",
                            3),
                    Solution::cycles,
                    cycles -> cycles.volatility(indicator)));
        }
        for (Indicator indicator : COMPARED) {
            gauges.add(new Gauge<>(
                    Measure.comparison(
                            indicator.key() + "VarianceChange",
                            "Change in the variance of " + spoken(indicator),
                            "%",
                            2),
                    solution -> solution.varianceChange(indicator)));
        }
        for (Shock shock : Shock.CYCLICAL) {
            gauges.add(Gauge.of(
                    Measure.level(shock.key() + "Share", "Variance of GDP from " + shock.key() + " shocks", "%", 1),
                    Solution::cycles,
                    cycles -> 100 * cycles.share(Indicator.GDP, shock)));
        }
        for (Indicator indicator :
                List.of(Indicator.GDP, Indicator.INFLATION, Indicator.INTEREST_RATE, Indicator.REAL_RATE)) {
            gauges.add(Gauge.of(
                    Measure.level(
                            indicator.key() + "AfterRateRise",
                            indicator.label() + " on a monetary shock",
                            indicator.deviationUnit(),
                            3),
                    Solution::cycles,
                    cycles -> cycles.to(Shock.MONETARY).of(indicator).get(0)));
        }
        return gauges;
    }

    private static List<Gauge<Solution>> welfare() {
        List<Gauge<Solution>> gauges = new ArrayList<>(List.of(
                gain("welfarePatient", "the patient", Welfare::patient),
                gain("welfareImpatient", "the impatient", Welfare::impatient)));
        for (int status = Risk.STATUSES.size() - 1; status >= 0; status--) {
            int index = status;
            gauges.add(gain(
                    "welfare" + Risk.STATUSES.get(status),
                    "the " + Risk.STATUSES.get(status).toLowerCase(Locale.ROOT),
                    w -> w.ofStatus(index)));
        }
        gauges.add(Gauge.of(
                Measure.comparison("shareGaining", "Households who gain", "%", 1)
                        .simulated(),
                Solution::welfare,
                w -> 100 * w.shareGaining()));
        return gauges;
    }

    private static Gauge<Solution> gain(String key, String who, ToDoubleFunction<Welfare> read) {
        return Gauge.of(
                Measure.comparison(key, "Welfare gain of " + who, GAIN, 3).simulated(),
                Solution::welfare,
                w -> 100 * read.applyAsDouble(w));
    }

    private static List<Gauge<Solution>> episode() {
        List<Gauge<Solution>> gauges = new ArrayList<>();
        for (Indicator indicator : List.of(Indicator.GDP, Indicator.CONSUMPTION, Indicator.INFLATION)) {
            gauges.add(Gauge.of(
                    Measure.level(
                                    indicator.key() + "InEpisode",
                                    indicator.label() + " as the episode starts",
                                    indicator.deviationUnit(),
                                    3)
                            .simulated(),
                    Solution::episode,
                    episode -> episode.path().course().deviation(indicator).get(0)));
        }
        gauges.add(Gauge.of(
                Measure.level("gdpWithoutBound", "That GDP without the lower bound", "%", 3)
                        .simulated(),
                Solution::episode,
                episode -> episode.unbounded()
                        .orElse(episode.path())
                        .course()
                        .deviation(Indicator.GDP)
                        .get(0)));
        gauges.add(Gauge.of(
                Measure.level("quartersAtZero", "Time at the lower bound", "quarters", 0)
                        .simulated(),
                Solution::episode,
                episode -> episode.path().quartersAtZero()));
        return gauges;
    }

    private static List<Gauge<Solution>> steady() {
        List<Gauge<Solution>> gauges = new ArrayList<>();
        for (Indicator indicator : COMPARED) {
            gauges.add(new Gauge<>(
                    Measure.comparison(
                            indicator.key() + "Change", "Change in steady-state " + spoken(indicator), "%", 2),
                    solution -> solution.levelChange(indicator)));
        }
        // The key "debt" is left to the parameter, which is a share of GDP.
        Arrays.stream(Indicator.values())
                .filter(indicator -> !List.of(Indicator.INFLATION, Indicator.REAL_RATE, Indicator.DEBT)
                        .contains(indicator))
                .forEach(indicator -> gauges.add(level(
                        indicator.key(),
                        indicator.label(),
                        indicator.levelUnit(),
                        4,
                        s -> indicator.of(s.snapshot()))));
        gauges.addAll(List.of(
                level("patientIncome", "Patient taxable income", GOODS, 4, s -> s.of(Variables.X)),
                level(
                        "patientTaxRate",
                        "Patient marginal tax rate",
                        "%",
                        2,
                        s -> 100 * s.economy().taxes().income().rate(s.of(Variables.X))),
                level("patientTransfer", "Patient lump sum", GOODS, 4, s -> s.of(Variables.TE)),
                level("impatientBonds", "Impatient households' bonds", "goods", 3, s -> s.of(Variables.BI)),
                level(
                        "impatientWealthShare",
                        "Impatient share of wealth",
                        "%",
                        1,
                        s -> 100 * s.of(Variables.BI) / (s.of(Variables.DEBT) + s.of(Variables.V))),
                level(
                        "shareAtLimit",
                        "Impatient with no assets",
                        "%",
                        2,
                        s -> 100 * s.mean((type, i) -> i == 0 ? 1 : 0))));
        return gauges;
    }

    private static List<Gauge<Solution>> budget() {
        return List.of(
                ofGdp("incomeTax", "Personal income tax", SteadyState::incomeTax),
                ofGdp("corporateTax", "Corporate tax", SteadyState::corporateTax),
                ofGdp("propertyTax", "Property tax", s -> s.economy().taxes().property() * s.of(Variables.V)),
                ofGdp(
                        "salesTax",
                        "Sales tax",
                        s -> s.economy().taxes().sales() * (s.of(Variables.C) + s.of(Variables.CI))),
                ofGdp(
                        "benefits",
                        "Unemployment benefits",
                        s -> s.economy().risk().impatientMass()
                                * s.mean((type, i) -> s.economy().benefit(type))),
                ofGdp(
                        "safetyNet",
                        "Safety net",
                        s -> s.economy().risk().impatientMass()
                                * s.mean((type, i) -> s.economy().safetyNet(type))),
                ofGdp("interest", "Net interest", s -> s.of(Variables.I) * s.of(Variables.DEBT)),
                ofGdp("purchases", "Purchases", s -> s.of(Variables.G)),
                ofGdp("lumpSum", "Lump sum to the patient", s -> s.of(Variables.TE)));
    }

    private static Gauge<Solution> ofGdp(String key, String label, ToDoubleFunction<SteadyState> amount) {
        return level(key + "ToGdp", label, "% of GDP", 2, steady -> 100 * amount.applyAsDouble(steady) / steady.gdp());
    }

    private static Gauge<Solution> level(
            String key, String label, String unit, int decimals, ToDoubleFunction<SteadyState> read) {
        return Gauge.of(Measure.level(key, label, unit, decimals), Solution::steady, read);
    }
}
