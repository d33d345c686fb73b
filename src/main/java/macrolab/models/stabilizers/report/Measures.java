package macrolab.models.stabilizers.report;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Gauges;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.models.stabilizers.solver.Cycles;
import macrolab.models.stabilizers.solver.NonlinearPath;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.models.stabilizers.solver.Solution.Multipliers;
import macrolab.models.stabilizers.solver.SteadyState;
import macrolab.models.stabilizers.solver.Welfare;

/** The named values of an outcome: what they mean, and how each is read off a solution. */
public final class Measures {
    static final String GAIN = "% of consumption";
    public static final List<Indicator> COMPARED = List.of(Indicator.GDP, Indicator.HOURS, Indicator.CONSUMPTION);
    static final List<Indicator> VOLATILE = List.of(
            Indicator.GDP,
            Indicator.CONSUMPTION,
            Indicator.HOURS,
            Indicator.INVESTMENT,
            Indicator.INFLATION,
            Indicator.EMPLOYMENT);

    private static final String GOODS = "goods a quarter";

    private static final Gauges<Solution> GAUGES = new Gauges<>();
    private static final Set<String> CYCLES = GAUGES.keysOf(Measures::cycles);
    private static final Set<String> WELFARE = GAUGES.keysOf(Measures::welfare);
    private static final Set<String> EPISODE = GAUGES.keysOf(Measures::episode);

    /** Those that no other table shows better. */
    static final List<Measure> HEADLINE = steady();

    public static final List<Measure> ALL = withBudget();

    private Measures() {}

    public static boolean needsDynamics(Set<String> wanted) {
        return !Collections.disjoint(CYCLES, wanted) || needsWelfare(wanted) || needsEpisode(wanted);
    }

    public static boolean needsWelfare(Set<String> wanted) {
        return !Collections.disjoint(WELFARE, wanted);
    }

    public static boolean needsEpisode(Set<String> wanted) {
        return !Collections.disjoint(EPISODE, wanted);
    }

