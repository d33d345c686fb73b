package macrolab.charts;

import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import macrolab.experiment.Prose;
import macrolab.experiment.labels.LabelText;

/** A label's words and mathematics, wrapped into lines. */
record Lettering(List<TextLine> lines) {
    static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** On as many lines as the width needs; none if it is empty. A word is never broken. */
    static Lettering of(String label, TextLine.Type type, double room) {
        return new Lettering(label.lines()
                .flatMap(paragraph -> wrapped(LabelText.pieces(paragraph), type, room).stream())
                .toList());
    }

    double width() {
        return lines.stream().mapToDouble(TextLine::width).max().orElse(0);
    }

    double height() {
        return lines.stream().mapToDouble(TextLine::height).sum();
    }

    void draw(Graphics2D graphics, double x, double top, Anchor anchor) {
        double y = top;
        for (TextLine line : lines) {
            line.draw(graphics, x, y + line.ascent(), anchor);
            y += line.height();
        }
    }

    /** Reading upwards, from its left edge and about its middle. */
    void drawTurned(Graphics2D graphics, double left, double middle) {
        AffineTransform upright = graphics.getTransform();
        graphics.translate(left, middle);
        graphics.rotate(-Math.PI / 2);
        draw(graphics, 0, 0, Anchor.MIDDLE);
        graphics.setTransform(upright);
    }

    private static List<TextLine> wrapped(List<Prose.Piece> pieces, TextLine.Type type, double room) {
        TextLine whole = TextLine.of(pieces, type);
        if (whole.width() <= room) {
            return List.of(whole);
        }
        List<TextLine> lines = new ArrayList<>();
        List<Prose.Piece> line = new ArrayList<>();
        double used = 0;
        for (List<Prose.Piece> word : words(pieces)) {
            if (!line.isEmpty() && used + TextLine.of(trimmed(word), type).width() > room) {
                lines.add(TextLine.of(trimmed(line), type));
                line.clear();
                used = 0;
            }
            line.addAll(word);
            used += TextLine.of(word, type).width();
        }
        lines.add(TextLine.of(trimmed(line), type));
        return lines;
    }

    /** Each with the space after it. A formula stays with the punctuation that touches it. */
    private static List<List<Prose.Piece>> words(List<Prose.Piece> pieces) {
        List<List<Prose.Piece>> words = new ArrayList<>();
        List<Prose.Piece> word = new ArrayList<>();
        for (Prose.Piece piece : pieces) {
            List<String> parts = piece.tex() ? List.of(piece.text()) : betweenBreaks(piece.text());
            for (int k = 0; k < parts.size(); k++) {
                word.add(new Prose.Piece(parts.get(k), piece.tex()));
                if (!piece.tex() && (k < parts.size() - 1 || parts.get(k).endsWith(" "))) {
                    words.add(word);
                    word = new ArrayList<>();
                }
            }
        }
        if (!word.isEmpty()) {
            words.add(word);
        }
        return words;
    }

    /** The stretches of a text between the places where a line may break. */
    static List<String> betweenBreaks(String text) {
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ENGLISH);
        breaks.setText(text);
        List<String> parts = new ArrayList<>();
        for (int start = breaks.first(), end = breaks.next();
                end != BreakIterator.DONE;
                start = end, end = breaks.next()) {
            parts.add(text.substring(start, end));
        }
        return parts;
    }

    private static List<Prose.Piece> trimmed(List<Prose.Piece> pieces) {
        List<Prose.Piece> trimmed = new ArrayList<>(pieces);
        Prose.Piece last = pieces.get(pieces.size() - 1);
        trimmed.set(pieces.size() - 1, new Prose.Piece(last.text().stripTrailing(), last.tex()));
        return trimmed;
    }
}
