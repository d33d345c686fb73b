package macrolab.experiment;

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
        return settings.at(placesKey).items().size();
    }

    @Override
    public String label(Settings settings, int index) {
        return "Point " + (index + 1);
    }

    @Override
    public Map<String, Value> grown(Settings settings) {
        int last = size(settings) - 1;
        double top = settings.at(placesKey).numbers().get(last);
        Value next = Value.of(top > 0 ? Double.parseDouble(Format.significant(1.1 * top, 3)) : 1);
        Settings twinned = resized(settings, Resizing.twinning(last));
        return twinned.with(placesKey, twinned.at(placesKey).with(List.of(last + 1), next))
                .values();
    }

    @Override
    public Map<String, Value> shrunk(Settings settings) {
        return resized(settings, Resizing.merging(size(settings) - 1, 0)).values();
    }

    /** Lists of different lengths, or places that do not rise. */
    public List<Problem> problems(Settings settings) {
        List<Double> places = settings.at(placesKey).numbers();
        int values = settings.at(valuesKey).items().size();
        if (values != places.size()) {
            String message = valuesKey + " is " + values + " long, but " + placesKey + " is " + places.size()
                    + " long; they must match.";
            return List.of(new Problem(0, valuesKey, List.of(), message));
        }
        return IntStream.range(1, places.size())
                .filter(i -> places.get(i) <= places.get(i - 1))
                .mapToObj(i -> new Problem(
                        0, placesKey, List.of(i), placesKey + " entry " + (i + 1) + " must be above the one before."))
                .toList();
    }

    private Settings resized(Settings settings, Resizing resizing) {
        return new Settings(Map.of(placesKey, resizing.entries(settings.at(placesKey))))
                .with(valuesKey, resizing.entries(settings.at(valuesKey)));
    }
}