    /**
     * A solution's sentence, values and series.
     *
     * @param wanted which values to compute
     */
    public static Outcome outcome(Solution solution, Predicate<String> wanted) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        solution.transition().ifPresent(path -> {
            for (Indicator of : Indicator.values()) {
                Numbers level = path.aggregates().level(of);
                series.put(of.key(), level.first(path.reliableDates()));
            }
        });
        for (Indicator indicator : Indicator.values()) {
            String name = Format.capitalised(indicator.key());
            solution.cycles()
                    .ifPresent(cycles -> Shock.CYCLICAL.forEach(shock ->
                            series.put(shock.key() + name, cycles.to(shock).of(indicator))));
            solution.episode()
                    .ifPresent(episode -> series.put(
                            "episode" + name, episode.path().aggregates().deviation(indicator)));
        }
        return solution.outcome(() -> Sentences.summary(solution), GAUGES.values(solution, wanted), series);
    }

    /** The label inside a sentence. */
    static String spoken(Indicator indicator) {
        return indicator == Indicator.GDP ? "GDP" : indicator.label().toLowerCase(Locale.ROOT);
    }

    private static void cycles() {
        Gauges<Solution>.Part<Cycles> cycles = GAUGES.of(Solution::cycles);
        for (Indicator of : VOLATILE) {
            String unit = of.isRate() ? "points" : "%";
            cycles.level(of.key() + "Volatility", "Volatility of " + spoken(of), unit, 3, c -> c.volatility(of));
        }
        for (Indicator of : COMPARED) {
            GAUGES.of(solution -> solution.varianceChange(of))
                    .change(of.key() + "VarianceChange", "Change in the variance of " + spoken(of), "%", 2, x -> x);
        }
        for (Shock shock : Shock.CYCLICAL) {
            String label = "Variance of GDP from " + shock.key() + " shocks";
            cycles.level(shock.key() + "Share", label, "%", 1, c -> 100 * c.share(Indicator.GDP, shock));
        }
        for (Indicator of : List.of(Indicator.GDP, Indicator.INFLATION, Indicator.INTEREST_RATE, Indicator.REAL_RATE)) {
            String label = of.label() + " on a monetary shock";
            ToDoubleFunction<Cycles> atOnce = c -> c.to(Shock.MONETARY).of(of).get(0);
            cycles.level(of.key() + "AfterRateRise", label, of.deviationUnit(), 3, atOnce);
        }
    }

    private static void welfare() {
        Gauges<Solution>.Part<Welfare> welfare = GAUGES.ofSlow(Solution::welfare)
                .gain("welfarePatient", "Welfare gain of the patient", GAIN, 3, Welfare::patient)
                .gain("welfareImpatient", "Welfare gain of the impatient", GAIN, 3, Welfare::impatient);
        for (int status : ShockProcess.EMPLOYED_FIRST) {
            String who = ShockProcess.STATUSES.get(status);
            String label = "Welfare gain of the " + who.toLowerCase(Locale.ROOT);
            welfare.gain("welfare" + who, label, GAIN, 3, w -> w.ofStatus(status));
        }
        welfare.gain("shareGaining", "Households who gain", "%", 1, Welfare::shareGaining);
    }

    private static void episode() {
        Gauges<Solution>.Part<NonlinearPath> path =
                GAUGES.ofSlow(s -> s.episode().map(Solution.Episode::path));
        for (Indicator of : List.of(Indicator.GDP, Indicator.CONSUMPTION, Indicator.INFLATION)) {
            String label = of.label() + " as the episode starts";
            path.level(of.key() + "InEpisode", label, of.deviationUnit(), 3, p -> p.atOnce(of));
        }
        GAUGES.ofSlow(s -> s.episode().map(episode -> episode.unbounded().orElse(episode.path())))
                .level("gdpWithoutBound", "That GDP without the lower bound", "%", 3, p -> p.atOnce(Indicator.GDP));
        path.level("quartersAtZero", "Time at the lower bound", "quarters", 0, NonlinearPath::quartersAtZero);
        GAUGES.ofSlow(Solution::multipliers)
                .level("multiplierAtBound", "Multiplier of purchases at the bound", "", 2, Multipliers::atBound)
                .level("multiplierWithoutBound", "That multiplier without the bound", "", 2, Multipliers::withoutBound);
    }

    private static List<Measure> steady() {
        for (Indicator of : COMPARED) {
            GAUGES.of(solution -> solution.levelChange(of))
                    .change(of.key() + "Change", "Change in steady-state " + spoken(of), "%", 2, x -> x);
        }
        Gauges<Solution>.Part<SteadyState> steady = GAUGES.of(Solution::steady);
        // The key "debt" is left to the parameter, which is a share of GDP.
        EnumSet.complementOf(EnumSet.of(Indicator.INFLATION, Indicator.REAL_RATE, Indicator.DEBT))
                .forEach(of -> steady.level(of.key(), of.label(), of.levelUnit(), 4, s -> of.of(s.snapshot())));
        ToDoubleFunction<SteadyState> taxRate =
                s -> 100 * s.economy().taxes().income().rate(s.of(Variables.X));
        ToDoubleFunction<SteadyState> wealthShare =
                s -> 100 * s.of(Variables.BI) / (s.of(Variables.DEBT) + s.of(Variables.V));
        steady.level("patientIncome", "Patient taxable income", GOODS, 4, s -> s.of(Variables.X))
                .level("patientTaxRate", "Patient marginal tax rate", "%", 2, taxRate)
                .level("patientTransfer", "Patient lump sum", GOODS, 4, s -> s.of(Variables.TE))
                .level("impatientBonds", "Impatient households' bonds", "goods", 3, s -> s.of(Variables.BI))
                .level("impatientWealthShare", "Impatient share of wealth", "%", 1, wealthShare)
                .level("shareAtLimit", "Impatient with no assets", "%", 2, s -> 100 * s.mean((e, i) -> i == 0 ? 1 : 0));
        return GAUGES.measures();
    }

    private static List<Measure> withBudget() {
        Stream.concat(BudgetItem.REVENUE.stream(), BudgetItem.OUTLAYS.stream())
                .forEach(item -> GAUGES.of(Solution::steady)
                        .level(item.key() + "ToGdp", item.label(), "% of GDP", 2, item::ofGdp));
        return GAUGES.measures();
    }
}
