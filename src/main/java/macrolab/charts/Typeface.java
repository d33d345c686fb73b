package macrolab.charts;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;

/** Roboto, which ships with the program so that charts measure the same on every machine. */
public final class Typeface {
    public static final String FAMILY = "Roboto";

    private static final String FOLDER = "/com/formdev/flatlaf/fonts/roboto/";

    private Typeface() {}

    /** The TrueType file of a style: "Regular", "Italic" or "Bold". */
    public static InputStream open(String style) {
        return requireNonNull(Typeface.class.getResourceAsStream(FOLDER + FAMILY + "-" + style + ".ttf"));
    }

    /** A system font stands in for text with characters that Roboto lacks. */
    static Font of(String text, double size, boolean bold) {
        Font font = bold ? Loaded.BOLD : Loaded.REGULAR;
        if (font.canDisplayUpTo(text) >= 0) {
            font = new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1);
        }
        return font.deriveFont((float) size);
    }

    /** Loaded on first use, since a run that draws nothing needs no fonts. */
    private static final class Loaded {
        static final Font REGULAR = load("Regular", Font.PLAIN);
        static final Font BOLD = load("Bold", Font.BOLD);

        private static Font load(String style, int awtStyle) {
            try (InputStream in = open(style)) {
                Font font = Font.createFont(Font.TRUETYPE_FONT, in);
                GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
                return font.deriveFont(awtStyle);
            } catch (IOException | FontFormatException e) {
                throw new IllegalStateException("The program's own font cannot be loaded", e);
            }
        }
    }
}
