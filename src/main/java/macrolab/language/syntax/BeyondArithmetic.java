package macrolab.language.syntax;

import macrolab.language.text.SourceException;
import macrolab.language.text.Span;

/** A formula is MATLAB that is more than arithmetic on single numbers. That is a fault only if its value is needed. */
final class BeyondArithmetic extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final SourceException fault;

    /** @param what such as "the function roots" */
    BeyondArithmetic(Span where, String what) {
        super(what, null, false, false);
        fault = new SourceException(
                where,
                "The model needs this value, but " + what
                        + " is MATLAB, which Macrolab never runs. Write the number in its place.");
    }

    SourceException fault() {
        return fault;
    }
}
