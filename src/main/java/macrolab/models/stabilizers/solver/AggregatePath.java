package macrolab.models.stabilizers.solver;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Snapshot;
import macrolab.models.stabilizers.economy.Variables;

/** The aggregates at each date, and the steady state that the economy starts from. */
public record AggregatePath(Snapshot start, List<Snapshot> dates) {
    /** @param at the {@link Variables} of each date, and of those just outside */
    static AggregatePath of(
            Snapshot start, Economy economy, IntFunction<double[]> at, double[] impatientHours, double[] employed) {
        IntFunction<Snapshot> date = t -> new Snapshot(
                economy, at.apply(t - 1), at.apply(t), impatientHours[t], employed[t], at.apply(t + 1)[Variables.PI]);
        return new AggregatePath(
                start, IntStream.range(0, employed.length).mapToObj(date).toList());
    }

    public Numbers level(Indicator indicator) {
        return Numbers.from(dates, indicator::of);
    }

    public Numbers deviation(Indicator indicator) {
        double from = indicator.of(start);
        return Numbers.from(dates, date -> indicator.deviation(from, indicator.of(date)));
    }
}
