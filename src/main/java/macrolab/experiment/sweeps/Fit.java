package macrolab.experiment.sweeps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.Validation;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Paper;
import macrolab.experiment.exhibits.Table;
import macrolab.numerics.LeastSquares;
import macrolab.numerics.Vectors;
import org.apache.commons.lang3.ArrayUtils;

/** Calibrates to targets: moves some of a baseline's parameters to minimise the sum of squared relative misses. */
public final class Fit {
    public static final int PARAMETER_LIMIT = 16;

    /** The search stops at this relative miss. */
    private static final double EXACT = 1e-4;

    /** Results jump as households move between grid points, so a miss up to this still counts as a hit. */
    private static final double HIT = 0.01;

    private static final double UNSOLVABLE = 1e3;
    private static final double STRONGEST_PULL = 100;
    private static final int MOST_UNTARGETED = 40;

    /** The best values found, to override the baseline with, and what to show of them. */
    public record Result(Map<String, Value> fitted, Findings findings) {}

    private final Experiment experiment;
    private final List<Free> free;
    private final List<Target> targets;
    private final Settings start;
    private final double pull;

    /** Refuses a fit that cannot be made. The experiment's reforms play no part. */
    public Fit(Experiment experiment, List<Parameter> free, List<Target> targets) {
        this(experiment, free, targets, 0);
    }

    /**
     * A fit that holds weakly identified parameters near their starting values.
     *
     * @param pull a parameter that moves by its own size counts as a relative miss of this much
     */
    public Fit(Experiment experiment, List<Parameter> free, List<Target> targets, double pull) {
        this(experiment, pull, free.stream().map(Free::of).toList(), targets);
    }

    /** A fit that may move entries of lists, and keep within bounds. */
    public static Fit of(Experiment experiment, List<Free> free, List<Target> targets, double pull) {
        return new Fit(experiment, pull, free, targets);
    }

    private Fit(Experiment experiment, double pull, List<Free> free, List<Target> targets) {
        if (!(pull >= 0 && pull <= STRONGEST_PULL)) {
            throw new BadInputException(
                    "The pull is " + pull + "; it must be from 0 to " + Format.exact(STRONGEST_PULL) + ".");
        }
        this.pull = pull;
        this.experiment = experiment;
        this.free = List.copyOf(free);
        this.targets = List.copyOf(targets);
        start = experiment.baseline().settings();
        check(experiment, free, targets);
    }

    static void check(Experiment experiment, List<Free> free, List<Target> targets) {
        if (free.isEmpty() || free.size() > PARAMETER_LIMIT || targets.isEmpty()) {
            throw new BadInputException(
                    "A fit needs from 1 to " + PARAMETER_LIMIT + " free parameters and at least one target.");
        }
        requireDistinct(free.stream().map(Free::name).toList());
        requireDistinct(targets.stream().map(target -> target.measure().key()).toList());
        free.forEach(moved -> moved.requireIn(experiment.baseline().settings()));
    }

    /** The command-line words that repeat it, after the scenario's name. */
    public List<String> command() {
        List<String> words = new ArrayList<>(List.of("calibrate"));
        free.forEach(moved -> words.add("--free=" + moved.word()));
        targets.forEach(target -> words.add("--target=" + target.word()));
        if (pull > 0) {
            words.add("--pull=" + Format.exact(pull));
        }
        return words;
    }

    /** What the calibration table says of each parameter that it fitted. */
    public Map<String, Paper.Source> sources(Result result) {
        List<String> aims = targets.stream()
                .map(target -> target.measure().labelWithUnit() + " = " + Format.exact(target.value()))
                .toList();
        String text = (result.findings().status() == Status.SOLVED ? "fitted to " : "fitted, with a miss, to ")
                + String.join("; ", aims);
        Map<String, Paper.Source> sources = new HashMap<>();
        result.fitted().forEach((key, value) -> {
            List<String> entries = free.stream()
                    .filter(moved -> moved.parameter().key().equals(key))
                    .flatMap(moved -> moved.path().stream())
                    .map(place -> "entry " + (place + 1))
                    .toList();
            sources.put(
                    key,
                    new Paper.Source(
                            Format.capitalised((Format.series(entries, "and") + " " + text).strip()),
                            Optional.of(value)));
        });
        return sources;
    }

