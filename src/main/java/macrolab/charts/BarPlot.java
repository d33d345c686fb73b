package macrolab.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Transparency;
import java.awt.geom.Rectangle2D;
import java.util.List;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Ink;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.CategoryItemRendererState;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.text.TextBlock;
import org.jfree.chart.text.TextBlockAnchor;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;

/** Draws a {@link BarFigure}. */
final class BarPlot {
    static final double SMALLEST_LABEL_SCALE = 0.7;
    private static final double GAP_BETWEEN_GROUPS = 0.28;

    private BarPlot() {}

    static CategoryPlot of(BarFigure figure, Look look, Frame frame) {
        DefaultCategoryDataset dataset = new DefaultCategoryDataset();
        BarRenderer renderer = new LabelledBars(look, decimals(figure));
        LegendItemCollection legend = new LegendItemCollection();
        List<String> captions = figure.captions();
        int count = captions.size();
        for (int row = 0; row < figure.series().size(); row++) {
            BarFigure.Bars bars = figure.series().get(row);
            for (int column = 0; column < count; column++) {
                double value = bars.values().get(column);
                Number height = Double.isFinite(value) ? Double.valueOf(value) : null;
                dataset.addValue(height, Integer.valueOf(row), captions.get(column));
            }
            Color fill = fill(bars.ink(), look.palette());
            renderer.setSeriesPaint(row, fill);
            renderer.setSeriesOutlinePaint(row, Color.BLACK);
            renderer.setSeriesOutlineStroke(row, look.hairline());
            if (figure.series().size() > 1) {
                legend.add(Legend.box(bars.name(), fill, look));
            }
        }
        CategoryAxis categories = new WholeWords(captions, look);
        Axes.style(categories, look);
        categories.setCategoryLabelPositions(CategoryLabelPositions.STANDARD);
        categories.setCategoryLabelPositionOffset((int) Math.round(look.em(0.2)));
        categories.setTickLabelInsets(new RectangleInsets(look.em(0.3), 0, 0, 0));

        // A label may use the gap beside its group too.
        categories.setMaximumCategoryLabelWidthRatio((float) (0.88 / (1 - GAP_BETWEEN_GROUPS)));
        categories.setAxisLineVisible(false);
        categories.setTickMarksVisible(false);
        categories.setLowerMargin(GAP_BETWEEN_GROUPS / count / 2);
        categories.setUpperMargin(GAP_BETWEEN_GROUPS / count / 2);
        categories.setCategoryMargin(GAP_BETWEEN_GROUPS * (count - 1) / count);
        CategoryPlot plot =
                new CategoryPlot(dataset, categories, Axes.of(figure.y(), frame.y(), look, false), renderer);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setRangeGridlinesVisible(!look.journal());
        plot.setRangeGridlinePaint(look.palette().grid());
        plot.setRangeGridlineStroke(look.hairline());
        plot.addRangeMarker(Charts.zeroLine(look));
        plot.setFixedLegendItems(legend);
        return plot;
    }

    /** Without colour, bars differ by how dark they are, and are outlined so that the pale ones print. */
    static Color fill(Ink ink, Palette palette) {
        if (palette != Palette.BLACK_AND_WHITE) {
            return palette.of(ink);
        }
        int grey = List.of(190, 40, 140, 245, 90, 215).get(ink.colour() % 6);
        return new Color(grey, grey, grey);
    }

    private static int decimals(BarFigure figure) {
        double largest = figure.series().stream()
                .flatMapToDouble(bars -> bars.values().stream())
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        return largest >= 50 ? 0 : largest >= 2 ? 1 : largest >= 0.1 ? 2 : 3;
    }

    /** Sets its labels smaller, within reason, sooner than break a word. */
    private static final class WholeWords extends CategoryAxis {
        private static final long serialVersionUID = 1L;
        private final transient Look look;
        private final double widestWord;

