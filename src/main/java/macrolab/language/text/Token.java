package macrolab.language.text;

import java.util.Locale;
import macrolab.experiment.Format;

/**
 * A word, a number or a sign.
 *
 * @param text without the quotes of a string or the dollars of a TeX name
 * @param start its offset in the scanned text, which differs from its span once macros have run
 * @param startsLine whether a line break parts it from the token before
 */
public record Token(Kind kind, String text, int start, Span span, boolean startsLine) {
    static final char ESCAPE = 27;

    /** What a token is made of. */
    public enum Kind {
        NAME,
        NUMBER,
        STRING,
        TEX,
        SIGN,
        END
    }

    /** Whether it is a sign or a keyword. Keywords ignore case. */
    public boolean is(String spelling) {
        return (kind == Kind.SIGN || kind == Kind.NAME) && text.equalsIgnoreCase(spelling);
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    public String keyword() {
        return text.toLowerCase(Locale.ROOT);
    }

    /** Fortran's exponent, as in 1d-2, is legal. */
    public double number() {
        return Double.parseDouble(keyword().replace('d', 'e'));
    }

    /** The token as a message names it. */
    public String quoted() {
        return kind == Kind.END ? "the end of the text" : "“" + Format.brief(text) + "”";
    }

    /** Some signs that cannot stand where they do have a likelier cause than something missing before them. */
    public void refuseIfASlip() {
        if (kind == Kind.SIGN && text.charAt(0) > 127) {
            throw fault(
                    quoted()
                            + " is not in the language, and may have been pasted from a document. Type a plain letter or sign.");
        } else if (kind == Kind.SIGN && text.charAt(0) == ESCAPE) {
            throw fault("This is a colour code from a terminal. Save the text without them.");
        } else if (is("[") && !startsLine) {
            throw fault("Leads, lags and groups take round brackets, as in k(-1).");
        } else if (is(",")) {
            throw fault("A comma cannot stand here. Decimals take a point, as in 0.33.");
        }
    }

    public SourceException fault(String message) {
        return new SourceException(span, message);
    }
}
