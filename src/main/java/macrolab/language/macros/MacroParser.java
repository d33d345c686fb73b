package macrolab.language.macros;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import macrolab.language.macros.MacroScope.Formula;
import macrolab.language.macros.MacroValue.Items;
import macrolab.language.macros.MacroValue.Real;
import macrolab.language.macros.MacroValue.Text;
import macrolab.language.macros.MacroValue.Truth;
import macrolab.language.text.Span;
import macrolab.language.text.Token;
import macrolab.language.text.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads the expressions of the macro language. */
final class MacroParser {
    /** The binary operators, from the loosest to the tightest. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("==", "!="),
            Set.of("<", ">", "<=", ">="),
            Set.of("in"),
            Set.of(":"),
            Set.of("|"),
            Set.of("&"),
            Set.of("+", "-"),
            Set.of("*", "/"));

    private static final Set<String> CASTS = Set.of("bool", "real", "string", "tuple", "array");

    /** The head of a loop: "names in items when condition". */
    record Loop(List<String> names, Formula items, Formula condition, Span span) {
        /** Runs the body once for each item that meets the condition. */
        void run(MacroScope scope, Consumer<MacroValue> body) {
            for (MacroValue item : items.in(scope).items(span)) {
                scope.bind(names, item, span);
                if (condition.in(scope).holds(span)) {
                    body.accept(item);
                }
            }
        }
    }

    private final Tokens tokens;

    MacroParser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** An expression with nothing after it. */
    Formula whole() {
        Formula formula = expression();
        finish();
        return formula;
    }

    /** A semicolon after a directive is a common slip, and harmless. */
    void finish() {
        tokens.accept(";");
        if (!tokens.atEnd()) {
            throw tokens.peek()
                    .fault("The macro should end before " + tokens.peek().quoted() + ".");
        }
    }

    Loop loop() {
        Span start = tokens.peek().span();
        List<String> names = tokens.accept("(") ? names() : List.of(name());
        tokens.expect("in");
        Formula items = expression();
        Formula condition = tokens.accept("when") ? expression() : scope -> new Truth(true);
        return new Loop(names, items, condition, start.to(tokens.last()));
    }

    String name() {
        return tokens.expect(Token.Kind.NAME, "The name of a macro variable").text();
    }

    /** The names up to a closing bracket. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        while (!tokens.accept(")")) {
            names.add(name());
            tokens.accept(",");
        }
        return names;
    }

    private Formula expression() {
        return tokens.nested(() -> binary(0));
    }

    private Formula binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Formula formula = binary(level + 1);
        while (LEVELS.get(level).stream().anyMatch(tokens::at)) {
            Token sign = tokens.take();
            Formula right = binary(level + 1);
            formula = sign.is(":")
                    ? range(sign, formula, right, tokens.accept(":") ? binary(level + 1) : null)
                    : apply(sign, formula, right);
        }
        return formula;
    }

    private static Formula range(Token colon, Formula first, Formula second, @Nullable Formula third) {
        Span where = colon.span();
        return counted(colon, scope -> {
            double from = first.in(scope).number(where);
            double next = second.in(scope).number(where);
            return third == null
                    ? MacroOperations.range(from, 1, next, where)
                    : MacroOperations.range(from, next, third.in(scope).number(where), where);
        });
    }

    private static Formula apply(Token sign, Formula left, Formula right) {
        Span where = sign.span();
        return counted(sign, scope -> switch (sign.text()) {
            case "||" ->
                new Truth(left.in(scope).holds(where) || right.in(scope).holds(where));
            case "&&" ->
                new Truth(left.in(scope).holds(where) && right.in(scope).holds(where));
            default -> MacroOperations.binary(sign, left.in(scope), right.in(scope));
        });
    }

    private Formula unary() {
        Token first = tokens.peek();
        if (tokens.accept("!") || tokens.accept("-") || tokens.accept("+")) {
            Formula operand = tokens.nested(this::unary);
            return counted(first, scope -> {
                double number = operand.in(scope).number(first.span());
                return first.is("!") ? new Truth(number == 0) : new Real(first.is("-") ? -number : number);
            });
        }
        Formula base = indexed();
        return tokens.at("^") ? apply(tokens.take(), base, tokens.nested(this::unary)) : base;
    }

    private Formula indexed() {
        Formula formula = primary();
        while (tokens.at("[")) {
            Token bracket = tokens.take();
            Formula whole = formula;
            List<Formula> places = listUpTo("]");
            formula = counted(
                    bracket, scope -> MacroOperations.index(whole.in(scope), values(places, scope), bracket.span()));
        }
        return formula;
    }

    private Formula primary() {
        Token token = tokens.take();
        if (token.kind() == Token.Kind.NUMBER) {
            return scope -> new Real(token.number());
        } else if (token.kind() == Token.Kind.STRING) {
            return scope -> new Text(token.text());
        } else if (token.is("true") || token.is("false")) {
            return scope -> new Truth(token.is("true"));
        } else if (token.is("(")) {
            return bracketed(token);
        } else if (token.is("[")) {
            return array(token);
        } else if (!token.isName()) {
            throw token.fault("The macro needs a value here, in place of " + token.quoted() + ".");
        } else if (!tokens.accept("(")) {
            return counted(token, scope -> scope.value(token));
        } else if (token.is("defined")) {
            List<String> names = names();
            return scope -> new Truth(names.stream().allMatch(scope::has));
        }
        List<Formula> arguments = listUpTo(")");
        return counted(token, scope -> scope.call(token, values(arguments, scope)));
    }

    private Formula bracketed(Token bracket) {
        if (tokens.peek().isName()
                && CASTS.contains(tokens.peek().keyword())
                && tokens.peekSecond().is(")")) {
            Token type = tokens.take();
            tokens.take();
            Formula operand = tokens.nested(this::unary);
            return counted(type, scope -> MacroOperations.cast(type, operand.in(scope)));
        }
        List<Formula> parts = listUpTo(")");
        return parts.size() == 1
                ? parts.get(0)
                : counted(bracket, scope -> Items.of(values(parts, scope), true, bracket.span()));
    }

    /** A list, "[f(x) for x in items]" or "[x in items when condition]". */
    private Formula array(Token bracket) {
        int start = tokens.peek().start();
        List<Formula> items = new ArrayList<>(tokens.at("]") ? List.of() : List.of(expression()));
        boolean filters = tokens.at("when");
        if (!filters && !tokens.accept("for")) {
            tokens.accept(",");
            items.addAll(listUpTo("]"));
            return counted(bracket, scope -> Items.of(values(items, scope), false, bracket.span()));
        } else if (filters) {
            tokens.resumeAt(start);
        }
        Loop loop = loop();
        tokens.expect("]");
        return counted(bracket, scope -> {
            List<MacroValue> made = new ArrayList<>();
            loop.run(scope, item -> made.add(filters ? item : items.get(0).in(scope)));
            return Items.of(made, false, bracket.span());
        });
    }

    private List<Formula> listUpTo(String closing) {
        List<Formula> formulas = new ArrayList<>();
        while (!tokens.accept(closing)) {
            formulas.add(expression());
            if (!tokens.accept(",")) {
                tokens.expect(closing);
                break;
            }
        }
        return formulas;
    }

    private static List<MacroValue> values(List<Formula> formulas, MacroScope scope) {
        return formulas.stream().map(formula -> formula.in(scope)).toList();
    }

    private static Formula counted(Token token, Formula formula) {
        return scope -> scope.step(formula, token.span());
    }
}
