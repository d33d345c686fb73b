package macrolab.models.health;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Once;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Replication;
import macrolab.experiment.Report;
import macrolab.experiment.Settings;
import macrolab.experiment.Study;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.MainReason;
import macrolab.experiment.pages.StandardPages;
import macrolab.models.health.report.Explanation;
import macrolab.models.health.report.Measures;
import macrolab.models.health.report.ReformFigures;
import macrolab.models.health.report.States;
import macrolab.models.health.report.SteadyFigures;
import macrolab.models.health.solver.PeriodAllocation;
import macrolab.models.health.solver.Solution;
import macrolab.models.health.solver.Solver;
import macrolab.models.health.studies.PaperFigures;
import macrolab.models.health.studies.ReadingsStudy;

/** Health-insurance reform in an economy of overlapping generations, after chapter 2 of Feng (2009). */
public final class HealthModel implements Model {
    // Nothing is built until it is used, so that another model's window opens no later.
    private final Supplier<Solver> solver = new Once<>(Solver::new);
    private final Supplier<List<Parameter>> parameters =
            new Once<>(() -> Stream.concat(PolicyParameters.ALL.stream(), Calibration.ALL.stream())
                    .toList());

    @Override
    public String id() {
        return "health";
    }

    @Override
    public String title() {
        return "Health-insurance reform";
    }

    @Override
    public String source() {
        return "After chapter 2 of Feng (2009), “On the computation of heterogeneous agent models and its applications”, University of Miami.";
    }

    @Override
    public String caveat() {
        return "A recalibration of Feng (2009), whose thesis leaves parameters out.";
    }

    @Override
    public List<Parameter> parameters() {
        return parameters.get();
    }

    @Override
    public List<Measure> measures() {
        return Measures.ALL;
    }

    @Override
    public List<Problem> check(Settings settings) {
        return new InputReader(settings).problems(parameters());
    }

    @Override
    public Report solve(Experiment experiment, Progress progress, Consumer<Report> preview) {
        List<Solution> solutions = steadyStates(experiment, progress);
        if (solutions.stream().anyMatch(reform -> solver.get().lacksTransition(solutions.get(0), reform))) {
            preview.accept(report(solutions, false));
        }
        transitions(solutions, progress);
        return report(solutions, true);
    }

    @Override
    public List<Outcome> outcomes(Experiment experiment, Set<String> wanted, Progress progress) {
        List<Solution> solutions = steadyStates(experiment, progress);
        if (Measures.needsTransition(wanted)) {
            transitions(solutions, progress);
        }
        return solutions.stream()
                .map(solution -> Measures.outcome(solution, wanted::contains))
                .toList();
    }

    @Override
    public Optional<Table> arrays(Experiment experiment, Progress progress) {
        List<Solution> solutions = steadyStates(experiment, progress);
        transitions(solutions, progress);
        return Optional.of(States.of(solutions));
    }

    @Override
    public List<Measure.Group> sweepCharts() {
        return List.of(
                new Measure.Group("Coverage", List.of("insured", "privatelyInsured", "medicaid")),
                new Measure.Group("Premium", List.of("premium")),
                new Measure.Group("Health spending", List.of("healthSpending")),
                new Measure.Group(
                        "Long-run gain",
                        List.of("welfareSteadyState", "welfareSteadyStatePoor", "welfareSteadyStateOthers")));
    }

    @Override
    public Optional<Map.Entry<String, String>> usualFit() {
        return Optional.of(Map.entry(Calibration.MEDICAL_PRICE.key(), "healthSpending"));
    }

    @Override
    public String reason(Settings settings, Outcome baseline, Outcome reform) {

        return new MainReason(baseline, reform, 1.0 / 20)
                .of("premium", "the private premium", "% of GDP per head", reform.value("privatelyInsured") / 100)
                .of("incomeTax", "the proportional income tax", "%", 1)
                .of("payrollTax", "the payroll tax", "%", 1)
                .of("lumpSum", "the lump sum", "% of GDP per head", 1)
                .of("publicSpending", "public spending on health", "% of GDP", 1)
                .sentence();
    }

    @Override
    public List<Passage> explanation() {
        return Explanation.PASSAGES;
    }

    @Override
    public List<Study> studies() {
        return List.of(new ReadingsStudy());
    }

    @Override
    public Replication replicate(Progress progress) {
        return PaperFigures.of(this, progress);
    }

    /** The baseline, then the reforms, without their transitions. */
    List<Solution> steadyStates(Experiment experiment, Progress progress) {
        return CaseSolution.solveAll(experiment, progress, (baseline, subject) -> {
            Solution solution = new Solution(subject, new InputReader(subject.settings()).economy());
            experiment.idleSettings(subject).forEach(solution::warn);
            baseline.ifPresentOrElse(
                    before -> solver.get().reform(before, solution, progress),
                    () -> solver.get().baseline(solution, progress));
            return solution;
        });
    }

    void transitions(List<Solution> solutions, Progress progress) {
        for (int column = 1; column < solutions.size(); column++) {
            Solution reform = solutions.get(column);
            progress.stage("Solving the transition of " + reform.subject().name(), (double) column / solutions.size());
            solver.get().transition(solutions.get(0), reform, progress);
        }
    }

    private static Report report(List<Solution> solutions, boolean finished) {
        List<Outcome> outcomes = solutions.stream()
                .map(solution -> Measures.outcome(solution, key -> true))
                .toList();
        Page numbers = StandardPages.numbers(Measures.ALL, outcomes);
        Cases<PeriodAllocation> allocations = Cases.of(solutions, Solution::allocation);
        if (allocations.isEmpty()) {
            return new Report(outcomes, StandardPages.nothingToShow(solutions, numbers));
        }
        SteadyFigures steady = new SteadyFigures(allocations);
        ReformFigures reforms = new ReformFigures(solutions, finished);
        Page lifeCycle = steady.lifeCycle();
        boolean alone = solutions.size() == 1;
        Page overview = Page.of(
                "Overview",
                steady.coverage(),
                steady.takeUp(),
                alone ? steady.medicalSpending() : reforms.byEndowment(),
                alone ? lifeCycle.panels().get(1) : reforms.byGroup());
        Page government = Page.of("Government", steady.budget());
        return new Report(
                outcomes, List.of(overview, lifeCycle, reforms.paths(), reforms.welfare(), government, numbers));
    }
}
