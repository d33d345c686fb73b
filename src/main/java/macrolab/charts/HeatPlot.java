package macrolab.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.Ink;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

/** Draws a {@link HeatMap}. */
final class HeatPlot {
    private final Look look;
    private final DefaultXYDataset points = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    private final LegendItemCollection legend = new LegendItemCollection();

    private HeatPlot(Look look) {
        this.look = look;
        renderer.setUseFillPaint(true);
        renderer.setUseOutlinePaint(true);
        renderer.setDefaultCreateEntities(false);
    }

    static XYPlot of(HeatMap map, Look look, Frame frame) {
        HeatPlot parts = new HeatPlot(look);
        parts.addTiles(map);
        map.tiles().stream()
                .map(HeatMap.Tile::failure)
                .filter(failure -> !failure.isEmpty())
                .distinct()
                .forEach(failure -> parts.addFailures(map, failure));
        map.marks().forEach(parts::addMark);
        XYPlot plot = LinePlot.plane(map, look, frame);
        plot.setRangeGridlinesVisible(false);
        if (!map.names().isEmpty()) {
            plot.setRangeAxis(Axes.named(map.rowLabels(), frame.y(), look));
            plot.setDomainAxis(Axes.numbered(frame.x(), look));
        }
        plot.setDataset(parts.points);
        plot.setRenderer(parts.renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setFixedLegendItems(parts.legend);
        return plot;
    }

    static PaintScaleLegend key(HeatMap map, Look look) {
        ColourScale scale = ColourScale.of(map, look.palette());
        ValueAxis axis = Axes.of(map.colour(), scale.extent(), look, false);

        axis.setTickLabelInsets(new RectangleInsets(0, look.em(0.4), 0, look.em(0.4)));
        PaintScaleLegend key = new PaintScaleLegend(scale, axis);
        key.setPosition(RectangleEdge.RIGHT);
        key.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        key.setStripWidth(look.em(0.9));
        key.setBackgroundPaint(null);
        key.setMargin(look.em(0.6), 0, look.em(1.6), 0);
        return key;
    }

    private void addTiles(HeatMap map) {
        ColourScale scale = ColourScale.of(map, look.palette());
        double halfWidth = map.spacing(HeatMap.Tile::x) / 2;
        double halfHeight = map.spacing(HeatMap.Tile::y) / 2;
        // An outline in the tile's own colour covers the seams that smoothing leaves between neighbours.
        BasicStroke seam = look.hairline();
        for (HeatMap.Tile tile : map.tiles()) {
            if (Double.isFinite(tile.value())) {
                Color colour = scale.getPaint(tile.value());
                double x = tile.x();
                double y = tile.y();
                XYBoxAnnotation box = new XYBoxAnnotation(
                        x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight, seam, colour, colour);
                renderer.addAnnotation(box, Layer.BACKGROUND);
                write(map.written(tile), tile, ColourScale.legibleOn(colour));
            }
        }
    }

    private void write(String text, HeatMap.Tile tile, Color colour) {
        if (!text.isEmpty()) {
            XYTextAnnotation label = new XYTextAnnotation(Format.typeset(text), tile.x(), tile.y());
            label.setFont(look.smallFont(""));
            label.setPaint(colour);
            renderer.addAnnotation(label, Layer.FOREGROUND);
        }
    }

    private void addFailures(HeatMap map, String failure) {
        List<HeatMap.Tile> tiles = map.tiles().stream()
                .filter(tile -> tile.failure().equals(failure))
                .toList();
        double half = look.em(map.tiles().size() > 700 ? 0.15 : 0.25);
        Path2D cross = new Path2D.Double();
        cross.moveTo(-half, -half);
        cross.lineTo(half, half);
        cross.moveTo(-half, half);
        cross.lineTo(half, -half);
        // A second kind of failure is told apart by turning the cross.
        Shape shape = points.getSeriesCount() == 0 ? cross : ShapeUtils.rotateShape(cross, Math.PI / 4, 0, 0);
        Color grey = look.palette().muted();
        add(failure, Polyline.through(tiles), shape, grey, grey);
    }

    private void addMark(HeatMap.Mark mark) {
        boolean baseline = mark.ink().equals(Ink.BASELINE);
        Shape shape = baseline ? Legend.circle(look.em(0.8)) : ShapeUtils.createDiamond((float) look.em(0.6));
        Color fill = baseline || look.palette() == Palette.BLACK_AND_WHITE ? Color.WHITE : new Color(0xf0e442);
        add(mark.name(), Polyline.at(mark), shape, fill, Color.BLACK);
    }

    private void add(String name, Polyline at, Shape shape, Color fill, Color outline) {
        int series = points.getSeriesCount();
        BasicStroke stroke = new BasicStroke((float) look.em(0.1));
        points.addSeries(series, new double[][] {at.x().toArray(), at.y().toArray()});
        renderer.setSeriesShape(series, shape);
        renderer.setSeriesFillPaint(series, fill);
        renderer.setSeriesOutlinePaint(series, outline);
        renderer.setSeriesOutlineStroke(series, stroke);
        legend.add(new LegendItem(name, null, null, null, shape, fill, stroke, outline));
    }
}
