package macrolab.language.expressions;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import macrolab.experiment.Format;

/** Writes an expression in LaTeX, with the brackets that it needs and no more. */
public final class Typeset {
    /** How tightly a formula holds together. */
    private enum Grip {
        COMPARISON,
        SUM,
        PRODUCT,
        POWER,
        ATOM
    }

    private record Piece(String latex, Grip grip) {
        String atLeast(Grip needed) {
            return grip.compareTo(needed) >= 0 ? latex : "\\left(" + latex + "\\right)";
        }
    }

    private final UnaryOperator<String> symbol;
    private final Predicate<String> dated;

    /**
     * @param symbol the LaTeX of a name
     * @param dated whether a name takes a time subscript
     */
    public Typeset(UnaryOperator<String> symbol, Predicate<String> dated) {
        this.symbol = symbol;
        this.dated = dated;
    }

    public String latex(Expression expression) {
        return piece(expression, false).latex();
    }

    /** The terms of a sum, each but the first with its sign, so that a long one can be broken into lines. */
    public List<String> terms(Expression expression) {
        Deque<String> terms = new ArrayDeque<>();
        Expression rest = expression;
        while (rest instanceof Expression.Call call
                && (call.operator() == Operator.PLUS || call.operator() == Operator.MINUS)
                && !isDifference(call)) {
            Piece term = piece(call.second(), false);
            terms.push(
                    call.operator() == Operator.PLUS ? " + " + term(term, Grip.SUM) : " - " + term(term, Grip.PRODUCT));
            rest = call.first();
        }
        terms.push(terms.isEmpty() ? latex(rest) : piece(rest, false).atLeast(Grip.SUM));
        return List.copyOf(terms);
    }

    /** Only diff moves a date by nothing. */
    private static boolean isDifference(Expression.Call call) {
        return call.first() instanceof Expression.Shifted now && now.lead() == 0;
    }

    private Piece piece(Expression expression, boolean steady) {
        if (expression instanceof Expression.Call call) {
            return call(call, steady);
        } else if (expression instanceof Expression.Name name) {
            return new Piece(name(name, steady), Grip.ATOM);
        } else if (expression instanceof Expression.Local local) {
            return new Piece("{" + symbol.apply(local.name()) + "}", Grip.ATOM);
        } else if (expression instanceof Expression.Steady inside) {
            return piece(inside.argument(), true);
        } else if (expression instanceof Expression.Shifted shifted) {
            String argument = piece(shifted.argument(), steady).latex();
            return new Piece("\\left[" + argument + "\\right]" + subscript(shifted.lead()), Grip.ATOM);
        }
        String[] parts =
                Format.exact(((Expression.Constant) expression).value()).split("e", -1);
        return parts.length == 1
                ? new Piece(parts[0], Grip.ATOM)
                : new Piece(parts[0] + "\\cdot 10^{" + parts[1] + "}", Grip.PRODUCT);
    }

    private String name(Expression.Name name, boolean steady) {
        String written = symbol.apply(name.name());
        // Braces keep a symbol's own subscript apart from the date; a plain one needs none.
        String whole = written.contains("_") ? "{" + written + "}" : written;
        if (!dated.test(name.name())) {
            return whole + " ";
        }
        return steady ? "\\overline{" + written + "}" : whole + subscript(name.lead());
    }

    private static String subscript(int lead) {
        return "_{t" + (lead > 0 ? "+" : "") + (lead == 0 ? "" : lead) + "}";
    }

    private Piece call(Expression.Call call, boolean steady) {
        if (isDifference(call) && call.first() instanceof Expression.Shifted now) {
            return new Piece("\\Delta " + piece(now.argument(), steady).atLeast(Grip.ATOM), Grip.POWER);
        }
        Piece a = piece(call.first(), steady);
        Piece b = piece(call.second(), steady);
        return switch (call.operator()) {
            case PLUS -> new Piece(a.atLeast(Grip.SUM) + " + " + term(b, Grip.SUM), Grip.SUM);
            case MINUS -> new Piece(a.atLeast(Grip.SUM) + " - " + term(b, Grip.PRODUCT), Grip.SUM);
            case NEGATE -> new Piece("-" + term(a, Grip.PRODUCT), Grip.PRODUCT);
            case TIMES -> product(a, b);
            case DIVIDE -> new Piece("\\frac{" + a.latex() + "}{" + b.latex() + "}", Grip.POWER);
            case POWER -> new Piece(base(a) + "^{" + b.latex() + "}", Grip.POWER);
            case LESS, GREATER -> comparison(a, call.operator().spelling(), b);
            case AT_MOST -> comparison(a, "\\le", b);
            case AT_LEAST -> comparison(a, "\\ge", b);
            case EQUAL -> comparison(a, "=", b);
            case UNEQUAL -> comparison(a, "\\ne", b);
            case SQRT -> new Piece("\\sqrt{" + a.latex() + "}", Grip.POWER);
            case ABS -> new Piece("\\left|" + a.latex() + "\\right|", Grip.ATOM);
            case MAX, MIN -> function(call.operator(), a.latex() + ",\\," + b.latex());
            default -> function(call.operator(), a.latex());
        };
    }

    /** A symbol may have a superscript of its own. */
    private static String base(Piece piece) {
        String latex = piece.atLeast(Grip.ATOM);
        return latex.contains("^") || latex.contains("'") ? "{" + latex + "}" : latex;
    }

    /** A term after a sign keeps its own minus in brackets. */
    private static String term(Piece piece, Grip needed) {
        return piece.atLeast(piece.latex().startsWith("-") ? Grip.ATOM : needed);
    }

    private static Piece product(Piece a, Piece b) {
        String second = term(b, Grip.PRODUCT);
        boolean runTogether = Character.isDigit(second.charAt(0)) || second.startsWith("\\frac");
        return new Piece(a.atLeast(Grip.PRODUCT) + (runTogether ? " \\cdot " : "\\,") + second, Grip.PRODUCT);
    }

    private static Piece comparison(Piece a, String sign, Piece b) {
        return new Piece(a.atLeast(Grip.SUM) + " " + sign + " " + b.atLeast(Grip.SUM), Grip.COMPARISON);
    }

    private static Piece function(Operator operator, String arguments) {
        return new Piece("\\mathrm{" + operator.spelling() + "}\\left(" + arguments + "\\right)", Grip.POWER);
    }
}
