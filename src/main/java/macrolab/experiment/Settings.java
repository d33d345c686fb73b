package macrolab.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A value for every parameter of a model. The typed readers assume that the values have been checked. */
public record Settings(Map<String, Value> values) {
    public Settings {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public static Settings defaults(List<Parameter> parameters) {
        Map<String, Value> values = new LinkedHashMap<>();
        parameters.forEach(parameter -> values.put(parameter.key(), parameter.defaultValue()));
        return new Settings(values);
    }

    public Settings with(Map<String, Value> changes) {
        Map<String, Value> changed = new LinkedHashMap<>(values);
        changed.putAll(changes);
        return new Settings(changed);
    }

    public Settings with(Parameter parameter, Value value) {
        return with(parameter.key(), value);
    }

    public Settings with(Parameter parameter, double number) {
        return with(parameter, Value.of(number));
    }

    Settings with(String key, Value value) {
        return with(Map.of(key, value));
    }

    /** The value of a key that these settings have. */
    Value at(String key) {
        return requireNonNull(values.get(key));
    }

    public Value get(Parameter parameter) {
        return values.getOrDefault(parameter.key(), parameter.defaultValue());
    }

    public double number(Parameter parameter) {
        return get(parameter).number();
    }

    /** A number that is entered in percent, as a fraction. */
    public double share(Parameter percent) {
        return number(percent) / 100;
    }

    public int whole(Parameter parameter) {
        return (int) number(parameter);
    }

    public OptionalDouble numberUnlessAutomatic(Parameter parameter) {
        return get(parameter) instanceof Value.Scalar scalar
                ? OptionalDouble.of(scalar.number())
                : OptionalDouble.empty();
    }

    public String word(Parameter parameter) {
        return ((Value.Word) get(parameter)).text();
    }

    public List<Double> numbers(Parameter parameter) {
        return get(parameter).numbers();
    }

    /** One entry of a {@link Shape.OneOrEach} parameter. */
    public double entry(Parameter parameter, int index) {
        Value value = get(parameter);
        return value.depth() == 0
                ? value.number()
                : value.items().get(value.items().size() == 1 ? 0 : index).number();
    }
}
