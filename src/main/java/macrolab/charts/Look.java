package macrolab.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import macrolab.experiment.exhibits.Ink;

/**
 * How a figure is drawn.
 *
 * @param typeSize in the drawing's units; lines and margins scale with it
 * @param captioned whether the title and the note are part of the drawing
 * @param journal whether it is framed, in black serif type, with its upright axis titled along it
 */
public record Look(Palette palette, double typeSize, boolean captioned, boolean journal) {
    private static final double SMALL = 0.92;

    /** In line widths. The baseline is dashed, and the first reform solid. */
    private static final List<List<Double>> DASHES = List.of(
            List.of(3.0, 2.0),
            List.of(),
            List.of(5.5, 2.0, 1.0, 2.0),
            List.of(1.0, 1.6),
            List.of(8.0, 2.5),
            List.of(5.0, 1.6, 1.0, 1.6, 1.0, 1.6));

    public Look(Palette palette, double typeSize, boolean captioned) {
        this(palette, typeSize, captioned, false);
    }

    Color text() {
        return journal ? Color.BLACK : palette.text();
    }

    Color muted() {
        return journal ? Color.BLACK : palette.muted();
    }

    TextLine.Type type() {
        return new TextLine.Type(typeSize, false, journal, text());
    }

    TextLine.Type mutedType(double scale) {
        return new TextLine.Type(em(scale), false, journal, muted());
    }

    TextLine.Type noteType() {
        return mutedType(SMALL);
    }

    TextLine.Type headingType() {
        return new TextLine.Type(em(journal ? 1 : 1.15), !journal, journal, text());
    }

    /** A length, from a multiple of the type size. */
    double em(double multiple) {
        return multiple * typeSize;
    }

    Font smallFont(String text) {
        return Typeface.of(text, em(SMALL), false, journal);
    }

    /** The lengths of an ink's dashes and gaps, in line widths. */
    public static List<Double> dashes(Ink ink) {
        return DASHES.get(ink.dash() == 0 ? 0 : 1 + (ink.dash() - 1) % (DASHES.size() - 1));
    }

    BasicStroke stroke(Ink ink) {
        float width = (float) em(0.16);
        List<Double> dashes = dashes(ink);
        float[] pattern = new float[dashes.size()];
        for (int i = 0; i < pattern.length; i++) {
            pattern[i] = (float) (dashes.get(i) * width);
        }
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern.length == 0 ? null : pattern, 0);
    }

    BasicStroke hairline() {
        return new BasicStroke((float) em(0.07));
    }
}
