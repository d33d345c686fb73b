package macrolab.models.equations.economy;

import java.util.HashMap;
import java.util.Map;

/**
 * What a case changes in a file's calibration.
 *
 * @param values of parameters and helpers, by name
 * @param deviations the standard deviations of shocks, by name
 */
public record Choices(Map<String, Double> values, Map<String, Double> deviations, Households households) {
    public static final Choices NONE = new Choices(Map.of(), Map.of(), Households.USUAL);

    /**
     * How a file's households are solved.
     *
     * @param gridPoints 0 for as many as it takes
     */
    public record Households(boolean representative, int gridPoints, int horizon) {
        public static final Households USUAL = new Households(false, 0, 300);
    }

    public Choices with(String name, double value) {
        Map<String, Double> changed = new HashMap<>(values);
        changed.put(name, value);
        return new Choices(changed, deviations, households);
    }

    public Choices withDeviations(Map<String, Double> others) {
        return new Choices(values, others, households);
    }

    public Choices with(Households others) {
        return new Choices(values, deviations, others);
    }

    public Choices representative(boolean whether) {
        return with(new Households(whether, households.gridPoints(), households.horizon()));
    }
}
