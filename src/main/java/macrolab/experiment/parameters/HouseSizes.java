package macrolab.experiment.parameters;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import macrolab.experiment.Dimension;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;

/**
 * The entries of a list of houses for sale.
 *
 * @param key of the list's parameter
 * @param withRenting whether the list starts with a 0 that stands for renting
 */
public record HouseSizes(String key, int limit, boolean withRenting) implements Dimension {
    private static final double NEXT_SIZE_UP = 1.5;

    @Override
    public String noun() {
        return "house size";
    }

    @Override
    public int size(Settings settings) {
        return sizes(settings).size();
    }

    @Override
    public String label(Settings settings, int index) {
        return withRenting && index == 0 ? "Renting" : "House " + (withRenting ? index : index + 1);
    }

    @Override
    public Map<String, Value> grown(Settings settings) {
        List<Double> houses = new ArrayList<>(sizes(settings));
        houses.add(houses.get(houses.size() - 1) + NEXT_SIZE_UP);
        return Map.of(key, Value.list(houses));
    }

    @Override
    public Map<String, Value> shrunk(Settings settings) {
        return Map.of(key, Value.list(sizes(settings).subList(0, size(settings) - 1)));
    }

    private List<Double> sizes(Settings settings) {
        return requireNonNull(settings.values().get(key)).numbers();
    }
}
