package macrolab.models.bewley;

import java.util.Optional;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import org.jspecify.annotations.Nullable;

/** What is known of the baseline or of one reform. A solve fills it in as far as it gets. */
final class Solution extends CaseSolution {
    private final Inputs inputs;
    private @Nullable SteadyState longRun;
    private @Nullable Transition transition;
    private @Nullable Welfare welfare;

    Solution(Experiment.Case subject, Inputs inputs) {
        super(subject);
        this.inputs = inputs;
    }

    Inputs inputs() {
        return inputs;
    }

    /** After a temporary reform it is the baseline's. */
    Optional<SteadyState> longRun() {
        return Optional.ofNullable(longRun);
    }

    void setLongRun(SteadyState longRun) {
        this.longRun = longRun;
    }

    Optional<Transition> transition() {
        return Optional.ofNullable(transition);
    }

    void setTransition(Transition transition) {
        this.transition = transition;
    }

    Optional<Welfare> welfare() {
        return Optional.ofNullable(welfare);
    }

    void setWelfare(Welfare welfare) {
        this.welfare = welfare;
    }

    @Override
    public String action() {
        return super.action() + (isReform() ? inputs.timing().phrase(inputs.periodsPerYear()) : "");
    }
}
