package macrolab.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Page;
import macrolab.numerics.NotConvergedException;

/**
 * What a study, a sweep or a fit has to show.
 *
 * @param summary the result in a sentence or, if it is not solved, the reason
 * @param values its numbers, for scripts; one that is NaN is left out
 */
public record Findings(
        Status status, String summary, List<String> warnings, Map<String, Double> values, List<Page> pages) {
    public Findings {
        warnings = List.copyOf(warnings);
        Map<String, Double> present = new LinkedHashMap<>(values);
        present.values().removeIf(value -> !Double.isFinite(value));
        values = Collections.unmodifiableMap(present);
        pages = List.copyOf(pages);
    }

    /** Nothing could be studied, because a case is not solved. */
    public static Findings blockedBy(Outcome failure) {
        return new Findings(failure.status(), failure.summary(), failure.warnings(), Map.of(), List.of());
    }

    /** Nothing could be studied, because this case's solve has failed. */
    public static Findings blockedBy(CaseSolution unsolved) {
        return blockedBy(unsolved.outcome(() -> "", Map.of(), Map.of()));
    }

    public static Findings notConverged(NotConvergedException cause) {
        return new Findings(Status.NOT_CONVERGED, requireNonNull(cause.getMessage()), List.of(), Map.of(), List.of());
    }

    public List<Exhibit> exhibits() {
        return Page.exhibits(pages);
    }
}
