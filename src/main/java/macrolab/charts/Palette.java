package macrolab.charts;

import java.awt.Color;
import java.util.HexFormat;
import java.util.function.IntBinaryOperator;
import macrolab.experiment.exhibits.Ink;

/** The colours of a chart. Series use Okabe and Ito's set, which colour-blind readers can tell apart. */
public enum Palette {
    LIGHT(0xffffff, 0x24292f, 0x57606a, 0xe6e9ed, "7d858f 0072b2 d55e00 009e73 b0539a c98a00 3a9fd8 24292f"),
    DARK(0x0d1117, 0xe6edf3, 0x9aa4af, 0x262c34, "9aa4af 56b4e9 f08a3c 2fc79b e39ac4 f0e442 7d8cff e6edf3"),
    BLACK_AND_WHITE(0xffffff, 0x000000, 0x000000, 0xe4e4e4, "808080 000000 000000 000000 555555 555555 555555 a0a0a0");

    private final int background;
    private final int text;
    private final int muted;
    private final int grid;
    private final String series;

    Palette(int background, int text, int muted, int grid, String series) {
        this.background = background;
        this.text = text;
        this.muted = muted;
        this.grid = grid;
        this.series = series;
    }

    /** As "rrggbb". */
    public String hex(Ink ink) {
        return HexFormat.of().toHexDigits(of(ink).getRGB()).substring(2);
    }

    /** Grey stays the baseline's alone, however many series there are. */
    Color of(Ink ink) {
        String[] colours = series.split(" ", -1);
        Color full = Color.decode("#" + colours[ink.colour() == 0 ? 0 : 1 + (ink.colour() - 1) % (colours.length - 1)]);
        return ink.faint() ? mix(background(), full, 0.42) : full;
    }

    /** A share of the way from one colour to another. */
    static Color mix(Color from, Color to, double share) {
        double part = Math.max(0, Math.min(1, share));
        IntBinaryOperator between = (start, end) -> (int) Math.round(start + part * (end - start));
        return new Color(
                between.applyAsInt(from.getRed(), to.getRed()),
                between.applyAsInt(from.getGreen(), to.getGreen()),
                between.applyAsInt(from.getBlue(), to.getBlue()));
    }

    Color tint(Ink ink, double opacity) {
        Color colour = of(ink);
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    Color background() {
        return new Color(background);
    }

    Color text() {
        return new Color(text);
    }

    Color muted() {
        return new Color(muted);
    }

    Color grid() {
        return new Color(grid);
    }
}
