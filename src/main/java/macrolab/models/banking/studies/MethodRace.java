package macrolab.models.banking.studies;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.Chart;
import macrolab.experiment.pages.NamedStudy;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.DecisionRules;
import macrolab.models.banking.solver.longrun.HouseholdProblem;
import macrolab.models.banking.solver.longrun.Method;
import macrolab.models.banking.solver.longrun.StartingValues;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.ValueIteration;
import macrolab.numerics.Vectors;

/** Solves the baseline's household problem by every method, from scratch, and charts how each closes in. */
public final class MethodRace extends NamedStudy {
    /** Errors below this are the reference solution's own. */
    private static final double FLOOR = 1e-12;

    private static final int MOST_POINTS = 150;

    private final CaseSolver<Solution> cases;

    public MethodRace(CaseSolver<Solution> cases) {
        super(
                "methods",
                "Race of methods",
                "Solves the baseline's household problem by each method, and charts how fast each converges.");
        this.cases = cases;
    }

    /** After one application of the Bellman operator. */
    private record Step(int number, double seconds, double error) {}

    private record Lap(Method method, List<Step> steps, double largestError, double errorBound, boolean sameRules) {
        String label() {
            return method.option().label();
        }

        double seconds() {
            return steps.get(steps.size() - 1).seconds();
        }
    }

    @Override
    public Findings run(Experiment experiment, Settings options, Progress progress, Consumer<Findings> partial) {
        Model model = experiment.model();
        Parameter byMethod = model.parameter("method");
        Settings settings = experiment.baseline().settings().with(byMethod, byMethod.defaultValue());
        Experiment alone = Experiment.of(model, Scenario.of(model.id(), settings.values(), List.of()));
        Solution baseline = cases.baseline(alone, progress);
        if (baseline.longRun().isEmpty()) {
            return Findings.blockedBy(baseline);
        }
        DecisionRules reference = baseline.longRun().orElseThrow().rules();
        List<Lap> laps = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Method method : Method.values()) {
            progress.stage("Solving by: " + method.option().label(), (double) laps.size() / Method.values().length);
            try {
                laps.add(lap(method, reference, progress));
                partial.accept(findings(laps, warnings));
            } catch (NotConvergedException e) {
                warnings.add(method.option().label() + ": " + e.getMessage());
            }
        }
        return findings(laps, warnings);
    }

    private static Lap lap(Method method, DecisionRules reference, Progress progress) {
        Economy economy = reference.economy();
        StateSpace space = reference.space();
        HouseholdProblem problem = new HouseholdProblem(economy, space, HouseholdProblem.Search.MONOTONE, progress);
        double[] truth = Vectors.tabulate(space.size(), reference::value);
        List<Step> steps = new ArrayList<>();
        long[] clockStart = {System.nanoTime()};
        double[] value = StartingValues.evenSpending(economy, space, progress);
        DecisionRules rules = method.solve(economy, space, value, new Monitor() {
            @Override
            public void checkpoint() {
                progress.checkpoint();
            }

            @Override
            public void iteration(String process, double change) {
                long stopped = System.nanoTime();
                double error = FLOOR;
                for (int state = 0; state < value.length; state++) {
                    double scale = Math.max(Math.abs(truth[state]), problem.valueScale());
                    error = reference.feasible(state)
                            ? Math.max(error, Math.abs(value[state] - truth[state]) / scale)
                            : error;
                }
                steps.add(new Step(steps.size() + 1, (stopped - clockStart[0]) / 1e9, error));
                // The time taken to measure is not the method's.
                clockStart[0] += System.nanoTime() - stopped;
            }
        });
        double bound = ValueIteration.errorBound(problem, value, progress);
        boolean sameRules = rules.policy().sameDecisions(reference.policy());
        return new Lap(method, steps, Vectors.largestGap(value, truth), bound, sameRules);
    }

    private Findings findings(List<Lap> laps, List<String> warnings) {
        Table.Builder table = Table.of(
                        "methods",
                        "Where each method stops",
                        "Errors are in utils, against the fast method. The bound is Appendix II's, |v − Tv| / (1 − β). Appendix II"
                                + " and policy iteration try every choice; the other two use the monotone search.")
                .columns(List.of("Seconds", "Bellman steps", "Largest error", "Error bound", "Decision rules"));
        Map<String, Double> values = new LinkedHashMap<>();
        for (Lap lap : laps) {
            List<Table.Cell> cells = List.of(
                    Table.number(lap.seconds(), 3),
                    Table.number(lap.steps().size(), 0),
                    rough(lap.largestError()),
                    rough(lap.errorBound()),
                    Table.text(lap.sameRules() ? "the same" : "differ at near ties"));
            table.row(Table.Level.ITEM, lap.label(), cells);
            String word = lap.method().option().word();
            values.put(word + ".seconds", lap.seconds());
            values.put(word + ".steps", (double) lap.steps().size());
            values.put(word + ".error", lap.largestError());
            values.put(word + ".errorBound", lap.errorBound());
            values.put(word + ".sameRules", lap.sameRules() ? 1.0 : 0.0);
        }
        Panel race = Chart.either(
                "Convergence",
                "Against time",
                figure("time", Axis.of("Time", "seconds"), laps, Step::seconds),
                "Against steps",
                figure("steps", Axis.of("Bellman steps", ""), laps, Step::number));
        String summary = "Seconds to solve the household problem: "
                + laps.stream()
                        .map(lap -> lap.label() + " " + Format.significant(lap.seconds(), 2))
                        .collect(joining(", "))
                + (laps.stream().allMatch(Lap::sameRules)
                        ? ". The decision rules are identical."
                        : ". Some decision rules differ at near ties.");
        Status status = warnings.isEmpty() ? Status.SOLVED : Status.NOT_CONVERGED;
        Page page = Page.of(title(), race, Panel.of(table.build()));
        return new Findings(status, summary, warnings, values, List.of(page));
    }

    private static Table.Cell rough(double error) {
        return new Table.Amount(error, Format.significant(error, 2));
    }

    private static LineFigure figure(String id, Axis x, List<Lap> laps, ToDoubleFunction<Step> position) {
        List<LineFigure.Line> lines = new ArrayList<>();
        for (Lap lap : laps) {
            int count = lap.steps().size();
            // Evenly spaced on the logarithmic axis.
            List<Step> shown = IntStream.rangeClosed(0, MOST_POINTS)
                    .map(i -> (int) Math.round(Math.pow(count, (double) i / MOST_POINTS)))
                    .distinct()
                    .mapToObj(number -> lap.steps().get(number - 1))
                    .toList();
            Numbers errors = Numbers.from(shown, Step::error);
            lines.add(LineFigure.Line.of(lap.label(), Ink.of(lines.size() + 1), Numbers.from(shown, position), errors));
        }
        return LineFigure.of(
                "methods-by-" + id,
                "Convergence of the household problem, by " + id,
                "Fast and Appendix II solve retirees first, so their largest error waits for the workers.",
                x.scaled(Axis.Scale.LOGARITHMIC),
                Chart.logarithmic("Largest relative error in the value function", ""),
                lines);
    }
}
