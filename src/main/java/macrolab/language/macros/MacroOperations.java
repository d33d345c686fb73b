package macrolab.language.macros;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.language.expressions.Operator;
import macrolab.language.macros.MacroValue.Items;
import macrolab.language.macros.MacroValue.Real;
import macrolab.language.macros.MacroValue.Text;
import macrolab.language.macros.MacroValue.Truth;
import macrolab.language.text.SourceException;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Span;
import macrolab.language.text.Token;
import org.apache.commons.lang3.math.NumberUtils;

/** What the operators and built-in functions of the macro language do. */
final class MacroOperations {
    private MacroOperations() {}

    static MacroValue binary(Token sign, MacroValue a, MacroValue b) {
        Span where = sign.span();
        if (sign.is("in")) {
            return new Truth(b.items(where).contains(a));
        } else if (sign.is("==") || sign.is("!=")) {
            return new Truth(a.equals(b) == sign.is("=="));
        } else if (a instanceof Items list) {
            return Items.of(onArrays(sign, list.items(), b.items(where)), false, where);
        } else if (a instanceof Text && b instanceof Text && sign.is("+")) {
            return new Text(a.written() + b.written());
        }
        Operator operator =
                Operator.spelt(sign.text()).orElseThrow(() -> sign.fault(sign.quoted() + " needs two arrays."));
        if (!operator.kinked()) {
            return new Real(operator.value(a.number(where), b.number(where)));
        }
        // What is left are the four comparisons of order.
        boolean texts = a instanceof Text && b instanceof Text;
        return new Truth(
                texts
                        ? operator.value(a.written().compareTo(b.written()), 0) != 0
                        : operator.value(a.number(where), b.number(where)) != 0);
    }

    private static List<MacroValue> onArrays(Token sign, List<MacroValue> a, List<MacroValue> b) {
        Set<MacroValue> inSecond = new HashSet<>(b);
        return switch (sign.text()) {
            case "+" -> Stream.concat(a.stream(), b.stream()).toList();
            case "|" -> Stream.concat(a.stream(), b.stream()).distinct().toList();
            case "-" -> a.stream().filter(item -> !inSecond.contains(item)).toList();
            case "&" -> a.stream().filter(inSecond::contains).toList();
            case "*" -> pairs(a, b, sign.span());
            default -> throw sign.fault(sign.quoted() + " does not apply to arrays.");
        };
    }

    private static List<MacroValue> pairs(List<MacroValue> a, List<MacroValue> b, Span where) {
        SourceLimit.MACRO_ITEMS.check(total(a) * b.size() + total(b) * a.size(), where);
        List<MacroValue> pairs = new ArrayList<>();
        for (MacroValue first : a) {
            for (MacroValue second : b) {
                pairs.add(Items.of(Stream.concat(parts(first), parts(second)).toList(), true, where));
            }
        }
        return pairs;
    }

    private static double total(List<MacroValue> items) {
        return items.stream().mapToDouble(MacroValue::size).sum();
    }

    private static Stream<MacroValue> parts(MacroValue value) {
        return value instanceof Items list && list.tuple() ? list.items().stream() : Stream.of(value);
    }

    static MacroValue range(double from, double step, double to, Span where) {
        double count = Math.max(0, Math.floor((to - from) / step + 1e-10) + 1);
        SourceLimit.MACRO_ITEMS.check(count, where);
        List<MacroValue> items = IntStream.range(0, (int) count)
                .<MacroValue>mapToObj(k -> new Real(from + k * step))
                .toList();
        return Items.of(items, false, where);
    }

    /** Places count from 1. An array of places picks an array, or a string. */
    static MacroValue index(MacroValue whole, List<MacroValue> subscripts, Span where) {
        List<MacroValue> items = whole instanceof Text
                ? whole.written()
                        .chars()
                        .<MacroValue>mapToObj(letter -> new Text(Character.toString(letter)))
                        .toList()
                : whole.items(where);
        List<MacroValue> picked = new ArrayList<>();
        for (MacroValue subscript : subscripts) {
            for (MacroValue place : subscript instanceof Items list ? list.items() : List.of(subscript)) {
                double number = place.number(where);
                if (number != Math.rint(number) || number < 1 || number > items.size()) {
                    throw new SourceException(
                            where, "There is no item " + place.written() + " among " + items.size() + ".");
                }
                picked.add(items.get((int) number - 1));
            }
        }
        if (whole instanceof Text) {
            return new Text(picked.stream().map(MacroValue::written).collect(joining()));
        }
        return picked.size() == 1 ? picked.get(0) : Items.of(picked, false, where);
    }

    static MacroValue cast(Token type, MacroValue value) {
        return switch (type.keyword()) {
            case "string" -> new Text(value.written());
            case "bool" -> new Truth(value.holds(type.span()));
            case "real" ->
                new Real(
                        NumberUtils.isParsable(value.written())
                                ? Double.parseDouble(value.written())
                                : value.number(type.span()));
            default ->
                Items.of(value instanceof Items list ? list.items() : List.of(value), type.is("tuple"), type.span());
        };
    }

    static MacroValue builtIn(Token name, List<MacroValue> arguments) {
        Span where = name.span();
        Optional<Operator> function = Operator.spelt(name.keyword());
        int wanted = name.is("mod") ? 2 : function.map(Operator::arguments).orElse(1);
        if (arguments.size() != wanted) {
            throw name.fault("There is no macro function " + name.quoted() + " of "
                    + Format.plural(arguments.size(), "argument") + ".");
        }
        MacroValue first = arguments.get(0);
        MacroValue last = arguments.get(wanted - 1);
        return switch (name.keyword()) {
            case "length" -> new Real(length(first, where));
            case "isempty" -> new Truth(length(first, where) == 0);
            case "isboolean" -> new Truth(first instanceof Truth);
            case "isreal" -> new Truth(first instanceof Real);
            case "isstring" -> new Truth(first instanceof Text);
            case "isarray", "istuple" -> new Truth(first instanceof Items list && list.tuple() == name.is("istuple"));
            case "sum" ->
                new Real(first.items(where).stream()
                        .mapToDouble(item -> item.number(where))
                        .sum());
            case "mod" -> new Real(first.number(where) % last.number(where));
            case "trunc" -> new Real(first.number(where) - first.number(where) % 1);
            default ->
                new Real(function.orElseThrow(() -> name.fault("There is no macro function " + name.quoted() + "."))
                        .value(first.number(where), last.number(where)));
        };
    }

    private static int length(MacroValue value, Span where) {
        return value instanceof Text
                ? value.written().length()
                : value.items(where).size();
    }
}
