package macrolab.models.stabilizers.solver;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Shock;

/** The business cycle to first order: the responses to one standard deviation of each shock, and what follows from them. */
public record Cycles(Map<Shock, Response> responses) {
    public Response to(Shock shock) {
        return requireNonNull(responses.get(shock));
    }

    /** The sum of squared responses. */
    public double variance(Indicator indicator) {
        return varianceFrom(indicator, 0);
    }

    public double volatility(Indicator indicator) {
        return Math.sqrt(variance(indicator));
    }

    /** The share of a variance that one shock causes. */
    public double share(Indicator indicator, Shock shock) {
        return squares(to(shock).of(indicator), 0) / variance(indicator);
    }

    /** The share of the variance of GDP that the last quarter of the responses adds, as a guide to what lies beyond it. */
    double tail() {
        return varianceFrom(Indicator.GDP, to(Shock.MONETARY).of(Indicator.GDP).size() * 3 / 4)
                / variance(Indicator.GDP);
    }

    /** A stretch of history. The same seed gives every economy the same luck. */
    public Numbers simulate(Indicator indicator, long seed, int quarters) {
        double[] path = new double[quarters];
        SplittableRandom seeds = new SplittableRandom(seed);
        for (Shock shock : Shock.CYCLICAL) {
            double[] response = to(shock).of(indicator).toArray();
            Random luck = new Random(seeds.nextLong());
            // Backwards from the end, so that a longer horizon only adds more distant shocks.
            for (int date = quarters - 1; date > -response.length; date--) {
                double innovation = luck.nextGaussian();
                for (int t = Math.max(date, 0); t < Math.min(quarters, date + response.length); t++) {
                    path[t] += innovation * response[t - date];
                }
            }
        }
        return Numbers.of(path);
    }

    private double varianceFrom(Indicator indicator, int first) {
        return Shock.CYCLICAL.stream()
                .mapToDouble(shock -> squares(to(shock).of(indicator), first))
                .sum();
    }

    private static double squares(Numbers path, int first) {
        return path.stream().skip(first).map(deviation -> deviation * deviation).sum();
    }
}
