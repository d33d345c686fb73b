package macrolab.experiment.preview;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.Vectors;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The points of one chart, at which charts of the same shape can be read as vectors, and so compared and averaged.
 *
 * <p>A function with many points is read at this chart's x, since grids and bins move with a parameter. Any other is read
 * point by point, with its x.
 */
final class ChartPoints {
    /** Curves that share less of their range are not the same curve a little changed. */
    private static final double LEAST_OVERLAP = 0.8;

    /** Read as a function, a curve with so few would lose much of its length with each end point. */
    private static final int FEW_POINTS = 20;

    private final Figure figure;

    ChartPoints(Figure figure) {
        this.figure = figure;
    }

    /** NaN stands where either chart has no point. Empty if the other has another shape. */
    Optional<double[]> read(Figure other) {
        if (!sameShape(other)) {
            return Optional.empty();
        } else if (other instanceof BarFigure bars) {
            return Optional.of(bars.series().stream()
                    .flatMapToDouble(series -> series.values().stream())
                    .toArray());
        }
        List<LineFigure.Line> own = ((LineFigure) figure).curves();
        List<LineFigure.Line> others = ((LineFigure) other).curves();
        double aspect = aspect();
        DoubleStream.Builder all = DoubleStream.builder();
        for (int k = 0; k < own.size(); k++) {
            Optional<double[]> values = read(own.get(k), others.get(k), isFunction(k), aspect);
            if (values.isEmpty()) {
                return Optional.empty();
            }
            Arrays.stream(values.get()).forEach(all);
        }
        return Optional.of(all.build().toArray());
    }

    /** This chart with other values, in the order of {@link #read}. Its note is left off, since any figures in it are this chart's. */
    Figure with(double[] values) {
        DoubleBuffer rest = DoubleBuffer.wrap(values);
        if (figure instanceof BarFigure bars) {
            return bars.withSeries(bars.series().stream()
                            .map(series -> new BarFigure.Bars(
                                    series.name(),
                                    series.ink(),
                                    take(rest, series.values().size()),
                                    series.gaining()))
                            .toList())
                    .noted("");
        }
        LineFigure lines = (LineFigure) figure;
        double aspect = aspect();
        List<LineFigure.Line> curves = new ArrayList<>();
        for (LineFigure.Line line : lines.curves()) {
            Numbers y = take(rest, line.y().size());
            Numbers x =
                    isFunction(curves.size()) ? line.x() : take(rest, y.size()).times(1 / aspect);
            curves.add(new LineFigure.Line(line.name(), line.ink(), line.style(), x, y));
        }
        int count = lines.lines().size();
        List<LineFigure.Band> bands = IntStream.range(0, lines.bands().size())
                .mapToObj(k -> {
                    LineFigure.Line low = curves.get(count + 2 * k);
                    LineFigure.Band band = lines.bands().get(k);
                    return new LineFigure.Band(
                            band.name(),
                            band.ink(),
                            low.x(),
                            low.y(),
                            curves.get(count + 2 * k + 1).y());
                })
                .toList();
        return lines.withLines(IntStream.range(0, count)
                        .mapToObj(k -> trimmed(curves.get(k), lines.lines().get(k)))
                        .toList())
                .withBands(bands)
                .noted("");
    }

    /** Of the data, with zero where the axis shows it. A flat chart is drawn a tenth as high as its level. */
    static double height(Figure figure) {
        DoubleSummaryStatistics all = (figure instanceof BarFigure bars
                        ? bars.series().stream().flatMapToDouble(series -> series.values().stream())
                        : ((LineFigure) figure).curves().stream().flatMapToDouble(line -> line.y().stream()))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (figure instanceof BarFigure || figure.y().scale() == Axis.Scale.FROM_ZERO || all.getCount() == 0) {
            all.accept(0);
        }
        double size = Math.max(all.getMax(), -all.getMin());
        double range = all.getMax() - all.getMin();
        return range > 1e-5 * size ? range : 0.1 * size;
    }

    /** Turns an x into a height that is as large a part of the chart. */
    private double aspect() {
        DoubleSummaryStatistics x = ((LineFigure) figure)
                .curves().stream().flatMapToDouble(line -> line.x().stream()).summaryStatistics();
        double aspect = height(figure) / (x.getMax() - x.getMin());
        return aspect > 0 && Double.isFinite(aspect) ? aspect : 1;
    }

