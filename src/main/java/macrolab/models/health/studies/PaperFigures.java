package macrolab.models.health.studies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import macrolab.experiment.Comparison;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Replication;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import macrolab.models.health.economy.Policy;

/** The thesis's tables beside ours. A recalibration cannot match their digits, so each reform is judged by its change from the benchmark. */
public final class PaperFigures {
    private static final Set<String> INDICES = Set.of("output", "consumption");
    /** A change reproduces if it has the thesis's sign and is within this factor of its size. */
    private static final double FACTOR = 2;
    /** Changes smaller than this, in points, count as none. */
    static final double SLIGHT = 0.15;

    private static final double SLIGHT_SHARE = 15;

    static final Set<String> TARGETS =
            Set.of("privatelyInsured", "medicaid", "healthSpending", "hours", "oldShare", "premium");

    private PaperFigures() {}

    /**
     * One figure of a reform.
     *
     * @param change ours, from the benchmark; NaN if it is not solved
     */
    record Judged(Comparison row, double change, boolean reproduced) {}

    /** Our benchmark and all the reforms' figures, under one reading. */
    record Scores(Outcome benchmark, List<Judged> figures) {
        long reproduced() {
            return figures.stream().filter(Judged::reproduced).count();
        }
    }

    public static Replication of(Model model, Progress progress) {
        Scores scores = scores(model, Map.of(), Reforms.CREDIT, progress);
        List<Comparison> rows = new ArrayList<>();
        for (ThesisTables.Row row : ThesisTables.BENCHMARK) {
            String label = model.measure(row.key()).labelWithUnit();
            String cause = TARGETS.contains(row.key())
                    ? "A target of the fit, which cannot meet them all."
                    : "Not a target of the fit.";
            rows.add(new Comparison(
                    "Table C.1", label, row.printed().get(0), scores.benchmark().value(row.key()), cause));
        }
        scores.figures().forEach(figure -> rows.add(figure.row()));
        return new Replication(rows, ThesisTables.NOTES);
    }

    static Scores scores(Model model, Map<String, Value> reading, double credit, Progress progress) {
        List<Scenario.Reform> reforms = Arrays.stream(Policy.Financing.values())
                .flatMap(financing -> Reforms.NAMES.stream()
                        .map(name -> new Scenario.Reform(
                                name + ", " + financing.label, Reforms.changes(name, financing, credit))))
                .toList();
        List<Outcome> outcomes =
                Experiment.of(model, Scenario.of(model.id(), reading, reforms)).outcomes(progress);
        List<Judged> figures = new ArrayList<>();
        Iterator<Outcome> next = outcomes.listIterator(1);
        for (Policy.Financing financing : Policy.Financing.values()) {
            for (int column = 1; column <= Reforms.NAMES.size(); column++) {
                Outcome reform = next.next();
                for (ThesisTables.Row row : requireNonNull(ThesisTables.REFORMS.get(financing))) {
                    figures.add(compared(model.measure(row.key()), row, column, financing, outcomes.get(0), reform));
                }
            }
        }
        return new Scores(outcomes.get(0), figures);
    }

    private static Judged compared(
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
        return new Judged(
                new Comparison(source, label, printed, ours, cause), change, cause.startsWith("Recalibrated"));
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
