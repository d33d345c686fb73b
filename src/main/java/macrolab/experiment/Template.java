package macrolab.experiment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Text with numbers filled in from a result. {@code {reform1.welfare}} is a value or a parameter of a case,
 * {@code {reform1.welfare:1}} has one decimal, {@code {|reform1.welfare|:1}} drops the sign, and
 * {@code {reform1.summary}} and {@code {reform1.name}} are words.
 */
public final class Template {
    private static final Pattern FIELD = Pattern.compile("\\{[^{}]*}");
    private static final Pattern FORM =
            Pattern.compile("\\{(\\|?)(baseline|reform(\\d{1,2}))\\.([\\w.]+)\\1(?::(\\d))?}");
    private static final List<String> WORDS = List.of("name", "summary", "reason");

    private Template() {}

    /** The field for one of a case's values. */
    public static String field(int column, String key) {
        return "{" + (column == 0 ? "baseline" : "reform" + column) + "." + key + "}";
    }

    /** Refuses a field that is malformed, or names a case or a value that the experiment cannot have. */
    public static void check(String text, Experiment experiment) {
        Model model = experiment.model();
        List<String> known = Stream.of(
                        WORDS.stream(),
                        model.measures().stream().map(Measure::key),
                        model.parameters().stream().map(Parameter::key))
                .flatMap(keys -> keys)
                .toList();
        // Braces are TeX's own too, so there only a whole field counts.
        Prose.of(text).pieces().stream()
                .flatMap(piece ->
                        (piece.tex() ? FORM : FIELD).matcher(piece.text()).results())
                .forEach(found -> {
                    Matcher field = FORM.matcher(found.group());
                    if (!field.matches()) {
                        throw new BadInputException(
                                Format.brief(found.group()) + " is not a field; write one like {reform1.welfare:1}.");
                    }
                    if (column(field) >= experiment.cases().size()) {
                        throw new BadInputException(found.group() + " names a reform that the scenario does not have.");
                    }
                    if (!known.contains(field.group(4))) {
                        throw new BadInputException(Spelling.unknown("value", field.group(4), known));
                    }
                });
    }

    static boolean hasFields(String text) {
        return FORM.matcher(text).find();
    }

    static void checkNumber(String text, Experiment experiment) {
        check(text, experiment);
        Matcher field = FORM.matcher(text);
        if (field.matches() ? WORDS.contains(field.group(4)) : !NumberUtils.isParsable(text)) {
            throw new BadInputException("The question's number is \"" + Format.brief(text)
                    + "\"; it must be a number, or a field like {reform1.welfare}.");
        }
    }

    /** With every digit. The text is one field, or a number. */
    static OptionalDouble number(String text, Experiment experiment, Report report) {
        Matcher field = FORM.matcher(text);
        if (!field.matches()) {
            return OptionalDouble.of(Double.parseDouble(text));
        }
        double number = Optional.ofNullable(
                        report.outcomes().get(column(field)).values().get(field.group(4)))
                .or(() -> Optional.ofNullable(experiment
                                .cases()
                                .get(column(field))
                                .settings()
                                .values()
                                .get(field.group(4)))
                        .filter(Value.Scalar.class::isInstance)
                        .map(Value::number))
                .orElse(Double.NaN);
        return Double.isFinite(number)
                ? OptionalDouble.of(field.group(1).isEmpty() ? number : Math.abs(number))
                : OptionalDouble.empty();
    }

    /** A value that is not there, because there is no result yet or no equilibrium, shows as a dash. */
    public static String fill(String text, Experiment experiment, Optional<Report> report) {
        return FORM.matcher(text)
                .replaceAll(field -> Matcher.quoteReplacement(
                        value(field, experiment, report).orElse("–")));
    }

    private static Optional<String> value(MatchResult field, Experiment experiment, Optional<Report> report) {
        int column = column(field);
        if (column >= experiment.cases().size()) {
            return Optional.empty();
        }
        Experiment.Case subject = experiment.cases().get(column);
        Optional<Outcome> outcome = report.map(solved -> solved.outcomes().get(column));
        String key = field.group(4);
        if (WORDS.contains(key)) {
            return switch (key) {
                case "name" -> Optional.of(subject.name());
                case "reason" -> report.map(solved -> experiment.reason(solved, column));
                default -> outcome.map(Outcome::summary);
            };
        }
        Optional<Measure> measure = experiment.model().measures().stream()
                .filter(known -> known.key().equals(key))
                .findFirst();
        if (measure.isPresent()) {
            int decimals = measure.get().decimals();
            return outcome.map(solved -> solved.values().get(key))
                    .map(number -> number(field, number, Format.fixed(number, decimals)));
        }
        return Optional.ofNullable(subject.settings().values().get(key))
                .map(value -> value.depth() == 0 ? List.of(value) : value.items())
                .map(items -> items.stream().map(item -> setting(field, item)).toList())
                .map(items -> Format.series(items, "and"));
    }

    private static String setting(MatchResult field, Value value) {
        return value instanceof Value.Scalar
                ? number(field, value.number(), Format.significant(value.number(), 6))
                : value.toString();
    }

    private static String number(MatchResult field, double number, String usual) {
        String text = field.group(5) == null ? usual : Format.fixed(number, Integer.parseInt(field.group(5)));
        return field.group(1).isEmpty() ? Format.typeset(text) : text.replaceFirst("^-", "");
    }

    private static int column(MatchResult field) {
        return field.group(3) == null ? 0 : Integer.parseInt(field.group(3));
    }

    /** Whether the report has a value for every field. */
    public static boolean complete(String text, Experiment experiment, Report report) {
        return FORM.matcher(text)
                .results()
                .filter(field -> column(field) < experiment.cases().size())
                .allMatch(field -> value(field, experiment, Optional.of(report)).isPresent());
    }
}
