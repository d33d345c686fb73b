package macrolab.charts;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Typesets an equation. */
public final class Formula {
    /** In pixels. A graphics card may refuse a larger image. */
    private static final int LARGEST = 4000;

    private Formula() {}

    /** A PNG with a clear background, in the palette's text colour. The typesetter keeps global state. */
    public static synchronized byte[] png(String latex, double size, Palette palette) {
        TeXIcon icon = parsed(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, (float) size);
        if (icon.getIconWidth() > LARGEST || icon.getIconHeight() > LARGEST / 4) {
            return png(latex, 0.7 * size, palette);
        }
        icon.setForeground(palette.text());
        BufferedImage image = new BufferedImage(
                Math.max(1, icon.getIconWidth()), Math.max(1, icon.getIconHeight()), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        icon.paintIcon(null, graphics, 0, 0);
        graphics.dispose();
        return Png.encoded(image, metadata -> {});
    }

    /** A model file brings TeX of its own. */
    private static TeXFormula parsed(String latex) {
        try {
            return new TeXFormula(latex);
        } catch (ParseException e) {
            return new TeXFormula("\\text{A TeX name here cannot be typeset}");
        }
    }
}
