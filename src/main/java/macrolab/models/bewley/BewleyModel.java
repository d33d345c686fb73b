package macrolab.models.bewley;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import macrolab.experiment.Reading;
import macrolab.experiment.Remedy;
import macrolab.experiment.Replication;
import macrolab.experiment.Report;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.Study;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.AccuracyStudy;
import macrolab.experiment.pages.IncomeUnits;
import macrolab.experiment.pages.Meanwhile;
import macrolab.experiment.pages.StandardPages;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.economy.Instrument;
import macrolab.models.bewley.economy.Production;
import macrolab.models.bewley.report.Explanation;
import macrolab.models.bewley.report.MarketFigure;
import macrolab.models.bewley.report.Measures;
import macrolab.models.bewley.report.Pages;
import macrolab.models.bewley.report.Reason;
import macrolab.models.bewley.report.States;
import macrolab.models.bewley.solver.Inputs;
import macrolab.models.bewley.solver.Obstacle;
import macrolab.models.bewley.solver.Solution;
import macrolab.models.bewley.solver.Solver;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.studies.MethodStudy;
import macrolab.models.bewley.studies.PaperFigures;
import macrolab.models.bewley.studies.TransitionStudy;
import macrolab.numerics.Vectors;

/** The economies of Aiyagari (1994) and Huggett (1993), which differ only in their market. */
public final class BewleyModel implements Model {
    private final boolean production;
    // Nothing is built until it is used, so that another model's window opens no later.
    private final Supplier<Parameters> parameters;
    private final Supplier<Measures> measures;
    private final Supplier<Solver> solver = new Once<>(Solver::new);
    private final Supplier<MarketFigure> marketFigure = new Once<>(MarketFigure::new);

    private BewleyModel(boolean production) {
        this.production = production;
        parameters = new Once<>(() -> new Parameters(production));
        measures = new Once<>(() -> new Measures(production));
    }

    public static BewleyModel aiyagari() {
        return new BewleyModel(true);
    }

    public static BewleyModel huggett() {
        return new BewleyModel(false);
    }

    @Override
    public String id() {
        return production ? "aiyagari" : "huggett";
    }

    @Override
    public String title() {
        return production ? "The Aiyagari economy" : "The Huggett economy";
    }

    @Override
    public String source() {
        return production
                ? "Aiyagari (1994), “Uninsured idiosyncratic risk and aggregate saving”, Quarterly Journal of Economics 109, 659–684."
                : "Huggett (1993), “The risk-free rate in heterogeneous-agent incomplete-insurance economies”, Journal of Economic Dynamics and Control 17, 953–969.";
    }

    @Override
    public List<Parameter> parameters() {
        return parameters.get().all();
    }

    @Override
    public List<Measure> measures() {
        return measures.get().all();
    }

    @Override
    public List<Problem> check(Settings settings) {
        return InputRules.check(parameters.get(), settings);
    }

    @Override
    public List<Reading> implied(Settings settings) {
        Inputs inputs = inputs(settings);
        Economy economy = inputs.economy();
        double riskless = inputs.yearly(economy.atHighestRate().interestRate());
        return Stream.of(
                        new Reading("Rate without risk", "% a year", riskless, 2),
                        new Reading("Natural limit, at least", "", economy.safeLimit(), 1))
                .filter(reading -> Double.isFinite(reading.value()))
                .toList();
    }

    @Override
    public Report solve(Experiment experiment, Progress progress, Consumer<Report> preview) {
        List<Solution> solutions = solveCases(experiment, false, progress);
        Supplier<Panel> market = Meanwhile.start(() -> marketFigure.get().panel(solutions, progress));
        addTransitions(solutions, progress);
        Solution baseline = solutions.get(0);
        if (solutions.size() == 1
                && (baseline.inputs().timing().unusual() || baseline.inputs().capitalLeft() != 1)) {
            baseline.warn(
                    "The timing and the starting capital apply to reforms, and there is none. Add a reform to see the transition.");
        }
        List<Outcome> outcomes = measures.get().outcomes(solutions, key -> true);
        Page numbers = StandardPages.numbers(measures.get().headline(), outcomes);
        Settings settings = experiment.baseline().settings();
        IncomeUnits units = new IncomeUnits(
                outcomes.get(0).value(production ? "output" : "consumption"),
                settings.whole(parameters.get().periodsPerYear));
        return new Report(outcomes, units.onto(new Pages(solutions).all(numbers, market), settings));
    }

