package macrolab.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The points of a schedule that is entered as rising places and a value at each. A new one carries the last value further. */
public record SchedulePoints(String noun, String placesKey, String valuesKey) implements Dimension {
    @Override
    public int limit() {
        return 20;
    }

    @Override
    public int size(Settings settings) {
        return value(settings, placesKey).items().size();
    }

    @Override
    public String label(Settings settings, int index) {
        return "Point " + (index + 1);
    }

    @Override
    public Map<String, Value> grown(Settings settings) {
        int last = size(settings) - 1;
        double top = value(settings, placesKey).numbers().get(last);
        Resizing twin = Resizing.twinning(last);
        return Map.of(
                placesKey,
                        twin.entries(value(settings, placesKey))
                                .with(
                                        List.of(last + 1),
                                        Value.of(top > 0 ? Double.parseDouble(Format.significant(1.1 * top, 3)) : 1)),
                valuesKey, twin.entries(value(settings, valuesKey)));
    }

    @Override
    public Map<String, Value> shrunk(Settings settings) {
        Resizing drop = Resizing.merging(size(settings) - 1, 0);
        return Map.of(
                placesKey,
                drop.entries(value(settings, placesKey)),
                valuesKey,
                drop.entries(value(settings, valuesKey)));
    }

    /** Lists of different lengths, or places that do not rise. */
    public List<Problem> problems(Settings settings) {
        List<Double> places = value(settings, placesKey).numbers();
        int values = value(settings, valuesKey).items().size();
        if (values != places.size()) {
            return List.of(new Problem(
                    0,
                    valuesKey,
                    List.of(),
                    valuesKey + " is " + values + " long, but " + placesKey + " is " + places.size()
                            + " long; they must match."));
        }
        return IntStream.range(1, places.size())
                .filter(i -> places.get(i) <= places.get(i - 1))
                .mapToObj(i -> new Problem(
                        0, placesKey, List.of(i), placesKey + " entry " + (i + 1) + " must be above the one before."))
                .toList();
    }

    private static Value value(Settings settings, String key) {
        return requireNonNull(settings.values().get(key));
    }
}