    private boolean sameShape(Figure other) {
        // On a logarithmic axis, a small gap in the values can be a large one in the chart.
        if (!figure.x().equals(other.x())
                || !figure.y().equals(other.y())
                || figure.y().scale() == Axis.Scale.LOGARITHMIC) {
            return false;
        } else if (figure instanceof BarFigure bars && other instanceof BarFigure others) {
            return bars.categories().equals(others.categories())
                    && outline(bars).equals(outline(others));
        }
        return figure instanceof LineFigure lines
                && other instanceof LineFigure others
                && lines.shading().equals(others.shading())
                && outline(lines).equals(outline(others));
    }

    private static List<?> outline(BarFigure figure) {
        return figure.series().stream()
                .map(series -> List.of(
                        series.ink(),
                        series.values().stream().mapToObj(Double::isFinite).toList()))
                .toList();
    }

    private static List<?> outline(LineFigure figure) {
        return figure.curves().stream()
                .map(line -> List.of(line.ink(), line.style()))
                .toList();
    }

    /** A band's edges are read point by point, so that it keeps its outline. */
    private boolean isFunction(int curve) {
        List<LineFigure.Line> lines = ((LineFigure) figure).lines();
        return curve < lines.size()
                && monotone(lines.get(curve))
                && (lines.get(curve).x().size() > FEW_POINTS || lines.get(curve).style() == LineFigure.Style.HISTOGRAM);
    }

    private static boolean monotone(LineFigure.Line line) {
        Numbers x = line.x();
        return !line.style().marked()
                && x.size() > 2
                && IntStream.range(2, x.size()).allMatch(i -> (x.get(i) - x.get(i - 1)) * (x.get(1) - x.get(0)) > 0);
    }

    private static Optional<double[]> read(
            LineFigure.Line own, LineFigure.Line other, boolean function, double aspect) {
        if (!function) {
            return Optional.of(other)
                    .filter(line -> line.x().size() == own.x().size())
                    .filter(line -> IntStream.range(0, own.y().size())
                            .allMatch(i -> Double.isFinite(own.y().get(i))
                                    == Double.isFinite(line.y().get(i))))
                    .map(line -> DoubleStream.concat(line.y().stream(), line.x().times(aspect).stream())
                            .toArray());
        } else if (!monotone(other)) {
            return Optional.empty();
        } else if (other.households().isPresent()) {
            double width = own.x().get(1) - own.x().get(0);
            return other.households()
                    .map(held -> held.histogram(
                                    "",
                                    own.ink(),
                                    own.x().get(0) - width / 2,
                                    width,
                                    own.x().size())
                            .y()
                            .toArray());
        }
        double[] x = other.x().toArray();
        double[] y = other.y().toArray();
        if (x[0] > x[1]) {
            ArrayUtils.reverse(x);
            ArrayUtils.reverse(y);
        }
        double[] values =
                own.x().stream().map(at -> valueAt(x, y, at, other.style())).toArray();
        long shared = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i] + own.y().get(i)))
                .count();
        return Optional.of(values)
                .filter(any -> shared
                                >= LEAST_OVERLAP
                                        * own.y().stream()
                                                .filter(Double::isFinite)
                                                .count()
                        && span(own) >= LEAST_OVERLAP * span(other));
    }

    private static double span(LineFigure.Line line) {
        return Math.abs(line.x().get(line.x().size() - 1) - line.x().get(0));
    }

    private static double valueAt(double[] x, double[] y, double at, LineFigure.Style style) {
        int place = Arrays.binarySearch(x, at);
        int before = -place - 2;
        if (place >= 0) {
            return y[place];
        } else if (before < 0 || before == x.length - 1) {
            return Double.NaN;
        }
        return style == LineFigure.Style.STEPS ? y[before] : Vectors.interpolate(x, y, at);
    }

    private static Numbers take(DoubleBuffer values, int count) {
        double[] taken = new double[count];
        values.get(taken);
        return Numbers.of(taken);
    }

    /** Without the ends that a neighbouring chart does not reach. The gaps in this chart's own line stay. */
    private static LineFigure.Line trimmed(LineFigure.Line line, LineFigure.Line own) {
        IntSummaryStatistics known = IntStream.range(0, line.y().size())
                .filter(i -> Double.isFinite(line.y().get(i))
                        || !Double.isFinite(own.y().get(i)))
                .summaryStatistics();
        int size = known.getCount() == 0 ? 0 : known.getMax() - known.getMin() + 1;
        UnaryOperator<Numbers> cut = all -> Numbers.tabulate(size, i -> all.get(known.getMin() + i));
        return new LineFigure.Line(line.name(), line.ink(), line.style(), cut.apply(line.x()), cut.apply(line.y()));
    }
}
