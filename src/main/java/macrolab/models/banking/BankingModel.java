package macrolab.models.banking;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Reading;
import macrolab.experiment.Report;
import macrolab.experiment.Settings;

/** The banking economy of Díaz-Giménez, Prescott, Fitzgerald and Alvarez (1992). */
public final class BankingModel implements Model {
    private final Solver solver = new Solver();

    @Override
    public String id() {
        return "banking";
    }

    @Override
    public String title() {
        return "The banking economy";
    }

    @Override
    public String source() {
        return "Díaz-Giménez, Prescott, Fitzgerald and Alvarez (1992), “Banking in computable general equilibrium"
                + " economies”, Journal of Economic Dynamics and Control 16, 533–559.";
    }

    @Override
    public List<Parameter> parameters() {
        return Parameters.ALL;
    }

    @Override
    public List<Measure> measures() {
        return Measures.all();
    }

    @Override
    public List<Problem> check(Settings settings) {
        return InputRules.check(settings);
    }

    @Override
    public List<Reading> implied(Settings settings) {
        return ImpliedRates.of(Inputs.of(settings).economy());
    }

    @Override
    public Report solve(Experiment experiment, Progress progress, Consumer<Report> preview) {
        List<Solution> solutions = solveCases(experiment, progress);
        if (solutions.stream().anyMatch(Solver::simulates)) {
            preview.accept(report(solutions));
            simulate(solutions, progress);
        }
        return report(solutions);
    }

    @Override
    public List<Outcome> outcomes(Experiment experiment, Set<String> wanted, Progress progress) {
        List<Solution> solutions = solveCases(experiment, progress);
        if (!Collections.disjoint(wanted, Measures.SIMULATED)) {
            simulate(solutions, progress);
        }
        return solutions.stream()
                .map(solution -> Measures.outcome(solution, wanted::contains))
                .toList();
    }

    /** The baseline, then the reforms, without any simulation. */
    List<Solution> solveCases(Experiment experiment, Progress progress) {
        progress.stage("Solving the baseline", 0);
        Solution baseline = solver.baseline(experiment.baseline(), progress);
        int cases = experiment.cases().size();
        AtomicInteger done = new AtomicInteger(1);
        List<Solution> reforms = experiment.reforms().parallelStream()
                .map(reform -> {
                    progress.stage("Solving " + reform.name(), done.doubleValue() / cases);
                    Solution solution = solver.reform(baseline, reform, progress);
                    done.incrementAndGet();
                    return solution;
                })
                .toList();
        return Stream.concat(Stream.of(baseline), reforms.stream()).toList();
    }

    private void simulate(List<Solution> solutions, Progress progress) {
        Solution baseline = solutions.get(0);
        AtomicInteger done = new AtomicInteger();
        solutions.parallelStream().filter(Solver::simulates).forEach(solution -> {
            progress.stage("Simulating business cycles", done.doubleValue() / solutions.size());
            solver.simulate(solution, baseline.inputs(), progress);
            done.incrementAndGet();
        });
        for (Solution reform : solutions) {
            progress.checkpoint();
            if (reform.welfare().isPresent() && reform.cycles().isPresent() && baseline.solved()) {
                reform.setExpectedWelfare(Cycles.expectedWelfare(baseline, reform));
            }
        }
    }

    private static Report report(List<Solution> solutions) {
        List<Outcome> outcomes = solutions.stream()
                .map(solution -> Measures.outcome(solution, key -> true))
                .toList();
        return new Report(outcomes, new Pages(solutions).all(outcomes));
    }
}
