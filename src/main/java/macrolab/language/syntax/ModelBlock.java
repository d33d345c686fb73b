package macrolab.language.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import macrolab.experiment.Spelling;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Input;
import macrolab.language.expressions.Operator;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Span;
import macrolab.language.text.Token;
import macrolab.language.text.Tokens;

/** Reads the equations and # definitions of the model block. */
final class ModelBlock implements FormulaParser.Context {
    /** An equation as written, before the kinds of its names are final. */
    record Written(Map<String, String> tags, Expression left, Expression right, Span span) {
        Expression residual() {
            return Expression.call(Operator.MINUS, left, right);
        }
    }

    private final Tokens tokens;
    private final Names names;
    private final Calibration calibration;
    private final Map<String, Expression.Local> locals = new LinkedHashMap<>();
    private final List<Written> equations = new ArrayList<>();

    ModelBlock(Tokens tokens, Names names, Calibration calibration) {
        this.tokens = tokens;
        this.names = names;
        this.calibration = calibration;
    }

    List<Written> equations() {
        return equations;
    }

    List<Expression.Local> locals() {
        return List.copyOf(locals.values());
    }

    void read(Token opening) {
        Blocks.untilEnd(tokens, opening, () -> {
            if (tokens.accept("#")) {
                local();
            } else {
                equation();
            }
        });
    }

    /** Reads entries such as "beta: r = 0.01;", and returns them with the parameter as their name. */
    List<Written> targets(Token opening) {
        List<Written> targets = new ArrayList<>();
        Blocks.untilEnd(tokens, opening, () -> {
            Token name = tokens.expect(Token.Kind.NAME, "The parameter to calibrate");
            Map<String, String> tags = Map.of("name", names.require(name, Input.Kind.PARAMETER));
            if (targets.stream().anyMatch(target -> target.tags().equals(tags))) {
                throw name.fault(name.text() + " already has a target.");
            }
            tokens.expect(":");
            FormulaParser parser = new FormulaParser(tokens, this);
            Expression left = parser.formula();
            tokens.expect("=");
            targets.add(new Written(tags, left, parser.formula(), name.span()));
            tokens.expect(";");
        });
        return targets;
    }

    private void local() {
        Token name = tokens.expect(Token.Kind.NAME, "The name of the definition");
        if (names.has(name.text()) || locals.containsKey(name.text())) {
            throw name.fault(name.quoted() + " is already in use, so a # definition needs another name.");
        }
        tokens.expect("=");
        Expression definition = new FormulaParser(tokens, this).formula();
        tokens.expect(";");
        SourceLimit.OPERATIONS_IN_A_ROW.check(definition.depth() + 2, name.span());
        locals.put(name.text(), new Expression.Local(name.text(), definition, definition.depth() + 2));
    }

    private void equation() {
        Map<String, String> tags = new HashMap<>();
        while (tokens.accept("[")) {
            tags.putAll(Names.tags(tokens, "]"));
        }
        Span start = tokens.peek().span();
        FormulaParser parser = new FormulaParser(tokens, this);
        Expression left = parser.formula();
        Expression right = tokens.accept("=") ? parser.formula() : Expression.Constant.ZERO;
        Span whole = start.to(tokens.last());
        if (!tokens.peek().startsLine() && (tokens.peek().isName() || tokens.at("("))) {
            throw tokens.peek()
                    .fault("An operator such as * is missing before "
                            + tokens.peek().quoted() + ".");
        } else if (tokens.at("=")) {
            throw tokens.peek().fault("This equation has a second “=”. Is a semicolon missing before it?");
        } else if (tokens.at(")")) {
            throw tokens.peek().fault("This “)” closes nothing.");
        }
        tokens.expect(";");
        equations.add(new Written(tags, left, right, whole));
    }

    @Override
    public Optional<Expression> named(Token name, FormulaParser parser) {
        Expression.Local local = locals.get(name.text());
        if (local != null) {
            int lead = lead(name, parser);
            return Optional.of(lead == 0 ? local : new Expression.Shifted(local, lead, local.depth() + 2));
        } else if (names.has(name.text())) {
            return Optional.of(new Expression.Name(name.text(), lead(name, parser), name.span()));
        } else if (name.is("sum") && tokens.accept("(")) {
            Token summed = tokens.take();
            if (!summed.text().matches("[ac]") || !tokens.accept(")")) {
                throw name.fault(
                        "SUM(a) and SUM(c) are the households' mean assets and consumption. Nothing else can be summed.");
            }
            return Optional.of(new Expression.Name("SUM(" + summed.text() + ")", 0, name.span()));
        } else if (name.is("steady_state")) {
            Expression argument = parser.bracketed();
            return Optional.of(new Expression.Steady(argument, argument.depth() + 1));
        } else if (name.is("diff")) {
            Expression now = parser.bracketed();
            Expression current = new Expression.Shifted(now, 0, now.depth() + 2);
            return Optional.of(
                    Expression.call(Operator.MINUS, current, new Expression.Shifted(now, -1, now.depth() + 2)));
        } else if (tokens.at("(")
                && (name.is("logncdf") || Operator.spelt(name.keyword()).isPresent())) {
            return Optional.empty();
        }
        throw name.fault(whyUnknown(name));
    }

    private String whyUnknown(Token name) {
        if (name.keyword().matches("expectation|var_expectation|pac_expectation|adl")) {
            return name.text()
                    + " is not supported. Give the expectation a variable of its own, as in Ex = x(+1), and use its lag.";
        } else if (calibration.knows(name.text())) {
            return name.quoted() + " has a value, but is not declared. Add it to parameters.";
        }
        boolean dated = tokens.at("(") && tokens.peekSecond().text().matches("[-+]|\\d+");
        if (tokens.at("(") && !dated) {
            return "There is no function " + name.quoted()
                    + ". Macrolab calls no MATLAB, so write out what it computes.";
        }
        List<String> known =
                Stream.concat(names.all().stream(), locals.keySet().stream()).toList();
        return Spelling.unknown("name", name.text(), known)
                + " A new name must be declared in var, varexo or parameters.";
    }

    private int lead(Token name, FormulaParser parser) {
        if (!tokens.accept("(")) {
            return 0;
        }
        boolean signed = tokens.at("-") || tokens.at("+");
        Token number = signed ? tokens.peekSecond() : tokens.peek();
        if (number.kind() != Token.Kind.NUMBER
                || (!signed && !tokens.peekSecond().is(")"))) {
            if (number.is("t") && !names.has("t")) {
                throw name.fault("Dates have no t. Write " + name.text() + ", " + name.text() + "(-1) and "
                        + name.text() + "(+1).");
            }
            throw name.fault("Brackets after " + name.text() + " hold a lead or a lag, as in " + name.text()
                    + "(-1). To multiply, write " + name.text() + "*(…).");
        }
        int lead = parser.whole(SourceLimit.LEAD);
        tokens.expect(")");
        return lead;
    }
}
