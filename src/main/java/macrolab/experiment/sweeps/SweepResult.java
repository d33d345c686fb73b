package macrolab.experiment.sweeps;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Outcome;
import macrolab.experiment.Report;
import macrolab.experiment.Status;
import org.apache.commons.lang3.StringUtils;

/** The points of a sweep that are solved so far, by their number. */
public record SweepResult(Sweep sweep, Outcome baseline, Map<Integer, Outcome> points) {
    public SweepResult {
        points = Collections.unmodifiableMap(new TreeMap<>(points));
    }

    /** The baseline, then a reform for each point. */
    public Report report() {
        return new Report(
                Stream.concat(Stream.of(baseline), points.values().stream()).toList(),
                findings().pages());
    }

    public Findings findings() {
        Set<String> warnings = new LinkedHashSet<>(baseline.warnings());
        sweep.caution().ifPresent(warnings::add);
        List<Outcome> warned = points.values().stream()
                .filter(point -> !point.warnings().isEmpty())
                .toList();
        if (!warned.isEmpty()) {
            warnings.add(Format.plural(warned.size(), "point") + " with a warning. "
                    + warned.get(0).name() + ": " + warned.get(0).warnings().get(0));
        }
        return new Findings(
                baseline.status(), summary(), List.copyOf(warnings), Map.of(), new SweepFigures(this).pages());
    }

    /** The solved point where a measure is highest. */
    public Optional<Integer> highest(Measure measure) {
        // The one point that can be compared is then the baseline itself.
        if (!incomparable(measure).isEmpty()
                && points.keySet().stream()
                                .filter(point -> Double.isFinite(value(point, measure)))
                                .count()
                        < 2) {
            return Optional.empty();
        }
        return points.keySet().stream()
                .filter(point -> Double.isFinite(value(point, measure)))
                .max(Comparator.comparingDouble(point -> value(point, measure)));
    }

    /** For each point that has no comparison with the baseline, the reason. */
    private List<String> incomparable(Measure measure) {
        return points.values().stream()
                .filter(point -> measure.comparative() && Double.isNaN(point.value(measure.key())))
                .filter(point -> !point.whyNoWelfare().isEmpty())
                .map(point -> point.whyNoWelfare() + ".")
                .toList();
    }

    /** NaN unless the point has the measure, and its long run is an equilibrium. */
    double value(int point, Measure measure) {
        Outcome outcome = points.get(point);
        return outcome != null && outcome.longRunHolds() ? outcome.value(measure.key()) : Double.NaN;
    }

    /** Why a point has no value for a measure; empty if it has one, or is still to come. */
    String failure(int point, Measure measure) {
        Outcome outcome = points.get(point);
        return outcome == null || outcome.solved() || Double.isFinite(value(point, measure))
                ? ""
                : outcome.status().label();
    }

    private String summary() {
        if (!baseline.solved()) {
            return baseline.summary();
        }
        Measure measure = sweep.measure();
        List<String> reasons = incomparable(measure);
        if (!reasons.isEmpty() && highest(measure).isEmpty()) {
            return "The points cannot be compared, because " + reasons.get(0)
                    + " Sweep a result that needs no comparison, or a policy.";
        }
        String best = highest(measure)
                .map(point -> (points.size() < sweep.size()
                                ? "So far, " + StringUtils.uncapitalize(measure.label())
                                : measure.label())
                        + " is highest, at " + measure.spoken(value(point, measure)) + ", with " + sweep.describe(point)
                        + (onEdge(point) ? ", at the edge of the sweep." : "."))
                .orElse("No solved point has a value for " + StringUtils.uncapitalize(measure.label()) + ".");
        long failed = points.values().stream().filter(point -> !point.solved()).count();
        boolean allNoEquilibrium =
                points.values().stream().allMatch(point -> point.solved() || point.status() == Status.NO_EQUILIBRIUM);
        boolean anyIndeterminate = points.values().stream().anyMatch(point -> point.status() == Status.INDETERMINATE);
        String failures = failed == 0
                ? ""
                : " " + failed + " of " + Format.plural(points.size(), "point")
                        + (failed == 1 ? " has no " : " have no ")
                        + (allNoEquilibrium ? "equilibrium." : anyIndeterminate ? "unique solution." : "solution.");
        long used = points.entrySet().stream()
                .filter(point -> !point.getValue().solved() && Double.isFinite(value(point.getKey(), measure)))
                .count();
        return best
                + (reasons.isEmpty()
                        ? ""
                        : " " + Format.plural(reasons.size(), "point") + " cannot be compared, because "
                                + reasons.get(0))
                + failures
                + (used == 0 ? "" : " For " + used + " of them only the transition fails, and the long run is used.");
    }

    private boolean onEdge(int point) {
        return IntStream.range(0, sweep.variations().size()).anyMatch(axis -> {
            Variation variation = sweep.variations().get(axis);
            int index = variation.nearest(sweep.coordinate(point, axis));
            return variation.count() > 1 && (index == 0 || index == variation.count() - 1);
        });
    }
}
