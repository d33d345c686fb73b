package macrolab.experiment;

import java.util.List;

/**
 * Something wrong with an input.
 *
 * @param column 0 for the baseline, 1 for the first reform
 * @param path the indices of the entry or row at fault; empty for the whole value
 * @param message names the field, the value and what is allowed
 */
public record Problem(int column, String key, List<Integer> path, String message) {
    public static Problem of(Parameter parameter, String message, Integer... path) {
        return new Problem(0, parameter.key(), List.of(path), message);
    }

    /** Quotes the value, and then a clause that says what is wrong with it. */
    public static Problem quoting(Parameter parameter, Settings settings, String rule, Integer... path) {
        return of(
                parameter, parameter.key() + " is " + Format.brief(settings.get(parameter)) + "; " + rule + ".", path);
    }

    Problem inColumn(int newColumn) {
        return new Problem(newColumn, key, path, message);
    }
}
