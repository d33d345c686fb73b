package macrolab.language.macros;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import macrolab.language.text.SourceException;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Span;
import macrolab.language.text.Tokens;
import org.jspecify.annotations.Nullable;

/** A model's text after its macros have run. It remembers where each character came from, for messages. */
public final class Expansion {
    /** A run of text from an offset on, and the stretch of the user's text that made it. */
    private record Piece(int offset, Span origin) {}

    private final StringBuilder text = new StringBuilder();
    private final List<Piece> pieces = new ArrayList<>();
    private @Nullable SourceException fault;

    Expansion() {}

    void append(String piece, Span origin) {
        SourceLimit.EXPANDED_CHARACTERS.check((double) text.length() + piece.length(), origin);
        if (!piece.isEmpty()) {
            pieces.add(new Piece(text.length(), origin));
            text.append(piece);
        }
    }

    void stopAt(SourceException cause) {
        fault = cause;
    }

    /** Why the text ends early. That does not matter if the reader stops before it gets there. */
    public Optional<SourceException> fault() {
        return Optional.ofNullable(fault);
    }

    public Tokens tokens() {
        return new Tokens(text.toString(), 0, text.length(), this::origin);
    }

    private int origin(int offset) {
        if (pieces.isEmpty()) {
            return 0;
        }
        int found =
                Collections.binarySearch(pieces, new Piece(offset, Span.START), Comparator.comparingInt(Piece::offset));
        Piece piece = pieces.get(found >= 0 ? found : -found - 2);
        return Math.min(
                piece.origin().start() + offset - piece.offset(), piece.origin().end() - 1);
    }
}
