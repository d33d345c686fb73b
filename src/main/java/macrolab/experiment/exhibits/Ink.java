package macrolab.experiment.exhibits;

/**
 * Which colour and dash a series is drawn in. Index 0 is the baseline's grey, and each reform keeps its column.
 *
 * @param faint whether it is an earlier result, drawn pale behind the current ones
 */
public record Ink(int colour, int dash, boolean faint) {
    public static final Ink BASELINE = of(0);

    public static Ink of(int column) {
        return new Ink(column, column, false);
    }

    public static Ink solid(int colour) {
        return new Ink(colour, 1, false);
    }

    /** For a case's second line in a chart: its colour, in a dash that the first few cases do not have. */
    public Ink second() {
        return new Ink(colour, dash + 3, faint);
    }

    public Ink faded() {
        return new Ink(colour, dash, true);
    }
}
