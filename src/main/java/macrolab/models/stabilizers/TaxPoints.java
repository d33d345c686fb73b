package macrolab.models.stabilizers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.Dimension;
import macrolab.experiment.Parameter;
import macrolab.experiment.Resizing;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;

/** The points of an edited tax schedule. A new one carries the top rate on to a higher income. */
final class TaxPoints implements Dimension {
    @Override
    public String noun() {
        return "tax point";
    }

    @Override
    public int limit() {
        return 20;
    }

    @Override
    public int size(Settings settings) {
        return settings.numbers(PolicyParameters.TAX_INCOMES).size();
    }

    @Override
    public String label(Settings settings, int index) {
        return "Point " + (index + 1);
    }

    @Override
    public Map<String, Value> grown(Settings settings) {
        int last = size(settings) - 1;
        Map<String, Value> values = new HashMap<>(resized(settings, Resizing.twinning(last)));
        Value higher = Value.of(settings.numbers(PolicyParameters.TAX_INCOMES).get(last) + 1);
        values.computeIfPresent(
                PolicyParameters.TAX_INCOMES.key(), (key, incomes) -> incomes.with(List.of(last + 1), higher));
        return values;
    }

    @Override
    public Map<String, Value> shrunk(Settings settings) {
        return resized(settings, Resizing.merging(size(settings) - 1, 0));
    }

    private static Map<String, Value> resized(Settings settings, Resizing resizing) {
        return Stream.of(PolicyParameters.TAX_INCOMES, PolicyParameters.TAX_RATES)
                .collect(Collectors.toMap(Parameter::key, parameter -> resizing.entries(settings.get(parameter))));
    }
}
