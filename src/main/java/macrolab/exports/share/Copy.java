package macrolab.exports.share;

import java.util.Locale;

/** Whom a lesson is written out for. */
public enum Copy {
    /** Asks each question, and then says whether the answer was right, and why. */
    PRACTICE,
    /** Holds no answer, and no result sentence that could be one. */
    STUDENT,
    /** Shows every answer. */
    KEY;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
