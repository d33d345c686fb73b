package macrolab.models.health.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Gauges;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Birth;
import macrolab.models.health.solver.Markets;
import macrolab.models.health.solver.Solution;
import macrolab.models.health.solver.Statistic;
import macrolab.models.health.solver.SteadyState;
import macrolab.models.health.solver.Transition;
import macrolab.models.health.solver.Welfare;

/** The named values of an outcome: what they mean, and how each is read off a solution. */
public final class Measures {
    static final String GAIN = "% of consumption";

    private static final Gauges<Solution> GAUGES = longRun();
    private static final Set<String> ALONG_THE_WAY = GAUGES.keysOf(Measures::alongTheWay);

    public static final List<Measure> ALL = withResiduals();

    private Measures() {}

    public static boolean needsTransition(Set<String> wanted) {
        return !Collections.disjoint(ALONG_THE_WAY, wanted);
    }

    /**
     * A solution's sentence, values and series.
     *
     * @param wanted which values to compute
     */
    public static Outcome outcome(Solution solution, Predicate<String> wanted) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        solution.transition()
                .ifPresent(path -> Statistic.WITH_PATHS.forEach(statistic ->
                        series.put(statistic.measure().key(), Numbers.from(path.allocations(), statistic::of))));
        return solution.outcome(() -> Sentences.summary(solution), GAUGES.values(solution, wanted), series);
    }

    private static Gauges<Solution> longRun() {
        Gauges<Solution> gauges = new Gauges<>();
        Stream.concat(Statistic.WITH_PATHS.stream(), Statistic.OTHERS.stream())
                .forEach(statistic -> gauges.of(Solution::allocation).add(statistic.measure(), statistic::of));
        gauges.of(Solution::longRunWelfare)
                .gain("welfareSteadyState", "Gain of a newborn in the long run", GAIN, 2, w -> w.mean(b -> true))
                .gain("welfareSteadyStatePoor", "That of one born poor", GAIN, 2, w -> w.mean(Birth::poor))
                .gain("welfareSteadyStateOthers", "That of the others", GAIN, 2, w -> w.mean(b -> !b.poor()));
        return gauges;
    }

    private static void alongTheWay() {
        Gauges<Solution>.Part<Welfare> young = aged(Age.YOUNG)
                .gain("welfare", "Gain of today's young", GAIN, 2, w -> w.mean(b -> true))
                .gain("welfarePoor", "Gain of the young born poor", GAIN, 2, w -> w.mean(Birth::poor))
                .gain("welfareOthers", "Gain of the other young", GAIN, 2, w -> w.mean(b -> !b.poor()))
                .gain("welfareLowRisk", "Gain of the low-risk young", GAIN, 2, w -> w.mean(b -> !b.highRisk()))
                .gain("welfareHighRisk", "Gain of the high-risk young", GAIN, 2, w -> w.mean(Birth::highRisk));
        aged(Age.MIDDLE).gain("welfareMiddleAged", "Gain of today's middle-aged", GAIN, 2, w -> w.mean(b -> true));
        aged(Age.OLD).gain("welfareOld", "Gain of today's old", GAIN, 2, w -> w.mean(b -> true));
        young.gain("shareGaining", "The young who gain", "%", 1, Welfare::shareGaining);
        GAUGES.ofSlow(Solution::transition)
                .pathDiagnostic("transitionError", "Largest residual in the transition", "", 8, Transition::error);
    }

    private static Gauges<Solution>.Part<Welfare> aged(Age age) {
        return GAUGES.ofSlow(solution -> solution.welfare(age));
    }

    private static List<Measure> withResiduals() {
        Gauges<Solution>.Part<SteadyState> steady = GAUGES.of(Solution::steady);
        List<String> keys = List.of("labourError", "populationError", "insurerError", "budgetError");
        for (String key : keys) {
            int k = keys.indexOf(key);
            steady.diagnostic(
                    key, "Residual: " + Markets.NAMES.get(k).toLowerCase(Locale.ROOT), "", 8, s -> s.gaps()[k]);
        }
        steady.diagnostic("resourceError", "Residual: resources", "", 8, SteadyState::resourceGap);
        return GAUGES.measures();
    }
}
