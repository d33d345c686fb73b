package macrolab.models.equations.economy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.language.contents.Step;
import macrolab.numerics.Vectors;

/** The sizes of the shocks, and how they move together. */
public final class ShockCovariance {
    private static final double ROUNDING = 1e-10;

    /** @param first is the later shock */
    private record Pair(int first, int second) {}

    private record Link(boolean correlation, double value) {}

    private final double[] variances;
    private final Map<Pair, Link> links = new HashMap<>();

    ShockCovariance(int shocks) {
        variances = new double[shocks];
    }

    void set(Step.Statistic statistic, int shock, int other, double value) {
        if (statistic == Step.Statistic.STANDARD_DEVIATION) {
            setDeviation(shock, value);
        } else if (shock != other) {
            links.put(
                    new Pair(Math.max(shock, other), Math.min(shock, other)),
                    new Link(statistic == Step.Statistic.CORRELATION, value));
        } else if (statistic == Step.Statistic.COVARIANCE) {
            variances[shock] = value;
        }
    }

    void setDeviation(int shock, double deviation) {
        variances[shock] = deviation * deviation;
    }

    void clear() {
        Arrays.fill(variances, 0);
        links.clear();
    }

    /** NaN if the file gives a negative variance. */
    public double deviation(int shock) {
        return Math.sqrt(variances[shock]);
    }

    public boolean correlated() {
        return links.values().stream().anyMatch(link -> link.value() != 0);
    }

    /** The shocks that have a variance. */
    public List<Integer> active() {
        return IntStream.range(0, variances.length)
                .filter(shock -> variances[shock] != 0)
                .boxed()
                .toList();
    }

    /**
     * The lower Cholesky factor, in the order of varexo: a row for each shock, and a column for each active one. Empty if
     * no random shocks can have these variances and correlations.
     */
    public Optional<double[][]> impulses() {
        List<Integer> active = active();
        double[][] factor = new double[variances.length][active.size()];
        for (int column = 0; column < active.size(); column++) {
            int shock = active.get(column);
            double own = variances[shock] - Vectors.dot(factor[shock], factor[shock]);
            if (!(own >= -ROUNDING * variances[shock]) || Double.isInfinite(own)) {
                return Optional.empty();
            }
            boolean implied = own <= ROUNDING * variances[shock];
            for (int later : links.isEmpty() ? List.<Integer>of() : active.subList(column + 1, active.size())) {
                double shared = covariance(later, shock) - Vectors.dot(factor[later], factor[shock]);
                if (implied && !(Math.abs(shared) <= Math.sqrt(ROUNDING) * deviation(later) * deviation(shock))) {
                    return Optional.empty();
                }
                factor[later][column] = implied ? 0 : shared / Math.sqrt(own);
            }
            factor[shock][column] = implied ? 0 : Math.sqrt(own);
        }
        return Optional.of(factor);
    }

    private double covariance(int later, int earlier) {
        Link link = links.getOrDefault(new Pair(later, earlier), new Link(false, 0));
        return link.correlation() ? link.value() * deviation(later) * deviation(earlier) : link.value();
    }
}
