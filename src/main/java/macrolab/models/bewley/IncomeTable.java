package macrolab.models.bewley;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import macrolab.experiment.Dimension;
import macrolab.experiment.Resizing;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;

/** The states of an edited income process. A new one starts as a twin of the last. */
final class IncomeTable implements Dimension {
    static final String LEVELS = "incomeLevels";
    static final String TRANSITIONS = "incomeTransitions";
    static final int MOST_STATES = 60;

    @Override
    public String noun() {
        return "income state";
    }

    @Override
    public int limit() {
        return MOST_STATES;
    }

    @Override
    public int size(Settings settings) {
        return value(settings, TRANSITIONS).items().size();
    }

    @Override
    public String label(Settings settings, int index) {
        return "State " + (index + 1);
    }

    @Override
    public Map<String, Value> grown(Settings settings) {
        return resized(settings, Resizing.twinning(size(settings) - 1));
    }

    @Override
    public Map<String, Value> shrunk(Settings settings) {
        return resized(settings, Resizing.merging(size(settings) - 1, size(settings) - 2));
    }

    private static Map<String, Value> resized(Settings settings, Resizing resizing) {
        return Map.of(
                LEVELS, resizing.entries(value(settings, LEVELS)),
                TRANSITIONS, resizing.transitions(value(settings, TRANSITIONS)));
    }

    private static Value value(Settings settings, String key) {
        return requireNonNull(settings.values().get(key));
    }
}
