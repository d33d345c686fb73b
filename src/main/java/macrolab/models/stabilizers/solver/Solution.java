package macrolab.models.stabilizers.solver;

import java.util.Optional;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.models.stabilizers.economy.Indicator;

/** What is known of the baseline or of one reform. The {@link Solver} fills it in as far as it gets. */
public final class Solution extends CaseSolution {
    /**
     * A shock's nonlinear path.
     *
     * @param unbounded the path without the lower bound, if the bound binds
     */
    public record Episode(NonlinearPath path, Optional<NonlinearPath> unbounded) {}

    /** Of purchases that last as long as the bound binds: in the episode, and in the same one without the bound. */
    public record Multipliers(double atBound, double withoutBound) {}

    private final Inputs inputs;
    private final Optional<Solution> baseline;
    Optional<SteadyState> steady = Optional.empty();
    Optional<LinearModel> linear = Optional.empty();
    Optional<Cycles> cycles = Optional.empty();
    Optional<Episode> episode = Optional.empty();
    Optional<Multipliers> multipliers = Optional.empty();
    Optional<EpisodeBranch> fold = Optional.empty();
    Optional<NonlinearPath> transition = Optional.empty();
    Optional<Welfare> welfare = Optional.empty();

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
        return steady;
    }

    public Optional<LinearModel> linear() {
        return linear;
    }

    public Optional<Cycles> cycles() {
        return cycles;
    }

    public boolean wantsEpisode() {
        return inputs.episode().isPresent();
    }

    public Optional<Episode> episode() {
        return episode;
    }

    public Optional<Multipliers> multipliers() {
        return multipliers;
    }

    /** The branch, if the episode lies beyond its end. */
    public Optional<EpisodeBranch> fold() {
        return fold.filter(any -> episode.isEmpty());
    }

    /** From the baseline's steady state to this one. */
    public Optional<NonlinearPath> transition() {
        return transition;
    }

    public Optional<Welfare> welfare() {
        return welfare;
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
