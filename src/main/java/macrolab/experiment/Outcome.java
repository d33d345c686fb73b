package macrolab.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import macrolab.experiment.exhibits.Numbers;

/**
 * The numbers of the baseline or of one reform.
 *
 * @param summary the result in a sentence or, if it is not solved, the reason
 * @param values the long run and, for a reform, its welfare against the baseline; keyed by {@link Measure}
 * @param series the transition, from t = 0
 * @param longRunHolds whether the long run is an equilibrium, even if no way to it from the baseline is
 * @param cause of a failure, where the model has a remedy for it
 * @param whyNoWelfare a clause; empty unless the comparison with the baseline was withheld
 */
public record Outcome(
        String name,
        Status status,
        String summary,
        List<String> warnings,
        Map<String, Double> values,
        Map<String, Numbers> series,
        boolean longRunHolds,
        Optional<FailureCause> cause,
        String whyNoWelfare) {
    public Outcome(
            String name,
            Status status,
            String summary,
            List<String> warnings,
            Map<String, Double> values,
            Map<String, Numbers> series,
            boolean longRunHolds) {
        this(name, status, summary, warnings, values, series, longRunHolds, Optional.empty(), "");
    }

    public Outcome(
            String name,
            Status status,
            String summary,
            List<String> warnings,
            Map<String, Double> values,
            Map<String, Numbers> series) {
        this(name, status, summary, warnings, values, series, status == Status.SOLVED);
    }

    public Outcome {
        warnings = List.copyOf(warnings);
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
    }

    public boolean solved() {
        return status == Status.SOLVED;
    }

    /** The value, or NaN if this outcome has none of that name. */
    public double value(String key) {
        return values.getOrDefault(key, Double.NaN);
    }
}
