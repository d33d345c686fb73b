package macrolab.models.stabilizers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Once;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Remedy;
import macrolab.experiment.Replication;
import macrolab.experiment.Report;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.Study;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.CaseSolver;
import macrolab.experiment.pages.MainReason;
import macrolab.models.stabilizers.report.Explanation;
import macrolab.models.stabilizers.report.Measures;
import macrolab.models.stabilizers.report.Pages;
import macrolab.models.stabilizers.report.States;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.models.stabilizers.solver.Solver;
import macrolab.models.stabilizers.studies.ErrorStudy;
import macrolab.models.stabilizers.studies.ExperimentsStudy;
import macrolab.models.stabilizers.studies.ReiterStudy;
import macrolab.models.stabilizers.studies.WedgeStudy;

/** Sticky prices, unequal households and the automatic stabilisers, after McKay and Reis (2016). */
public final class StabilizersModel implements Model {
    // Nothing is built until it is used, so that another model's window opens no later.
    private final Supplier<Solver> solver = new Once<>(Solver::new);
    private final Supplier<List<Parameter>> parameters =
            new Once<>(() -> Stream.concat(PolicyParameters.ALL.stream(), Calibration.ALL.stream())
                    .toList());

    @Override
    public String id() {
        return "stabilizers";
    }

    @Override
    public String title() {
        return "The automatic stabilisers";
    }

    @Override
    public String source() {
        return "After McKay and Reis (2016), “The role of automatic stabilizers in the U.S. business cycle”, Econometrica 84, 141–194.";
    }

    @Override
    public String caveat() {
        return "A model after McKay and Reis (2016), with a reconstructed calibration.";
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
        return InputRules.check(settings);
    }

    @Override
    public Report solve(Experiment experiment, Progress progress, Consumer<Report> preview) {
        List<Solution> solutions = solveLinear(experiment, false, progress);
        if (solutions.stream().anyMatch(Solution::movesSteadyState)
                && solutions.stream().noneMatch(Solution::wantsEpisode)
                && solutions.stream().anyMatch(solver.get()::lacksJacobians)) {
            Report levels = report(solutions, false);
            preview.accept(new Report(levels.outcomes(), Pages.awaitingDynamics(levels.pages())));
        }
        solveDynamics(solutions, progress);
        if (solutions.stream().anyMatch(solver.get()::lacksPaths)) {
            preview.accept(report(solutions, false));
        }
        // Episodes take less time than transitions, and need not wait for them.
        solvePaths(solutions, true, false, progress);
        if (solutions.stream().anyMatch(solution -> solution.episode().isPresent())
                && solutions.stream().anyMatch(solver.get()::lacksPaths)) {
            preview.accept(report(solutions, false));
        }
        solvePaths(solutions, false, true, progress);
        return report(solutions, true);
    }

    @Override
    public List<Outcome> outcomes(Experiment experiment, Set<String> wanted, Progress progress) {
        List<Solution> solutions = solveLinear(experiment, Measures.needsDynamics(wanted), progress);
        solvePaths(solutions, Measures.needsEpisode(wanted), Measures.needsWelfare(wanted), progress);
        return solutions.stream()
                .map(solution -> Measures.outcome(solution, wanted::contains))
                .toList();
    }

    @Override
    public Optional<Table> arrays(Experiment experiment, Progress progress) {
        List<Solution> solutions = solveLinear(experiment, true, progress);
        solvePaths(solutions, false, true, progress);
        return Optional.of(States.of(solutions));
    }

    @Override
    public List<List<Remedy>> remediesToTry(Experiment.Case subject, Outcome failure) {
        // A path that fails takes seconds to give up, so it gets one strong response and not several.
        List<Remedy> stronger = Remedy.raising(
                PolicyParameters.INFLATION_RESPONSE,
                subject.settings(),
                response -> "Respond to inflation by " + Format.exact(response),
                failure.status() == Status.INDETERMINATE ? new double[] {1.55, 1.75, 2, 2.5, 3, 5} : new double[] {3});
        Remedy unbounded = Remedy.setting("Lift the lower bound", PolicyParameters.LOWER_BOUND, Value.of("off"));
        boolean mayBeTheBound =
                failure.longRunHolds() && InputReader.of(subject.settings()).lowerBound();
        return mayBeTheBound ? List.of(stronger, List.of(unbounded)) : List.of(stronger);
    }

