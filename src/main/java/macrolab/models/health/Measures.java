package macrolab.models.health;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Gauge;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.exhibits.Numbers;

/** The named values of an outcome: what they mean, and how each is read off a solution. */
final class Measures {
    static final String GAIN = "% of consumption";

    private static final List<Gauge<Solution>> ALONG_THE_WAY = alongTheWay();
    private static final List<Gauge<Solution>> ALL = Stream.of(longRun(), ALONG_THE_WAY, residuals())
            .flatMap(List::stream)
            .toList();

    private Measures() {}

    static List<Measure> all() {
        return Gauge.measures(ALL);
    }

    static boolean needsTransition(Set<String> wanted) {
        return ALONG_THE_WAY.stream()
                .anyMatch(gauge -> wanted.contains(gauge.measure().key()));
    }

    /** @param wanted which values to compute */
    static Outcome outcome(Solution solution, Predicate<String> wanted) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        solution.transition()
                .ifPresent(path -> Statistic.WITH_PATHS.forEach(statistic ->
                        series.put(statistic.measure().key(), Numbers.from(path.ledgers(), statistic::of))));
        return solution.outcome(() -> Sentences.summary(solution), Gauge.values(ALL, solution, wanted), series);
    }

    private static List<Gauge<Solution>> longRun() {
        List<Gauge<Solution>> gauges = new ArrayList<>();
        Stream.concat(Statistic.WITH_PATHS.stream(), Statistic.OTHERS.stream())
                .forEach(statistic -> gauges.add(Gauge.of(statistic.measure(), Solution::ledger, statistic::of)));
        gauges.add(gain(
                "welfareSteadyState",
                "Gain of a newborn in the long run",
                Solution::longRunWelfare,
                birth -> true,
                false));
        gauges.add(
                gain("welfareSteadyStatePoor", "That of one born poor", Solution::longRunWelfare, Birth::poor, false));
        gauges.add(gain(
                "welfareSteadyStateOthers",
                "That of the others",
                Solution::longRunWelfare,
                birth -> !birth.poor(),
                false));
        return gauges;
    }

    private static List<Gauge<Solution>> alongTheWay() {
        Function<Solution, Optional<Welfare>> young = solution -> solution.welfare(Age.YOUNG);
        return List.of(
                gain("welfare", "Gain of today's young", young, birth -> true, true),
                gain("welfarePoor", "Gain of the young born poor", young, Birth::poor, true),
                gain("welfareOthers", "Gain of the other young", young, birth -> !birth.poor(), true),
                gain("welfareLowRisk", "Gain of the low-risk young", young, birth -> !birth.highRisk(), true),
                gain("welfareHighRisk", "Gain of the high-risk young", young, Birth::highRisk, true),
                gain(
                        "welfareMiddleAged",
                        "Gain of today's middle-aged",
                        solution -> solution.welfare(Age.MIDDLE),
                        birth -> true,
                        true),
                gain("welfareOld", "Gain of today's old", solution -> solution.welfare(Age.OLD), birth -> true, true),
                Gauge.of(
                        Measure.comparison("shareGaining", "The young who gain", "%", 1)
                                .simulated(),
                        young,
                        w -> 100 * w.shareGaining()),
                Gauge.of(
                        Measure.comparison("transitionError", "Largest residual in the transition", "", 8)
                                .simulated(),
                        Solution::transition,
                        Transition::error));
    }

    private static List<Gauge<Solution>> residuals() {
        List<String> keys = List.of("labourError", "populationError", "insurerError", "budgetError");
        List<Gauge<Solution>> gauges = new ArrayList<>();
        IntStream.range(0, keys.size())
                .forEach(k -> gauges.add(Gauge.of(
                        Measure.level(
                                keys.get(k), "Residual: " + Markets.NAMES.get(k).toLowerCase(Locale.ROOT), "", 8),
                        Solution::steady,
                        steady -> steady.gaps()[k])));
        gauges.add(Gauge.of(
                Measure.level("resourceError", "Residual: resources", "", 8),
                Solution::steady,
                SteadyState::resourceGap));
        return gauges;
    }

    private static Gauge<Solution> gain(
            String key,
            String label,
            Function<Solution, Optional<Welfare>> part,
            Predicate<Birth> member,
            boolean slow) {
        return Gauge.of(new Measure(key, label, GAIN, 2, true, slow), part, welfare -> 100 * welfare.mean(member));
    }
}
