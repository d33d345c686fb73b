package macrolab.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Prose;

/** One line of a label: runs of words, each in one font, and formulas. */
record TextLine(List<Run> runs, Type type) {
    /** Computer Modern looks small beside a sans serif of its size. */
    private static final double ENLARGED = 1.1;

    /** How a label is set. */
    record Type(double size, boolean bold, boolean serif, Color colour) {
        Type scaled(double factor) {
            return new Type(factor * size, bold, serif, colour);
        }

        Font font(String text) {
            return Typeface.of(text, size, bold, serif);
        }

        private double sizeOfFormulas() {
            return serif ? size : ENLARGED * size;
        }
    }

    /** Words or, if it has an outline, a formula. */
    record Run(String text, Optional<FormulaOutline> formula, double width) {}

    static TextLine of(List<Prose.Piece> pieces, Type type) {
        List<Run> runs = new ArrayList<>();
        StringBuilder words = new StringBuilder();
        for (Prose.Piece piece : pieces) {
            Optional<Run> formula = piece.tex() ? formula(piece.text(), type) : Optional.empty();
            if (formula.isPresent()) {
                addWords(words.toString(), type, runs);
                words.setLength(0);
                runs.add(formula.get());
            } else {
                words.append(piece.tex() ? "$" + piece.text() + "$" : piece.text());
            }
        }
        addWords(words.toString(), type, runs);
        return new TextLine(runs, type);
    }

    double width() {
        return runs.stream().mapToDouble(Run::width).sum();
    }

    double ascent() {
        return Math.max(0.93 * type.size(), extreme(FormulaOutline::ascent));
    }

    double height() {
        return ascent() + Math.max(0.25 * type.size(), extreme(FormulaOutline::descent));
    }

    void draw(Graphics2D graphics, double x, double baseline, Anchor anchor) {
        Anchor before = Anchor.of(graphics);
        graphics.setPaint(type.colour());
        double left = x - anchor.share * width();
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            if (run.formula().isPresent()) {
                double size = type.sizeOfFormulas();
                graphics.fill(new AffineTransform(size, 0, 0, size, left, baseline)
                        .createTransformedShape(run.formula().get().shape()));
            } else {
                // In another font, words keep against the formula beside them.
                (runs.size() == 1 ? anchor : k == 0 ? Anchor.END : Anchor.START).setOn(graphics);
                graphics.setFont(type.font(run.text()));
                graphics.drawString(run.text(), (float) left, (float) baseline);
            }
            left += run.width();
        }
        before.setOn(graphics);
    }

    private double extreme(ToDoubleFunction<FormulaOutline> length) {
        return type.sizeOfFormulas()
                * runs.stream()
                        .flatMap(run -> run.formula().stream())
                        .mapToDouble(length)
                        .max()
                        .orElse(0);
    }

    private static Optional<Run> formula(String tex, Type type) {
        return FormulaOutline.of(tex)
                .map(outline -> new Run(tex, Optional.of(outline), type.sizeOfFormulas() * outline.width()));
    }

    /** Only what our font lacks is set in another, so that one accent does not change the typeface of a line. */
    private static void addWords(String text, Type type, List<Run> runs) {
        Font own = type.font("");
        for (String rest = text; !rest.isEmpty(); ) {
            int end = own.canDisplayUpTo(rest);
            if (end == 0) {
                Optional<Run> composed = type.serif()
                        ? Typeface.asTex(rest.charAt(0)).flatMap(tex -> formula(tex, type))
                        : Optional.empty();
                end = composed.isPresent() ? 1 : endOfForeign(rest, own);
                runs.add(composed.isPresent() ? composed.get() : words(rest.substring(0, end), type));
            } else {
                end = end < 0 ? rest.length() : end;
                runs.add(words(rest.substring(0, end), type));
            }
            rest = rest.substring(end);
        }
    }

    /** Spaces and punctuation between foreign words stay with them, or a script that runs leftwards would be jumbled. */
    private static int endOfForeign(String text, Font own) {
        int end = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            if (!own.canDisplay(character)) {
                end = text.offsetByCodePoints(at, 1);
            } else if (Character.isLetter(character)) {
                break;
            }
        }
        return Math.max(1, end);
    }

    private static Run words(String text, Type type) {
        return new Run(
                text,
                Optional.empty(),
                type.font(text).getStringBounds(text, Lettering.EXACT).getWidth());
    }
}
