package macrolab.desktop;

import macrolab.charts.Extent;
import macrolab.charts.Frame;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.LineFigure;
import org.jspecify.annotations.Nullable;

/**
 * Decides what part of a figure is on show. Axes hold still while a slider moves, and only give way when the data
 * would leave them. Afterwards they close in again if the data has become too small to read.
 */
final class Viewport {
    private static final double LEAST_FILL = 0.55;
    private static final double DEEPEST_ZOOM = 1e-4;

    private Figure figure;
    private Frame steady;
    private @Nullable Frame zoomed;

    Viewport(Figure figure) {
        this.figure = figure;
        steady = Frame.around(figure);
    }

    Figure figure() {
        return figure;
    }

    Frame frame() {
        return zoomed == null ? steady : zoomed;
    }

    boolean isZoomed() {
        return zoomed != null;
    }

    void show(Figure next, boolean holding) {
        Frame needed = Frame.around(next);
        boolean same = next.id().equals(figure.id())
                && next.x().title().equals(figure.x().title());
        figure = next;
        if (!same) {
            zoomed = null;
            steady = needed;
        } else if (holding) {
            steady = new Frame(
                    steady.x().grownTo(needed.x(), next.x()), steady.y().grownTo(needed.y(), next.y()));
        } else {
            steady = new Frame(
                    next instanceof LineFigure ? settled(steady.x(), needed.x(), next.x(), 0.85) : needed.x(),
                    settled(steady.y(), needed.y(), next.y(), LEAST_FILL));
        }
    }

    /** To a rectangle given as shares of the plot, from its bottom left. Categories are never cut. */
    void zoom(double left, double right, double bottom, double top) {
        Frame now = frame();
        Frame next = new Frame(
                figure instanceof BarFigure
                        ? now.x()
                        : new Extent(now.x().at(left, figure.x()), now.x().at(right, figure.x())),
                new Extent(now.y().at(bottom, figure.y()), now.y().at(top, figure.y())));
        if (next.x().contains(steady.x()) && next.y().contains(steady.y())) {
            zoomed = null;
        } else if (fill(next.x(), steady.x(), figure.x()) > DEEPEST_ZOOM
                && fill(next.y(), steady.y(), figure.y()) > DEEPEST_ZOOM
                && fill(next.y(), steady.y(), figure.y()) < 1 / DEEPEST_ZOOM) {
            zoomed = next;
        }
    }

    /** About a point, by a factor that is below 1 to close in. */
    void zoomAbout(double x, double y, double factor) {
        zoom(x - x * factor, x + (1 - x) * factor, y - y * factor, y + (1 - y) * factor);
    }

    void unzoom() {
        zoomed = null;
    }

    private static Extent settled(Extent current, Extent needed, Axis axis, double leastFill) {
        return current.contains(needed) && fill(needed, current, axis) >= leastFill ? current : needed;
    }

    private static double fill(Extent inner, Extent outer, Axis axis) {
        return outer.shareOf(inner.high(), axis) - outer.shareOf(inner.low(), axis);
    }
}
