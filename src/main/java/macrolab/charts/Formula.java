package macrolab.charts;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Typesets an equation. */
public final class Formula {
    private Formula() {}

    /** A PNG with a clear background, in the palette's text colour. The typesetter keeps global state. */
    public static synchronized byte[] png(String latex, double size, Palette palette) {
        TeXIcon icon = new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, (float) size);
        icon.setForeground(palette.text());
        BufferedImage image = new BufferedImage(icon.getIconWidth(), icon.getIconHeight(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        icon.paintIcon(null, graphics, 0, 0);
        graphics.dispose();
        return Png.encoded(image, metadata -> {});
    }
}
