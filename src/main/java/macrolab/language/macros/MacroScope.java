package macrolab.language.macros;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;
import macrolab.language.text.SourceException;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Span;
import macrolab.language.text.Token;

/** The macro variables and functions that are defined so far, and the work that has been spent. */
final class MacroScope {
    /** A macro expression, read once and worked out at each use. */
    interface Formula {
        MacroValue in(MacroScope scope);
    }

    record Definition(List<String> arguments, Formula body) {}

    private final Map<String, MacroValue> variables = new HashMap<>();
    private final Map<String, Definition> functions = new HashMap<>();
    private long steps;
    private int depth;

    void define(String name, MacroValue value) {
        variables.put(name, value);
    }

    void define(String name, Definition function) {
        functions.put(name, function);
    }

    /** Gives a loop's names the next item, which must be a tuple if they are several. */
    void bind(List<String> names, MacroValue item, Span where) {
        List<MacroValue> parts = names.size() == 1 ? List.of(item) : item.items(where);
        if (parts.size() != names.size()) {
            throw new SourceException(
                    where, "The loop has " + names.size() + " names for " + parts.size() + " values.");
        }
        spend(1, where);
        for (int k = 0; k < parts.size(); k++) {
            define(names.get(k), parts.get(k));
        }
    }

    boolean has(String name) {
        return variables.containsKey(name) || functions.containsKey(name);
    }

    MacroValue value(Token name) {
        MacroValue value = variables.get(name.text());
        if (value == null) {
            throw name.fault(Spelling.unknown("macro variable", name.text(), variables.keySet()));
        }
        return value;
    }

    MacroValue call(Token name, List<MacroValue> arguments) {
        Definition function = functions.get(name.text());
        if (function == null) {
            return MacroOperations.builtIn(name, arguments);
        } else if (function.arguments().size() != arguments.size()) {
            throw name.fault(
                    name.text() + " takes " + Format.plural(function.arguments().size(), "argument") + ".");
        }
        Map<String, MacroValue> hidden = new HashMap<>();
        for (int k = 0; k < arguments.size(); k++) {
            String argument = function.arguments().get(k);
            Optional.ofNullable(variables.put(argument, arguments.get(k))).ifPresent(old -> hidden.put(argument, old));
        }
        MacroValue result = function.body().in(this);
        function.arguments().forEach(variables::remove);
        variables.putAll(hidden);
        return result;
    }

    /** Works out one part of a formula, within the limits. A function that calls itself for ever ends here. */
    MacroValue step(Formula part, Span where) {
        SourceLimit.NESTING.check(++depth / 4.0, where);
        try {
            MacroValue value = part.in(this);
            SourceLimit.MACRO_ITEMS.check(value.size(), where);
            spend(value.size(), where);
            return value;
        } finally {
            depth--;
        }
    }

    void spend(int work, Span where) {
        steps += work;
        SourceLimit.MACRO_STEPS.check((double) steps, where);
    }
}
