package macrolab.charts;

import java.awt.Color;
import java.util.function.IntBinaryOperator;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.HeatMap;
import org.jfree.chart.renderer.PaintScale;

/** Colours for a heat map: blue for more and, where zero matters, orange for less. Without colour, darker is more. */
final class ColourScale implements PaintScale {
    private static final Color NEUTRAL = new Color(0xf6f6f3);
    private static final Color BLUE = new Color(0x0b5c94);
    private static final Color ORANGE = new Color(0xb84a00);

    private final Extent extent;
    private final boolean diverging;
    private final boolean grey;

    ColourScale(HeatMap map, Palette palette) {
        extent = Extent.around(map.tiles().stream().mapToDouble(HeatMap.Tile::value), map.colour(), 0);
        diverging = map.colour().scale() == Axis.Scale.FROM_ZERO;
        grey = palette == Palette.BLACK_AND_WHITE;
    }

    Extent extent() {
        return extent;
    }

    @Override
    public double getLowerBound() {
        return extent.low();
    }

    @Override
    public double getUpperBound() {
        return extent.high();
    }

    @Override
    public Color getPaint(double value) {
        double share = (value - extent.low()) / extent.length();
        if (grey || !diverging) {
            return mix(grey ? new Color(0x303030) : BLUE, share);
        }
        // Each side has its own reach, so that one deep loss does not wash out all the gains.
        return value >= 0 ? mix(BLUE, value == 0 ? 0 : value / extent.high()) : mix(ORANGE, value / extent.low());
    }

    private static Color mix(Color full, double share) {
        double part = Math.max(0, Math.min(1, share));
        IntBinaryOperator between = (from, to) -> (int) Math.round(from + part * (to - from));
        return new Color(
                between.applyAsInt(NEUTRAL.getRed(), full.getRed()),
                between.applyAsInt(NEUTRAL.getGreen(), full.getGreen()),
                between.applyAsInt(NEUTRAL.getBlue(), full.getBlue()));
    }
}
