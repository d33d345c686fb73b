package macrolab.models.stabilizers.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.numerics.Vectors;

/** Each {@link Indicator}'s deviation from the steady state, quarter by quarter. */
public record Response(Map<Indicator, Numbers> deviations) {
    public static Response of(Function<Indicator, Numbers> deviation) {
        Map<Indicator, Numbers> deviations = new EnumMap<>(Indicator.class);
        Arrays.stream(Indicator.values()).forEach(indicator -> deviations.put(indicator, deviation.apply(indicator)));
        return new Response(deviations);
    }

    public Numbers of(Indicator indicator) {
        return requireNonNull(deviations.get(indicator));
    }

    public Response times(double factor) {
        return of(indicator -> Numbers.of(Vectors.times(factor, of(indicator).toArray())));
    }

    Response first(int quarters) {
        return of(indicator -> of(indicator).first(quarters));
    }
}
