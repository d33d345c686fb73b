package macrolab.language.contents;

import java.util.List;
import macrolab.language.expressions.Expression;
import macrolab.language.text.Span;

/** One statement of the calibration. The statements run once, in the file's order. */
public sealed interface Step {
    /** The formula that it works out; zero if it has none. */
    default Expression value() {
        return Expression.Constant.ZERO;
    }

    /** The names in its formula. */
    default List<String> reads() {
        return value().names().stream().map(Expression.Name::name).toList();
    }

    /** Gives a parameter or a helper a value. */
    record Assign(String name, Expression value, Span span) implements Step {}

    /** The start of a block of {@link Level}s. */
    record Open(Block block) implements Step {}

    /** The blocks that give variables and shocks their levels. */
    enum Block {
        INITVAL,
        ENDVAL,
        HISTVAL
    }

    /**
     * The level of a variable or a shock.
     *
     * @param period in histval, 0 or earlier
     */
    record Level(Block block, String name, int period, Expression value, Span span) implements Step {}

    /** What a {@link Moment} gives. */
    enum Statistic {
        STANDARD_DEVIATION,
        COVARIANCE,
        CORRELATION
    }

    /** Of one shock, if the two are the same. */
    record Moment(Statistic statistic, String shock, String other, Expression value, Span span) implements Step {}

    /** A shock's value from one period through another, counted from 1. */
    record Dated(String shock, int first, int last, Expression value, Span span) implements Step {}

    /** shocks(overwrite). */
    record ForgetShocks() implements Step {}

    /** The steady command, which puts the steady state in place of the latest levels. */
    record Steady() implements Step {}
}
