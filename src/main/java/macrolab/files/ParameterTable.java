package macrolab.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Spelling;
import macrolab.experiment.Validation;
import macrolab.experiment.Value;
import macrolab.files.cells.Line;

/** Reads a table with a parameter on each row: its key or its label, in any letter case, and then its value. */
public final class ParameterTable {
    private ParameterTable() {}

    /** Whether any row names a parameter, as against a table of bare numbers. */
    public static boolean describes(Sheet sheet, Model model) {
        return sheet.lines().stream()
                .anyMatch(line -> Sheet.hasNumber(line) && named(line, model).isPresent());
    }

    /** Rows without a number are titles and headings, unless they name a parameter. */
    public static Imported of(Sheet sheet, Model model) {
        return sheet.imported(() -> read(sheet, model));
    }

    private static Imported read(Sheet sheet, Model model) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Line line : sheet.lines()) {
            Optional<Parameter> named = named(line, model);

            if (named.isEmpty() && Sheet.hasNumber(line)) {
                String name = line.cells().stream()
                        .filter(cell -> !cell.isEmpty() && !Sheet.isNumber(cell))
                        .findFirst()
                        .orElse("");
                List<String> keys =
                        model.parameters().stream().map(Parameter::key).toList();
                throw name.isEmpty()
                        ? line.fault(
                                "has a number but names no parameter. For one parameter's list or matrix, import it into that parameter.")
                        : new BadInputException(
                                "Row " + line.number() + ": " + Spelling.unknown("parameter", name, keys));
            }
            if (named.isPresent() && values.put(named.get().key(), value(sheet, line, named.get())) != null) {
                throw line.fault("sets " + named.get().key() + " a second time; keep one.");
            }
        }
        if (values.isEmpty()) {
            throw new BadInputException("No row of the table names a parameter and gives its value.");
        }
        return new Imported(values, List.of());
    }

    /** In lower case, with letters and digits only. */
    static String simplified(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static Optional<Parameter> named(Line line, Model model) {
        return line.cells().stream()
                .flatMap(cell -> model.parameters().stream().filter(parameter -> names(cell, parameter)))
                .findFirst();
    }

    private static boolean names(String cell, Parameter parameter) {
        String name = simplified(cell);
        return Stream.of(parameter.key(), parameter.label(), parameter.label() + parameter.unit())
                .map(ParameterTable::simplified)
                .anyMatch(name::equals);
    }

    private static Value value(Sheet sheet, Line line, Parameter parameter) {
        List<Integer> places = IntStream.range(0, line.cells().size())
                .filter(i -> Sheet.isNumber(line.cell(i)))
                .boxed()
                .toList();
        if (parameter.shape() instanceof Shape.Transitions) {
            throw line.fault("names " + parameter.key() + ", a matrix; import it by itself.");
        }
        if (places.isEmpty()) {
            return line.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .map(cell -> TypedValue.parse(cell.toLowerCase(Locale.ROOT), parameter))
                    .filter(word -> Validation.ofValues(List.of(parameter), new Settings(Map.of(parameter.key(), word)))
                            .isEmpty())
                    .findFirst()
                    .orElseThrow(() -> line.fault("("
                            + Format.brief(String.join(" ", line.cells()).strip()) + ") has no value for "
                            + parameter.key() + "; it must be " + parameter.allowed() + "."));
        }
        List<Double> numbers = IntStream.rangeClosed(places.get(0), places.get(places.size() - 1))
                .mapToObj(i -> sheet.number(line, i, parameter.percent()))
                .toList();
        if (parameter.shape() instanceof Shape.OverTime) {
            return Value.list(numbers);
        }
        if (numbers.size() > 1 && parameter.shape().along().isEmpty()) {
            throw line.fault(
                    "has " + numbers.size() + " numbers, but " + parameter.key()
                            + " is one. Keep one column of values; if a comma is a decimal comma, put semicolons between the cells.");
        }
        boolean list = numbers.size() > 1
                || parameter.shape() instanceof Shape.Each
                || parameter.shape() instanceof Shape.Shares;
        return list ? Value.list(numbers) : Value.of(numbers.get(0));
    }
}
