package macrolab.charts;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;

/** Roboto and Computer Modern, which ship with the program so that charts measure the same on every machine. */
public final class Typeface {
    public static final String FAMILY = "Roboto";

    private static final String FOLDER = "/com/formdev/flatlaf/fonts/roboto/";

    private static final Map<Character, String> SIGNS = Map.of(
            '′', "'", '×', "\\times", '<', "<", '>', ">", '≤', "\\le", '≥', "\\ge", '→', "\\to", '_', "\\_", '|', "|",
            '…', "\\ldots");

    private Typeface() {}

    /** The TrueType file of a style: "Regular", "Italic" or "Bold". */
    public static InputStream open(String style) {
        return requireNonNull(Typeface.class.getResourceAsStream(FOLDER + FAMILY + "-" + style + ".ttf"));
    }

    /** A system font stands in for text with characters that ours lacks. */
    static Font of(String text, double size, boolean bold, boolean serif) {
        Font font = serif ? Serif.REGULAR : bold ? Loaded.BOLD : Loaded.REGULAR;
        if (font.canDisplayUpTo(text) >= 0) {
            font = new Font(serif ? Font.SERIF : Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1);
        }
        return font.deriveFont((float) size);
    }

    /** TeX for a character that Computer Modern composes, or keeps in its fonts for mathematics. */
    static Optional<String> asTex(char character) {
        boolean accented = character >= 'À' && character <= 'ž' && Character.isLetter(character);
        return accented ? Optional.of("\\text{" + character + "}") : Optional.ofNullable(SIGNS.get(character));
    }

    /** The file of a font that {@link #of} gave, unless it is the system's. */
    static Optional<IOSupplier<InputStream>> file(Font font) {
        return font.getName().startsWith(FAMILY)
                ? Optional.of(() -> open(font.isBold() ? "Bold" : "Regular"))
                : font.getName().contains("cmr10") ? Optional.of(ComputerModern::open) : Optional.empty();
    }

    private static Font load(IOSupplier<InputStream> file) {
        try (InputStream in = file.get()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("The program's own font cannot be loaded", e);
        }
    }

    /** Not registered, since the typesetter's own copy has its name. */
    private static final class Serif {
        static final Font REGULAR = load(ComputerModern::open);
    }

    /** Loaded on first use, since a run that draws nothing needs no fonts. */
    private static final class Loaded {
        static final Font REGULAR = registered("Regular", Font.PLAIN);
        static final Font BOLD = registered("Bold", Font.BOLD);

        private static Font registered(String style, int awtStyle) {
            Font font = load(() -> open(style));
            GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
            return font.deriveFont(awtStyle);
        }
    }
}
