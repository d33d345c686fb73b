package macrolab.numerics.perturbation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * An economy that is known by its responses alone, as in sequence space.
 *
 * @param toUnit the response to one unit of a shock, by variable and period; asked for only if the shock occurs
 */
public record MovingAverage(int variables, int horizon, IntFunction<double[][]> toUnit) implements Propagation {
    /** A response that keeps this share of its peak for half the horizon follows a unit root. */
    private static final double LASTING = 0.5;

    @Override
    public double[][][] responses(double[][] impulses, int count, int periods, Monitor monitor) {
        double[][][] responses = new double[count][variables][periods];
        for (int shock = 0; shock < impulses.length; shock++) {
            for (int impulse = 0; impulse < count; impulse++) {
                for (int variable = 0; variable < variables && impulses[shock][impulse] != 0; variable++) {
                    Vectors.addScaled(
                            responses[impulse][variable],
                            impulses[shock][impulse],
                            Arrays.copyOf(toUnit.apply(shock)[variable], periods));
                }
            }
        }
        return responses;
    }

    @Override
    public Moments moments(double[][] impulses, int count, Optional<DoubleUnaryOperator> squaredGain, Monitor monitor) {
        double[][][] responses = responses(impulses, count, 4 * Integer.highestOneBit(horizon), monitor);
        for (double[][] ofImpulse : responses) {
            Arrays.setAll(
                    ofImpulse,
                    k -> squaredGain
                            .map(gain -> filtered(ofImpulse[k], gain))
                            .orElseGet(() -> unlessLasting(ofImpulse[k])));
        }
        return new Moments() {
            @Override
            public double[] variances() {
                return Vectors.tabulate(variables, variable -> covariance(variable, variable, 0));
            }

            @Override
            public double covariance(int first, int second, int lag) {
                return Arrays.stream(responses)
                        .mapToDouble(each -> Vectors.dot(
                                each[second],
                                Vectors.tabulate(each[first].length, t -> each[first][(t + lag) % each[first].length])))
                        .sum();
            }

            @Override
            public double[] varianceByImpulse(int variable) {
                return Vectors.tabulate(
                        count, impulse -> Vectors.dot(responses[impulse][variable], responses[impulse][variable]));
            }
        };
    }

    private double[] unlessLasting(double[] response) {
        double peak = Vectors.largestGap(response, new double[response.length]);
        boolean lasting = peak > 1e-9
                && Math.abs(response[horizon / 2]) > LASTING * peak
                && Math.abs(response[3 * horizon / 4] / response[horizon / 2] - 1) < 0.02;
        return lasting ? Vectors.times(Double.NaN, response) : response;
    }

    private static double[] filtered(double[] response, DoubleUnaryOperator squaredGain) {
        double[][] wave = {response, new double[response.length]};
        FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < response.length; k++) {
            double gain = Math.sqrt(
                    squaredGain.applyAsDouble(2 * Math.PI * Math.min(k, response.length - k) / response.length));
            wave[0][k] *= gain;
            wave[1][k] *= gain;
        }
        FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.INVERSE);
        return wave[0];
    }

    @Override
    public double[][] simulate(double[][] shocks) {
        double[][] path = new double[variables][shocks.length];
        for (int struck = 0; struck < shocks.length; struck++) {
            for (int shock = 0; shock < shocks[struck].length; shock++) {
                for (int variable = 0; variable < variables && shocks[struck][shock] != 0; variable++) {
                    double[] response = toUnit.apply(shock)[variable];
                    for (int t = struck; t < Math.min(shocks.length, struck + horizon); t++) {
                        path[variable][t] += shocks[struck][shock] * response[t - struck];
                    }
                }
            }
        }
        return path;
    }
}
