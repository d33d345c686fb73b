package macrolab.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Number axes with a few round ticks, which depend only on the range and the size, so they stay put. */
final class Axes {
    private Axes() {}

    static ValueAxis of(Axis description, Extent extent, Look look, boolean horizontal) {
        double spacing = look.em(horizontal ? 5 : 2.4);
        ValueAxis axis = description.scale() == Axis.Scale.LOGARITHMIC
                ? new Decades(spacing)
                : new RoundTicks(spacing, description.scale() == Axis.Scale.WHOLE);
        axis.setRange(extent.low(), extent.high());
        style(axis, horizontal ? description.title() : "", look);
        axis.setAxisLineVisible(horizontal);
        axis.setTickMarksVisible(horizontal);
        if (!horizontal) {
            axis.setTickLabelInsets(new RectangleInsets(0, look.em(0.3), 0, look.em(0.6)));
        }
        return axis;
    }

    /** An upright axis with a name at each of 0, 1, …. */
    static ValueAxis named(List<String> names, Extent extent, Look look) {
        NumberAxis axis = everyWholeNumber(
                tick -> tick > -0.5 && tick < names.size() - 0.5 ? names.get((int) Math.rint(tick)) : "", extent);
        style(axis, "", look);
        axis.setTickLabelFont(look.smallFont(String.join("", names)));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }

    static ValueAxis numbered(Axis description, Extent extent, Look look) {
        NumberAxis axis = everyWholeNumber(tick -> Format.fixed(tick, 0), extent);
        style(axis, description.title(), look);
        return axis;
    }

    private static NumberAxis everyWholeNumber(DoubleFunction<String> label, Extent extent) {
        NumberAxis axis = new NumberAxis();
        axis.setRange(extent.low(), extent.high());
        axis.setTickUnit(new NumberTickUnit(1, new Labels(label)));
        return axis;
    }

    static void style(org.jfree.chart.axis.Axis axis, String label, Look look) {
        Palette palette = look.palette();
        axis.setLabel(label.isEmpty() ? null : label);
        axis.setLabelFont(look.font(label));
        axis.setLabelPaint(palette.muted());
        axis.setLabelInsets(new RectangleInsets(look.em(0.15), 0, 0, 0));
        axis.setTickLabelFont(look.smallFont(""));
        axis.setTickLabelPaint(palette.muted());
        axis.setTickLabelInsets(new RectangleInsets(look.em(0.3), look.em(0.1), look.em(0.1), look.em(0.35)));
        axis.setAxisLinePaint(palette.muted());
        axis.setAxisLineStroke(look.hairline());
        axis.setTickMarkPaint(palette.muted());
        axis.setTickMarkStroke(look.hairline());
        axis.setTickMarkOutsideLength((float) look.em(0.25));
    }

    /** The smallest of 1, 2 and 5 times a power of ten that is at least this large. */
    static double roundUp(double step) {
        double power = Math.pow(10, Math.floor(Math.log10(step)));
        return power
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(multiple -> multiple * power >= step * (1 - 1e-9))
                        .findFirst()
                        .orElseThrow();
    }

    /** How many decimals tell ticks this far apart from one another. */
    static int decimals(double step) {
        return (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
    }

    private static double ticksThatFit(Rectangle2D area, RectangleEdge edge, double spacing) {
        return Math.max(
                4, Math.min(9, (RectangleEdge.isTopOrBottom(edge) ? area.getWidth() : area.getHeight()) / spacing));
    }

    private static final class RoundTicks extends NumberAxis {
        private static final long serialVersionUID = 1L;
        private final double spacing;
        private final boolean whole;

        RoundTicks(double spacing, boolean whole) {
            this.spacing = spacing;
            this.whole = whole;
        }

        @Override
        protected void selectAutoTickUnit(Graphics2D g2, Rectangle2D area, RectangleEdge edge) {
            double step = Math.max(roundUp(getRange().getLength() / ticksThatFit(area, edge, spacing)), whole ? 1 : 0);
            int decimals = decimals(step);
            boolean plain = decimals <= 6 && step < 1e7;
            DoubleFunction<String> label = tick ->
                    plain ? Format.fixed(tick, decimals) : Format.significant(Math.abs(tick) < step / 2 ? 0 : tick, 8);
            setTickUnit(new NumberTickUnit(step, new Labels(tick -> Format.typeset(label.apply(tick)))), false, false);
        }
    }

    private static final class Decades extends LogAxis {
        private static final long serialVersionUID = 1L;
        private final double spacing;

        Decades(double spacing) {
            this.spacing = spacing;
            setNumberFormatOverride(new Labels(tick -> Format.typeset(Format.significant(tick, 2))));
        }

        @Override
        protected void selectAutoTickUnit(Graphics2D g2, Rectangle2D area, RectangleEdge edge) {
            double decades = Math.log10(getUpperBound() / getLowerBound());
            setTickUnit(new NumberTickUnit(Math.ceil(decades / ticksThatFit(area, edge, spacing))), false, false);
        }
    }

    private static final class Labels extends NumberFormat {
        private static final long serialVersionUID = 1L;
        private final transient DoubleFunction<String> label;

        Labels(DoubleFunction<String> label) {
            this.label = label;
        }

        @Override
        public StringBuffer format(double number, StringBuffer to, FieldPosition position) {
            return to.append(label.apply(number));
        }

        @Override
        public StringBuffer format(long number, StringBuffer to, FieldPosition position) {
            return format((double) number, to, position);
        }

        @Override
        public Number parse(String source, ParsePosition position) {
            throw new UnsupportedOperationException("Tick labels are never read back");
        }
    }
}
