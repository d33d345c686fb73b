package macrolab.models.bewley.economy;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.timing.Timing;

/**
 * β, σ, φ and ψ of {@link Utility}.
 *
 * @param discountFactors one for each permanent type
 */
public record Preferences(
        List<Double> discountFactors, double riskAversion, double frischElasticity, double workDisutility) {
    public Preferences {
        discountFactors = List.copyOf(discountFactors);
        // It plays no part with fixed hours, and must not make two such economies differ.
        workDisutility = frischElasticity > 0 ? workDisutility : 1;
    }

    public boolean elastic() {
        return frischElasticity > 0;
    }

    /** The most patient type's. */
    public double discountFactor() {
        return Collections.max(discountFactors);
    }

    /** 1/β − 1. At this return or above, households who face risk save without bound. */
    public double impatience() {
        return 1 / discountFactor() - 1;
    }

    /** Part of the way to others with as many types. The curvature of utility cannot be blended, so it switches halfway. */
    public Preferences toward(Preferences other, double weight) {
        Preferences shape = weight < 0.5 ? this : other;
        List<Double> between = IntStream.range(0, discountFactors.size())
                .mapToObj(type -> Timing.between(discountFactors.get(type), other.discountFactors.get(type), weight))
                .toList();
        return new Preferences(between, shape.riskAversion, shape.frischElasticity, shape.workDisutility);
    }

    /** Under a progressive tax, earnings are linear in m = n^(1−τ). These are the same preferences, over m. */
    Preferences overTaxedHours(double progressivity) {
        double kept = 1 - progressivity;
        return progressivity == 0 || !elastic()
                ? this
                : new Preferences(
                        discountFactors,
                        riskAversion,
                        1 / ((1 + 1 / frischElasticity) / kept - 1),
                        workDisutility / kept);
    }
}