    @Override
    public List<Outcome> outcomes(Experiment experiment, Set<String> wanted, Progress progress) {
        boolean compared =
                measures().stream().anyMatch(measure -> measure.comparative() && wanted.contains(measure.key()));
        return measures.get().outcomes(solveCases(experiment, compared, progress), wanted::contains);
    }

    @Override
    public List<List<Remedy>> remediesToTry(Experiment.Case subject, Outcome failure) {
        Parameters p = parameters.get();
        Settings settings = subject.settings();
        List<List<Remedy>> kinds = new ArrayList<>();
        if (failure.longRunHolds()) {
            kinds.add(p.timing.slowerPhaseIns(settings, settings.whole(p.periodsPerYear)));
        }
        if (failure.cause().equals(Optional.of(Obstacle.BEYOND_THE_NATURAL_LIMIT))) {
            double limit = settings.number(p.borrowingLimit);
            kinds.add(DoubleStream.of(
                            0.95 * limit,
                            0.75 * limit,
                            0.95 * inputs(settings).economy().safeLimit())
                    .mapToObj(lower -> Format.significant(lower, 2))
                    .map(lower -> Remedy.setting(
                            "Lower the borrowing limit to " + lower,
                            p.borrowingLimit,
                            Value.of(Double.parseDouble(lower))))
                    .toList());
        }
        if (failure.status() == Status.NOT_CONVERGED) {
            double points = settings.number(p.assetPoints);
            kinds.add(Remedy.raising(
                    p.assetPoints,
                    settings,
                    more -> "Use " + Format.count(more) + " grid points",
                    2 * points,
                    4 * points,
                    8 * points));
            if (!settings.get(p.method).equals(p.method.defaultValue())) {
                kinds.add(List.of(Remedy.setting("Use the endogenous grid", p.method, p.method.defaultValue())));
            }
        } else if (production && !settings.word(p.balancedBy).equals(p.labourTax.key())) {
            kinds.add(List.of(Remedy.setting("Pay by the labour tax", p.balancedBy, Value.of(p.labourTax.key()))));
        }
        return kinds;
    }

    @Override
    public Map<String, Value> solvedFor(Settings reform, Outcome outcome) {
        if (!production) {
            return Map.of();
        }
        String instrument = reform.word(parameters.get().balancedBy);
        double level = outcome.value(instrument);
        return Double.isFinite(level) ? Map.of(instrument, Value.of(level)) : Map.of();
    }

    @Override
    public String reason(Settings settings, Outcome baseline, Outcome reform) {
        return Reason.of(baseline, reform, production, settings.whole(parameters.get().periodsPerYear));
    }

    @Override
    public Optional<Table> arrays(Experiment experiment, Progress progress) {
        return Optional.of(States.of(solveCases(experiment, true, progress)));
    }

    /** A table that has not been edited starts as the chain that it replaces. */
    @Override
    public Map<String, Value> following(Settings before, Parameter edited, Value value) {
        Parameters p = parameters.get();
        boolean untouched = Stream.of(p.incomeLevels, p.incomeTransitions)
                .allMatch(table -> before.get(table).equals(table.defaultValue()));
        if (!edited.equals(p.incomeMethod) || !value.equals(Value.of(Parameters.TABLE)) || !untouched) {
            return Map.of();
        }
        Income income = InputReader.income(p, before);
        Function<IntToDoubleFunction, Value> list = entry -> Value.list(Vectors.tabulate(
                income.states(), e -> Double.parseDouble(Format.significant(entry.applyAsDouble(e), 12))));
        Value matrix = new Value.Array(IntStream.range(0, income.states())
                .mapToObj(from -> list.apply(to -> income.chain().probability(from, to)))
                .toList());
        return new Settings(Map.of())
                .with(p.incomeLevels, list.apply(income::level))
                .with(p.incomeTransitions, matrix)
                .values();
    }

    @Override
    public List<Measure.Group> sweepCharts() {
        List<String> ginis = production ? List.of("wealthGini", "consumptionGini") : List.of("consumptionGini");
        return List.of(
                new Measure.Group("Welfare gain", List.of("welfare", "welfareSteadyState")),
                new Measure.Group("Interest rate", List.of("annualRate")),
                production
                        ? new Measure.Group("Capital", List.of("capital"))
                        : new Measure.Group("Household debt", List.of("householdDebt")),
                new Measure.Group("Inequality", ginis));
    }

