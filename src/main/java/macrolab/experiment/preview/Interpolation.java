package macrolab.experiment.preview;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.Vectors;

/** One chart between two neighbouring solved positions. Each of its points follows the polynomial through them and up to two more. */
final class Interpolation {
    private static final int MOST_POSITIONS = 4;

    private final ChartPoints points;

    /** The two neighbours come first. */
    private final List<Double> places = new ArrayList<>();

    private final List<double[]> values = new ArrayList<>();
    private final List<Figure> charts = new ArrayList<>();
    /** For each point of the chart; empty where a neighbour lacks it. */
    private final List<Optional<Point>> course = new ArrayList<>();

    private double error;

    /** One point's values at the positions that have it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(Stencil stencil, double[] values) {}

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
        between.fit();
        return Optional.of(between);
    }

    /** As a share of the chart's height; NaN for a chart that is zero throughout. */
    double error() {
        return error;
    }

    Figure at(double position) {
        Figure chart = points.with(Vectors.from(
                course,
                known -> known.map(point -> point.stencil().at(position, point.values()))
                        .orElse(Double.NaN)));
        return chart instanceof BarFigure bars
                ? withSharesWhoGain(bars, (position - places.get(0)) / (places.get(1) - places.get(0)))
                : chart;
    }

    /** They are written under the bars, and go in a straight line from one neighbour's to the other's. */
    private BarFigure withSharesWhoGain(BarFigure chart, double along) {
        return chart.withSeries(IntStream.range(0, chart.series().size())
                .mapToObj(k -> {
                    Numbers from = chart.series().get(k).gaining();
                    Numbers to = ((BarFigure) charts.get(1)).series().get(k).gaining();
                    return chart.series()
                            .get(k)
                            .withGaining(Numbers.tabulate(
                                    Math.min(from.size(), to.size()),
                                    i -> from.get(i) + along * (to.get(i) - from.get(i))));
                })
                .toList());
    }

    private boolean add(SolvedPosition position, String id) {
        Optional<double[]> read = Optional.ofNullable(position.charts().get(id))
                .filter(any -> places.size() < MOST_POSITIONS)
                .flatMap(points::read);
        read.ifPresent(vector -> {
            places.add(position.at());
            charts.add(requireNonNull(position.charts().get(id)));
            values.add(vector);
        });
        return read.isPresent();
    }

    /** A curve may be shorter at an outer position, and its end then has fewer values to go by. */
    private void fit() {
        Map<List<Integer>, Stencil> stencils = new HashMap<>();
        for (int i = 0; i < values.get(0).length; i++) {
            int point = i;
            List<Integer> having = IntStream.range(0, places.size())
                    .filter(k -> Double.isFinite(values.get(k)[point]))
                    .boxed()
                    .toList();
            course.add(Optional.of(having)
                    .filter(some -> some.contains(0) && some.contains(1))
                    .map(some -> new Point(
                            stencils.computeIfAbsent(some, any -> new Stencil(Vectors.from(some, places::get))),
                            Vectors.from(some, k -> values.get(k)[point]))));
        }
        error = course.stream()
                        .flatMap(Optional::stream)
                        .mapToDouble(point -> point.stencil().error(point.values()))
                        .max()
                        .orElse(0)
                / leastHeight();
    }

    private double leastHeight() {
        return DoubleStream.of(0.1, 0.5, 0.9)
                .map(share -> ChartPoints.height(at(places.get(0) + share * (places.get(1) - places.get(0)))))
                .min()
                .orElseThrow();
    }
}
