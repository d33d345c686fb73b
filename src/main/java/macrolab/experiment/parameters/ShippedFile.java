package macrolab.experiment.parameters;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import macrolab.experiment.Parameter;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import org.apache.commons.io.IOUtils;

/** A model file among the program's assets. */
public record ShippedFile(String name) {
    public String text() {
        try {
            return IOUtils.resourceToString("/assets/" + name, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * A built-in model's scenario as one of this file, whose parameters have the same keys.
     *
     * @param lacking the parameters that the file does not have. A reform that changes nothing else is dropped.
     */
    public Scenario carrying(Scenario scenario, List<Parameter> lacking) {
        UnaryOperator<Map<String, Value>> carried = values -> {
            Map<String, Value> kept = new LinkedHashMap<>(values);
            lacking.stream().map(Parameter::key).forEach(kept::remove);
            return kept;
        };
        List<Scenario.Reform> reforms = scenario.reforms().stream()
                .map(reform -> new Scenario.Reform("", carried.apply(reform.changes())))
                .filter(reform -> !reform.changes().isEmpty())
                .distinct()
                .toList();
        return Scenario.of(Scenario.EQUATIONS, carried.apply(scenario.baseline()), reforms)
                .withTitle("My model")
                .withSource(text());
    }
}
