package macrolab.experiment.exhibits;

/** Which colour and dash a series is drawn in. Index 0 is the baseline's grey, and each reform keeps its column. */
public record Ink(int colour, int dash) {
    public static final Ink BASELINE = of(0);

    public static Ink of(int column) {
        return new Ink(column, column);
    }
}
