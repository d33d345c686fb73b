package macrolab.models.stabilizers.solver;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Snapshot;
import macrolab.models.stabilizers.economy.Variables;
import macrolab.numerics.DatedSystem;

/** The level of each {@link Indicator} at each date, and the steady state that the economy starts from. */
public record AggregatePath(Snapshot start, Map<Indicator, Numbers> levels) {
    /** @param variables the {@link Variables} of each date; the system supplies those just outside */
    static AggregatePath of(
            Snapshot start,
            Economy economy,
            DatedSystem system,
            double[] variables,
            double[] impatientHours,
            double[] employed) {
        List<Snapshot> dates = IntStream.range(0, employed.length)
                .mapToObj(t -> new Snapshot(
                        economy,
                        system.at(variables, t - 1),
                        system.at(variables, t),
                        impatientHours[t],
                        employed[t],
                        system.at(variables, t + 1)[Variables.PI]))
                .toList();
        Map<Indicator, Numbers> levels = new EnumMap<>(Indicator.class);
        for (Indicator indicator : Indicator.values()) {
            levels.put(indicator, Numbers.from(dates, indicator::of));
        }
        return new AggregatePath(start, levels);
    }

    public Numbers level(Indicator indicator) {
        return requireNonNull(levels.get(indicator));
    }

    public Numbers deviation(Indicator indicator) {
        double from = indicator.of(start);
        Numbers level = level(indicator);
        return Numbers.tabulate(level.size(), t -> indicator.deviation(from, level.get(t)));
    }
}
