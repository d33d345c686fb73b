package macrolab.charts;

import java.awt.Color;
import java.awt.Insets;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Optional;
import macrolab.experiment.Recent;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXIcon;

/**
 * A formula as a shape, which every format can fill: the typesetter's fonts have TeX's own encodings, and no viewer has them.
 * Lengths are in type sizes, from the start of the baseline.
 */
record FormulaOutline(Shape shape, double width, double ascent, double descent) {
    /** The typesetter rounds to whole units, so it is asked for large type. */
    private static final float SIZE = 200;

    private static final Recent<String, Optional<FormulaOutline>> KNOWN = new Recent<>(500, any -> 1);

    static Optional<FormulaOutline> of(String tex) {
        return KNOWN.get(
                tex, () -> Formula.icon(tex, TeXConstants.STYLE_TEXT, SIZE).map(FormulaOutline::traced));
    }

    private static FormulaOutline traced(TeXIcon icon) {
        icon.setInsets(new Insets(0, 0, 0, 0), true);
        Tracer tracer = new Tracer();
        Formula.paint(icon, Color.BLACK, tracer, 0);
        double ascent = icon.getBox().getHeight();
        tracer.outline.transform(new AffineTransform(1 / SIZE, 0, 0, 1 / SIZE, 0, -ascent));
        return new FormulaOutline(
                tracer.outline, icon.getBox().getWidth(), ascent, icon.getBox().getDepth());
    }

    /** Collects what is painted on it. */
    private static final class Tracer extends DefaultGraphics2D {
        private final Path2D outline = new Path2D.Double();

        Tracer() {
            super(true);
            gc = new GraphicContext();
        }

        @Override
        public void fill(Shape shape) {
            outline.append(getTransform().createTransformedShape(shape), false);
        }

        /** The library's version prints to standard output, whenever this is collected. */
        @Override
        public void dispose() {
            // It holds nothing to release.
        }

        @Override
        public void draw(Shape shape) {
            fill(getStroke().createStrokedShape(shape));
        }

        @Override
        public void drawString(String text, float x, float y) {
            fill(getFont().createGlyphVector(Lettering.EXACT, text).getOutline(x, y));
        }

        @Override
        public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
            fill(glyphs.getOutline(x, y));
        }
    }
}
