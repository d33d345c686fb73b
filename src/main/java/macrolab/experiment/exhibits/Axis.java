package macrolab.experiment.exhibits;

/** What an axis measures. */
public record Axis(String label, String unit, Scale scale) {
    /** How values map to distance. */
    public enum Scale {
        LINEAR,
        /** Linear, and always showing zero. */
        FROM_ZERO,
        /** Linear, with ticks at whole numbers only. */
        WHOLE,
        LOGARITHMIC
    }

    public static Axis of(String label, String unit) {
        return new Axis(label, unit, Scale.LINEAR);
    }

    public Axis scaled(Scale newScale) {
        return new Axis(label, unit, newScale);
    }

    public String title() {
        return unit.isEmpty() ? label : label + ", " + unit;
    }
}
