package macrolab.models.bewley.solver;

import java.util.Optional;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import org.jspecify.annotations.Nullable;

/** What is known of the baseline or of one reform. A solve fills it in as far as it gets. */
public final class Solution extends CaseSolution {
    private final Inputs inputs;

    @Nullable
    SteadyState longRun;

    @Nullable
    Transition transition;

    @Nullable
    Welfare welfare;

    Welfare.@Nullable View longRunGains;

    @Nullable
    GridFigures gridErrors;

    public Solution(Experiment.Case subject, Inputs inputs) {
        super(subject);
        this.inputs = inputs;
    }

    public Inputs inputs() {
        return inputs;
    }

    /** After a temporary reform it is the baseline's. */
    public Optional<SteadyState> longRun() {
        return Optional.ofNullable(longRun);
    }

    public Optional<Transition> transition() {
        return Optional.ofNullable(transition);
    }

    public Optional<Welfare> welfare() {
        return Optional.ofNullable(welfare);
    }

    /** These stand even if there is no transition. */
    public Optional<Welfare.View> longRunGains() {
        return Optional.ofNullable(longRunGains);
    }

    public Optional<GridFigures> gridErrors() {
        return Optional.ofNullable(gridErrors);
    }

    @Override
    public String action() {
        return super.action() + (isReform() ? inputs.timing().phrase(inputs.periodsPerYear()) : "");
    }
}
