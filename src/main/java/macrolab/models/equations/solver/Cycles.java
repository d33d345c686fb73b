package macrolab.models.equations.solver;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.Once;
import macrolab.experiment.UnsolvedException;
import macrolab.experiment.exhibits.Numbers;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Simulation;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.ShockCovariance;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import macrolab.numerics.perturbation.Moments;
import macrolab.numerics.perturbation.Propagation;

/** How an economy with one stable solution responds to its shocks, and how it fluctuates. */
public final class Cycles {
    /** The most numbers in all responses together, which keeps the largest files within a small heap. */
    public static final int MOST_NUMBERS = 6_000_000;

    public static final int LEAST_PERIODS = 20;
    private static final int USUAL_PERIODS = 40;

    private final Propagation rule;
    private final Point steady;
    private final List<Integer> shocks;
    private final double[][] impulses;
    private final boolean correlated;

    /** What turns a deviation in levels into the file's units: 1, or under loglinear 1 over the steady state. */
    private final double[] scale;

    private final double[][][] responses;
    private final Moments moments;
    private final Once<Moments> unfiltered;
    private final double[] deviations;

    Cycles(ModelFile file, Propagation rule, Point steady, ShockCovariance covariance, Monitor monitor) {
        this.rule = rule;
        this.steady = steady;
        shocks = covariance.active();
        correlated = covariance.correlated();
        impulses = covariance
                .impulses()
                .orElseThrow(
                        () -> UnsolvedException.noEquilibrium(
                                "No random shocks can have these variances and correlations. Look for a negative variance, or for correlations that contradict one another."));
        scale = Vectors.tabulate(file.variables().size(), variable -> scale(file, steady, variable));
        responses = rule.responses(impulses, shocks.size(), periods(file, shocks.size()), monitor);
        Optional<DoubleUnaryOperator> filter = filter(file.simulation());
        moments = rule.moments(impulses, shocks.size(), filter, monitor);
        unfiltered = new Once<>(() ->
                filter.isEmpty() ? moments : rule.moments(impulses, shocks.size(), Optional.empty(), Monitor.NONE));
        double[] variances = moments.variances();
        deviations = Vectors.tabulate(scale.length, variable -> Math.sqrt(variances[variable]) * scale[variable]);
    }

    static int periods(ModelFile file, int shocks) {
        int asked = file.simulation().responsePeriods();
        int affordable = MOST_NUMBERS / (file.variables().size() * Math.max(1, shocks));
        return Math.max(LEAST_PERIODS, Math.min(asked == 0 ? USUAL_PERIODS : asked, affordable));
    }

    private static double scale(ModelFile file, Point steady, int variable) {
        double level = steady.variables()[variable];
        if (file.simulation().logs() && !(level > 0)) {
            throw UnsolvedException.noEquilibrium(
                    "The option loglinear takes the log of every variable, but the steady state of "
                            + file.variables().get(variable).name() + " is " + Format.significant(level, 4)
                            + ". Remove the option, and chart in percent instead.");
        }
        return file.simulation().logs() ? 1 / level : 1;
    }

    private static Optional<DoubleUnaryOperator> filter(Simulation simulation) {
        if (simulation.smoothing() > 0) {
            return Optional.of(Moments.hodrickPrescott(simulation.smoothing()));
        }
        return Optional.of(simulation.band())
                .filter(band -> !band.isEmpty())
                .map(band -> Moments.bandPass(band.get(0), band.get(1)));
    }

    public Point steady() {
        return steady;
    }

    /** Those that have a variance. */
    public List<Integer> shocks() {
        return shocks;
    }

    public boolean correlated() {
        return correlated;
    }

    /** What one standard deviation of a shock brings of each shock. With correlations, that is more than itself. */
    public double[] impulse(int shock) {
        return Vectors.tabulate(impulses.length, moved -> impulses[moved][shocks.indexOf(shock)]);
    }

    /** To one standard deviation of a shock that has a variance, in levels. */
    public double[] response(int shock, int variable) {
        return responses[Collections.binarySearch(shocks, shock)][variable];
    }

    /** In logs if the file says loglinear. */
    public Numbers responseInFileUnits(int shock, int variable) {
        double[] response = response(shock, variable);
        return Numbers.tabulate(response.length, t -> response[t] * scale[variable]);
    }

    /** Whether a response is more than the rounding of the others. */
    public boolean responds(int shock, int variable) {
        double largest = IntStream.range(0, scale.length)
                .mapToDouble(other -> Vectors.length(response(shock, other)))
                .max()
                .orElse(0);
        return Vectors.length(response(shock, variable)) > 1e-11 * largest;
    }

    /** In logs if the file says loglinear; NaN for a variable that follows a unit root. */
    public double deviationInFileUnits(int variable) {
        return deviations[variable];
    }

    /** Whether a variable follows a unit root. */
    boolean drifts(int variable) {
        return Double.isNaN(unfiltered.get().covariance(variable, variable, 0));
    }

    /** In levels. */
    public double deviation(int variable) {
        return deviations[variable] / scale[variable];
    }

    /** Of the first variable with the second, 0 or 1 periods earlier. */
    public double correlation(int first, int second, int lag) {
        boolean bothMove = IntStream.of(first, second)
                .allMatch(variable -> shocks.stream().anyMatch(shock -> responds(shock, variable)));
        return bothMove ? moments.covariance(first, second, lag) / (deviation(first) * deviation(second)) : Double.NaN;
    }

    /** The share of a variable's variance that each of the {@link #shocks} causes. */
    public double[] varianceShares(int variable) {
        double[] parts = moments.varianceByImpulse(variable);
        return Vectors.times(
                Double.isNaN(correlation(variable, variable, 0)) ? Double.NaN : 1 / Vectors.sum(parts), parts);
    }

    /** Deviations in levels, by variable and period. Each shock has its own draws, whichever others have a variance. */
    public double[][] simulate(long seed, int periods) {
        SplittableRandom seeds = new SplittableRandom(seed);
        double[][] draws = new double[periods][impulses.length];
        for (int shock = 0; shock < impulses.length; shock++) {
            Random random = new Random(seeds.nextLong());
            int column = shocks.indexOf(shock);
            for (int t = 0; t < periods && column >= 0; t++) {
                double draw = random.nextGaussian();
                for (int moved = shock; moved < impulses.length; moved++) {
                    draws[t][moved] += impulses[moved][column] * draw;
                }
            }
        }
        return rule.simulate(draws);
    }
}
