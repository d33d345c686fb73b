package macrolab.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Typesets an equation. The typesetter keeps global state, so one thread uses it at a time. */
public final class Formula {
    /** In pixels. A graphics card may refuse a larger image. */
    private static final int LARGEST = 4000;

    /** Users' TeX may not read a file, or change how later equations are set. */
    private static final Pattern BEYOND_MATHS = Pattern.compile(
            "\\\\(includegraphics|jlm|(re)?new(command|environment)|define|Declare|magnification|makeat)");

    private Formula() {}

    /** A PNG with a clear background, in the palette's text colour. */
    public static byte[] png(String latex, double size, Palette palette) {
        TeXIcon icon = icon(latex, TeXConstants.STYLE_DISPLAY, (float) size)
                .or(() -> icon("\\text{A TeX name here cannot be typeset}", TeXConstants.STYLE_DISPLAY, (float) size))
                .orElseThrow();
        return icon.getIconWidth() > LARGEST || icon.getIconHeight() > LARGEST / 4
                ? png(latex, 0.7 * size, palette)
                : png(icon, palette);
    }

    static byte[] png(TeXIcon icon, Palette palette) {
        BufferedImage image = new BufferedImage(
                Math.max(1, icon.getIconWidth()), Math.max(1, icon.getIconHeight()), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        paint(icon, palette.text(), graphics, 0);
        graphics.dispose();
        return Png.encoded(image, metadata -> {});
    }

    static synchronized void paint(TeXIcon icon, Color colour, Graphics2D graphics, int top) {
        icon.setForeground(colour);
        icon.paintIcon(null, graphics, 0, top);
    }

    /** Empty if it cannot be typeset. The typesetter fails on odd input in many ways. */
    static synchronized Optional<TeXIcon> icon(String latex, int style, float size) {
        try {
            return BEYOND_MATHS.matcher(latex).find()
                    ? Optional.empty()
                    : Optional.of(new TeXFormula(latex).createTeXIcon(style, size));
        } catch (RuntimeException | StackOverflowError e) {
            return Optional.empty();
        }
    }
}
