package macrolab.files;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;

/**
 * Values read from a table, by key. They have the right form; their ranges are checked with the rest of the scenario.
 *
 * @param notices what was changed on the way in
 */
public record Imported(Map<String, Value> values, List<String> notices) {
    public Imported {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        notices = List.copyOf(notices);
    }

    public Imported and(Imported later) {
        return new Imported(
                new Settings(values).with(later.values).values(),
                Stream.concat(notices.stream(), later.notices.stream()).toList());
    }
}