        WholeWords(List<String> categories, Look look) {
            this.look = look;
            widestWord = categories.stream()
                    .mapToDouble(any -> Lettering.of(any, look.noteType(), 0).width())
                    .max()
                    .orElse(0);
        }

        @Override
        @SuppressWarnings("rawtypes") // The library's signature.
        protected TextBlock createLabel(Comparable category, float width, RectangleEdge edge, Graphics2D g2) {
            double scale = Math.max(SMALLEST_LABEL_SCALE, Math.min(1, width / widestWord));
            return new Centred(Lettering.of(category.toString(), look.noteType().scaled(scale), width));
        }
    }

    /** A category's label, under the middle of its bars. */
    private static final class Centred extends TextBlock {
        private static final long serialVersionUID = 1L;
        private final transient Lettering label;

        Centred(Lettering label) {
            this.label = label;
        }

        @Override
        public Size2D calculateDimensions(Graphics2D g2) {
            return new Size2D(label.width(), label.height());
        }

        @Override
        public void draw(
                Graphics2D g2, float x, float y, TextBlockAnchor anchor, float pivotX, float pivotY, double angle) {
            label.draw(g2, x, y, Anchor.MIDDLE);
        }
    }

    /** Writes each value at the end of its bar, where there is room. */
    private static final class LabelledBars extends BarRenderer {
        private static final long serialVersionUID = 1L;
        private final transient Look look;
        private final int decimals;

        LabelledBars(Look look, int decimals) {
            this.look = look;
            this.decimals = decimals;
            setBarPainter(new StandardBarPainter());
            setShadowVisible(false);
            setItemMargin(0.04);
            setDrawBarOutline(look.palette() == Palette.BLACK_AND_WHITE);
        }

        @Override
        public void drawItem(
                Graphics2D g2,
                CategoryItemRendererState state,
                Rectangle2D area,
                CategoryPlot plot,
                CategoryAxis categories,
                ValueAxis values,
                CategoryDataset dataset,
                int row,
                int column,
                int pass) {
            super.drawItem(g2, state, area, plot, categories, values, dataset, row, column, pass);
            Number value = dataset.getValue(row, column);
            // About four characters, at half the type size each.
            if (value == null || state.getBarWidth() < look.em(1.65)) {
                return;
            }
            double x = calculateBarW0(plot, plot.getOrientation(), area, categories, state, row, column)
                    + state.getBarWidth() / 2;
            double y = values.valueToJava2D(value.doubleValue(), area, plot.getRangeAxisEdge());
            boolean up = value.doubleValue() >= 0;
            g2.setFont(look.smallFont(""));
            String label = Format.typeset(Format.fixed(value.doubleValue(), decimals));
            double roomBeyond = up ? y - area.getMinY() : area.getMaxY() - y;
            double zero = values.valueToJava2D(0, area, plot.getRangeAxisEdge());
            // Where the plot's edge would cut a label, it goes inside its bar or, failing that, across zero.
            boolean cut = 0 <= roomBeyond && roomBeyond < look.em(1);
            boolean inside = cut
                    && Math.abs(y - zero) > look.em(1.2)
                    && g2.getFontMetrics().stringWidth(label) < state.getBarWidth();
            g2.setPaint(inside ? legibleOn((Color) getSeriesPaint(row)) : look.text());
            double from = cut && !inside ? zero : y;
            boolean below = cut ? up : !up;
            float baseline = (float) (from + look.em(below ? 1 : -0.3));
            TextUtils.drawAlignedString(label, g2, (float) x, baseline, TextAnchor.BASELINE_CENTER);
        }

        private Color legibleOn(Color fill) {
            if (fill.getTransparency() != Transparency.OPAQUE) {
                return look.text();
            }
            double brightness = 0.299 * fill.getRed() + 0.587 * fill.getGreen() + 0.114 * fill.getBlue();
            return brightness < 128 ? Color.WHITE : Color.BLACK;
        }
    }
}
