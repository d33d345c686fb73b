package macrolab.models.stabilizers.solver;

import java.util.Optional;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.models.stabilizers.economy.Indicator;
import org.jspecify.annotations.Nullable;

/** What is known of the baseline or of one reform. A solve fills it in as far as it gets. */
public final class Solution extends CaseSolution {
    /**
     * A shock's nonlinear path.
     *
     * @param unbounded the path without the lower bound, if the bound binds
     */
    public record Episode(NonlinearPath path, Optional<NonlinearPath> unbounded) {}

    private final Inputs inputs;
    private final Optional<Solution> baseline;
    private @Nullable SteadyState steady;
    private @Nullable LinearModel linear;
    private @Nullable Cycles cycles;
    private @Nullable Episode episode;
    private @Nullable NonlinearPath transition;
    private @Nullable Welfare welfare;

    public Solution(Experiment.Case subject, Inputs inputs, Optional<Solution> baseline) {
        super(subject);
        this.baseline = baseline;
        this.inputs = inputs;
    }

    public Inputs inputs() {
        return inputs;
    }

    /** Empty for the baseline itself. */
    Optional<Solution> baseline() {
        return baseline;
    }

    public Optional<SteadyState> steady() {
        return Optional.ofNullable(steady);
    }

    void setSteady(SteadyState steady) {
        this.steady = steady;
    }

    public Optional<LinearModel> linear() {
        return Optional.ofNullable(linear);
    }

    public Optional<Cycles> cycles() {
        return Optional.ofNullable(cycles);
    }

    void setLinear(LinearModel linear, Cycles cycles) {
        this.linear = linear;
        this.cycles = cycles;
    }

    public Optional<Episode> episode() {
        return Optional.ofNullable(episode);
    }

    void setEpisode(Episode episode) {
        this.episode = episode;
    }

    /** From the baseline's steady state to this one. */
    public Optional<NonlinearPath> transition() {
        return Optional.ofNullable(transition);
    }

    void setTransition(NonlinearPath transition) {
        this.transition = transition;
    }

    public Optional<Welfare> welfare() {
        return Optional.ofNullable(welfare);
    }

    void setWelfare(Welfare welfare) {
        this.welfare = welfare;
    }

    public boolean movesSteadyState() {
        return baseline.filter(before -> !before.inputs().sameSteadyState(inputs))
                .isPresent();
    }

    /** In percent, against the baseline. */
    public Optional<Double> varianceChange(Indicator indicator) {
        return baseline.flatMap(Solution::cycles)
                .flatMap(before ->
                        cycles().map(after -> 100 * (after.variance(indicator) / before.variance(indicator) - 1)));
    }

    /** In the steady state, against the baseline. */
    public Optional<Double> levelChange(Indicator indicator) {
        return baseline.flatMap(Solution::steady)
                .flatMap(before -> steady().map(after ->
                        indicator.deviation(indicator.of(before.snapshot()), indicator.of(after.snapshot()))));
    }
}
