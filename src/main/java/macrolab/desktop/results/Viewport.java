package macrolab.desktop.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.charts.Extent;
import macrolab.charts.Frame;
import macrolab.experiment.Parameter;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.HistogramViews;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Decides what part of a figure is on show. Axes hold still while a slider moves, and only give way when the data
 * would leave them. Afterwards they close in again if the data has become too small to read.
 */
public final class Viewport {
    /** The margin of a chart that is drawn on, as a share of what it spans. */
    static final double ROOM = 0.05;

    private static final double LEAST_FILL = 0.55;
    private static final double DEEPEST_ZOOM = 1e-4;

    private Figure figure;

    /** The figure as it is drawn: a histogram that is zoomed has bins of its own. */
    private Figure drawn;

    private Frame steady;
    private @Nullable Frame zoomed;

    Viewport(Figure figure) {
        this.figure = figure;
        drawn = figure;
        steady = Frame.around(figure);
    }

    public Figure figure() {
        return zoomed == null ? figure : drawn;
    }

    /** As it was given, whatever the zoom. */
    Figure whole() {
        return figure;
    }

    public Frame frame() {
        return zoomed == null ? steady : zoomed;
    }

    /** The value a share of the way across the plot. */
    double xAt(double share) {
        return frame().x().at(share, figure.x());
    }

    double yAt(double share) {
        return frame().y().at(share, figure.y());
    }

    /** How far across the plot a value is, from 0 to 1 inside. */
    double shareOfX(double x) {
        return frame().x().shareOf(x, figure.x());
    }

    double shareOfY(double y) {
        return frame().y().shareOf(y, figure.y());
    }

    boolean isZoomed() {
        return zoomed != null;
    }

    /** @param dates the figures of its timeline, which share their axes */
    void show(Figure next, List<Figure> dates, boolean holding) {
        Frame needed = Frame.around(dates);
        boolean same = dates.stream().anyMatch(date -> date.id().equals(figure.id()))
                && next.x().title().equals(figure.x().title())
                && next.y().title().equals(figure.y().title());
        if (zoomed != null
                && !holding
                && !next.equals(figure)
                && !HistogramViews.canBeBinnedAgain(next)
                && !showsAny(zoomed, next)) {
            zoomed = null;
        }
        Figure before = figure;
        figure = next;
        drawn = zoomed == null
                ? next
                : HistogramViews.within(next, zoomed.x().low(), zoomed.x().high());
        if (zoomed != null && HistogramViews.canBeBinnedAgain(next)) {
            Extent heights = Frame.across(drawn, zoomed.x()).y();
            zoomed = new Frame(zoomed.x(), holding ? zoomed.y().grownTo(heights, next.y()) : heights);
        }
        if (!same) {
            zoomed = null;
            steady = needed;
        } else if (holding) {
            // A chart of no change has an arbitrary range, which must not outlast it.
            boolean arbitrary =
                    isZero(before) && steady.y().equals(Frame.around(before).y());
            Extent heights = isZero(next)
                    ? steady.y()
                    : arbitrary ? needed.y() : steady.y().grownTo(needed.y(), next.y());
            steady = new Frame(steady.x().grownTo(needed.x(), next.x()), heights);
        } else {
            steady = new Frame(
                    next instanceof LineFigure ? settled(steady.x(), needed.x(), next.x(), 0.85) : needed.x(),
                    next instanceof HeatMap ? needed.y() : settled(steady.y(), needed.y(), next.y(), LEAST_FILL));
        }
    }

    /** A figure that is drawn on shows at least what a slider spans. Under the pen its axes do not move at all. */
    void showForDrawing(LineFigure next, Parameter.SliderRange slider, boolean drawing) {
        figure = next;
        zoomed = null;
        if (!drawing) {
            DoubleSummaryStatistics rates = DoubleStream.concat(
                            DoubleStream.of(slider.low(), slider.high()),
                            next.lines().stream().flatMapToDouble(line -> line.y().stream()))
                    .summaryStatistics();
            double margin = ROOM * (rates.getMax() - rates.getMin());
            steady = new Frame(Frame.around(next).x(), new Extent(rates.getMin() - margin, rates.getMax() + margin));
        }
    }

