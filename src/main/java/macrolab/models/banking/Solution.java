package macrolab.models.banking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import macrolab.experiment.Experiment;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Ink;
import macrolab.numerics.Estimate;
import org.jspecify.annotations.Nullable;

/** What is known of the baseline or of one reform. A solve fills it in as far as it gets. */
final class Solution {
    private final Experiment.Case subject;
    private final Inputs inputs;
    private final List<String> warnings = new ArrayList<>();
    private Status status = Status.SOLVED;
    private String failure = "";
    private String whyNoWelfare = "";
    private boolean followsBaseline;
    private @Nullable LongRun longRun;
    private @Nullable Transition transition;
    private @Nullable EquilibriumTest test;
    private @Nullable Welfare welfare;
    private @Nullable Cycles cycles;
    private @Nullable Estimate expectedWelfare;

    Solution(Experiment.Case subject) {
        this.subject = subject;
        inputs = Inputs.of(subject.settings());
    }

    /** One part of each solution that has it. */
    static <T> List<Drawn<T>> drawn(List<Solution> solutions, Function<Solution, Optional<T>> part) {
        return solutions.stream()
                .flatMap(solution -> part.apply(solution).stream()
                        .map(value -> new Drawn<>(solution.subject.name(), Ink.of(solution.subject.column()), value)))
                .toList();
    }

    Experiment.Case subject() {
        return subject;
    }

    Inputs inputs() {
        return inputs;
    }

    boolean isReform() {
        return subject.column() > 0;
    }

    Status status() {
        return status;
    }

    boolean solved() {
        return status == Status.SOLVED;
    }

    /** Why it is not solved. */
    String failure() {
        return failure;
    }

    /** The first failure stands. */
    void fail(Status how, String explanation) {
        if (solved()) {
            status = how;
            failure = explanation;
        }
        welfare = null;
        expectedWelfare = null;
    }

    List<String> warnings() {
        return warnings;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    String whyNoWelfare() {
        return whyNoWelfare;
    }

    void withholdWelfare(String reason) {
        if (whyNoWelfare.isEmpty()) {
            whyNoWelfare = reason;
            warn("There is no welfare comparison, because " + reason + ".");
        }
    }

    Optional<LongRun> longRun() {
        return Optional.ofNullable(longRun);
    }

    void setLongRun(LongRun longRun) {
        this.longRun = longRun;
    }

    /** From the baseline's households where they fit in this economy, and otherwise from its own. */
    Optional<Transition> transition() {
        return Optional.ofNullable(transition);
    }

    /** The transition, if it is a reform's and starts from the baseline's households. */
    Optional<Transition> switchFromBaseline() {
        return transition().filter(any -> followsBaseline);
    }

    void markAsFollowingBaseline() {
        followsBaseline = true;
    }

    Optional<SteadyStateBenefit> steadyStateBenefit() {
        return welfare()
                .flatMap(compared -> transition())
                .map(path -> SteadyStateBenefit.of(path.dynamics().origin(), path.destination()));
    }

    Optional<EquilibriumTest> test() {
        return Optional.ofNullable(test);
    }

    void setTransition(Transition transition, EquilibriumTest test) {
        this.transition = transition;
        this.test = test;
    }

    Optional<Welfare> welfare() {
        return Optional.ofNullable(welfare);
    }

    void setWelfare(Welfare welfare) {
        this.welfare = welfare;
    }

    Optional<Cycles> cycles() {
        return Optional.ofNullable(cycles);
    }

    void setCycles(Cycles cycles) {
        this.cycles = cycles;
    }

    /** M with the true expected utility of g. */
    Optional<Estimate> expectedWelfare() {
        return Optional.ofNullable(expectedWelfare);
    }

    void setExpectedWelfare(Estimate estimate) {
        expectedWelfare = estimate;
    }
}
