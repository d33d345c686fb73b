package macrolab.language.expressions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import macrolab.language.text.Span;

/** A formula. Parts may be shared, so expressions are compared by identity and never walked by equals or hashCode. */
public sealed interface Expression {

    /** The longest chain of operations in it. */
    default int depth() {
        return 0;
    }

    /** A number as written. */
    record Constant(double value) implements Expression {
        public static final Constant ZERO = new Constant(0);
    }

    /**
     * A variable, a shock, a parameter or a helper of the calibration.
     *
     * @param lead periods ahead; negative for a lag
     */
    record Name(String name, int lead, Span span) implements Expression {}

    /** An operator or a function on one argument or two; with one, the second is zero. */
    record Call(Operator operator, Expression first, Expression second, int depth) implements Expression {}

    /** A use of a # definition. */
    record Local(String name, Expression definition, int depth) implements Expression {}

    /** STEADY_STATE(argument). */
    record Steady(Expression argument, int depth) implements Expression {}

    /** The argument with all its dates moved. */
    record Shifted(Expression argument, int lead, int depth) implements Expression {}

    static Expression call(Operator operator, Expression first, Expression second) {
        return new Call(operator, first, second, 1 + Math.max(first.depth(), second.depth()));
    }

    static Expression call(Operator operator, Expression argument) {
        return call(operator, argument, Constant.ZERO);
    }

    /** The value of a formula of the calibration, which has no dates. Equations are run as a {@link Tape}. */
    default double value(ToDoubleFunction<String> named) {
        if (this instanceof Constant constant) {
            return constant.value();
        } else if (this instanceof Name name) {
            return named.applyAsDouble(name.name());
        } else if (this instanceof Call call) {
            return call.operator()
                    .value(call.first().value(named), call.second().value(named));
        }
        throw new IllegalStateException("Only equations have dates and # definitions");
    }

    /** The names in a formula of the calibration, in order. */
    default List<Name> names() {
        List<Name> names = new ArrayList<>();
        Deque<Expression> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Expression part = waiting.pop();
            if (part instanceof Name name) {
                names.add(name);
            } else if (part instanceof Call call) {
                waiting.push(call.second());
                waiting.push(call.first());
            }
        }
        return names;
    }
}
