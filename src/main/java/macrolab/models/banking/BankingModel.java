package macrolab.models.banking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Reading;
import macrolab.experiment.Remedy;
import macrolab.experiment.Replication;
import macrolab.experiment.Report;
import macrolab.experiment.Settings;
import macrolab.experiment.Study;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.monetary.Announcement;
import macrolab.experiment.monetary.AnnouncementParameters;
import macrolab.experiment.pages.AccuracyStudy;
import macrolab.models.banking.report.Account;
import macrolab.models.banking.report.Explanation;
import macrolab.models.banking.report.ImpliedRates;
import macrolab.models.banking.report.Measures;
import macrolab.models.banking.report.Pages;
import macrolab.models.banking.report.Reason;
import macrolab.models.banking.report.Revenue;
import macrolab.models.banking.report.States;
import macrolab.models.banking.solver.ExpectedWelfare;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.Solver;
import macrolab.models.banking.studies.DataStudy;
import macrolab.models.banking.studies.LifeStudy;
import macrolab.models.banking.studies.MethodRace;
import macrolab.models.banking.studies.PaperFigures;

/** The banking economy of Díaz-Giménez, Prescott, Fitzgerald and Alvarez (1992). */
public final class BankingModel implements Model {
    /** In a smaller heap than this, reforms with this many dated periods are solved one at a time. */
    private static final long ROOMY_HEAP = 1L << 30;

