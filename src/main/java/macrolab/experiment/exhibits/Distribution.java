package macrolab.experiment.exhibits;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import macrolab.numerics.Vectors;
import macrolab.numerics.WeightedSample;
import org.apiguardian.api.API;

/**
 * The households behind a histogram, kept so that it can be binned again.
 *
 * @param mass the share of all households at each amount
 * @param below how far down from each amount its households are spread, and {@code above} how far up. On an uneven grid,
 *     bins would otherwise hold unequal numbers of levels.
 * @param step what a bin's width must be a multiple of, where amounts lie on an even grid; otherwise 0
 * @param crowd an amount that so many hold that they are counted in a note and not drawn, such as the borrowing limit
 */
@API(status = API.Status.INTERNAL)
public record Distribution(Numbers amounts, Numbers mass, Numbers below, Numbers above, double step, double crowd) {
    /** Tukey's fence, in interquartile ranges, but far enough out that an ordinary tail is drawn whole. */
    private static final double FENCE = 5;

    /** The amount up to which a chart should go: a high quantile, unless a long tail would then squeeze most into one bar. */
    public static double end(WeightedSample sample, double shown) {
        double quartile = sample.quantile(0.75);
        double fence = quartile + FENCE * (quartile - sample.quantile(0.25));
        return Math.min(sample.quantile(shown), fence > quartile ? fence : Double.POSITIVE_INFINITY);
    }

    /** Bins of one width, as the percent of households for each unit of the amount. */
    public LineFigure.Line histogram(String name, Ink ink, double start, double width, int bins) {
        double[] upTo = percentUpTo(Vectors.tabulate(bins + 1, edge -> start + edge * width));
        return new LineFigure.Line(
                name,
                ink,
                LineFigure.Style.HISTOGRAM,
                Numbers.tabulate(bins, bin -> start + (bin + 0.5) * width),
                Numbers.tabulate(bins, bin -> Math.max(0, upTo[bin + 1] - upTo[bin]) / width),
                Optional.of(this));
    }

    public double percentInCrowd() {
        return 100
                * held().filter(i -> amounts.get(i) == crowd)
                        .mapToDouble(mass::get)
                        .sum();
    }

    double percentOutsideCrowd() {
        return 100 * mass.stream().sum() - percentInCrowd();
    }

    /** Of those outside the crowd, at or below each of some rising amounts. */
    double[] percentUpTo(double[] edges) {
        double slack = 1e-9 * (edges[1] - edges[0]);
        double[] whollyBelow = new double[edges.length + 1];
        double[] upTo = new double[edges.length];
        for (int i = 0; i < mass.size(); i++) {
            if (mass.get(i) > 0 && amounts.get(i) != crowd) {
                double from = amounts.get(i) - below.get(i);
                double to = amounts.get(i) + above.get(i);
                int place = Arrays.binarySearch(edges, to - slack);
                int past = place < 0 ? -place - 1 : place;
                whollyBelow[past] += 100 * mass.get(i);
                for (int edge = past - 1; edge >= 0 && edges[edge] > from; edge--) {
                    upTo[edge] += 100 * mass.get(i) * (edges[edge] - from) / (to - from);
                }
            }
        }
        double total = 0;
        for (int edge = 0; edge < edges.length; edge++) {
            total += whollyBelow[edge];
            upTo[edge] += total;
        }
        return upTo;
    }

    /** The amounts that pass a test; empty if nobody holds one. */
    Optional<WeightedSample> sample(DoublePredicate test) {
        int[] chosen = held().filter(i -> test.test(amounts.get(i))).toArray();
        return Optional.of(chosen)
                .filter(any -> any.length > 0)
                .map(some -> new WeightedSample(
                        Arrays.stream(some).mapToDouble(amounts::get).toArray(),
                        Arrays.stream(some).mapToDouble(mass::get).toArray()));
    }

    Distribution times(double factor) {
        return new Distribution(
                amounts.times(factor), mass, below.times(factor), above.times(factor), factor * step, factor * crowd);
    }

    private IntStream held() {
        return IntStream.range(0, mass.size()).filter(i -> mass.get(i) > 0);
    }
}