    public Result run(Progress progress) {
        return run(progress, better -> {});
    }

    /**
     * Runs it, and shows its way.
     *
     * @param better is given each point that beats all before it, one at a time and on any thread, so that an interrupted fit loses nothing
     */
    public Result run(Progress progress, Consumer<Result> better) {
        progress.stage("Fitting", 0);
        Outcome before = solve(start, progress).orElseThrow();
        if (!Arrays.stream(misses(before)).allMatch(Double::isFinite)) {
            if (before.solved()) {
                throw new BadInputException("This economy has no value for one of the targets.");
            }
            return new Result(Map.of(), Findings.blockedBy(before));
        }
        Best best = new Best(before, better);
        LeastSquares.Solution solution = LeastSquares.minimise(
                free.size(), moves -> residuals(moves, best, progress), EXACT, "The fit", progress);
        Map<String, Value> fitted = values(solution.point());
        Set<String> every = moments().map(Measure::key).collect(Collectors.toSet());
        Outcome after = solve(start.with(fitted), every, progress).orElseThrow();
        return new Result(fitted, findings(fitted, before, after, solution.exhausted()));
    }

    private Map<String, Value> values(double[] moves) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (int i = 0; i < moves.length; i++) {
            Parameter parameter = free.get(i).parameter();
            values.put(
                    parameter.key(),
                    free.get(i).moved(start, values.getOrDefault(parameter.key(), start.get(parameter)), moves[i]));
        }
        return values;
    }

    /** The baseline's values that are quick to compute. */
    private Stream<Measure> moments() {
        return experiment.model().measures().stream().filter(measure -> !measure.comparative() && !measure.slow());
    }

    /** Empty where the settings are not valid together. */
    private Optional<Outcome> solve(Settings settings, Progress progress) {
        return solve(settings, Set.of(), progress);
    }

    private Optional<Outcome> solve(Settings settings, Set<String> besideTheTargets, Progress progress) {
        Model model = experiment.model();
        if (!Validation.of(model, settings).isEmpty()) {
            return Optional.empty();
        }
        Set<String> wanted = Stream.concat(
                        targets.stream().map(target -> target.measure().key()), besideTheTargets.stream())
                .collect(Collectors.toSet());
        Experiment trial = Experiment.of(model, Scenario.in(model, settings.values(), List.of()));
        return Optional.of(model.outcomes(trial, wanted, progress.silent()).get(0));
    }

    /** The lowest sum of squares so far. */
    private final class Best {
        private final Outcome before;
        private final Consumer<Result> better;
        private double lowest;

        Best(Outcome before, Consumer<Result> better) {
            this.before = before;
            this.better = better;
            lowest = Vectors.length(misses(before));
        }

        synchronized void offer(Map<String, Value> tried, Outcome outcome, double size) {
            if (size < lowest) {
                lowest = size;
                Findings whole = findings(tried, before, outcome, false);
                String places = Format.series(
                        free.stream()
                                .map(moved -> moved.spoken(start.with(tried)))
                                .toList(),
                        "and");
                String summary = "The best point so far has " + places + "; its largest miss is "
                        + Format.significant(requireNonNull(whole.values().get("largestMiss")), 2) + "%.";
                better.accept(new Result(
                        tried,
                        new Findings(
                                Status.NOT_CONVERGED, summary, outcome.warnings(), whole.values(), whole.pages())));
            }
        }
    }

    /** The misses, and then the pull on each move. */
    private double[] residuals(double[] moves, Best best, Progress progress) {
        Optional<Outcome> outcome = solve(start.with(values(moves)), progress);
        double[] misses = outcome.map(this::misses)
                .filter(found -> Arrays.stream(found).allMatch(Double::isFinite))
                .orElseGet(() -> Vectors.tabulate(targets.size(), i -> UNSOLVABLE));
        double[] residuals = ArrayUtils.addAll(misses, Vectors.tabulate(moves.length, i -> pull * moves[i]));
        outcome.filter(found -> Arrays.equals(misses(found), misses))
                .ifPresent(found -> best.offer(values(moves), found, Vectors.length(residuals)));
        return residuals;
    }

    private double[] misses(Outcome outcome) {
        return targets.stream()
                .mapToDouble(target -> Math.sqrt(target.weight()) * target.miss(outcome))
                .toArray();
    }

    private Findings findings(Map<String, Value> fitted, Outcome before, Outcome after, boolean exhausted) {
        Settings end = start.with(fitted);
        Target worst = Collections.max(targets, Comparator.comparingDouble(target -> Math.abs(target.miss(after))));
        double miss = Math.abs(worst.miss(after));
        boolean fellShort = miss > HIT && (exhausted || (pull == 0 && free.size() >= targets.size()));
        List<String> places = free.stream().map(moved -> moved.spoken(end)).toList();
        String summary = (fellShort ? "The targets were not reached. The best fit found has " : "The best fit has ")
                + Format.series(places, "and")
                + (targets.size() > 1 ? "; its largest miss is " : "; it misses by ")
                + Format.significant(100 * miss, 2) + "%"
                + (targets.size() > 1 ? ", in " + worst.measure().labelWithUnit() : "") + "."
                + (after.solved() ? "" : " " + after.summary());
        List<String> warnings = new ArrayList<>(after.warnings());
        if (miss > HIT && Arrays.equals(misses(before), misses(after))) {
            warnings.add(
                    "No move of these parameters that was tried brings the targets closer; they may not affect them.");
        } else if (miss > HIT && !fellShort) {
            warnings.add(
                    targets.size() > free.size()
                            ? "There are more targets than free parameters, and they cannot all be met."
                            : "The pull to the starting values may be what keeps the targets from being met.");
        }
        free.stream()
                .filter(moved -> moved.atABound(end))
                .forEach(moved -> warnings.add(moved.label() + " stopped at one of its bounds."));
        if (free.size() > targets.size() && pull == 0) {
            warnings.add("There are more free parameters than targets, so other values fit as well.");
        }
        Map<String, Double> values = new LinkedHashMap<>(Map.of("largestMiss", 100 * miss));
        targets.forEach(target ->
                values.put(target.measure().key(), after.value(target.measure().key())));
        Status status = after.solved() && fellShort ? Status.NOT_CONVERGED : after.status();
        Page page = Page.of(
                "Fit",
                Panel.of(parameterTable(end)),
                Panel.of(targetTable(before, after)),
                Panel.of(untargeted(after)));
        return new Findings(status, summary, warnings, values, List.of(page));
    }

    private Table parameterTable(Settings end) {
        Table.Builder table = Table.of("fit-parameters", "Parameters", "").columns(List.of("Before", "Fitted"));
        free.forEach(moved -> table.row(
                Table.Level.ITEM,
                Axis.of(moved.label(), moved.parameter().unit()).title(),
                List.of(Table.exact(moved.valueIn(start)), Table.exact(moved.valueIn(end)))));
        return table.build();
    }

    private Table untargeted(Outcome after) {
        Table.Builder table = Table.of("fit-untargeted", "Not targeted", "What else the fitted economy implies.")
                .columns(List.of("Fitted"));
        moments()
                .filter(measure -> Double.isFinite(after.value(measure.key()))
                        && targets.stream().map(Target::measure).noneMatch(measure::equals))
                .limit(MOST_UNTARGETED)
                .forEach(measure -> table.row(
                        Table.Level.ITEM,
                        measure.labelWithUnit(),
                        List.of(Table.number(after.value(measure.key()), measure.decimals()))));
        return table.build();
    }

    private Table targetTable(Outcome before, Outcome after) {
        Table.Builder table =
                Table.of("fit-targets", "Targets", "").columns(List.of("Target", "Before", "Fitted", "Miss, %"));
        for (Target target : targets) {
            Measure measure = target.measure();
            List<Table.Cell> cells = List.of(
                    Table.exact(target.value()),
                    Table.number(before.value(measure.key()), measure.decimals()),
                    Table.number(after.value(measure.key()), measure.decimals()),
                    Table.number(100 * target.miss(after), 3));
            table.row(Table.Level.ITEM, measure.labelWithUnit(), cells);
        }
        return table.build();
    }

    private static void requireDistinct(List<String> keys) {
        for (String key : keys) {
            if (Collections.frequency(keys, key) > 1) {
                throw new BadInputException(key + " is listed twice; keep one.");
            }
        }
    }
}