    private static final int LONG_PATH = 200;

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
        return Measures.ALL;
    }

    @Override
    public Optional<String> period() {
        return Optional.of("an eighth of a year");
    }

    @Override
    public Settings writtenOut(Settings settings) {
        return WageProcess.writtenOut(settings);
    }

    @Override
    public List<Problem> check(Settings settings) {
        return InputRules.check(settings);
    }

    @Override
    public List<Problem> checkReform(Settings baseline, Settings reform) {
        return ReformRules.check(baseline, reform);
    }

    @Override
    public List<Reading> impliedByReform(Settings baseline, Settings reform) {
        return ImpliedRates.of(InputReader.of(reform).against(InputReader.of(baseline)));
    }

    @Override
    public List<Reading> implied(Settings settings) {
        return ImpliedRates.of(InputReader.of(settings).economy());
    }

    @Override
    public Report solve(Experiment experiment, Progress progress, Consumer<Report> preview) {
        List<Solution> solutions = solveCases(experiment, progress);
        if (solutions.size() == 1 && solutions.get(0).inputs().announcement().dated()) {
            solutions.get(0).warn(Announcement.WITHOUT_A_REFORM);
        }
        if (solutions.stream().anyMatch(Solver::simulates)) {
            preview.accept(report(solutions, progress));
            simulate(solutions, progress);
        }
        return report(solutions, progress);
    }

    @Override
    public List<Outcome> outcomes(Experiment experiment, Set<String> wanted, Progress progress) {
        List<Solution> solutions = solveCases(experiment, progress);
        if (measures().stream().anyMatch(measure -> measure.slow() && wanted.contains(measure.key()))) {
            simulate(solutions, progress);
        }
        return solutions.stream()
                .map(solution -> Measures.outcome(solution, wanted::contains))
                .toList();
    }

    @Override
    public List<List<Remedy>> remediesToTry(Experiment.Case subject, Outcome failure) {
        return Remedies.toTry(subject, failure);
    }

    @Override
    public Optional<Departure> departure(Settings settings) {
        List<String> clauses = new ArrayList<>();
        Map<String, Value> undoing = new LinkedHashMap<>();
        if (settings.word(Parameters.SAVING).equals(Parameters.CONTINUOUS)) {
            clauses.add("saving is continuous");
            undoing.put(Parameters.SAVING.key(), Parameters.SAVING.defaultValue());
        }
        Parameter response = parameter("billRateResponse");
        if (settings.number(response) != 0) {
            clauses.add("the bill rate follows inflation");
            undoing.put(response.key(), Value.of(0));
        }
        double years = settings.number(Parameters.SPENDING_SMOOTHING);
        if (years > 0) {
            clauses.add(
                    "a fund smooths spending over " + Format.significant(years, 4) + (years == 1 ? " year" : " years"));
            undoing.put(Parameters.SPENDING_SMOOTHING.key(), Value.of(0));
        }
        return clauses.isEmpty()
                ? Optional.empty()
                : Optional.of(new Departure(
                        "Unlike in Díaz-Giménez et al. (1992), " + Format.series(clauses, "and") + ".", undoing));
    }

    @Override
    public Map<String, Value> solvedFor(Settings reform, Outcome outcome) {
        return AnnouncementParameters.solvedTax(Parameters.BALANCED_BY, Parameters.TAX_RATE, reform, outcome);
    }

    @Override
    public String reason(Settings settings, Outcome baseline, Outcome reform) {
        return Reason.of(baseline, reform, settings.number(parameter("priceJump")));
    }

    @Override
    public Optional<Table> arrays(Experiment experiment, Progress progress) {
        return Optional.of(States.of(solveCases(experiment, progress)));
    }

    @Override
    public List<Measure.Group> sweepCharts() {
        return List.of(
                new Measure.Group("Welfare gain", List.of("welfare", "welfarePrivate", "welfarePublic")),
                new Measure.Group("Long-run spending", List.of("g")),
                new Measure.Group("Inflation tax", List.of(Revenue.INFLATION.key())),
                new Measure.Group(
                        "Other revenue",
                        Arrays.stream(Revenue.values())
                                .filter(source -> source != Revenue.INFLATION)
                                .map(Revenue::key)
                                .toList()));
    }

    @Override
    public Optional<Map.Entry<String, String>> usualFit() {
        return Optional.of(Map.entry(Parameters.RETIREE_WEIGHT.key(), "depositsToGnp"));
    }

    @Override
    public Map<String, String> levers() {
        return Map.of(
                "housingToGnp",
                Parameters.RENTAL_COST.key(),
                "depositsToGnp",
                Parameters.RETIREE_WEIGHT.key(),
                "loansToGnp",
                Parameters.RESALE_SHARE.key());
    }

    @Override
    public List<Passage> explanation() {
        return Explanation.PASSAGES;
    }

    @Override
    public List<Study> studies() {
        return List.of(
                new LifeStudy(this::solveCases),
                new AccuracyStudy(
                        List.of(
                                "welfare",
                                "welfarePrivate",
                                "welfarePublic",
                                "shareGaining",
                                "spendingToGnp",
                                "housingToGnp",
                                "depositsToGnp",
                                "loansToGnp",
                                "gnp"),
                        (settings, solved) ->
                                settings.with(Parameters.ASSET_STEP, settings.number(Parameters.ASSET_STEP) / 2)),
                new MethodRace(this::solveCases),
                new DataStudy(this::solveCases));
    }

    @Override
    public Replication replicate(Progress progress) {
        return PaperFigures.of(
                this,
                (experiment, monitor) -> {
                    List<Solution> solutions = solveCases(experiment, monitor);
                    simulate(solutions, monitor);
                    return solutions;
                },
                progress);
    }

    /** The baseline, then the reforms, without any simulation. */
    List<Solution> solveCases(Experiment experiment, Progress progress) {
        List<Solution> solutions = CaseSolution.solveAll(
                experiment,
                progress,
                () -> solver.baseline(
                        experiment.baseline(),
                        InputReader.of(experiment.baseline().settings()),
                        progress),
                (baseline, reform) -> solver.reform(baseline, reform, InputReader.of(reform.settings()), progress),
                Runtime.getRuntime().maxMemory() > ROOMY_HEAP
                        || experiment.reforms().stream()
                                .allMatch(reform -> InputReader.of(reform.settings())
                                                .announcement()
                                                .periods()
                                        < LONG_PATH));
        solutions.forEach(
                solution -> solution.setBaselineSettings(experiment.baseline().settings()));
        solutions.forEach(
                solution -> experiment.idleSettings(solution.subject()).forEach(solution::warn));
        solutions.forEach(solution -> solution.longRun()
                .filter(any -> solution.solved())
                .flatMap(Account::impossible)
                .filter(warning ->
                        !solution.isReform() || !solutions.get(0).warnings().contains(warning))
                .ifPresent(solution::warn));
        return solutions;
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
                reform.setExpectedWelfare(ExpectedWelfare.of(baseline, reform));
            }
        }
    }

    private static Report report(List<Solution> solutions, Progress progress) {
        List<Outcome> outcomes = solutions.parallelStream()
                .map(solution -> Measures.outcome(solution, key -> true))
                .toList();
        progress.checkpoint();
        Report report = new Report(outcomes, Pages.of(solutions, outcomes));
        if (!solutions.stream().allMatch(Solver::worthKeeping)) {
            // A page that is still to be made would keep its solutions in memory.
            report.exhibits();
        }
        return report;
    }
}