    /** To a rectangle given as shares of the plot, from its bottom left. Categories are never cut. */
    void zoom(double left, double right, double bottom, double top) {
        if (HistogramViews.canBeBinnedAgain(figure)) {
            // Finer bins have other heights, so only the horizontal range can be chosen.
            zoomAcross(left, right);
            return;
        }
        Extent across = figure instanceof BarFigure ? frame().x() : new Extent(xAt(left), xAt(right));
        Frame next = new Frame(across, new Extent(yAt(bottom), yAt(top)));
        if (next.x().contains(steady.x()) && next.y().contains(steady.y())) {
            zoomed = null;
        } else if (fill(next.x(), steady.x(), figure.x()) > DEEPEST_ZOOM
                && fill(next.y(), steady.y(), figure.y()) > DEEPEST_ZOOM
                && fill(next.y(), steady.y(), figure.y()) < 1 / DEEPEST_ZOOM) {
            zoomed = next;
            drawn = figure;
        }
    }

    /** To a horizontal range, with the height that the data in it need. */
    void zoomAcross(double left, double right) {
        Extent across = new Extent(xAt(left), xAt(right));
        if (across.contains(steady.x())) {
            zoomed = null;
        } else if (figure instanceof LineFigure && fill(across, steady.x(), figure.x()) > DEEPEST_ZOOM) {
            drawn = HistogramViews.within(figure, across.low(), across.high());
            zoomed = Frame.across(drawn, across);
        }
    }

    /** About a point, by a factor that is below 1 to close in. */
    void zoomAbout(double x, double y, double factor) {
        zoom(x - x * factor, x + (1 - x) * factor, y - y * factor, y + (1 - y) * factor);
    }

    /** The style, with the zoom as this figure's axis ranges. */
    ExportStyle framing(ExportStyle style) {
        if (zoomed == null) {
            return style;
        }
        ExportStyle.Edits old = style.edits(figure.id());
        ExportStyle.Limits x = figure instanceof BarFigure ? old.x() : limits(zoomed.x());
        ExportStyle.Limits y = HistogramViews.canBeBinnedAgain(figure) ? ExportStyle.Limits.NONE : limits(zoomed.y());
        return style.withEdits(figure.id(), new ExportStyle.Edits(old.title(), old.xLabel(), old.yLabel(), x, y));
    }

    void unzoom() {
        zoomed = null;
    }

    private static boolean isZero(Figure figure) {
        DoubleStream values = figure instanceof BarFigure bars
                ? bars.series().stream().flatMapToDouble(series -> series.values().stream())
                : figure instanceof LineFigure lines
                        ? lines.curves().stream().flatMapToDouble(line -> line.y().stream())
                        : DoubleStream.of(1);
        return values.noneMatch(value -> Math.abs(value) > 1e-11);
    }

    private static boolean showsAny(Frame frame, Figure figure) {
        if (figure instanceof LineFigure lines) {
            return lines.curves().stream()
                    .anyMatch(line -> IntStream.range(0, line.x().size())
                            .anyMatch(i -> meets(frame.x(), line.x(), i) && meets(frame.y(), line.y(), i)));
        }
        Frame data = Frame.around(figure);
        return meets(frame.x(), data.x().low(), data.x().high())
                && meets(frame.y(), data.y().low(), data.y().high());
    }

    /** On the way to the ith value. */
    private static boolean meets(Extent extent, Numbers values, int i) {
        return meets(extent, values.get(Math.max(0, i - 1)), values.get(i));
    }

    private static boolean meets(Extent extent, double from, double to) {
        return Math.max(from, to) >= extent.low() && Math.min(from, to) <= extent.high();
    }

    /** Enough digits to place each end within a thousandth of the range. */
    private static ExportStyle.Limits limits(Extent extent) {
        double size = Math.max(Math.abs(extent.low()), Math.abs(extent.high()));
        MathContext digits = new MathContext(4 + (int) Math.max(0, Math.log10(size / extent.length())));
        return new ExportStyle.Limits(
                OptionalDouble.of(new BigDecimal(extent.low(), digits).doubleValue()),
                OptionalDouble.of(new BigDecimal(extent.high(), digits).doubleValue()));
    }

    private static Extent settled(Extent current, Extent needed, Axis axis, double leastFill) {
        return current.contains(needed) && fill(needed, current, axis) >= leastFill ? current : needed;
    }

    private static double fill(Extent inner, Extent outer, Axis axis) {
        return outer.shareOf(inner.high(), axis) - outer.shareOf(inner.low(), axis);
    }
}
