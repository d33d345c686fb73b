package macrolab.models.twoagents;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a long simulation shows of one rule. Lists hold the first agent's figure and then the second's.
 *
 * @param standardErrors of the means, from batches
 * @param eulerErrors means of |c implied / c − 1| under the true law of motion
 * @param cash the range of total cash
 * @param start the first periods of each agent's capital
 */
record Moments(
        Numbers means,
        Numbers standardErrors,
        Numbers deviations,
        Numbers eulerErrors,
        Interval cash,
        List<Numbers> start) {
    private static final int BATCHES = 20;
    private static final int SHOWN = 200;
    private static final int EULER_SAMPLES = 20_000;

    static Moments of(Economy economy, Rule rule, int periods, long seed, Monitor monitor) {
        History history = History.of(economy, rule, periods, seed, monitor);
        double[][] capital = history.capital();
        int samples = Math.min(periods, EULER_SAMPLES);
        double[] errors = new double[2];
        for (int k = 0; k < samples; k++) {
            monitor.checkpoint();
            int t = k * (periods / samples);
            Vectors.addScaled(errors, 1.0 / samples, eulerErrors(economy, rule, history.shock(t), new double[] {
                capital[0][t], capital[1][t]
            }));
        }
        DoubleSummaryStatistics cash = IntStream.range(0, periods)
                .mapToDouble(t -> economy.totalCash(history.shock(t), history.total(t)))
                .summaryStatistics();
        int batch = periods / BATCHES;
        return new Moments(
                Numbers.tabulate(2, agent -> StatUtils.mean(capital[agent])),
                Numbers.tabulate(
                        2,
                        agent -> Math.sqrt(StatUtils.variance(IntStream.range(0, BATCHES)
                                        .mapToDouble(b -> StatUtils.mean(capital[agent], b * batch, batch))
                                        .toArray())
                                / BATCHES)),
                Numbers.tabulate(2, agent -> Math.sqrt(StatUtils.variance(capital[agent]))),
                Numbers.of(errors),
                new Interval(cash.getMin(), cash.getMax()),
                Arrays.stream(capital)
                        .map(path -> Numbers.of(Arrays.copyOf(path, SHOWN)))
                        .toList());
    }

    double total() {
        return means.get(0) + means.get(1);
    }

    /** One who saves nothing may want to consume more, and that is no error. */
    private static double[] eulerErrors(Economy economy, Rule rule, int z, double[] held) {
        double[] consumption = rule.consumption(z, held);
        double[] saved = History.saving(economy, rule, z, held);
        double[] errors = economy.implied(rule, z, saved);
        Arrays.setAll(
                errors,
                agent -> Math.abs(Math.min(errors[agent], consumption[agent] + saved[agent]) / consumption[agent] - 1));
        return errors;
    }
}
