package macrolab.models.twoagents;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import macrolab.experiment.EnclosureStudy;
import macrolab.experiment.Format;
import macrolab.experiment.Gauge;
import macrolab.experiment.IndependentCases;
import macrolab.experiment.Measure;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Replication;
import macrolab.experiment.Settings;
import macrolab.experiment.Study;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Gauges;
import macrolab.experiment.pages.SetStudy;

/** Growth with two agents who take turns to work, solved accurately and by approximate aggregation. */
public final class TwoAgentsModel extends IndependentCases<Solution> {
    private static final double ACCURATE = 1e-3;

    @Override
    public String id() {
        return "two-agents";
    }

    @Override
    public String title() {
        return "Growth with two agents";
    }

    @Override
    public String source() {
        return "Section 3.4.4 of Feng (2009), “On the computation of heterogeneous agent models and its applications”.";
    }

    @Override
    public List<Parameter> parameters() {
        return Parameters.ALL;
    }

    @Override
    public List<Problem> check(Settings settings) {
        return Parameters.check(settings);
    }

    @Override
    protected Solution solveCase(Settings settings, Progress progress, Consumer<Solution> partial) {
        return Solution.of(settings, progress);
    }

    @Override
    protected List<Gauge<Solution>> gauges() {
        Gauges<Solution> gauges = new Gauges<>();
        moments(gauges, "", "", solution -> Optional.of(solution.moments()));
        gauges.of(solution -> Optional.of(solution.economy()))
                .level("risklessCapital", "Capital without risk", "goods", 3, Economy::risklessCapital);
        moments(gauges, "Approximate", ", by approximate aggregation", Solution::approximateMoments);
        gauges.of(solution -> solution.approximate().map(Solution.Approximate::rule))
                .diagnostic("approximateFit", "Lowest R² of its law of motion", "", 4, ApproximateAggregation::fit);
        return gauges.list();
    }

    private static void moments(
            Gauges<Solution> gauges, String suffix, String method, Function<Solution, Optional<Moments>> moments) {
        gauges.of(moments).level("capital" + suffix, "Mean total capital" + method, "goods", 3, Moments::total);
        for (int n : List.of(1, 2)) {
            String whose = " of agent " + n + method;
            gauges.of(solution -> moments.apply(solution).map(n == 1 ? Moments::first : Moments::second))
                    .level("capital" + n + suffix, "Mean capital" + whose, "goods", 3, Moments.Agent::mean)
                    .level("capitalSd" + n + suffix, "Sd of the capital" + whose, "goods", 3, Moments.Agent::deviation)
                    .diagnostic(
                            "eulerError" + n + suffix, "Mean Euler error" + whose, "", 9, Moments.Agent::eulerError);
        }
    }

    @Override
    protected Map<String, Numbers> series(Solution solution) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        series.put("capital1", solution.moments().first().start());
        series.put("capital2", solution.moments().second().start());
        return series;
    }

    @Override
    protected String summary(Solution solution) {
        Moments moments = solution.moments();
        return "Mean capital is " + Format.fixed(moments.total(), 2) + ", against "
                + Format.fixed(solution.economy().risklessCapital(), 2) + " without risk."
                + solution.approximateMoments()
                        .map(approximate -> " Approximate aggregation gives " + Format.fixed(approximate.total(), 2)
                                + ", and errs in consumption by " + error(approximate)
                                + " where the function solution errs by " + error(moments) + ".")
                        .orElse("");
    }

    private static String error(Moments moments) {
        return Format.significant(100 * moments.eulerErrors().average().orElseThrow(), 1) + "%";
    }

    @Override
    protected List<String> warnings(Solution solution) {
        List<String> warnings = new ArrayList<>();
        if (!solution.rule().range().contains(solution.moments().cash())) {
            warnings.add(
                    "The simulation leaves the range of cash that the rules were solved for, and they are extrapolated there. If it is the top, raise it (cashMax).");
        }
        if (solution.moments().eulerErrors().anyMatch(error -> error > ACCURATE)) {
            warnings.add(
                    "The function solution's Euler errors are above 0.1%, so it is not accurate for this economy.");
        }
        if (solution.approximate().isEmpty()) {
            warnings.add("The beliefs of approximate aggregation do not settle, so it has no result.");
        }
        return warnings;
    }

    @Override
    protected List<Page> pages(List<Drawn<Solution>> cases) {
        return new Figures(new Cases<>(cases)).pages();
    }

    @Override
    public List<Measure.Group> sweepCharts() {
        return List.of(
                new Measure.Group("Mean capital", List.of("capital", "capitalApproximate", "risklessCapital")),
                new Measure.Group("Each agent's", List.of("capital1", "capital2")));
    }

    @Override
    public List<Study> studies() {
        return List.of(setStudy(), new EnclosureStudy<>(this, Enclosure::new));
    }

    private SetStudy<Solution, Moments> setStudy() {
        return new SetStudy<>(this, GridSets::new, true);
    }

    @Override
    public List<Passage> explanation() {
        return List.of(
                Passage.of(
                        "The economy",
                        "Two agents own the capital, and in each period only one of them has work. Neither can borrow or insure, so each saves against idleness."
                                + " With only two, how much is saved depends on who owns the capital.",
                        new Passage.Equation(
                                "c^i+k^{i\\prime}=(1-\\delta+r)\\,k^i+w\\,l^i,\\qquad(c^i)^{-\\sigma}\\ge\\beta\\,\\mathrm{E}\\big[(1-\\delta+r')\\,(c^{i\\prime})^{-\\sigma}\\big]",
                                "3.16–3.18",
                                "Each agent consumes or saves its cash, and balances marginal utility today against tomorrow's.")),
                Passage.of(
                        "Approximate aggregation",
                        "Krusell and Smith's agents forecast total capital from its own level alone. That works well with many agents, and less well here.",
                        new Passage.Equation(
                                "\\log K'=a(A)\\,\\log K+b(A)",
                                "3.20",
                                "Next period's log capital is believed to be linear in today's.")));
    }

    @Override
    public Replication replicate(Progress progress) {
        Solution solution = solved(Map.of(), progress);
        return ThesisTable.of(solution, setStudy().simulated(solution, progress), progress);
    }
}