    @Override
    public Optional<Map.Entry<String, String>> usualFit() {
        return Optional.of(
                production
                        ? Map.entry("discountFactor", "capitalToOutput")
                        : Map.entry("borrowingLimit", "annualRate"));
    }

    @Override
    public List<Passage> explanation() {
        return production ? Explanation.ofAiyagari() : Explanation.ofHuggett();
    }

    @Override
    public List<Study> studies() {
        Study transition = new TransitionStudy((experiment, progress) -> solveCases(experiment, true, progress));
        return List.of(new MethodStudy(this::quickly), transition, accuracy());
    }

    private Study accuracy() {
        Parameter points = parameters.get().assetPoints;
        List<String> keys = Stream.of(
                        "welfare",
                        "shareGaining",
                        "interestRate",
                        "assets",
                        "wealthGini",
                        "consumptionGini",
                        "topTenthWealth",
                        "mpc",
                        "shareAtLimit")
                .filter(key ->
                        measures().stream().anyMatch(measure -> measure.key().equals(key)))
                .toList();
        return new AccuracyStudy(
                keys,
                (settings, solved) -> settings.with(
                        points, 2 * solved.get().values().getOrDefault("gridPoints", settings.number(points))));
    }

    @Override
    public Replication replicate(Progress progress) {
        return production ? PaperFigures.ofAiyagari(this, progress) : PaperFigures.ofHuggett(this, progress);
    }

    Inputs inputs(Settings settings) {
        return InputReader.of(parameters.get(), settings);
    }

    /** The baseline, then the reforms. */
    List<Solution> solveCases(Experiment experiment, boolean withTransitions, Progress progress) {
        Supplier<Solution> first =
                () -> solver.get().longRunOnly(unsolved(experiment, experiment.baseline(), Map.of()), progress);
        List<Solution> solutions = CaseSolution.solveAll(experiment, progress, first, (baseline, subject) -> {
            Solution reform = withInstrumentHeld(experiment, baseline, subject);
            solver.get().longRun(baseline, reform, progress);
            return reform;
        });
        if (withTransitions) {
            addTransitions(solutions, progress);
        }
        return solutions;
    }

    private void addTransitions(List<Solution> solutions, Progress progress) {
        solutions.subList(1, solutions.size()).parallelStream().forEach(reform -> {
            progress.stage("Solving the transition of " + reform.subject().name(), 0.5);
            solver.get().transition(solutions.get(0), reform, progress);
        });
    }

    private Solution unsolved(Experiment experiment, Experiment.Case subject, Map<String, Value> held) {
        Solution solution = new Solution(subject, inputs(subject.settings().with(held)));
        experiment.idleSettings(subject).forEach(solution::warn);
        InputRules.unlikeItsProcess(parameters.get(), subject.settings()).ifPresent(solution::warn);
        return solution;
    }

    /** An instrument that stops balancing the budget stays where the baseline had it, unless the reform sets it. */
    private Solution withInstrumentHeld(Experiment experiment, Solution baseline, Experiment.Case subject) {
        Optional<SteadyState> before = baseline.longRun();
        if (before.isEmpty() || !(before.get().economy().market().home() instanceof Production market)) {
            return unsolved(experiment, subject, Map.of());
        }
        Instrument freed = market.balancedBy();
        Map<String, Value> changes =
                experiment.scenario().reforms().get(subject.column() - 1).changes();
        if (subject.settings().word(parameters.get().balancedBy).equals(freed.key())
                || changes.containsKey(freed.key())) {
            return unsolved(experiment, subject, Map.of());
        }
        Parameter parameter = parameter(freed.key());
        double held = freed.shown(market.fiscal());
        Solution reform = unsolved(experiment, subject, Map.of(freed.key(), Value.of(held)));
        if (held != subject.settings().number(parameter)) {
            reform.warn(Format.capitalised(parameter.phrase()) + " stays at the baseline's "
                    + Format.significant(held, 4) + (parameter.percent() ? "%" : "") + ". Enter a value to change it.");
        }
        return reform;
    }

    private Solution quickly(Experiment.Case subject, Progress progress) {
        Parameter method = parameters.get().method;
        Inputs inputs = inputs(subject.settings().with(method, method.defaultValue()));
        return solver.get().longRunOnly(new Solution(subject, inputs), progress);
    }
}
