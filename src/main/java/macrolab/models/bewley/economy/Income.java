package macrolab.models.bewley.economy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.timing.Timing;
import macrolab.numerics.Autoregression;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The levels e that a household's endowment takes, and the chain between them. */
public final class Income {
    private final double[] levels;
    private final MarkovChain chain;
    private final double[] shares;

    public Income(double[] levels, MarkovChain chain) {
        this.levels = levels;
        this.chain = chain;
        shares = chain.stationary();
    }

    /** The chain must have a single long run. */
    public static Income ofLogs(Autoregression.Discrete logs) {
        Income unscaled = new Income(Arrays.stream(logs.points()).map(Math::exp).toArray(), logs.chain());
        return new Income(Vectors.times(1 / unscaled.mean(), unscaled.levels), logs.chain());
    }

    /** Part of the way to a process with as many states. */
    public Income toward(Income other, double weight) {
        if (weight == 0 || equals(other)) {
            return this;
        }
        Tables.Entry chance =
                (from, to) -> Timing.between(chain.probability(from, to), other.chain.probability(from, to), weight);
        double[] between = Vectors.plus(Vectors.times(1 - weight, levels), weight, other.levels);
        return weight == 1 ? other : new Income(between, new MarkovChain(Tables.tabulate(states(), states(), chance)));
    }

    public int states() {
        return levels.length;
    }

    public double level(int e) {
        return levels[e];
    }

    /** The share of households in a state in the long run. */
    public double share(int e) {
        return shares[e];
    }

    public MarkovChain chain() {
        return chain;
    }

    public double mean() {
        return Vectors.dot(shares, levels);
    }

    /** The states that households are in, from the lowest level to the highest. */
    public List<Integer> ranked() {
        return IntStream.range(0, states())
                .filter(e -> shares[e] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(this::level))
                .toList();
    }

    public double lowest() {
        return Arrays.stream(levels).min().orElseThrow();
    }

    public boolean risky() {
        return ranked().stream().map(this::level).distinct().count() > 1;
    }

    /** The standard deviation of log income that the chain really has. */
    public double deviation() {
        double[] logs = centredLogs();
        return Math.sqrt(covariance(logs, logs));
    }

    /** The autocorrelation of log income that the chain really has. */
    public double persistence() {
        double[] logs = centredLogs();
        return risky() ? covariance(logs, chain.expect(logs)) / covariance(logs, logs) : 0;
    }

    private double[] centredLogs() {
        double[] logs = Arrays.stream(levels).map(Math::log).toArray();
        double mean = Vectors.dot(shares, logs);
        return Arrays.stream(logs).map(log -> log - mean).toArray();
    }

    private double covariance(double[] x, double[] y) {
        return IntStream.range(0, states())
                .mapToDouble(e -> shares[e] * x[e] * y[e])
                .sum();
    }

    private double[] probabilities() {
        return Tables.flat(Tables.tabulate(states(), states(), chain::probability));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Income income
                && Arrays.equals(levels, income.levels)
                && Arrays.equals(probabilities(), income.probabilities());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(levels);
    }
}
