package macrolab.models.lifecycle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Reading;
import macrolab.experiment.Remedy;
import macrolab.experiment.Report;
import macrolab.experiment.Settings;
import macrolab.experiment.Study;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.monetary.Announcement;
import macrolab.experiment.monetary.AnnouncementParameters;
import macrolab.experiment.monetary.SpendingRemedies;
import macrolab.experiment.pages.AccuracyStudy;
import macrolab.models.lifecycle.report.Explanation;
import macrolab.models.lifecycle.report.Measures;
import macrolab.models.lifecycle.report.Pages;
import macrolab.models.lifecycle.solver.Inputs;
import macrolab.models.lifecycle.solver.Solution;
import macrolab.models.lifecycle.solver.Solver;
import macrolab.models.lifecycle.studies.LifeStudy;

/** The banking economy with ages, fixed-rate mortgages, entrepreneurs and public debt. */
public final class LifecycleModel implements Model {
    /** A reform with this many dated years is slow enough to show its long run first. */
    private static final int SLOW_YEARS = 5;

    private final Solver solver = new Solver();

    @Override
    public String id() {
        return "lifecycle";
    }

    @Override
    public String title() {
        return "The life-cycle economy";
    }

    @Override
    public String source() {
        return "The life cycle and entrepreneurs that Díaz-Giménez, Prescott, Fitzgerald and Alvarez (1992) ask for, with the balance sheets of Doepke and Schneider (2006).";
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
    public List<Problem> check(Settings settings) {
        return InputRules.check(settings);
    }

    @Override
    public List<Problem> checkReform(Settings baseline, Settings reform) {
        return InputRules.checkReform(baseline, reform);
    }

    @Override
    public List<Reading> implied(Settings settings) {
        return Measures.impliedRates(InputReader.of(settings).economy().policy());
    }

    @Override
    public List<Reading> impliedByReform(Settings baseline, Settings reform) {
        Inputs inputs = InputReader.of(reform);
        return Measures.impliedRates(inputs.announcement()
                .responding(InputReader.of(baseline).economy(), inputs.economy())
                .policy());
    }

    @Override
    public Report solve(Experiment experiment, Progress progress, Consumer<Report> preview) {
        if (experiment.reforms().stream()
                .anyMatch(reform ->
                        InputReader.of(reform.settings()).announcement().periods() >= SLOW_YEARS)) {
            preview.accept(report(solutions(experiment, false, progress)));
        }
        return report(solutions(experiment, true, progress));
    }

    @Override
    public Optional<Table> arrays(Experiment experiment, Progress progress) {
        return Optional.of(solver.states(solutions(experiment, true, progress), progress));
    }

    @Override
    public List<Outcome> outcomes(Experiment experiment, Set<String> wanted, Progress progress) {
        return Measures.outcomes(solutions(experiment, true, progress));
    }

    @Override
    public List<List<Remedy>> remediesToTry(Experiment.Case subject, Outcome failure) {
        return new SpendingRemedies(
                        Parameters.OVER_TIME,
                        Parameters.SPENDING_SMOOTHING,
                        Parameters.BALANCED_BY,
                        Parameters.TAX_RATE)
                .toTry(subject, failure);
    }

    @Override
    public Map<String, Value> solvedFor(Settings reform, Outcome outcome) {
        return AnnouncementParameters.solvedTax(Parameters.BALANCED_BY, Parameters.TAX_RATE, reform, outcome);
    }

    @Override
    public List<Measure.Group> sweepCharts() {
        return List.of(
                new Measure.Group("Welfare gain", List.of("welfare", "welfarePrivate", "welfarePublic")),
                new Measure.Group("Long-run spending", List.of("g")),
                new Measure.Group("Deposits and loans", List.of("deposits", "loans")),
                new Measure.Group("Home ownership", List.of("ownership")));
    }

    @Override
    public Optional<Map.Entry<String, String>> usualFit() {
        return Optional.of(Map.entry(Parameters.RENT.key(), "ownership"));
    }

    @Override
    public Map<String, String> levers() {
        return Map.of(
                "netWorth55To69", Parameters.DISCOUNT_FACTOR.key(),
                "netWorthFrom70", Parameters.BEQUEST_WEIGHT.key(),
                "housing40To54", Parameters.HOUSING_SHARE.key(),
                "mortgagesUnder40", Parameters.LOAN_TO_VALUE.key());
    }

    @Override
    public String reason(Settings settings, Outcome baseline, Outcome reform) {
        return Measures.reason(reform);
    }

    @Override
    public List<Passage> explanation() {
        return Explanation.PASSAGES;
    }

    @Override
    public List<Study> studies() {
        return List.of(
                new LifeStudy((experiment, progress) -> solutions(experiment, true, progress), solver),
                new AccuracyStudy(
                        List.of(
                                "welfare",
                                "welfarePrivate",
                                "welfarePublic",
                                "shareGaining",
                                "g",
                                "housing",
                                "deposits",
                                "loans",
                                "output"),
                        (settings, solved) ->
                                settings.with(Parameters.GRID_POINTS, 2 * settings.number(Parameters.GRID_POINTS))));
    }

    /** The baseline, and then the reforms. */
    List<Solution> solutions(Experiment experiment, boolean withTransitions, Progress progress) {
        List<Solution> solutions = CaseSolution.solveAll(
                experiment,
                progress,
                () -> solver.baseline(
                        experiment.baseline(),
                        InputReader.of(experiment.baseline().settings()),
                        progress),
                (baseline, subject) -> {
                    Solution reform = solver.longRunOf(baseline, subject, InputReader.of(subject.settings()), progress);
                    if (withTransitions) {
                        solver.follow(baseline, reform, progress);
                    }
                    return reform;
                });
        solutions.forEach(
                solution -> experiment.idleSettings(solution.subject()).forEach(solution::warn));
        if (solutions.size() == 1 && solutions.get(0).inputs().announcement().dated()) {
            solutions.get(0).warn(Announcement.WITHOUT_A_REFORM);
        }
        return solutions;
    }

    private static Report report(List<Solution> solutions) {
        List<Outcome> outcomes = Measures.outcomes(solutions);
        return new Report(outcomes, Pages.of(solutions, outcomes));
    }
}
