package macrolab.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** Number axes with a few round ticks, which depend only on the range and the size, so they stay put. */
final class Axes {
    private Axes() {}

    static ValueAxis of(Axis description, Extent extent, Look look, boolean horizontal) {
        double spacing = look.em(horizontal ? 5 : 2.4);
        ValueAxis axis = description.scale() == Axis.Scale.LOGARITHMIC
                ? new Decades(spacing)
                : new RoundTicks(spacing, description.scale() == Axis.Scale.WHOLE);
        axis.setRange(extent.low(), extent.high());
        boolean full = horizontal || look.journal();
        style(axis, look);
        axis.setAxisLineVisible(full);
        axis.setTickMarksVisible(full);
        if (!horizontal) {
            axis.setTickLabelInsets(new RectangleInsets(0, look.em(0.3), 0, look.em(0.6)));
        }
        return axis;
    }

    /** An upright axis with a name at each of 0, 1, …. */
    static ValueAxis named(List<String> names, Extent extent, Look look) {
        NumberAxis axis = everyWholeNumber(
                tick -> tick > -0.5 && tick < names.size() - 0.5 ? names.get((int) Math.rint(tick)) : "", extent);
        style(axis, look);
        axis.setTickLabelFont(look.smallFont(String.join("", names)));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }

    static ValueAxis numbered(Extent extent, Look look) {
        NumberAxis axis = everyWholeNumber(tick -> Format.fixed(tick, 0), extent);
        style(axis, look);
        return axis;
    }

    private static NumberAxis everyWholeNumber(DoubleFunction<String> label, Extent extent) {
        NumberAxis axis = new RoundTicks(1, true);
        axis.setRange(extent.low(), extent.high());
        axis.setTickUnit(ticks(1, label));
        return axis;
    }

    private static NumberTickUnit ticks(double step, DoubleFunction<String> label) {
        return new NumberTickUnit(step) {
            @Override
            public String valueToString(double tick) {
                return label.apply(tick);
            }
        };
    }

    static void style(org.jfree.chart.axis.Axis axis, Look look) {
        axis.setTickLabelFont(look.smallFont(""));
        axis.setTickLabelPaint(look.muted());
        axis.setTickLabelInsets(new RectangleInsets(look.em(0.3), look.em(0.1), look.em(0.1), look.em(0.35)));
        axis.setAxisLinePaint(look.muted());
        axis.setAxisLineStroke(look.hairline());
        axis.setTickMarkPaint(look.muted());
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

    /** A round step for about so many ticks, and never fewer than three. */
    static double step(double low, double high, double ticks, boolean whole) {
        double step = roundUp((high - low) / ticks);
        while (Math.floor(high / step) - Math.ceil(low / step) < 2) {
            step = roundUp(step / 2.6);
        }
        return Math.max(step, whole && Math.floor(high) - Math.ceil(low) >= 2 ? 1 : 0);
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

        @Override
        protected AxisState drawTickMarksAndLabels(
                Graphics2D g2, double cursor, Rectangle2D plot, Rectangle2D data, RectangleEdge edge) {
            return Anchor.beside(edge).during(g2, () -> super.drawTickMarksAndLabels(g2, cursor, plot, data, edge));
        }

        RoundTicks(double spacing, boolean whole) {
            this.spacing = spacing;
            this.whole = whole;
        }

        @Override
        protected void selectAutoTickUnit(Graphics2D g2, Rectangle2D area, RectangleEdge edge) {
            double step = step(getLowerBound(), getUpperBound(), ticksThatFit(area, edge, spacing), whole);
            int decimals = decimals(step);
            boolean plain = decimals <= 6 && step < 1e7;
            DoubleFunction<String> label = tick ->
                    plain ? Format.fixed(tick, decimals) : Format.significant(Math.abs(tick) < step / 2 ? 0 : tick, 8);
            setTickUnit(ticks(step, tick -> Format.typeset(label.apply(tick))), false, false);
        }
    }

    private static final class Decades extends LogAxis {
        private static final long serialVersionUID = 1L;
        private final double spacing;

        Decades(double spacing) {
            this.spacing = spacing;
        }

        @Override
        protected AxisState drawTickMarksAndLabels(
                Graphics2D g2, double cursor, Rectangle2D plot, Rectangle2D data, RectangleEdge edge) {
            return Anchor.beside(edge).during(g2, () -> super.drawTickMarksAndLabels(g2, cursor, plot, data, edge));
        }

        /** Under three decades, it has ticks at 2 and 5 too, and under one decade evenly spaced ones. */
        @Override
        public List<?> refreshTicks(Graphics2D g2, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double low = getLowerBound();
            double high = getUpperBound();
            DoubleStream places;
            if (high / low >= 1000) {
                double stride = Math.ceil(Math.log10(high / low) / (1.5 * ticksThatFit(area, edge, spacing)));
                places = DoubleStream.iterate(
                                stride * Math.ceil(Math.log10(low) / stride),
                                power -> power <= Math.log10(high),
                                power -> power + stride)
                        .map(power -> Math.pow(10, power));
            } else if (high / low >= 10) {
                places = DoubleStream.iterate(roundUp(low), tick -> tick <= high, tick -> roundUp(1.5 * tick));
            } else {
                double step = step(low, high, 4, false);
                places = DoubleStream.iterate(Math.ceil(low / step) * step, tick -> tick <= high, tick -> tick + step);
            }
            TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            return places.mapToObj(tick ->
                            new NumberTick(tick, Format.typeset(Format.significant(tick, 6)), anchor, anchor, 0))
                    .toList();
        }
    }
}
