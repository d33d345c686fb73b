package macrolab.exports.share;

import java.util.regex.Pattern;

/** Messages tell the user which setting to change. The reader of a page has only its sliders, and gets the finding alone. */
final class Advice {
    private static final String ORDER =
            "(?:add|choose|enter|give|lengthen|lower|make|phase|raise|set|shorten|smooth|try|use|widen) ";

    /** An order that is a sentence, or the end of one. A decimal point or a key's dot does not end it. */
    private static final Pattern GIVEN =
            Pattern.compile("(?:[.:;] |^)" + ORDER + "(?:[^.]|\\.(?! |$))*(?=\\.)", Pattern.CASE_INSENSITIVE);

    private Advice() {}

    /** A message's first words are its subject, and may be a reform's name such as "Lower taxes". */
    static String removed(String message) {
        return GIVEN.matcher(message).replaceAll(order -> order.start() == 0 ? "$0" : "");
    }

    /** For a note that may be nothing but advice. */
    static String removedFromNote(String note) {
        return GIVEN.matcher(note).replaceAll("").replaceFirst("^\\. ?", "");
    }
}
