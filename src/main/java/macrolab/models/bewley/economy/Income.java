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

/**
 * The levels e that a household's endowment takes, the chain between them, and what a progressive tax leaves of each.
 * With permanent types the states are those of one type after another, and nobody moves between types.
 */
public final class Income {
    private final double[] levels;
    private final MarkovChain chain;
    private final double[] shares;
    private final List<Double> typeShares;
    private final double progressivity;
    private final double[] retained;

    public Income(double[] levels, MarkovChain chain) {
        this(levels, chain, chain.stationary(), List.of(1.0), 0, 1);
    }

    private Income(
            double[] levels,
            MarkovChain chain,
            double[] shares,
            List<Double> typeShares,
            double progressivity,
            double scale) {
        this.levels = levels;
        this.chain = chain;
        this.shares = shares;
        this.typeShares = typeShares;
        this.progressivity = progressivity;
        retained = progressivity == 0
                ? levels
                : Vectors.tabulate(levels.length, e -> scale * Math.pow(levels[e], 1 - progressivity));
    }

    /** The chain must have a single long run. */
    public static Income ofLogs(Autoregression.Discrete logs) {
        Income unscaled = new Income(Arrays.stream(logs.points()).map(Math::exp).toArray(), logs.chain());
        return new Income(Vectors.times(1 / unscaled.mean(), unscaled.levels), logs.chain());
    }

    /** This process of one type, for each of several. */
    public Income among(List<Double> types) {
        int each = states();
        int all = each * types.size();
        Tables.Entry chance = (from, to) -> from / each == to / each ? chain.probability(from % each, to % each) : 0;
        return types.size() == 1
                ? this
                : new Income(
                                Vectors.tabulate(all, e -> levels[e % each]),
                                new MarkovChain(Tables.tabulate(all, all, chance)),
                                Vectors.tabulate(all, e -> types.get(e / each) * shares[e % each]),
                                List.copyOf(types),
                                0,
                                1)
                        .taxed(progressivity);
    }

    /** The process that each type has. */
    public Income ofOneType() {
        int each = states() / types();
        return types() == 1
                ? this
                : new Income(
                                Arrays.copyOf(levels, each),
                                new MarkovChain(Tables.tabulate(each, each, chain::probability)))
                        .taxed(progressivity)
                        .scaled(scale());
    }

    /** With e worth λ e^(1−τ) after tax, where λ keeps the long run's total if everyone works n = 1. */
    public Income taxed(double newProgressivity) {
        Income unscaled = new Income(levels, chain, shares, typeShares, newProgressivity, 1);
        return unscaled.scaled(unscaled.scaleFor(shares));
    }

    /** With another λ. */
    public Income scaled(double scale) {
        return progressivity == 0 ? this : new Income(levels, chain, shares, typeShares, progressivity, scale);
    }

    /** The λ that keeps the total of households in these shares, who work n = 1. */
    public double scaleFor(double[] households) {
        return scale() * Vectors.dot(households, levels) / Vectors.dot(households, retained);
    }

    public double scale() {
        return retained[0] / Math.pow(levels[0], 1 - progressivity);
    }

    public double progressivity() {
        return progressivity;
    }

    /** What the progressive tax leaves of a state's level. */
    public double retained(int e) {
        return retained[e];
    }

    public int types() {
        return typeShares.size();
    }

    public List<Double> typeShares() {
        return typeShares;
    }

    public int typeOf(int e) {
        return e / (states() / types());
    }

    /** The state of a type that has the income of a state of the first. */
    public int state(int type, int e) {
        return type * states() / types() + e;
    }

    /** One type's rows of a table. */
    public double[][] rows(double[][] table, int type) {
        return Arrays.copyOfRange(table, state(type, 0), state(type + 1, 0));
    }

    /** Part of the way to a process with as many states, and the same types. */
    public Income toward(Income other, double weight) {
        if (weight == 0 || equals(other)) {
            return this;
        }
        int each = states() / types();
        Tables.Entry chance =
                (from, to) -> Timing.between(chain.probability(from, to), other.chain.probability(from, to), weight);
        double[] between = Vectors.tabulate(each, e -> (1 - weight) * levels[e] + weight * other.levels[e]);
        return weight == 1
                ? other
                : new Income(between, new MarkovChain(Tables.tabulate(each, each, chance)))
                        .taxed(Timing.between(progressivity, other.progressivity, weight))
                        .among(typeShares);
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

    /** The states that households of the first type are in, from the lowest level to the highest. */
    public List<Integer> ranked() {
        return IntStream.range(0, states() / types())
                .filter(e -> shares[e] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(this::level))
                .toList();
    }

    /** After the progressive tax. */
    public double lowest() {
        return Arrays.stream(retained).min().orElseThrow();
    }

    public boolean risky() {
        return ranked().stream().map(this::retained).distinct().count() > 1;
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
                && Arrays.equals(retained, income.retained)
                && typeShares.equals(income.typeShares)
                && Arrays.equals(probabilities(), income.probabilities());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(levels);
    }
}
