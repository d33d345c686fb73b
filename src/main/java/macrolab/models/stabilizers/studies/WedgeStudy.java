package macrolab.models.stabilizers.studies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.NamedStudy;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.report.DynamicFigures;
import macrolab.models.stabilizers.solver.AggregatePath;
import macrolab.models.stabilizers.solver.NonlinearPath;
import macrolab.models.stabilizers.solver.PathSearch;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.models.stabilizers.solver.Solver;
import macrolab.models.stabilizers.solver.TransitionProblem;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Vectors;

/** Solves a nonlinear path by Newton's method and by Appendix G's wedges. */
public final class WedgeStudy extends NamedStudy {
    private static final double TOLERANCE = 1e-6;

    private final CaseSolver<Solution> cases;

    public WedgeStudy(CaseSolver<Solution> cases) {
        super(
                "wedges",
                "Appendix G's wedges",
                "Solves the first episode, or else the first reform's transition, by the appendix's wedge iteration and by Newton's method.");
        this.cases = cases;
    }

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        List<Solution> solutions = cases.solve(experiment, progress);
        Optional<TransitionProblem> problem = Stream.concat(
                        solutions.stream().map(Solver::episode),
                        solutions.stream().map(Solver::transition))
                .flatMap(Optional::stream)
                .findFirst();
        if (problem.isEmpty()) {
            String needs = "This study needs an episode, or a reform that changes the steady state.";
            return solutions.stream()
                    .filter(solution -> !solution.solved())
                    .findFirst()
                    .map(Findings::blockedBy)
                    .orElseThrow(() -> new BadInputException(needs));
        }
        try {
            progress.stage("Newton's method", 0.1);
            NonlinearPath newton = PathSearch.solve(problem.get(), progress);
            progress.stage("The wedge iteration", 0.3);
            return findings(newton, WedgeIteration.solve(problem.get(), TOLERANCE, progress));
        } catch (NotConvergedException e) {
            return Findings.notConverged(e);
        } catch (UnsolvedException e) {
            return new Findings(e.status(), requireNonNull(e.getMessage()), List.of(), Map.of(), List.of());
        }
    }

    private Findings findings(NonlinearPath newton, NonlinearPath wedges) {
        AggregatePath fast = newton.aggregates();
        AggregatePath slow = wedges.aggregates();
        double gap = Vectors.largestGap(
                fast.deviation(Indicator.GDP).toArray(),
                slow.deviation(Indicator.GDP).toArray());
        TwoMethods methods =
                new TwoMethods("Newton's method", "Wedge iteration", 2 * DynamicFigures.SHOCK_QUARTERS - 1);
        List<Panel> panels = new ArrayList<>();
        for (Indicator of :
                List.of(Indicator.GDP, Indicator.CONSUMPTION, Indicator.INFLATION, Indicator.INTEREST_RATE)) {
            Chart chart = DynamicFigures.chart("wedges", of, "", "", Chart.whole("Time", "quarters"));
            panels.add(methods.panel(chart, fast.deviation(of), slow.deviation(of)));
        }
        int rounds = wedges.result().errors().size();
        String summary = "The wedges settle in " + Format.plural(rounds, "round")
                + ". The two paths of GDP differ by at most " + Format.significant(gap, 1) + "% of GDP.";
        Map<String, Double> values = new LinkedHashMap<>(Map.of("largestGdpGap", gap));
        values.put("rounds", (double) rounds);
        return new Findings(Status.SOLVED, summary, List.of(), values, List.of(new Page(title(), panels)));
    }
}
