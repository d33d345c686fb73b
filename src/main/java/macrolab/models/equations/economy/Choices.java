package macrolab.models.equations.economy;

import java.util.Map;

/**
 * What a case changes in a file's calibration.
 *
 * @param values of parameters and helpers, by name
 * @param deviations the standard deviations of shocks, by name
 */
public record Choices(Map<String, Double> values, Map<String, Double> deviations) {
    public static final Choices NONE = new Choices(Map.of(), Map.of());
}