    @Override
    public List<Measure.Group> sweepCharts() {
        return List.of(
                new Measure.Group("Volatility", List.of("gdpVolatility", "consumptionVolatility", "hoursVolatility")),
                new Measure.Group("Volatility of inflation", List.of("inflationVolatility")),
                new Measure.Group("Steady state", List.of("gdpChange", "hoursChange", "consumptionChange")),
                new Measure.Group("Wealth of the impatient", List.of("impatientWealthShare")));
    }

    @Override
    public Optional<Map.Entry<String, String>> usualFit() {
        return Optional.of(Map.entry(Calibration.IMPATIENT_PATIENCE.key(), "impatientWealthShare"));
    }

    @Override
    public Map<String, String> levers() {
        return Map.ofEntries(
                Map.entry("incomeTaxToGdp", "topRate"),
                Map.entry("corporateTaxToGdp", "corporateTax"),
                Map.entry("propertyTaxToGdp", "propertyTax"),
                Map.entry("salesTaxToGdp", "salesTax"),
                Map.entry("benefitsToGdp", "benefit"),
                Map.entry("safetyNetToGdp", "safetyNet"),
                Map.entry("interestToGdp", "debt"),
                Map.entry("purchasesToGdp", "purchases"));
    }

    @Override
    public String reason(Settings settings, Outcome baseline, Outcome reform) {
        MainReason reason = new MainReason(baseline, reform, 4);
        BiConsumer<String, String> item = (key, name) -> reason.of(key + "ToGdp", name, "% of GDP", 1);
        item.accept("incomeTax", "the income tax's yield");
        item.accept("corporateTax", "the corporate tax's yield");
        item.accept("propertyTax", "the property tax's yield");
        item.accept("salesTax", "the sales tax's yield");
        item.accept("benefits", "the cost of unemployment benefits");
        item.accept("safetyNet", "the cost of the safety net");
        item.accept("interest", "interest on the debt");
        item.accept("purchases", "public spending");
        item.accept("lumpSum", "the transfer to the patient");
        return reason.sentence();
    }

    @Override
    public List<Passage> explanation() {
        return Explanation.PASSAGES;
    }

    @Override
    public Replication replicate(Progress progress) {
        return Replication.none(
                "its calibration is assumed, so the paper's tables are not its targets. Two studies come closest: “errors” sets ours beside its Table S.II, and “experiments” shows the gap to its abstract.");
    }

    @Override
    public List<Study> studies() {
        CaseSolver<Solution> linear = (experiment, progress) -> solveLinear(experiment, true, progress);
        return List.of(new ExperimentsStudy(), new ReiterStudy(linear), new ErrorStudy(linear), new WedgeStudy(linear));
    }

    /** The baseline, then the reforms, without their nonlinear paths. */
    List<Solution> solveLinear(Experiment experiment, boolean withDynamics, Progress progress) {
        List<Solution> solutions = CaseSolution.solveAll(experiment, progress, (baseline, subject) -> {
            Solution solution = new Solution(subject, InputReader.of(subject.settings()), baseline);
            experiment.idleSettings(subject).forEach(solution::warn);
            solver.get().solveSteadyState(solution, progress);
            return solution;
        });
        if (withDynamics) {
            solveDynamics(solutions, progress);
        }
        return solutions;
    }

    /** The baseline goes first, since reforms may share its Jacobians. */
    private void solveDynamics(List<Solution> solutions, Progress progress) {
        progress.stage("Solving the responses to shocks", 0.2);
        solver.get().solveDynamics(solutions.get(0), progress);
        solutions.subList(1, solutions.size()).parallelStream()
                .forEach(reform -> solver.get().solveDynamics(reform, progress));
    }

    void solvePaths(List<Solution> solutions, boolean withEpisodes, boolean withWelfare, Progress progress) {
        progress.stage("Solving the nonlinear paths", 0.5);
        solutions.parallelStream()
                .forEach(solution -> solver.get().solvePaths(solution, withEpisodes, withWelfare, progress));
    }

    private static Report report(List<Solution> solutions, boolean finished) {
        List<Outcome> outcomes = solutions.stream()
                .map(solution -> Measures.outcome(solution, key -> true))
                .toList();
        return new Report(outcomes, Pages.of(solutions, outcomes, finished));
    }
}
