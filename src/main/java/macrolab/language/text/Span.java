package macrolab.language.text;

/** A stretch of the text that the user wrote, from one offset up to another. */
public record Span(int start, int end) {
    public static final Span START = new Span(0, 0);

    /** The least stretch that covers both. */
    public Span to(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end));
    }
}
