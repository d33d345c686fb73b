package macrolab.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import macrolab.experiment.Format;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Operator;
import macrolab.language.text.SourceException;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Token;
import macrolab.language.text.Tokens;

/** Reads arithmetic, with Dynare's order of operations: −2^2 is −4, 2^−1*4 is 2, and 2^−3^2 is 2^−9. */
final class FormulaParser {
    /** The binary operators, from the loosest to the tightest. Powers have rules of their own. */
    private static final List<List<String>> LEVELS =
            List.of(List.of("==", "!=", "~="), List.of("<", ">", "<=", ">="), List.of("+", "-"), List.of("*", "/"));

    /** Where a formula stands, which decides what its names mean. */
    interface Context {
        /** The meaning of a name that has just been taken; it may take what follows. Empty if it calls a function. */
        Optional<Expression> named(Token name, FormulaParser parser);

        /** Whether a^b^c is (a^b)^c, as in MATLAB. Dynare refuses it. */
        default boolean chainsPowers() {
            return false;
        }
    }

    private final Tokens tokens;
    private final Context context;

    FormulaParser(Tokens tokens, Context context) {
        this.tokens = tokens;
        this.context = context;
    }

    Tokens tokens() {
        return tokens;
    }

    Expression formula() {
        return tokens.nested(() -> binary(0));
    }

    /** A number, a name or a formula in brackets, with any sign: one of a list that spaces may part. */
    Expression item() {
        if (tokens.accept("-")) {
            return call(Operator.NEGATE, primary(), Expression.Constant.ZERO);
        }
        tokens.accept("+");
        return primary();
    }

    /** A whole number with any sign, as in a lead or a period. */
    int whole(SourceLimit limit) {
        int sign = tokens.accept("-") ? -1 : 1;
        tokens.accept("+");
        Token token = tokens.take();
        if (token.kind() != Token.Kind.NUMBER || token.number() != Math.rint(token.number())) {
            throw token.fault("A whole number of periods should stand here, in place of " + token.quoted() + ".");
        }
        limit.check(token.number(), token.span());
        return sign * (int) token.number();
    }

    /** One formula in brackets. */
    Expression bracketed() {
        tokens.expect("(");
        Expression inside = formula();
        tokens.expect(")");
        return inside;
    }

    private Expression binary(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        Expression left = binary(level + 1);
        while (LEVELS.get(level).stream().anyMatch(tokens::at)) {
            Operator operator = Operator.spelt(tokens.take().text()).orElseThrow();
            left = call(operator, left, binary(level + 1));
        }
        return left;
    }

    private Expression signed() {
        if (tokens.accept("-")) {
            return call(Operator.NEGATE, tokens.nested(this::signed), Expression.Constant.ZERO);
        }
        return tokens.accept("+") ? tokens.nested(this::signed) : power();
    }

    private Expression power() {
        Expression base = primary();
        while (tokens.accept("^")) {
            boolean hasSign = tokens.at("-") || tokens.at("+");
            base = call(Operator.POWER, base, hasSign && !context.chainsPowers() ? signed() : item());
            if (tokens.at("^") && !context.chainsPowers()) {
                throw tokens.peek().fault("a^b^c can be read in two ways. Write (a^b)^c or a^(b^c).");
            }
        }
        return base;
    }

    private Expression primary() {
        if (tokens.at("(")) {
            return bracketed();
        }
        Token token = tokens.peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return new Expression.Constant(tokens.take().number());
        } else if (token.isName()) {
            return context.named(tokens.take(), this).orElseGet(() -> function(token));
        } else if (token.is("[") || token.is("{") || token.kind() == Token.Kind.STRING) {
            throw new BeyondArithmetic(token.span(), token.kind() == Token.Kind.STRING ? "a text" : "a matrix");
        }
        token.refuseIfASlip();
        throw token.fault("A number, a name or “(” should stand here, in place of " + token.quoted() + ".");
    }

    private Expression function(Token name) {
        Operator operator = Operator.spelt(name.is("logncdf") ? "normcdf" : name.keyword())
                .orElseThrow(() -> new BeyondArithmetic(name.span(), name.text() + "(…)"));
        List<Expression> arguments = new ArrayList<>();
        tokens.expect("(");
        do {
            arguments.add(formula());
        } while (tokens.accept(","));
        tokens.expect(")");
        if (name.is("logncdf")) {
            arguments.set(0, call(Operator.LOG, arguments.get(0), Expression.Constant.ZERO));
        }
        if (arguments.size() == 3 && operator.spelling().startsWith("norm")) {
            return normal(operator, arguments.get(0), arguments.get(1), arguments.get(2));
        } else if (arguments.size() != operator.arguments()) {
            throw name.fault(name.text() + " takes " + Format.plural(operator.arguments(), "argument") + ".");
        }
        return call(operator, arguments.get(0), arguments.size() == 2 ? arguments.get(1) : Expression.Constant.ZERO);
    }

    /** A normal distribution with a mean and a standard deviation, in terms of the standard one. */
    private Expression normal(Operator operator, Expression x, Expression mean, Expression deviation) {
        if (operator == Operator.NORMINV) {
            return call(Operator.PLUS, mean, call(Operator.TIMES, deviation, Expression.call(operator, x)));
        }
        Expression standard =
                Expression.call(operator, call(Operator.DIVIDE, call(Operator.MINUS, x, mean), deviation));
        if (operator == Operator.NORMCDF) {
            return standard;
        } else if (deviation.depth() > SourceLimit.NESTING.most() / 10) {
            // It is used twice, so a nest of these would double at each level.
            throw new SourceException(tokens.last(), "Give this standard deviation a name of its own.");
        }
        return call(Operator.DIVIDE, standard, deviation);
    }

    private Expression call(Operator operator, Expression first, Expression second) {
        Expression call = Expression.call(operator, first, second);
        SourceLimit.OPERATIONS_IN_A_ROW.check(call.depth(), tokens.last());
        return call;
    }
}
