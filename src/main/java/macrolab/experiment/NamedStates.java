package macrolab.experiment;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** States whose number and names the model fixes. */
public record NamedStates(String noun, List<String> names) implements Dimension {
    @Override
    public int limit() {
        return names.size();
    }

    @Override
    public boolean resizable() {
        return false;
    }

    @Override
    public int size(Settings settings) {
        return names.size();
    }

    @Override
    public String label(Settings settings, int index) {
        return index < names.size() ? names.get(index) : "Extra";
    }

    @Override
    public Map<String, Value> grown(Settings settings) {
        return Map.of();
    }

    @Override
    public Map<String, Value> shrunk(Settings settings) {
        return Map.of();
    }

    /** A list or a matrix with another number of entries. */
    public Optional<Problem> misfit(Parameter parameter, Settings settings) {
        int size = settings.get(parameter).items().size();
        return Optional.of(Problem.of(
                        parameter,
                        parameter.key() + " is " + size + " long; it must have one entry for each " + noun + ": "
                                + Format.series(names, "and").toLowerCase(Locale.ROOT) + "."))
                .filter(any -> size != names.size());
    }
}
