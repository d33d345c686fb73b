package macrolab.models.banking.solver;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.models.banking.solver.transition.Dynamics;
import macrolab.models.banking.solver.transition.Histories;
import macrolab.numerics.Estimate;

/** Welfare under aggregate shocks, by simulation. */
public final class ExpectedWelfare {
    private static final int BATCHES = 16;

    private ExpectedWelfare() {}

    /** M with E U₂(g) in place of U₂(E g). Batches of histories give its standard error. */
    public static Estimate of(Solution baseline, Solution reform) {
        Histories before = baseline.cycles().orElseThrow().histories();
        Histories after = reform.cycles().orElseThrow().histories();
        LongRun origin = baseline.longRun().orElseThrow();
        Dynamics dynamics = reform.transition().orElseThrow().dynamics();
        BiFunction<Integer, Integer, Double> welfare = (from, to) -> new Welfare(
                        origin,
                        new Welfare.Utility(origin.rules()::value, before.publicValue(from, to)),
                        new Welfare.Utility(dynamics::privateValue, after.publicValue(from, to)))
                .overall()
                .total();
        int paths = before.each();
        int batches = Math.min(paths, BATCHES);
        double[] byBatch = IntStream.range(0, batches)
                .mapToDouble(batch -> welfare.apply(batch * paths / batches, (batch + 1) * paths / batches))
                .toArray();
        return new Estimate(welfare.apply(0, paths), Estimate.mean(byBatch).standardError());
    }
}
