package macrolab.charts;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.function.Supplier;
import org.jfree.chart.ui.RectangleEdge;

/** The point of a text that stays in place when a viewer draws it in a font of other widths. */
enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    /** Carries the anchor to the SVG writer, through the chart library's own drawing. */
    private static final RenderingHints.Key HINT = new RenderingHints.Key(0) {
        @Override
        public boolean isCompatibleValue(Object value) {
            return value instanceof Anchor;
        }
    };

    final double share;

    Anchor(double share) {
        this.share = share;
    }

    static Anchor of(Graphics2D graphics) {
        return graphics.getRenderingHint(HINT) instanceof Anchor anchor ? anchor : START;
    }

    /** Of the tick labels on one side of a plot. */
    static Anchor beside(RectangleEdge edge) {
        return RectangleEdge.isTopOrBottom(edge) ? MIDDLE : edge.equals(RectangleEdge.LEFT) ? END : START;
    }

    void setOn(Graphics2D graphics) {
        graphics.setRenderingHint(HINT, this);
    }

    /** Draws with this anchor, and puts the earlier one back. */
    <T> T during(Graphics2D graphics, Supplier<T> drawing) {
        Anchor before = of(graphics);
        setOn(graphics);
        T result = drawing.get();
        before.setOn(graphics);
        return result;
    }
}
