package macrolab.models.stabilizers.studies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Range;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.CaseSolver;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.models.stabilizers.studies.ErrorAnalysis.Draw;
import macrolab.models.stabilizers.studies.ErrorAnalysis.Kind;
import macrolab.numerics.NotConvergedException;

/** Appendix F's Euler and labour-supply errors, beside the paper's Table S.II. */
public final class ErrorStudy extends CoarseGridStudy {
    private static final String PURPOSE =
            "Measures the linear solution's Euler and labour-supply errors as Appendix F does, beside its Table S.II.";
    private static final Parameter DRAWS = SIZE.whole("draws", "States drawn", 50, "", Range.closed(1, 200))
            .meaning("How many states the errors are taken at, a thousand simulated quarters apart.");
    private static final Parameter NODES = SIZE.whole("nodes", "Quadrature nodes", 11, "", Range.closed(2, 15))
            .meaning("The nodes for each of the three shocks.");

    public ErrorStudy(CaseSolver<Solution> cases) {
        super(cases, "errors", "Euler errors", PURPOSE, BINS, KNOTS, DRAWS, NODES);
    }

    @Override
    Findings of(Reiter reiter, Solution baseline, Settings options, Progress progress) {
        progress.stage("Measuring errors", 0.6);
        List<Draw> all = new ErrorAnalysis(reiter, options.whole(NODES), progress)
                .at(options.whole(DRAWS), baseline.inputs().seed());
        List<Draw> draws = all.stream()
                .filter(draw -> draw.errors().values().stream().allMatch(Double::isFinite))
                .toList();
        if (draws.isEmpty()) {
            throw new NotConvergedException(
                    "The exact equations have no solution at any state drawn. The shocks are too large, or prices are fully flexible.");
        }
        Table.Builder table = Table.of(
                        "errors",
                        "Errors here and in Table S.II",
                        "Log10 of the absolute relative error: −3 is one part in a thousand. The paper has its own calibration, 250 bins and 100 knots,"
                                + " so only the order of size is comparable.")
                .columns(List.of("Mean", "Paper's mean", "Largest", "Paper's largest"));
        Map<String, Double> values = new LinkedHashMap<>();
        for (Kind kind : Kind.values()) {
            if (kind == Kind.PATIENT_INVESTMENT || kind == Kind.PATIENT_HOURS) {
                table.heading(kind == Kind.PATIENT_HOURS ? "Labour supply" : "Euler equation");
            }
            DoubleSummaryStatistics sizes = draws.stream()
                    .mapToDouble(draw -> Math.abs(requireNonNull(draw.errors().get(kind))))
                    .summaryStatistics();
            List<Double> row = List.of(
                    Math.log10(sizes.getAverage()), kind.papersMean, Math.log10(sizes.getMax()), kind.papersLargest);
            table.row(Table.Level.ITEM, kind.label, 2, row, Double::doubleValue);
            values.put(kind.key + ".mean", row.get(0));
            values.put(kind.key + ".largest", row.get(2));
        }
        // Hours move with log M over ψ2, and a rule that is linear in M leaves out half its square.
        double variance = draws.stream()
                .mapToDouble(draw -> draw.costGap() * draw.costGap())
                .average()
                .orElseThrow();
        double foreseen = Math.log10(variance / 2 / reiter.economy.preferences().workCurvature());
        values.put("marginalCostSd", 100 * Math.sqrt(variance));
        values.put("hoursFromCost", foreseen);
        List<String> warnings = new ArrayList<>();
        if (draws.size() < all.size()) {
            warnings.add("At " + (all.size() - draws.size())
                    + " of the states drawn the exact equations have no solution, and they are left out.");
        }
        double lost = draws.stream().mapToDouble(Draw::lostWeight).max().orElseThrow();
        if (lost > 1e-6) {
            warnings.add("The exact equations have no solution for up to " + Format.share(lost)
                    + " of next quarter's shocks, which are left out.");
        }
        BiFunction<Kind, String, String> both = (kind, name) -> "The mean " + name + " error is 10^"
                + Format.typeset(Format.fixed(requireNonNull(values.get(kind.key + ".mean")), 2))
                + ", against the paper's 10^" + Format.typeset(Format.fixed(kind.papersMean, 2)) + ".";
        String summary = both.apply(Kind.AGGREGATE_BOND, "aggregate Euler") + " "
                + both.apply(Kind.AGGREGATE_HOURS, "labour-supply") + " Marginal cost has a standard deviation of "
                + Format.fixed(100 * Math.sqrt(variance), 1) + "%, whose square alone would give 10^"
                + Format.typeset(Format.fixed(foreseen, 2)) + ".";
        return new Findings(
                Status.SOLVED, summary, warnings, values, List.of(Page.of("Errors", Panel.of(table.build()))));
    }
}
