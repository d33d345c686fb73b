package macrolab.files;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;
import macrolab.experiment.Format;
import macrolab.experiment.labels.GreekLetters;
import macrolab.experiment.labels.LabelText;

/** Text that LaTeX prints as it is, and never runs. */
public final class Latex {
    private static final Map<Character, String> SPECIAL = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('"', "\\texttt{\\char34}"),
            Map.entry('`', "\\textasciigrave{}"),
            // After a row's closing \\, these would be read as its arguments.
            Map.entry('[', "{[}"),
            Map.entry(']', "{]}"),
            Map.entry('*', "{*}"),
            Map.entry('−', "$-$"),
            Map.entry('′', "$'$"),
            Map.entry('×', "$\\times$"),
            Map.entry('≤', "$\\le$"),
            Map.entry('≥', "$\\ge$"),
            Map.entry('→', "$\\to$"),
            Map.entry('·', "$\\cdot$"),
            Map.entry('∞', "$\\infty$"),
            Map.entry('†', "$\\dagger$"),
            Map.entry('\u00a0', "~"));

    private static final Pattern RAISED = Pattern.compile("[⁰¹²³⁴-⁹ˢᵗᵘ]");

    /** What pdfLaTeX sets with no package: Latin letters with the usual accents, and common punctuation. */
    private static final Pattern PLAIN = Pattern.compile(
            "[ -~ßæÆøØœŒłŁ–—‘’“”…€£§°±¿¡]|[A-Za-z][\\u0300-\\u0304\\u0306-\\u0308\\u030a-\\u030c\\u0327]");

    private Latex() {}

    /** Escaped, but for the plain mathematics in it. */
    public static String label(String text) {
        return LabelText.pieces(text).stream()
                .map(piece -> piece.tex() ? "$" + withoutPackages(piece.text()) + "$" : escape(piece.text()))
                .collect(joining());
    }

    /** In a form that survives in a caption, which LaTeX expands as it writes the list of figures. */
    private static String withoutPackages(String tex) {
        return tex.replace("\\text", "\\mbox")
                .replace("\\mathbb", "\\csname math\\ifdefined\\mathbb bb\\else bf\\fi\\endcsname ");
    }

    public static String escape(String text) {
        return Format.printable(Normalizer.normalize(text, Normalizer.Form.NFC))
                .codePoints()
                .mapToObj(Latex::character)
                .collect(joining())
                .replaceAll("-(?=-)", "-{}");
    }

    private static String character(int codePoint) {
        String character = Character.toString(codePoint);
        String special = character.length() == 1 ? SPECIAL.get(character.charAt(0)) : null;
        if (special != null) {
            return special;
        } else if ("#$%&_{}".contains(character)) {
            return "\\" + character;
        } else if (GreekLetters.command(codePoint).isPresent()) {
            return "$" + GreekLetters.command(codePoint).get() + "$";
        } else if (codePoint >= '₀' && codePoint <= '₉') {
            return "$_" + (codePoint - '₀') + "$";
        } else if (RAISED.matcher(character).matches()) {
            return "$^" + Normalizer.normalize(character, Normalizer.Form.NFKC) + "$";
        }
        boolean plain = codePoint < 0x180 || codePoint >= 0x2000;
        if (plain
                && PLAIN.matcher(Normalizer.normalize(character, Normalizer.Form.NFD))
                        .matches()) {
            return character;
        }
        // XeLaTeX and LuaLaTeX set it; pdfLaTeX would stop, so there it is a question mark.
        return "{\\ifdefined\\Umathchar{}" + character + "\\else?\\fi}";
    }
}
