package macrolab.experiment.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Figure;
import macrolab.numerics.Vectors;

/**
 * One chart between two neighbouring solved positions, by the polynomial through them and up to two more.
 *
 * <p>Its error is estimated from the highest divided difference of those positions. A smooth change leaves that near zero. A
 * jump of size J between the two neighbours makes it J times a known weight, so the difference over that weight is the
 * largest jump that could be hiding there.
 */
final class Interpolation {
    private static final int MOST_POSITIONS = 4;

    private final ChartPoints points;

    /** The two neighbours come first. */
    private final List<Double> places = new ArrayList<>();

    private final List<double[]> values = new ArrayList<>();
    private double error;

    private Interpolation(Figure chart) {
        points = new ChartPoints(chart);
    }

    /**
     * Empty across a change of status or of the chart's shape.
     *
     * @param left solved positions, from the nearest outwards, as is {@code right}
     */
    static Optional<Interpolation> of(String id, List<SolvedPosition> left, List<SolvedPosition> right) {
        Figure chart = left.get(0).charts().get(id);
        if (chart == null) {
            return Optional.empty();
        }
        Interpolation between = new Interpolation(chart);
        Predicate<SolvedPosition> add =
                position -> position.statuses().equals(left.get(0).statuses()) && between.add(position, id);
        if (!add.test(left.get(0)) || !add.test(right.get(0))) {
            return Optional.empty();
        }
        boolean leftGoesOn = true;
        boolean rightGoesOn = true;
        for (int step = 1; step < MOST_POSITIONS - 1; step++) {
            leftGoesOn = leftGoesOn && step < left.size() && add.test(left.get(step));
            rightGoesOn = rightGoesOn && step < right.size() && add.test(right.get(step));
        }
        between.error = between.largestHiddenJump() / between.leastHeight();
        return Optional.of(between);
    }

    /** As a share of the chart's height; NaN for a chart that is zero throughout. */
    double error() {
        return error;
    }

    /** Every value stays between its two neighbours', so shares keep their bounds. A point that any position lacks is left out. */
    Figure at(double position) {
        double[] weights =
                Vectors.tabulate(places.size(), k -> productOfOthers(k, position) / productOfOthers(k, places.get(k)));

        double[] left = values.get(0);
        double[] right = values.get(1);
        return points.with(Vectors.tabulate(
                left.length,
                i -> Math.max(
                        Math.min(left[i], right[i]), Math.min(Math.max(left[i], right[i]), weighted(weights, i)))));
    }

    private boolean add(SolvedPosition position, String id) {
        Optional<double[]> read = Optional.ofNullable(position.charts().get(id))
                .filter(any -> places.size() < MOST_POSITIONS)
                .flatMap(points::read);
        read.ifPresent(vector -> {
            places.add(position.at());
            values.add(vector);
        });
        return read.isPresent();
    }

    /** Or, if it is larger, how far the polynomial goes beyond the two neighbours, as it does at a peak. */
    private double largestHiddenJump() {
        double[] weights = Vectors.tabulate(places.size(), k -> 1 / productOfOthers(k, places.get(k)));
        double ofAJump = Math.abs(IntStream.range(0, places.size())
                .filter(k -> places.get(k) > places.get(0))
                .mapToDouble(k -> weights[k])
                .sum());
        double middle = (places.get(0) + places.get(1)) / 2;
        double[] atMiddle = Vectors.tabulate(places.size(), k -> productOfOthers(k, middle) * weights[k]);
        double largest = 0;
        for (int i = 0; i < values.get(0).length; i++) {
            double left = values.get(0)[i];
            double right = values.get(1)[i];
            double beyond = Math.abs(weighted(atMiddle, i) - (left + right) / 2) - Math.abs(right - left) / 2;
            double hidden = Math.max(Math.abs(weighted(weights, i)) / ofAJump, beyond);
            largest = Double.isNaN(hidden) ? largest : Math.max(largest, hidden);
        }
        return largest;
    }

    private double leastHeight() {
        return DoubleStream.of(0.1, 0.5, 0.9)
                .map(share -> ChartPoints.height(at(places.get(0) + share * (places.get(1) - places.get(0)))))
                .min()
                .orElseThrow();
    }

    private double weighted(double[] weights, int point) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * values.get(k)[point];
        }
        return sum;
    }

    /** Of a position's distances from all the places but one. */
    private double productOfOthers(int except, double position) {
        double product = 1;
        for (int k = 0; k < places.size(); k++) {
            product *= k == except ? 1 : position - places.get(k);
        }
        return product;
    }
}
