package macrolab.charts;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.HeatMap;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** A plot with its words around it. They are set here, since the chart library's own titles cannot hold mathematics. */
final class LabelledChart extends JFreeChart {
    private static final long serialVersionUID = 1L;

    /** In type sizes: round the whole, and between an axis's title and its tick labels. */
    private static final double MARGIN = 0.2;

    private static final double GAP = 0.35;

    /** What stands above and below; either text may be empty. */
    record Caption(String heading, String note, boolean withLegend) {}

    private final transient Figure figure;
    private final transient Look look;
    private final transient Caption caption;
    private RectangleInsets spare = RectangleInsets.ZERO_INSETS;

    LabelledChart(Plot plot, Figure figure, Look look, Caption caption) {
        super(null, null, plot, false);
        this.figure = figure;
        this.look = look;
        this.caption = caption;
        setBackgroundPaint(null);
        getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        setTextAntiAlias(true);
    }

    /** How far the frame of the data lies inside an area of a given size. */
    RectangleInsets margins(double width, double height) {
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        draw(
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(),
                new Rectangle2D.Double(0, 0, width, height),
                null,
                info);
        Rectangle2D data = info.getPlotInfo().getDataArea();
        return new RectangleInsets(data.getMinY(), data.getMinX(), height - data.getMaxY(), width - data.getMaxX());
    }

    /** Leaves room unused, so that the frame lines up with those of other panels. */
    void leaveSpare(RectangleInsets room) {
        spare = room;
    }

    @Override
    public void draw(Graphics2D g2, Rectangle2D area, @Nullable Point2D anchor, @Nullable ChartRenderingInfo wanted) {
        // The window's canvas forgets its font and stroke between drawings, and its graphics skip what they think is
        // set.
        g2.setFont(g2.getFont().deriveFont(1f));
        g2.setStroke(new BasicStroke(0));
        g2.addRenderingHints(getRenderingHints());
        g2.setPaint(look.palette().background());
        g2.fill(area);

        double left = area.getMinX() + look.em(MARGIN);
        double width = area.getWidth() - 2 * look.em(MARGIN);
        double top = drawAbove(g2, left, area.getMinY() + look.em(MARGIN), width) + spare.getTop();
        double bottom = drawBelow(g2, left, area.getMaxY() - look.em(MARGIN) - spare.getBottom(), width);

        Lettering across = Lettering.of(figure.x().title(), look.mutedType(1), width - look.em(1));
        bottom -= room(across);
        double length = bottom - top;
        Lettering up = Lettering.of(look.journal() ? figure.y().title() : "", look.mutedType(1), length);
        Lettering key =
                Lettering.of(figure instanceof HeatMap map ? map.colour().title() : "", look.mutedType(1), length);
        double before = room(up) + spare.getLeft();
        Rectangle2D plot =
                new Rectangle2D.Double(left + before, top, width - before - room(key) - spare.getRight(), length);
        if (plot.isEmpty()) {
            return;
        }
        ChartRenderingInfo info = wanted == null ? new ChartRenderingInfo(null) : wanted;
        // Values on bars and tiles are centred.
        Anchor.MIDDLE.setOn(g2);
        // On whole units, since the window's canvas clips to any other rectangle through a slow mask.
        super.draw(g2, plot.getBounds().getBounds2D(), anchor, info);

        Rectangle2D data = info.getPlotInfo().getDataArea();
        across.draw(g2, centred(across, data.getCenterX(), left, left + width), bottom + look.em(GAP), Anchor.MIDDLE);
        up.drawTurned(g2, left, centred(up, data.getCenterY(), top, bottom));
        key.drawTurned(g2, plot.getMaxX() + look.em(GAP), centred(key, data.getCenterY(), top, bottom));
    }

    /** Returns where the words end. */
    private double drawAbove(Graphics2D g2, double left, double top, double width) {
        Lettering heading = Lettering.of(caption.heading(), look.headingType(), width);
        heading.draw(g2, left, top, Anchor.START);
        // Above the axis it reads without turning the head.
        Lettering quantity = Lettering.of(look.journal() ? "" : figure.y().title(), look.mutedType(1), width);
        quantity.draw(g2, left, top + room(heading), Anchor.START);
        return top + room(heading) + quantity.height();
    }

    /** Returns where the words begin. */
    private double drawBelow(Graphics2D g2, double left, double bottom, double width) {
        Lettering note = Lettering.of(caption.note(), look.noteType(), width);
        note.draw(g2, left, bottom - note.height(), Anchor.START);
        Legend legend = new Legend(caption.withLegend() ? Legend.of(getPlot()) : List.of(), look, width);
        double top = bottom - room(note) - legend.height();
        legend.draw(g2, left + width / 2, top);
        return top;
    }

    private double room(Lettering words) {
        return words.lines().isEmpty() ? 0 : words.height() + look.em(GAP);
    }

    /** As near to a middle as keeps the words between two edges. */
    private static double centred(Lettering words, double middle, double low, double high) {
        return Math.max(low + words.width() / 2, Math.min(high - words.width() / 2, middle));
    }
}
