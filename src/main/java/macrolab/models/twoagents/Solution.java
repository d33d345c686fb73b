package macrolab.models.twoagents;

import java.util.Optional;
import macrolab.experiment.Settings;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;

/**
 * The two methods on one economy, with the same luck.
 *
 * @param approximate empty if its beliefs do not settle
 */
record Solution(
        Settings settings, Economy economy, FunctionSolution rule, Moments moments, Optional<Approximate> approximate) {
    /** Approximate aggregation, and what a simulation shows of it. */
    record Approximate(ApproximateAggregation rule, Moments moments) {}

    static Solution of(Settings settings, Monitor monitor) {
        Economy economy = new Economy(settings);
        int periods = settings.whole(Parameters.PERIODS);
        long seed = settings.whole(Parameters.SEED);
        FunctionSolution rule = FunctionSolution.of(economy, settings.number(Parameters.REACH), monitor);
        Moments moments = Moments.of(economy, rule, periods, seed, monitor);
        try {
            ApproximateAggregation approximate = new ApproximateAggregation(economy, moments.total(), seed, monitor);
            Approximate simulated =
                    new Approximate(approximate, Moments.of(economy, approximate, periods, seed, monitor));
            return new Solution(settings, economy, rule, moments, Optional.of(simulated));
        } catch (NotConvergedException e) {
            return new Solution(settings, economy, rule, moments, Optional.empty());
        }
    }

    Optional<Moments> approximateMoments() {
        return approximate.map(Approximate::moments);
    }
}
