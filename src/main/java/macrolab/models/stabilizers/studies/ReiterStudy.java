package macrolab.models.stabilizers.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.Chart;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.report.DynamicFigures;
import macrolab.models.stabilizers.solver.Cycles;
import macrolab.models.stabilizers.solver.Response;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.numerics.Vectors;

/** Solves the baseline by the appendix's method on a coarse grid, and draws its responses over the fast path's. */
public final class ReiterStudy extends CoarseGridStudy {
    private static final String PURPOSE =
            "Solves the baseline by the appendix's own method on a coarse grid, and draws its responses over the fast ones.";

    public ReiterStudy(CaseSolver<Solution> cases) {
        super(cases, "reiter", "Reiter and gensys", PURPOSE, BINS, KNOTS);
    }

    @Override
    Findings of(Reiter reiter, Solution baseline, Settings options, Progress progress) {
        if (baseline.cycles().isEmpty()) {
            String summary =
                    "Gensys finds one solution on the coarse grid, where the winding test on the full grid does not."
                            + " The economy is near the edge.";
            return new Findings(baseline.status(), summary, List.of(), Map.of(), List.of());
        }
        Cycles fast = baseline.cycles().get();
        int quarters = DynamicFigures.SHOCK_QUARTERS;
        Map<String, Double> values = new LinkedHashMap<>(Map.of("equations", (double) reiter.steady().length));
        TwoMethods methods = new TwoMethods("Sequence space", "Reiter and gensys", quarters);
        List<Page> pages = new ArrayList<>();
        for (Shock shock : List.of(Shock.MONETARY, Shock.PRODUCTIVITY, Shock.MARKUP)) {
            Response slow = reiter.response(shock, quarters);
            List<Panel> panels = new ArrayList<>();
            for (Indicator indicator : DynamicFigures.CYCLICAL) {
                double[] ours = Arrays.copyOf(fast.to(shock).of(indicator).toArray(), quarters);
                double gap = 100
                        * Vectors.largestGap(ours, slow.of(indicator).toArray())
                        / Vectors.largestGap(ours, new double[quarters]);
                values.put(shock.key() + "." + indicator.key() + ".gap", gap);
                if (indicator == Indicator.GDP && Double.isFinite(gap)) {
                    values.merge("largestGdpGap", gap, Math::max);
                }
                String when = " after a " + shock.key() + " shock";
                Chart chart =
                        DynamicFigures.chart("reiter-" + shock.key(), indicator, when, "", DynamicFigures.SINCE_SHOCK);
                panels.add(methods.panel(chart, Numbers.of(ours), slow.of(indicator)));
            }
            pages.add(new Page(shock.label(), panels));
        }
        String summary = "Gensys finds one solution of " + reiter.steady().length
                + " equations. Its responses of GDP differ from the fast ones by at most "
                + Format.significant(values.getOrDefault("largestGdpGap", 0.0), 2) + "% of their peak.";
        return new Findings(Status.SOLVED, summary, List.of(), values, pages);
    }
}
