package macrolab.models.twoagents;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a long simulation shows of one rule.
 *
 * @param cash the range of total cash
 */
record Moments(Agent first, Agent second, Interval cash) {
    private static final int BATCHES = 20;
    private static final int SHOWN = 200;
    private static final int EULER_SAMPLES = 20_000;

    /**
     * One agent's capital.
     *
     * @param standardError of the mean, from batches
     * @param eulerError the mean of |c implied / c − 1| under the true law of motion
     * @param start the first periods
     */
    record Agent(double mean, double standardError, double deviation, double eulerError, Numbers start) {
        static Agent of(double[] capital, double eulerError) {
            int batch = capital.length / BATCHES;
            double[] means = Vectors.tabulate(BATCHES, b -> StatUtils.mean(capital, b * batch, batch));
            double standardError = Math.sqrt(StatUtils.variance(means) / BATCHES);
            double deviation = Math.sqrt(StatUtils.variance(capital));
            Numbers start = Numbers.of(Arrays.copyOf(capital, SHOWN));
            return new Agent(StatUtils.mean(capital), standardError, deviation, eulerError, start);
        }
    }

    static Moments of(Economy economy, Rule rule, int periods, long seed, Monitor monitor) {
        History history = History.of(economy, rule, periods, seed, monitor);
        double[][] capital = history.capital();
        int samples = Math.min(periods, EULER_SAMPLES);
        double[] errors = new double[2];
        for (int k = 0; k < samples; k++) {
            monitor.checkpoint();
            int t = k * (periods / samples);
            double[] held = {capital[0][t], capital[1][t]};
            Vectors.addScaled(errors, 1.0 / samples, eulerErrors(economy, rule, history.shock(t), held));
        }
        DoubleSummaryStatistics cash = IntStream.range(0, periods)
                .mapToDouble(t -> economy.totalCash(history.shock(t), history.total(t)))
                .summaryStatistics();
        Interval range = new Interval(cash.getMin(), cash.getMax());
        return new Moments(Agent.of(capital[0], errors[0]), Agent.of(capital[1], errors[1]), range);
    }

    double total() {
        return first.mean() + second.mean();
    }

    DoubleStream eulerErrors() {
        return DoubleStream.of(first.eulerError(), second.eulerError());
    }

    /** One who saves nothing may want to consume more, and that is no error. */
    private static double[] eulerErrors(Economy economy, Rule rule, int z, double[] held) {
        double[] c = rule.consumption(z, held);
        double[] saved = History.saving(economy, rule, z, held);
        double[] implied = economy.implied(rule, z, saved);
        return Vectors.tabulate(2, i -> Math.abs(Math.min(implied[i], c[i] + saved[i]) / c[i] - 1));
    }
}
