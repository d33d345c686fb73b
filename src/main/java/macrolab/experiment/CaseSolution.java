package macrolab.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.NotConvergedException;

/** How the solve of the baseline or of one reform went. A model extends it with what the solve finds. */
public abstract class CaseSolution {
    /** How the warning starts that gives the reason. */
    public static final String NO_COMPARISON = "There is no welfare comparison, because ";

    private final Experiment.Case subject;
    private final List<String> warnings = new ArrayList<>();
    private Status status = Status.SOLVED;
    private String failure = "";
    private Optional<FailureCause> cause = Optional.empty();
    private boolean longRunConfirmed;
    private String whyNoWelfare = "";

    protected CaseSolution(Experiment.Case subject) {
        this.subject = subject;
    }

    /** Solves the baseline, and then the reforms side by side. The baseline is first in the result. */
    public static <S extends CaseSolution> List<S> solveAll(
            Experiment experiment, Progress progress, Supplier<S> baseline, BiFunction<S, Experiment.Case, S> reform) {
        return solveAll(experiment, progress, baseline, reform, true);
    }

    /** Solves the reforms one at a time if they are too large to be in memory together. */
    public static <S extends CaseSolution> List<S> solveAll(
            Experiment experiment,
            Progress progress,
            Supplier<S> baseline,
            BiFunction<S, Experiment.Case, S> reform,
            boolean sideBySide) {
        progress.stage("Solving the baseline", 0);
        S first = baseline.get();
        int cases = experiment.cases().size();
        AtomicInteger done = new AtomicInteger(1);
        List<S> reforms = StreamSupport.stream(experiment.reforms().spliterator(), sideBySide)
                .map(subject -> {
                    progress.stage("Solving " + subject.name(), done.doubleValue() / cases);
                    S solution = reform.apply(first, subject);
                    done.incrementAndGet();
                    return solution;
                })
                .toList();
        return Stream.concat(Stream.of(first), reforms.stream()).toList();
    }

    /** Solves every case by one function, which is given the baseline's solution for a reform. */
    public static <S extends CaseSolution> List<S> solveAll(
            Experiment experiment, Progress progress, BiFunction<Optional<S>, Experiment.Case, S> solve) {
        Supplier<S> first = () -> solve.apply(Optional.empty(), experiment.baseline());
        return solveAll(experiment, progress, first, (baseline, reform) -> solve.apply(Optional.of(baseline), reform));
    }

    /** One part of each solution that has it. */
    public static <S extends CaseSolution, T> List<Drawn<T>> drawn(List<S> solutions, Function<S, Optional<T>> part) {
        return solutions.stream()
                .flatMap(solution -> part.apply(solution).stream()
                        .map(value -> new Drawn<>(
                                solution.subject().name(),
                                Ink.of(solution.subject().column()),
                                value)))
                .toList();
    }

    public Experiment.Case subject() {
        return subject;
    }

    /** The case as the subject of a sentence. */
    public String action() {
        return isReform() ? subject.action() : "The baseline";
    }

    public boolean isReform() {
        return subject.column() > 0;
    }

    public Status status() {
        return status;
    }

    public boolean solved() {
        return status == Status.SOLVED;
    }

    /** Why it is not solved. */
    public String failure() {
        return failure;
    }

    /** Runs a step whose failure is a result. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (UnsolvedException e) {
            cause = solved() ? e.failureCause() : cause;
            fail(e.status(), requireNonNull(e.getMessage()));
        } catch (NotConvergedException e) {
            fail(Status.NOT_CONVERGED, requireNonNull(e.getMessage()));
        }
    }

    /** The first failure stands. */
    public void fail(Status how, String explanation) {
        if (solved()) {
            status = how;
            failure = explanation;
        }
    }

    /** Says that the long run is an equilibrium, whatever becomes of the way there. */
    public void confirmLongRun() {
        longRunConfirmed = true;
    }

    public boolean longRunHolds() {
        return solved() || longRunConfirmed;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** A clause; empty unless welfare was withheld. */
    public String whyNoWelfare() {
        return whyNoWelfare;
    }

    /** The first reason stands. */
    public void withholdWelfare(String reason) {
        if (whyNoWelfare.isEmpty()) {
            whyNoWelfare = reason;
            warn(NO_COMPARISON + reason + ".");
        }
    }

    /** The summary is asked for only if the case is solved. */
    public Outcome outcome(Supplier<String> summary, Map<String, Double> values, Map<String, Numbers> series) {
        String sentence = solved() ? summary.get() : whatWentWrong();
        return new Outcome(
                subject.name(), status, sentence, warnings, values, series, longRunHolds(), cause, whyNoWelfare);
    }

    private String whatWentWrong() {
        String verdict = switch (status) {
            case NO_EQUILIBRIUM -> " has no equilibrium. ";
            case INDETERMINATE -> " has no unique solution. ";
            case SOLVED, NOT_CONVERGED -> " is not solved. ";
        };
        return action() + verdict + failure + (longRunConfirmed ? " Its long-run values still hold." : "");
    }
}
