package macrolab.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A measure, and how it is read off a model's solution.
 *
 * @param read gives nothing, or a number that is not finite, where the solution has no such value
 */
public record Gauge<S>(Measure measure, Function<S, Optional<Double>> read) {
    /** For a value in a part that a solution may lack. */
    public static <S, T> Gauge<S> of(Measure measure, Function<S, Optional<T>> part, ToDoubleFunction<T> read) {
        return new Gauge<>(measure, solution -> part.apply(solution).map(read::applyAsDouble));
    }

    public static <S> List<Measure> measures(List<Gauge<S>> gauges) {
        return gauges.stream().map(Gauge::measure).toList();
    }

    /** The wanted values that a solution has, by key. */
    public static <S> Map<String, Double> values(List<Gauge<S>> gauges, S solution, Predicate<String> wanted) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Gauge<S> gauge : gauges) {
            String key = gauge.measure().key();
            if (wanted.test(key)) {
                gauge.read().apply(solution).filter(Double::isFinite).ifPresent(value -> values.put(key, value));
            }
        }
        return values;
    }
}
