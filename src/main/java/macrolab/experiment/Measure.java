package macrolab.experiment;

/**
 * Describes one of the values in an {@link Outcome}.
 *
 * @param key its name in result files
 * @param decimals how many to show people
 * @param comparative whether it compares a reform with the baseline, which therefore lacks it
 */
public record Measure(String key, String label, String unit, int decimals, boolean comparative) {
    public String labelWithUnit() {
        return unit.isEmpty() ? label : label + ", " + unit;
    }
}
