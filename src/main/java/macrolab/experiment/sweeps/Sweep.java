package macrolab.experiment.sweeps;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Validation;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Numbers;

/** One reform of a baseline for each point of a grid over one or two parameters. The last one varies fastest. */
public final class Sweep {
    public static final int POINT_LIMIT = 2601;

    /** Reports of progress come no more often than this, in nanoseconds. */
    private static final long REPORT_INTERVAL = 150_000_000;

    private final Experiment experiment;
    private final List<Variation> variations;
    private final Measure measure;
    private final List<String> leftOut;

    /**
     * Checks every point before any is solved.
     *
     * @param experiment its reforms play no part, unless only how a reform unfolds is varied: that is then the first's
     * @param measure what the main chart shows
     */
    public Sweep(Experiment experiment, List<Variation> variations, Measure measure) {
        boolean unfolds =
                variations.stream().allMatch(variation -> variation.parameter().unfolding());
        List<Scenario.Reform> reforms = experiment.scenario().reforms();
        this.experiment =
                experiment.withReforms(reforms.stream().limit(unfolds ? 1 : 0).toList());
        Settings baseline = experiment.baseline().settings();
        leftOut = experiment.model().parameters().stream()
                .filter(parameter -> !unfolds && parameter.unfolding())
                .filter(parameter -> experiment.reforms().stream()
                        .anyMatch(reform -> !reform.settings().get(parameter).equals(baseline.get(parameter))))
                .map(Parameter::key)
                .toList();
        this.variations = List.copyOf(variations);
        this.measure = measure;
        if (variations.isEmpty() || variations.size() > 2) {
            throw new BadInputException("A sweep varies one or two parameters, not " + variations.size() + ".");
        }
        String firstKey = variations.get(0).parameter().key();
        if (variations.size() == 2 && variations.get(1).parameter().key().equals(firstKey)) {
            throw new BadInputException("The sweep varies " + firstKey + " twice; choose two parameters.");
        }
        if (size() > POINT_LIMIT) {
            throw new BadInputException("The sweep has " + Format.count(size()) + " points; the limit is "
                    + Format.count(POINT_LIMIT) + ".");
        }
        for (int point = 0; point < size(); point++) {
            try {
                Validation.require(Validation.ofReform(model(), baseline, baseline.with(changes(point))));
            } catch (BadInputException e) {
                throw e.in("At " + describe(point));
            }
        }
    }

    public Experiment experiment() {
        return experiment;
    }

    public List<Variation> variations() {
        return variations;
    }

    public Measure measure() {
        return measure;
    }

    public int size() {
        return variations.stream().mapToInt(Variation::count).reduce(1, (a, b) -> a * b);
    }

    /** The command-line words that repeat it, after the scenario's name. */
    public List<String> command() {
        List<String> words = new ArrayList<>(List.of("sweep"));
        variations.forEach(
                variation -> words.add("--vary=" + variation.parameter().key() + "=" + Format.exact(variation.from())
                        + ":" + Format.exact(variation.to()) + ":" + variation.count()));
        words.add("--measure=" + measure.key());
        return words;
    }

    /** The reform at one point. */
    public Map<String, Value> changes(int point) {
        Map<String, Value> changes = new LinkedHashMap<>();
        experiment.scenario().reforms().forEach(reform -> changes.putAll(reform.changes()));
        for (int axis = 0; axis < variations.size(); axis++) {
            changes.put(variations.get(axis).parameter().key(), Value.of(coordinate(point, axis)));
        }
        return changes;
    }

    /** The point nearest to a place in the sweep's charts; y counts only with two parameters. */
    public int nearest(double x, double y) {
        int first = variations.get(0).nearest(x);
        return variations.size() == 1 ? first : point(first, variations.get(1).nearest(y));
    }

    /**
     * Solves the points on every core.
     *
     * @param partial is given the points solved so far, from any thread
     */
    public SweepResult run(Progress progress, Consumer<SweepResult> partial) {
        Set<String> wanted = model().measures().stream()
                .filter(candidate -> !candidate.slow() || candidate.equals(measure))
                .map(Measure::key)
                .collect(Collectors.toSet());
        progress.stage("Solving the baseline", 0);
        Outcome baseline = model().outcomes(experiment.withReforms(List.of()), wanted, progress)
                .get(0);
        Map<Integer, Outcome> solved = new ConcurrentHashMap<>();
        AtomicInteger next = new AtomicInteger();
        AtomicLong lastReport = new AtomicLong(System.nanoTime());
        // Workers take the next point as they come free, since points differ in cost a hundredfold.
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    for (int point = next.getAndIncrement(); point < size(); point = next.getAndIncrement()) {
                        solved.put(point, solve(point, wanted, progress.silent()));
                        progress.stage("Sweeping", (double) solved.size() / size());
                        synchronized (lastReport) {
                            if (System.nanoTime() - lastReport.get() > REPORT_INTERVAL) {
                                partial.accept(new SweepResult(this, baseline, solved));
                                lastReport.set(System.nanoTime());
                            }
                        }
                    }
                });
        return new SweepResult(this, baseline, solved);
    }

    /** Says so if the scenario's reforms unfold otherwise than the points do. */
    Optional<String> caution() {
        return Optional.of("The points do not take " + Format.series(leftOut, "and")
                        + " from the scenario's reforms. They take what the baseline sets.")
                .filter(any -> !leftOut.isEmpty());
    }

    Model model() {
        return experiment.model();
    }

    int point(int first, int second) {
        return first * variations.get(1).count() + second;
    }

    double coordinate(int point, int axis) {
        int fastest = variations.get(variations.size() - 1).count();
        return variations.get(axis).value(axis == variations.size() - 1 ? point % fastest : point / fastest);
    }

    /** Such as "inflation 2% and the T-bill rate 5%". */
    String describe(int point) {
        return IntStream.range(0, variations.size())
                .mapToObj(axis -> variations.get(axis).parameter().phrase() + " "
                        + variations.get(axis).parameter().spoken(coordinate(point, axis)))
                .collect(joining(" and "));
    }

    /** Only the first series is kept, since thousands of points each have several. */
    private Outcome solve(int point, Set<String> wanted, Progress progress) {
        Scenario.Reform reform = new Scenario.Reform(Format.capitalised(describe(point)), changes(point));
        Outcome outcome = model().outcomes(experiment.withReforms(List.of(reform)), wanted, progress)
                .get(1);
        Map<String, Numbers> series = outcome.series().entrySet().stream()
                .limit(1)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return new Outcome(
                outcome.name(),
                outcome.status(),
                outcome.summary(),
                outcome.warnings(),
                outcome.values(),
                series,
                outcome.longRunHolds(),
                outcome.cause(),
                outcome.whyNoWelfare());
    }
}
