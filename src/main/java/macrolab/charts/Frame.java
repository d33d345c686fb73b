package macrolab.charts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.LineFigure;

/** The part of the plane that a chart shows. In a bar chart, category i is centred on x = i. */
public record Frame(Extent x, Extent y) {
    private static final double MARGIN = 0.05;

    /** Just enough for all of a figure. */
    public static Frame around(Figure figure) {
        if (figure instanceof BarFigure bars) {
            DoubleStream heights = bars.series().stream().flatMapToDouble(series -> series.values().stream());
            Extent values = Extent.around(heights, bars.y().scaled(Axis.Scale.FROM_ZERO), 0);
            // Room for the labels at the bars' ends.
            double room = 0.16 * values.length();
            double low = values.low() < 0 ? values.low() - room : 0;
            double high = values.high() > 0 ? values.high() + room : 0;
            return new Frame(new Extent(-0.5, bars.categories().size() - 0.5), new Extent(low, high));
        }
        if (figure instanceof HeatMap map) {
            return new Frame(tiles(map, HeatMap.Tile::x), tiles(map, HeatMap.Tile::y));
        }
        LineFigure lines = (LineFigure) figure;
        boolean marked = lines.lines().stream().anyMatch(line -> line.style().marked());
        DoubleStream x = lines.curves().stream().flatMapToDouble(line -> Polyline.of(line).x().stream());
        DoubleStream y = lines.curves().stream().flatMapToDouble(line -> line.y().stream());
        return new Frame(Extent.around(x, lines.x(), marked ? 0.03 : 0.004), Extent.around(y, lines.y(), MARGIN));
    }

    /** A horizontal range, and just enough height for what a figure has in it. */
    public static Frame across(Figure figure, Extent x) {
        if (!(figure instanceof LineFigure lines)) {
            return new Frame(x, around(figure).y());
        }
        double[] heights = lines.curves().stream()
                .flatMapToDouble(
                        line -> Polyline.of(line).heightsWithin(x, line.style().joined()))
                .filter(Double::isFinite)
                .toArray();
        return new Frame(
                x, heights.length == 0 ? around(figure).y() : Extent.around(Arrays.stream(heights), lines.y(), MARGIN));
    }

    /** Just enough for all of several figures with the same axes. */
    public static Frame around(List<Figure> figures) {
        return figures.stream()
                .map(Frame::around)
                .reduce((one, other) -> new Frame(one.x.joined(other.x), one.y.joined(other.y)))
                .orElseThrow();
    }

    private static Extent tiles(HeatMap map, ToDoubleFunction<HeatMap.Tile> coordinate) {
        DoubleSummaryStatistics centres =
                map.tiles().stream().mapToDouble(coordinate).summaryStatistics();
        double half = map.spacing(coordinate) / 2;
        return new Extent(centres.getMin() - half, centres.getMax() + half);
    }
}
