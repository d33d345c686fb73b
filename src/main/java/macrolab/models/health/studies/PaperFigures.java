package macrolab.models.health.studies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import macrolab.experiment.Comparison;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Replication;
import macrolab.experiment.Scenario;
import macrolab.models.health.economy.Policy;

/** The thesis's tables beside ours. A recalibration cannot match their digits, so each reform is judged by its change from the benchmark. */
public final class PaperFigures {
    private static final Set<String> INDICES = Set.of("output", "consumption");
    /** A change reproduces if it has the thesis's sign and is within this factor of its size. */
    private static final double FACTOR = 2;
    /** Changes smaller than this, in points, count as none. */
    private static final double SLIGHT = 0.15;

    private static final double SLIGHT_SHARE = 15;

    static final Set<String> TARGETS =
            Set.of("privatelyInsured", "medicaid", "healthSpending", "hours", "oldShare", "premium");

    private PaperFigures() {}

    public static Replication of(Model model, Progress progress) {
        List<Scenario.Reform> reforms = Arrays.stream(Policy.Financing.values())
                .flatMap(financing -> Reforms.NAMES.stream()
                        .map(name ->
                                new Scenario.Reform(name + ", " + financing.label, Reforms.changes(name, financing))))
                .toList();
        List<Outcome> outcomes = model.outcomes(
                Experiment.of(model, Scenario.of(model.id(), Map.of(), reforms)),
                model.measures().stream().map(Measure::key).collect(Collectors.toSet()),
                progress);
        Outcome benchmark = outcomes.get(0);
        List<Comparison> rows = new ArrayList<>();
        for (ThesisTables.Row row : ThesisTables.BENCHMARK) {
            String label = model.measure(row.key()).labelWithUnit();
            String cause = TARGETS.contains(row.key())
                    ? "A target of the fit, which cannot meet them all."
                    : "Not a target of the fit.";
            rows.add(new Comparison("Table C.1", label, row.printed().get(0), benchmark.value(row.key()), cause));
        }
        Iterator<Outcome> next = outcomes.listIterator(1);
        for (Policy.Financing financing : Policy.Financing.values()) {
            for (int column = 1; column <= Reforms.NAMES.size(); column++) {
                Outcome reform = next.next();
                for (ThesisTables.Row row : requireNonNull(ThesisTables.REFORMS.get(financing))) {
                    rows.add(compared(model.measure(row.key()), row, column, financing, benchmark, reform));
                }
            }
        }
        return new Replication(rows, ThesisTables.NOTES);
    }

    private static Comparison compared(
            Measure measure,
            ThesisTables.Row row,
            int column,
            Policy.Financing financing,
            Outcome benchmark,
            Outcome reform) {
        String printed = row.printed().get(column);
        String name = Reforms.NAMES.get(column - 1);
        boolean index = INDICES.contains(row.key());
        double scale = index ? 100 / benchmark.value(row.key()) : 1;
        double ours = scale * reform.value(row.key());
        double change = measure.comparative() ? ours : ours - scale * benchmark.value(row.key());
        String source = ThesisTables.source(name, financing);
        double theirs = Double.parseDouble(printed) - ThesisTables.benchmark(row, source);
        String label = name + ": " + (index ? measure.label() : measure.labelWithUnit());
        String cause = reform.solved() ? verdict(change, theirs, row.key().equals("shareGaining")) : reform.summary();
        return new Comparison(source, label, printed, ours, cause);
    }

    private static String verdict(double ours, double theirs, boolean share) {
        if (share) {
            return Math.abs(ours - theirs) < SLIGHT_SHARE ? "Recalibrated; a similar share." : "Does not reproduce.";
        }
        if (Math.abs(ours) < SLIGHT && Math.abs(theirs) < SLIGHT) {
            return "Recalibrated; little change in either.";
        }
        String sizes = "the change is " + Format.typeset(Format.fixed(ours, 2)) + " here, and "
                + Format.typeset(Format.fixed(theirs, 2)) + " in the thesis.";
        return (ours / theirs >= 1 / FACTOR && ours / theirs <= FACTOR ? "Recalibrated; " : "Does not reproduce: ")
                + sizes;
    }
}
