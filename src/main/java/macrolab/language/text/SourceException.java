package macrolab.language.text;

import static java.util.Objects.requireNonNull;

import macrolab.experiment.Format;

/** A fault in a model file, at its place. The message is for the user, in whole sentences. */
public final class SourceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;

    public SourceException(Span span, String message) {
        super(message, null, false, false);
        start = span.start();
        end = span.end();
    }

    public Span span() {
        return new Span(start, end);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    /** The message after its place, such as "Line 12, column 5: …". */
    public String located(String text) {
        Lines lines = new Lines(text);
        return Format.capitalised(lines.describe(start)) + ", column " + lines.column(start) + ": " + getMessage();
    }
}
