package macrolab.language.text;

import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts text into tokens, one at a time, because the parser must be able to take the rest of a line as MATLAB. */
public final class Tokens {
    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?");
    private static final Set<String> DOUBLE_SIGNS = Set.of("<=", ">=", "==", "!=", "~=", "&&", "||");

    private final String text;
    private final int end;
    private final IntUnaryOperator origin;
    private final Matcher number;
    private int position;
    private int nesting;
    private Span last;
    private @Nullable Token next;

    /** @param origin where in the user's text each offset of this text comes from */
    public Tokens(String text, int start, int end, IntUnaryOperator origin) {
        this.text = text;
        this.end = end;
        this.origin = origin;
        number = NUMBER.matcher(text);
        position = start;
        last = span(start, start);
    }

    /** Tokens of another part of the same text. */
    public Tokens part(int from, int to) {
        return new Tokens(text, from, to, origin);
    }

    public String text() {
        return text;
    }

    public Span span(int from, int to) {
        int start = origin.applyAsInt(from);
        return new Span(start, to > from ? Math.max(start, origin.applyAsInt(to - 1) + 1) : start);
    }

    public Token peek() {
        if (next == null) {
            next = scan();
        }
        return next;
    }

    /** The token after the next. */
    public Token peekSecond() {
        peek();
        return part(position, end).peek();
    }

    public Token take() {
        Token taken = peek();
        last = taken.span();
        next = null;
        return taken;
    }

    /** Where the last token that was taken stands. */
    public Span last() {
        return last;
    }

    public boolean at(String spelling) {
        return peek().is(spelling);
    }

    public boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    /** Takes the next token if it is this one. */
    public boolean accept(String spelling) {
        boolean found = at(spelling);
        if (found) {
            take();
        }
        return found;
    }

    /** A sign that is missing at the end of a line is reported there, and not at whatever comes next. */
    public void expect(String spelling) {
        if (accept(spelling)) {
            return;
        }
        peek().refuseIfASlip();
        String wanted = spelling.equals(";") ? "A semicolon" : "“" + spelling + "”";
        if (peek().startsLine() || atEnd()) {
            throw new SourceException(last, wanted + " is missing after this.");
        }
        throw peek().fault(wanted + " should stand before " + peek().quoted() + ".");
    }

    /**
     * Takes a token that must be of some kind.
     *
     * @param what such as "The name of a shock"
     */
    public Token expect(Token.Kind kind, String what) {
        if (peek().kind() != kind) {
            throw peek().fault(what + " should stand here, in place of " + peek().quoted() + ".");
        }
        return take();
    }

    /** Goes on from an offset of the scanned text. */
    public void resumeAt(int offset) {
        position = Math.min(offset, end);
        next = null;
    }

    /** Reads something that may contain its own kind, within the limit on nesting. */
    public <T> T nested(Supplier<T> reading) {
        SourceLimit.NESTING.check(++nesting, last);
        T read = reading.get();
        nesting--;
        return read;
    }

    private Token scan() {
        boolean startsLine = skipBlanks();
        int start = position;
        if (start >= end) {
            return new Token(Token.Kind.END, "", end, last, startsLine);
        }
        char first = text.charAt(start);
        Token.Kind kind = Token.Kind.SIGN;
        int closing = first == '\'' || first == '"' || first == '$' ? closing(first, start) : -1;
        if (closing >= 0) {
            position = closing + 1;
            kind = first == '$' ? Token.Kind.TEX : Token.Kind.STRING;
            return new Token(kind, text.substring(start + 1, closing), start, span(start, position), startsLine);
        } else if (startsName(first)) {
            kind = Token.Kind.NAME;
            while (position < end && continuesName(text.charAt(position))) {
                position++;
            }
        } else if (number.region(start, end).lookingAt()) {
            kind = Token.Kind.NUMBER;
            position = number.end();
        } else {
            boolean twoSigns = start + 2 <= end && DOUBLE_SIGNS.contains(text.substring(start, start + 2));
            position += twoSigns ? 2 : Character.charCount(text.codePointAt(start));
        }
        return new Token(kind, text.substring(start, position), start, span(start, position), startsLine);
    }

    /** Where a quote is closed, or −1. It may run over lines, but not past a statement that ends one. */
    private int closing(char quote, int start) {
        for (int offset = start + 1; offset < end && !text.startsWith(";\n", offset); offset++) {
            if (text.charAt(offset) == quote) {
                return offset;
            }
        }
        return -1;
    }

    private static boolean startsName(char letter) {
        return letter == '_' || (letter < 128 && Character.isLetter(letter));
    }

    private static boolean continuesName(char letter) {
        return startsName(letter) || (letter >= '0' && letter <= '9');
    }

    /** Skips spaces and comments, and says whether a line ended among them. */
    private boolean skipBlanks() {
        boolean newLine = false;
        while (position < end) {
            char letter = text.charAt(position);
            if ((letter <= ' ' && letter != Token.ESCAPE) || Character.isSpaceChar(letter) || letter == '\uFEFF') {
                newLine |= letter == '\n';
                position++;
            } else if (letter == '%' || text.startsWith("//", position) || text.startsWith("...", position)) {
                position = Lines.endOfLine(text, position);
            } else if (text.startsWith("/*", position)) {
                int close = text.indexOf("*/", position + 2);
                if (close < 0) {
                    throw new SourceException(span(position, position + 2), "This comment is never closed with */.");
                }
                newLine |= Lines.endOfLine(text, position) < close;
                position = close + 2;
            } else {
                break;
            }
        }
        return newLine;
    }
}
