package macrolab.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.files.cells.FileFault;

/** The KEY=VALUE words of the command line. Whether a value suits its parameter is checked later, with the rest. */
public final class Assignments {
    private Assignments() {}

    /** VALUE is a number, a word or a JSON array. A later one replaces an earlier. */
    public static Map<String, Value> parse(List<String> texts, Function<String, Parameter> parameters) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (String text : texts) {
            Parameter parameter = parameters.apply(key(text));
            values.put(parameter.key(), value(rest(text), parameter));
        }
        return values;
    }

    /** As {@link #parse}, and also KEY=@FILE for one parameter's table and @FILE for a table of parameters. */
    public static Imported read(List<String> texts, Model model) {
        Imported all = new Imported(Map.of(), List.of());
        for (String text : texts) {
            if (text.startsWith("@")) {
                all = all.and(file(text, sheet -> ParameterTable.of(sheet, model)));
            } else if (rest(text).startsWith("@")) {
                Parameter parameter = model.parameter(key(text));
                Settings defaults = Settings.defaults(model.parameters());
                all = all.and(file(rest(text), sheet -> ValueImport.of(sheet, parameter, defaults)));
            } else {
                all = all.and(new Imported(parse(List.of(text), model::parameter), List.of()));
            }
        }
        return all;
    }

    private static Imported file(String reference, Function<Sheet, Imported> reader) {
        Path file = Presets.path(reference.substring(1));
        return FileFault.naming(file.toString(), () -> reader.apply(Sheet.read(file)));
    }

    private static String key(String text) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new BadInputException(
                    "\"" + Format.brief(text) + "\" must have the form KEY=VALUE, as in inflation=3.");
        }
        return text.substring(0, equals).strip();
    }

    private static String rest(String text) {
        return text.substring(text.indexOf('=') + 1).strip();
    }

    private static Value value(String text, Parameter parameter) {
        if (text.startsWith("[")) {
            try {
                return Json.value(Json.parse(text));
            } catch (BadInputException e) {
                throw e.in(parameter.key() + "=" + Format.brief(text));
            }
        }
        // Here "6,4" is as likely a list without its brackets as 6.4, so it is left to be refused.
        return text.contains(",") ? Value.of(text) : TypedValue.parse(text, parameter);
    }
}
