package macrolab.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Value;

/** A KEY=VALUE from the command line. */
public record Assignment(Parameter parameter, Value value) {
    /** The values by key; a later one replaces an earlier. */
    public static Map<String, Value> parseAll(List<String> texts, Function<String, Parameter> parameters) {
        Map<String, Value> values = new LinkedHashMap<>();
        texts.stream()
                .map(text -> parse(text, parameters))
                .forEach(each -> values.put(each.parameter.key(), each.value));
        return values;
    }

    /** VALUE is a number, a word or a JSON array. Whether it suits the parameter is checked later, with the rest. */
    private static Assignment parse(String text, Function<String, Parameter> parameters) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new BadInputException(
                    "\"" + Format.brief(text) + "\" must have the form KEY=VALUE, as in inflation=3.");
        }
        Parameter parameter = parameters.apply(text.substring(0, equals).strip());
        String value = text.substring(equals + 1).strip();
        if (value.startsWith("[")) {
            try {
                return new Assignment(parameter, Json.value(Json.parse(value)));
            } catch (BadInputException e) {
                throw e.in(parameter.key() + "=" + Format.brief(value));
            }
        }
        // Here "6,4" is more likely a list without its brackets than 6.4, so it is left to be refused.
        return new Assignment(parameter, value.contains(",") ? Value.of(value) : TypedValue.parse(value, parameter));
    }
}
