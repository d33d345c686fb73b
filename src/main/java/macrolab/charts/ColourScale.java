package macrolab.charts;

import java.awt.Color;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.HeatMap;
import org.jfree.chart.renderer.PaintScale;

/** Colours for a heat map: blue for more and, where zero matters, orange for less. Without colour, darker is more. */
record ColourScale(Extent extent, boolean diverging, boolean grey) implements PaintScale {
    private static final Color NEUTRAL = new Color(0xf6f6f3);
    private static final Color BLUE = new Color(0x0b5c94);
    private static final Color ORANGE = new Color(0xb84a00);

    static ColourScale of(HeatMap map, Palette palette) {
        Extent extent = Extent.around(map.tiles().stream().mapToDouble(HeatMap.Tile::value), map.colour(), 0);
        return new ColourScale(
                extent, map.colour().scale() == Axis.Scale.FROM_ZERO, palette == Palette.BLACK_AND_WHITE);
    }

    static Color legibleOn(Color tile) {
        return tile.getRed() + 2 * tile.getGreen() < 400 ? Color.WHITE : Color.BLACK;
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
            return Palette.mix(NEUTRAL, grey ? new Color(0x303030) : BLUE, share);
        }
        // Both sides share a scale up to a point, past which one deep loss would wash out all the gains.
        double own = value >= 0 ? extent.high() : -extent.low();
        double other = value >= 0 ? -extent.low() : extent.high();
        double depth = value == 0 ? 0 : Math.abs(value) / Math.max(own, Math.min(other, 2 * own));
        return Palette.mix(NEUTRAL, value >= 0 ? BLUE : ORANGE, depth);
    }
}
