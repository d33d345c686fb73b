package macrolab.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Draws a {@link LineFigure}. */
final class LinePlot {
    static final double AREA_OPACITY = 0.13;
    static final double BAND_OPACITY = 0.2;
    static final double SHADING_OPACITY = 0.18;

    private final Look look;
    private final DefaultXYDataset dataset = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    private final LegendItemCollection legend = new LegendItemCollection();

    private LinePlot(Look look) {
        this.look = look;
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
        renderer.setDefaultCreateEntities(false);
    }

    static XYPlot of(LineFigure figure, Look look, Frame frame) {
        LinePlot parts = new LinePlot(look);
        figure.bands()
                .forEach(band ->
                        Polyline.around(band).forEach(outline -> parts.fill(outline, band.ink(), BAND_OPACITY)));
        figure.lines().forEach(line -> parts.add(line, inkOf(line, figure)));
        XYPlot plot = plane(figure, look, frame);
        plot.setDataset(parts.dataset);
        plot.setRenderer(parts.renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        Color shade = look.palette().tint(Ink.BASELINE, SHADING_OPACITY);
        for (LineFigure.Span span : figure.shading()) {
            IntervalMarker marker = new IntervalMarker(span.from(), span.to(), shade);
            marker.setAlpha(1);
            marker.setOutlinePaint(null);
            plot.addDomainMarker(marker, Layer.BACKGROUND);
        }
        figure.bandKeys()
                .forEach(key -> parts.legend.add(
                        Legend.box(key.name(), look.palette().tint(key.ink(), key.opacity(BAND_OPACITY)), look)));
        figure.shading().stream()
                .map(LineFigure.Span::name)
                .distinct()
                .forEach(name -> parts.legend.add(Legend.box(name, shade, look)));
        if (crossesZero(frame)) {
            plot.addRangeMarker(Charts.zeroLine(look), Layer.BACKGROUND);
        }
        plot.setFixedLegendItems(parts.legend);
        return plot;
    }

    /** Axes and grid, with nothing on them yet. */
    static XYPlot plane(Figure figure, Look look, Frame frame) {
        XYPlot plot = new XYPlot();
        plot.setDomainAxis(Axes.of(figure.x(), frame.x(), look, true));
        plot.setRangeAxis(Axes.of(figure.y(), frame.y(), look, false));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(!look.journal());
        plot.setRangeGridlinePaint(look.palette().grid());
        plot.setRangeGridlineStroke(look.hairline());
        return plot;
    }

    /** Without colour, tints would merge into one grey, so only the baseline has one. */
    static boolean tinted(LineFigure.Line line, Look look) {
        return line.style() == LineFigure.Style.HISTOGRAM
                && (look.palette() != Palette.BLACK_AND_WHITE || line.ink().colour() == 0);
    }

    /** Whether zero is inside the frame, and not just above its lower edge. */
    static boolean crossesZero(Frame frame) {
        return frame.y().low() < -0.06 * frame.y().length() && frame.y().high() > 0;
    }

    /** A baseline with nothing beside it needs no dashes. */
    static Ink inkOf(LineFigure.Line line, LineFigure figure) {
        boolean alone = figure.lines().stream().allMatch(other -> other.ink().dash() == 0);
        return alone && !line.ink().faint() ? Ink.solid(line.ink().colour()) : line.ink();
    }

    private void add(LineFigure.Line line, Ink ink) {
        LineFigure.Style style = line.style();
        int series = dataset.getSeriesCount();
        Polyline outline = Polyline.of(line);
        dataset.addSeries(
                series, new double[][] {outline.x().toArray(), outline.y().toArray()});
        Color colour = look.palette().of(ink);
        BasicStroke stroke = style == LineFigure.Style.GUIDE ? look.hairline() : look.stroke(ink);
        renderer.setSeriesPaint(series, colour);
        renderer.setSeriesStroke(series, stroke);
        renderer.setSeriesLinesVisible(series, style.joined());
        renderer.setSeriesShapesVisible(series, style.marked());
        double diameter = style == LineFigure.Style.MARKS ? 0.75 : style == LineFigure.Style.DOTS ? 0.17 : 0.45;
        renderer.setSeriesShape(series, Legend.circle(look.em(diameter)));
        if (tinted(line, look)) {
            fill(outline.downToZero(), ink, AREA_OPACITY);
        }
        String name = line.name();
        legend.add(style.joined() ? Legend.line(name, colour, stroke, look) : Legend.dot(name, colour, look));
    }

    private void fill(Polyline corners, Ink ink, double opacity) {
        double[] outline = IntStream.range(0, 2 * corners.x().size())
                .mapToDouble(i -> (i % 2 == 0 ? corners.x() : corners.y()).get(i / 2))
                .toArray();
        renderer.addAnnotation(
                new XYPolygonAnnotation(outline, null, null, look.palette().tint(ink, opacity)), Layer.BACKGROUND);
    }
}
