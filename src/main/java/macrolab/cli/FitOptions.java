package macrolab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.sweeps.Free;
import macrolab.experiment.sweeps.Target;
import macrolab.files.TypedValue;
import picocli.CommandLine.Option;

/** The options that say what a fit moves, and what it aims at. */
final class FitOptions {
    private static final Pattern FREE = Pattern.compile("([^\\[=]+)(?:\\[(\\d{1,6})])?\\s*(?:=([^:]+):([^:]+))?");

    @Option(
            names = "--free",
            split = ",",
            paramLabel = "KEY[=LOW:HIGH]",
            description = "A parameter to fit, or an entry of a list as in wages[1], perhaps within bounds.")
    List<String> free = new ArrayList<>();

    @Option(
            names = "--target",
            paramLabel = "KEY=VALUE[:WEIGHT]",
            description = "A result value, what it should be, and how much its squared miss counts.")
    List<String> targets = new ArrayList<>();

    List<Free> free(Model model) {
        return free.stream().map(text -> free(text.strip(), model)).toList();
    }

    List<Target> targets(Model model) {
        return targets.stream().map(text -> target(text, model)).toList();
    }

    private static Free free(String text, Model model) {
        Matcher parts = FREE.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException(
                    "--free is \"" + Format.brief(text) + "\"; it must have the form KEY, KEY[ENTRY] or KEY=LOW:HIGH.");
        }
        Parameter parameter = model.parameter(parts.group(1).strip());
        Free whole = new Free(
                parameter,
                parts.group(2) == null ? List.of() : List.of(Integer.parseInt(parts.group(2)) - 1),
                parameter.range());
        String bound = "A bound of " + whole.name();
        return parts.group(3) == null
                ? whole
                : whole.within(
                        TypedValue.number(parts.group(3), bound, parameter.unit()),
                        TypedValue.number(parts.group(4), bound, parameter.unit()));
    }

    private static Target target(String text, Model model) {
        String[] parts = text.split("[=:]", 3);
        if (parts.length < 2) {
            throw new BadInputException("--target is \"" + Format.brief(text)
                    + "\"; it must have the form KEY=VALUE, as in depositsToGnp=1.2.");
        }
        Measure measure = model.measure(parts[0].strip());
        return new Target(
                measure,
                TypedValue.number(parts[1], "The target for " + measure.key(), measure.unit()),
                parts.length < 3 ? 1 : TypedValue.number(parts[2], "The weight of " + measure.key(), ""));
    }
}
