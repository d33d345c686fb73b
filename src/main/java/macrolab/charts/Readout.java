package macrolab.charts;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;

/**
 * What a chart shows at one place, for a pointer to read.
 *
 * @param x where the values are, which is the nearest plotted point
 */
public record Readout(double x, String heading, List<Entry> entries) {
    /** One series' value. */
    public record Entry(String name, Ink ink, double y, String shown) {}

    public static Optional<Readout> at(Figure figure, double x, double y) {
        if (figure instanceof HeatMap map) {
            return ofTiles(map, x, y);
        }
        return figure instanceof BarFigure bars ? ofBars(bars, x) : ofLines((LineFigure) figure, x, y);
    }

    private static Optional<Readout> ofTiles(HeatMap map, double x, double y) {
        return map.tiles().stream()
                .min(Comparator.<HeatMap.Tile>comparingDouble(tile -> Math.abs(tile.x() - x))
                        .thenComparingDouble(tile -> Math.abs(tile.y() - y)))
                .map(tile -> ofTile(map, tile));
    }

    private static Readout ofTile(HeatMap map, HeatMap.Tile tile) {
        String heading = map.names().isEmpty()
                ? place(tile.x(), map.x()) + "\n" + place(tile.y(), map.y())
                : map.x().label() + ": " + map.columnName(tile) + "\n" + map.y().label() + ": " + map.rowName(tile);
        String failure = tile.failure().isEmpty() ? "none" : tile.failure();
        String shown = Double.isFinite(tile.value()) ? withUnit(tile.value(), map.colour()) : failure;
        return new Readout(tile.x(), heading, List.of(new Entry(map.colour().label(), Ink.of(1), tile.y(), shown)));
    }

    private static Optional<Readout> ofBars(BarFigure figure, double x) {
        int category = (int) Math.rint(x);
        if (category < 0 || category >= figure.categories().size()) {
            return Optional.empty();
        }
        List<Entry> entries = figure.series().stream()
                .map(bars -> entry(bars.name(), bars.ink(), bars.values().get(category), figure.y()))
                .filter(entry -> Double.isFinite(entry.y()))
                .toList();
        return Optional.of(new Readout(category, figure.categories().get(category), entries));
    }

    private static Optional<Readout> ofLines(LineFigure figure, double x, double y) {
        List<LineFigure.Line> lines = figure.lines().stream()
                .filter(line -> line.x().size() > 0 && line.style() != LineFigure.Style.GUIDE)
                .toList();
        if (!lines.stream().allMatch(Readout::isFunction)) {
            return ofPoints(figure, lines, x, y);
        }
        return lines.stream()
                .map(line -> line.x().get(nearest(line.x(), x)))
                .min(Comparator.comparingDouble(point -> Math.abs(point - x)))
                .map(at -> new Readout(
                        at,
                        place(at, figure.x()),
                        lines.stream()
                                .filter(line -> line.x().get(0) <= at
                                        && at <= line.x().get(line.x().size() - 1))
                                .map(line ->
                                        entry(line.name(), line.ink(), line.y().get(nearest(line.x(), at)), figure.y()))
                                .filter(entry -> Double.isFinite(entry.y()))
                                .toList()));
    }

    /** Where one x has several values, the pointer's height picks among them. */
    private static Optional<Readout> ofPoints(LineFigure figure, List<LineFigure.Line> lines, double x, double y) {
        record Point(LineFigure.Line line, double x, double y) {}
        List<Point> points = lines.stream()
                .flatMap(line -> IntStream.range(0, line.x().size())
                        .mapToObj(i -> new Point(line, line.x().get(i), line.y().get(i))))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
        double width = spread(points.stream().mapToDouble(Point::x));
        double height = spread(points.stream().mapToDouble(Point::y));
        return points.stream()
                .min(Comparator.comparingDouble(point -> Math.hypot((point.x() - x) / width, (point.y() - y) / height)))
                .map(point -> new Readout(
                        point.x(),
                        place(point.x(), figure.x()),
                        List.of(entry(point.line().name(), point.line().ink(), point.y(), figure.y()))));
    }

    private static boolean isFunction(LineFigure.Line line) {
        return line.style() != LineFigure.Style.DOTS
                && IntStream.range(1, line.x().size())
                        .noneMatch(i -> line.x().get(i) < line.x().get(i - 1));
    }

    private static double spread(DoubleStream values) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        return all.getMax() > all.getMin() ? all.getMax() - all.getMin() : 1;
    }

    private static Entry entry(String name, Ink ink, double y, Axis axis) {
        return new Entry(name, ink, y, withUnit(y, axis));
    }

    private static String place(double value, Axis axis) {
        return axis.label() + ": " + withUnit(value, axis);
    }

    private static String withUnit(double value, Axis axis) {
        String number = Format.typeset(Format.significant(Math.abs(value) < 1e-14 ? 0 : value, 5));
        String unit = axis.unit();
        return unit.isEmpty() || unit.contains("=") ? number : number + (unit.startsWith("%") ? "" : " ") + unit;
    }

    private static int nearest(Numbers x, double target) {
        int nearest = 0;
        for (int i = 1; i < x.size(); i++) {
            nearest = Math.abs(x.get(i) - target) < Math.abs(x.get(nearest) - target) ? i : nearest;
        }
        return nearest;
    }
}
