package macrolab.experiment.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import macrolab.experiment.Format;
import macrolab.experiment.Prose;
import org.apache.commons.lang3.StringUtils;

/** Splits a label into words and mathematics, the same way for every format. */
public final class LabelText {
    /** A letter that is no part of a Greek word, with its subscript. */
    private static final Pattern LONE_GREEK =
            Pattern.compile("(?<!\\p{IsGreek})[" + GreekLetters.LETTERS + "](?!\\p{IsGreek})(?:_[A-Za-z0-9]+)?′?");

    private LabelText() {}

    /** Anything between dollar signs that is not plain TeX stays as it was typed. */
    public static List<Prose.Piece> pieces(String label) {
        if (label.indexOf('$') < 0 && StringUtils.isAsciiPrintable(label)) {
            return List.of(new Prose.Piece(label, false));
        }
        List<Prose.Piece> pieces = new ArrayList<>();
        for (Prose.Piece piece : Prose.of(label).pieces()) {
            if (!piece.tex()) {
                pieces.addAll(withGreek(piece.text()));
            } else if (PlainTex.accepts(inAscii(piece.text()))) {
                pieces.add(new Prose.Piece(inAscii(piece.text()), true));
            } else {
                pieces.add(new Prose.Piece("$" + piece.text() + "$", false));
            }
        }
        return pieces;
    }

    /** A parameter's symbol, such as "η_D", as a label that sets it as mathematics. One that is a word is left upright. */
    public static String ofSymbol(String symbol) {
        String tex = symbol.replaceAll("_([\\p{L}\\d]+)", "_{$1}").replaceFirst("(?<!\\^)\\*$", "^*");
        boolean word = symbol.matches("[A-Za-z]{3,}.*");
        return symbol.isEmpty() || word || LONE_GREEK.matcher(symbol).matches() || !PlainTex.accepts(inAscii(tex))
                ? symbol
                : "$" + tex + "$";
    }

    /** Cut to fit a legend, unless the cut would fall in a formula. */
    public static String brief(String label) {
        return Prose.of(label).hasTex() && label.length() < 200 ? Format.printable(label) : Format.brief(label);
    }

    private static List<Prose.Piece> withGreek(String words) {
        List<Prose.Piece> pieces = new ArrayList<>();
        int end = 0;
        for (MatchResult letter : LONE_GREEK.matcher(words).results().toList()) {
            pieces.add(new Prose.Piece(words.substring(end, letter.start()), false));
            pieces.add(new Prose.Piece(inAscii(letter.group().replaceFirst("_(\\w+)", "_{$1}")), true));
            end = letter.end();
        }
        pieces.add(new Prose.Piece(words.substring(end), false));
        pieces.removeIf(piece -> piece.text().isEmpty());
        return pieces;
    }

    private static String inAscii(String tex) {
        return tex.codePoints()
                .mapToObj(letter -> GreekLetters.command(letter)
                        .map(command -> command + " ")
                        .orElseGet(() -> Character.toString(letter)))
                .collect(Collectors.joining())
                .replace('′', '\'')
                .replace('−', '-')
                .replaceAll("(?<=[A-Za-z]) (?![A-Za-z ])", "");
    }
}
