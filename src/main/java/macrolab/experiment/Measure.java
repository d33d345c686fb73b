package macrolab.experiment;

import java.util.List;

/**
 * Describes one of the values in an {@link Outcome}.
 *
 * @param key its name in result files
 * @param decimals how many to show people
 * @param comparative whether it compares a reform with the baseline, which therefore lacks it
 * @param slow whether it can take long enough that sweeps compute it only when asked to
 * @param diagnostic whether it describes the solver, as an error or a grid does, and not the economy
 */
public record Measure(
        String key, String label, String unit, int decimals, boolean comparative, boolean slow, boolean diagnostic) {
    public Measure(String key, String label, String unit, int decimals, boolean comparative, boolean slow) {
        this(key, label, unit, decimals, comparative, slow, false);
    }

    /** Measures that share a unit and belong in one chart of a sweep. */
    public record Group(String title, List<String> keys) {}

    public static Measure level(String key, String label, String unit, int decimals) {
        return new Measure(key, label, unit, decimals, false, false);
    }

    public static Measure comparison(String key, String label, String unit, int decimals) {
        return new Measure(key, label, unit, decimals, true, false);
    }

    public Measure simulated() {
        return new Measure(key, label, unit, decimals, comparative, true, diagnostic);
    }

    public Measure ofTheSolver() {
        return new Measure(key, label, unit, decimals, comparative, slow, true);
    }

    public String labelWithUnit() {
        return unit.isEmpty() ? label : label + ", " + unit;
    }

    /** A value as it reads in a sentence. */
    public String spoken(double value) {
        return Format.fixed(value, decimals) + (unit.isEmpty() || unit.startsWith("%") ? "" : " ") + unit;
    }

    /** The key with hyphens for its capitals, for the id of an exhibit. */
    public String slug() {
        return Format.slug(key);
    }
}
