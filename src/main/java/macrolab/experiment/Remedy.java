package macrolab.experiment;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.lang3.StringUtils;

/**
 * A way out of a case with no answer.
 *
 * @param label what it does, as an instruction
 * @param changes to be merged into that case's own, or into the baseline if it is the baseline
 */
public record Remedy(String label, Map<String, Value> changes) {
    public Remedy {
        changes = Collections.unmodifiableMap(new LinkedHashMap<>(changes));
    }

    public static Remedy setting(String label, Parameter parameter, Value value) {
        return new Remedy(label, Map.of(parameter.key(), value));
    }

    /** One for each of some rising values that is above the present one. */
    public static List<Remedy> raising(
            Parameter parameter, Settings now, DoubleFunction<String> label, double... values) {
        return Arrays.stream(values)
                .filter(value ->
                        value > now.entry(parameter, 0) && parameter.range().contains(value))
                .mapToObj(value -> setting(label.apply(value), parameter, Value.of(value)))
                .toList();
    }

    /** This and another at once. */
    public Remedy and(Remedy other) {
        return new Remedy(
                label + ", and " + StringUtils.uncapitalize(other.label),
                new Settings(changes).with(other.changes).values());
    }
}
