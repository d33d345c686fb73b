package macrolab.models.bewley.studies;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Progress;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.NamedStudy;
import macrolab.experiment.pages.Paths;
import macrolab.models.bewley.solver.PathEquations;
import macrolab.models.bewley.solver.PathSearch;
import macrolab.models.bewley.solver.Series;
import macrolab.models.bewley.solver.Solution;
import macrolab.models.bewley.solver.Transition;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Vectors;

/** Solves the first reform's transition by Newton's method and by the lecture's damped iteration. */
public final class TransitionStudy extends NamedStudy {
    private static final double TOLERANCE = 1e-6;

    private final CaseSolver<Solution> cases;

    public TransitionStudy(CaseSolver<Solution> cases) {
        super(
                "transition",
                "Two ways to a transition",
                "Solves the first reform's transition by Newton's method and by damped iteration, and compares the paths.");
        this.cases = cases;
    }

    private record Lap(String key, String name, double seconds, List<Double> errors, Numbers path) {}

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        if (experiment.reforms().isEmpty()) {
            throw new BadInputException("The study of a transition needs a reform, and the scenario has none.");
        }
        Solution reform = cases.solve(experiment, progress).get(1);
        if (!reform.solved()) {
            return Findings.blockedBy(reform);
        }
        Transition known = reform.transition()
                .orElseThrow(() -> new BadInputException(
                        "The first reform has no transition to study, because " + reform.whyNoWelfare() + "."));
        Supplier<PathEquations> equations =
                () -> new PathEquations(known.problem(), known.horizon(), known.grid(), progress);
        Series kind = known.problem().series().get(0);
        try {
            progress.stage("Newton's method", 0);
            Lap newton = lap("newton", "Newton's method", kind, () -> PathSearch.newton(equations.get(), progress));
            progress.stage("Damped iteration", 0.1);
            Lap damped = lap(
                    "damped", "Damped iteration", kind, () -> PathSearch.damped(equations.get(), TOLERANCE, progress));
            return findings(List.of(newton, damped), kind, reform.inputs().periodsPerYear());
        } catch (NotConvergedException e) {
            return Findings.notConverged(e);
        }
    }

    private static Lap lap(String key, String name, Series kind, Supplier<PathSearch.Found> solve) {
        long start = System.nanoTime();
        PathSearch.Found found = solve.get();
        return new Lap(
                key, name, (System.nanoTime() - start) / 1e9, found.result().errors(), found.path(kind));
    }

    private Findings findings(List<Lap> laps, Series kind, int periodsPerYear) {
        double gap = Vectors.largestRelativeGap(
                laps.get(1).path().toArray(), laps.get(0).path().toArray());
        Map<String, Double> values = new LinkedHashMap<>(Map.of("largestGap", gap));
        List<LineFigure.Line> errors = new ArrayList<>();
        List<LineFigure.Line> paths = new ArrayList<>();
        for (Lap lap : laps) {
            Ink ink = Ink.of(errors.size() + 1);
            values.put(lap.key() + ".seconds", lap.seconds());
            values.put(lap.key() + ".passes", (double) lap.errors().size());
            Numbers left = Numbers.from(lap.errors(), error -> Math.max(error, 1e-12));
            errors.add(LineFigure.Line.of(lap.name(), ink, Numbers.tabulate(left.size(), pass -> pass + 1), left));
            paths.add(LineFigure.Line.of(lap.name(), ink, Paths.years(lap.path().size(), periodsPerYear), lap.path()));
        }
        String summary = laps.stream()
                        .map(lap -> lap.name() + " takes " + lap.errors().size()
                                + (lap.errors().size() == 1 ? " pass" : " passes") + " through the households and "
                                + Format.significant(lap.seconds(), 2) + " s.")
                        .collect(joining(" "))
                + " The paths differ by at most " + Format.significant(100 * gap, 1) + "%.";
        Measure measure = kind.measure();
        String note = "A pass solves the households backwards and moves them forwards.";
        Chart ofErrors = Chart.of("transition-errors", "Convergence", note)
                .axes(Chart.logarithmic("Passes", ""), Chart.logarithmic("Largest excess supply", "share of output"));
        Chart ofPaths = Chart.of("transition-paths", "The two paths", "They should lie on one another.")
                .axes(Axis.of("Time since the announcement", "years"), Axis.of(measure.label(), measure.unit()));
        Page page = Page.of(title(), Panel.of(ofErrors.lines(errors)), Panel.of(ofPaths.lines(paths)));
        return new Findings(Status.SOLVED, summary, List.of(), values, List.of(page));
    }
}
