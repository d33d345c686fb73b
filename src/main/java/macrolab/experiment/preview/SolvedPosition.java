package macrolab.experiment.preview;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import macrolab.experiment.Outcome;
import macrolab.experiment.Report;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.DerivedViews;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.labels.Renaming;

/**
 * What is kept of a solve at one position of a slider: only the charts on show, which are small.
 *
 * @param statuses of its cases; none if the position is not valid
 * @param names of its cases
 */
public record SolvedPosition(double at, List<Status> statuses, List<String> names, Map<String, Figure> charts) {
    public static SolvedPosition invalid(double at) {
        return new SolvedPosition(at, List.of(), List.of(), Map.of());
    }

    /** Takes the charts with some ids from those of a report's pages that may hold them. */
    public static SolvedPosition of(double at, Report report, List<Page> pages, Collection<String> ids) {
        Map<String, Figure> charts = new HashMap<>();
        ids.forEach(id -> DerivedViews.find(pages, id)
                .filter(Figure.class::isInstance)
                .ifPresent(chart -> charts.put(id, (Figure) chart)));
        return new SolvedPosition(
                at,
                report.outcomes().stream().map(Outcome::status).toList(),
                report.outcomes().stream().map(Outcome::name).toList(),
                Map.copyOf(charts));
    }

    /** A chart made from this position's, with the cases' names at another. */
    Figure renamed(Figure chart, List<String> others) {
        Map<String, String> changes = new HashMap<>();
        IntStream.range(0, Math.min(names.size(), others.size()))
                .forEach(k -> changes.put(names.get(k), others.get(k)));
        return (Figure) Renaming.of(chart, changes);
    }
}
