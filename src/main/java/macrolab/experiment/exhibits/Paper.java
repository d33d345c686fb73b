package macrolab.experiment.exhibits;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Value;
import org.apiguardian.api.API;

/**
 * What a scenario says of the paper that is written from it.
 *
 * @param exhibits its figures and tables, in order; if there are any, an export writes those alone
 * @param names the author's names for states, cases, rows and columns, by ours
 * @param sources where parameters' values come from, by their keys
 */
@API(status = API.Status.INTERNAL)
public record Paper(List<ListedExhibit> exhibits, Map<String, String> names, Map<String, Source> sources) {
    public static final Paper NONE = new Paper(List.of(), Map.of(), Map.of());

    /**
     * A source or a target, in words.
     *
     * @param value what a fit found; once the parameter has another, the words are no longer true
     */
    public record Source(String text, Optional<Value> value) {}

    /** Refuses two exhibits that would be written to one file. */
    public Paper {
        Set<String> files = new HashSet<>();
        for (ListedExhibit exhibit : exhibits) {
            if (!files.add(exhibit.name().toLowerCase(Locale.ROOT))) {
                throw new BadInputException("Two exhibits are named " + exhibit.name() + "; each needs its own name.");
            }
        }
        exhibits = List.copyOf(exhibits);
        names = Collections.unmodifiableMap(new TreeMap<>(names));
        sources = Collections.unmodifiableMap(new TreeMap<>(sources));
    }

    public Paper withExhibits(List<ListedExhibit> newExhibits) {
        return new Paper(newExhibits, names, sources);
    }

    /** An empty name gives ours back. */
    public Paper withName(String ours, String theirs) {
        Map<String, String> changed = new HashMap<>(names);
        changed.compute(ours, (any, old) -> theirs.isEmpty() || theirs.equals(ours) ? null : theirs);
        return new Paper(exhibits, changed, sources);
    }

    /** A source with no words is removed. */
    public Paper withSources(Map<String, Source> more) {
        Map<String, Source> changed = new HashMap<>(sources);
        changed.putAll(more);
        changed.values().removeIf(source -> source.text().isEmpty());
        return new Paper(exhibits, names, changed);
    }
}
