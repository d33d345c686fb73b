package macrolab.numerics;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A simulated figure and its standard error. */
public record Estimate(double value, double standardError) {
    private static final int BATCHES = 25;

    /** The mean of independent draws. */
    public static Estimate mean(double[] draws) {
        SummaryStatistics statistics = new SummaryStatistics();
        Arrays.stream(draws).forEach(statistics::addValue);
        return new Estimate(statistics.getMean(), statistics.getStandardDeviation() / Math.sqrt(draws.length));
    }

    /** The standard deviation of a long series with mean zero. Batch means allow for its serial correlation. */
    public static Estimate deviation(double[] series) {
        Estimate variance = mean(variances(series));
        double deviation = Math.sqrt(variance.value);
        return new Estimate(deviation, deviation == 0 ? 0 : variance.standardError / (2 * deviation));
    }

    public Estimate times(double factor) {
        return new Estimate(value * factor, standardError * Math.abs(factor));
    }

    /** The standard deviation in each batch of the series. */
    public static double[] deviations(double[] series) {
        return Arrays.stream(variances(series)).map(Math::sqrt).toArray();
    }

    private static double[] variances(double[] series) {
        int length = series.length / BATCHES;
        return Vectors.tabulate(BATCHES, batch -> {
            double[] part = Arrays.copyOfRange(series, batch * length, (batch + 1) * length);
            return Vectors.dot(part, part) / length;
        });
    }
}
