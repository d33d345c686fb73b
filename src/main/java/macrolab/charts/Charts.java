package macrolab.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.HeatMap;
import macrolab.experiment.exhibits.LineFigure;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** Turns a figure into a JFreeChart. The window and every export draw through here. */
public final class Charts {
    private Charts() {}

    public static JFreeChart of(Figure figure, Look look, Frame frame) {
        JFreeChart chart = bare(figure, look, frame, look.captioned() ? figure.title() : "");
        if (look.captioned() && !figure.note().isEmpty()) {
            chart.addSubtitle(note(figure.note(), look));
        }
        chart.addSubtitle(legend(chart.getPlot().getLegendItems(), look));
        addKey(chart, figure, look);
        return chart;
    }

    /** Under a heading, which may be empty, and without its legend or its note. */
    static JFreeChart bare(Figure figure, Look look, Frame frame, String heading) {
        Plot plot = plot(figure, look, frame);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(look.journal());
        plot.setOutlinePaint(look.text());
        plot.setOutlineStroke(look.hairline());
        plot.setInsets(new RectangleInsets(look.em(0.6), 0, 0, look.em(0.9)));
        JFreeChart chart = new Redrawn(plot);
        chart.setBackgroundPaint(look.palette().background());
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        chart.setPadding(new RectangleInsets(look.em(0.2), look.em(0.2), look.em(0.2), look.em(0.2)));
        if (!heading.isEmpty()) {
            chart.addSubtitle(heading(heading, look));
        }
        if (!look.journal()) {
            // Above the axis it reads without turning the head, and a long one wraps where a turned one would be cut.
            String quantity = figure.y().title();
            chart.addSubtitle(text(quantity, look.font(quantity), look.muted(), RectangleEdge.TOP, 0));
        }
        return chart;
    }

    static void addKey(JFreeChart chart, Figure figure, Look look) {
        if (figure instanceof HeatMap map) {
            chart.addSubtitle(HeatPlot.key(map, look));
        }
    }

    static TextTitle heading(String text, Look look) {
        return text(text, look.heading(text), look.text(), RectangleEdge.TOP, look.em(look.journal() ? 0 : 0.4));
    }

    static TextTitle note(String text, Look look) {
        return text(text, look.smallFont(text), look.muted(), RectangleEdge.BOTTOM, look.em(0.3));
    }

    private static Plot plot(Figure figure, Look look, Frame frame) {
        if (figure instanceof BarFigure bars) {
            return BarPlot.of(bars, look, frame);
        }
        return figure instanceof HeatMap map
                ? HeatPlot.of(map, look, frame)
                : LinePlot.of((LineFigure) figure, look, frame);
    }

    /** The line at zero, which a reader looks for when values have both signs. */
    static ValueMarker zeroLine(Look look) {
        ValueMarker zero = new ValueMarker(0, look.palette().muted(), look.hairline());
        zero.setAlpha(1);
        return zero;
    }

    private static TextTitle text(String text, Font font, Color colour, RectangleEdge edge, double gap) {
        TextTitle title = new TextTitle(text, font);
        title.setPaint(colour);
        title.setPosition(edge);
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        boolean above = edge.equals(RectangleEdge.TOP);
        title.setPadding(above ? 0 : gap, 0, above ? gap : 0, 0);
        return title;
    }

    static LegendTitle legend(LegendItemCollection items, Look look) {
        for (int i = 0; i < items.getItemCount(); i++) {
            items.get(i).setLabelFont(look.font(items.get(i).getLabel()));
        }
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setItemPaint(look.text());
        legend.setItemLabelPadding(new RectangleInsets(0, look.em(0.2), 0, look.em(0.9)));
        legend.setMargin(look.em(0.25), 0, 0, 0);
        legend.setPadding(RectangleInsets.ZERO_INSETS);
        return legend;
    }

    /** The window's canvas forgets its font between drawings, and its graphics skip a font that they think is set already. */
    private static final class Redrawn extends JFreeChart {
        private static final long serialVersionUID = 1L;

        Redrawn(Plot plot) {
            super(null, null, plot, false);
        }

        @Override
        public void draw(Graphics2D g2, Rectangle2D area, @Nullable Point2D anchor, @Nullable ChartRenderingInfo info) {
            g2.setFont(g2.getFont().deriveFont(1f));
            super.draw(g2, area, anchor, info);
        }
    }
}
