package macrolab.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.util.Optional;
import org.apiguardian.api.API;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXIcon;

/** A user's TeX, typeset to stand among words. Its lengths are multiples of their type size. */
@API(status = API.Status.INTERNAL)
public final class InlineFormula {
    /** In pixels, enough to be sharp on a projector and in print. */
    private static final float SIZE = 72;

    /** Computer Modern looks small beside a sans serif of its size. */
    private static final double ENLARGED = 1.1;

    private static final int LARGEST = 8000;

    private final TeXIcon icon;

    private InlineFormula(TeXIcon icon) {
        this.icon = icon;
        // Its usual margins would set a symbol apart from the comma after it.
        icon.setInsets(new Insets(4, 3, 4, 3), true);
    }

    /** Empty if it is not TeX, and then it should be shown as it was typed. */
    public static Optional<InlineFormula> of(String tex, boolean displayed) {
        return Formula.icon(tex, displayed ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, SIZE)
                .filter(icon -> Math.max(icon.getIconWidth(), 4 * icon.getIconHeight()) <= LARGEST)
                .map(InlineFormula::new);
    }

    public double width() {
        return ENLARGED * icon.getIconWidth() / SIZE;
    }

    public double height() {
        return ENLARGED * icon.getIconHeight() / SIZE;
    }

    /** How far it reaches below the baseline. */
    public double depth() {
        return ENLARGED * icon.getIconDepth() / SIZE;
    }

    public byte[] png(Palette palette) {
        return Formula.png(icon, palette);
    }

    /** From the start of its baseline. */
    void paint(Graphics2D graphics, double typeSize) {
        graphics.scale(ENLARGED * typeSize / SIZE, ENLARGED * typeSize / SIZE);
        Formula.paint(icon, Color.BLACK, graphics, icon.getIconDepth() - icon.getIconHeight());
    }
}
