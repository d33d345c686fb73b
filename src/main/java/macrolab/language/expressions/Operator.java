package macrolab.language.expressions;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;

/** The operators and functions, each with its derivatives. At a kink the slope is the one that Dynare takes. */
public enum Operator {
    PLUS("+", 2),
    MINUS("-", 2),
    TIMES("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    NEGATE("-", 1),
    LESS("<", 2),
    GREATER(">", 2),
    AT_MOST("<=", 2),
    AT_LEAST(">=", 2),
    EQUAL("==", 2),
    UNEQUAL("!=", 2),
    MAX("max", 2),
    MIN("min", 2),
    EXP("exp", 1),
    LOG("log", 1),
    LOG10("log10", 1),
    SQRT("sqrt", 1),
    CBRT("cbrt", 1),
    ABS("abs", 1),
    SIGN("sign", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    ASIN("asin", 1),
    ACOS("acos", 1),
    ATAN("atan", 1),
    SINH("sinh", 1),
    COSH("cosh", 1),
    TANH("tanh", 1),
    ERF("erf", 1),
    ERFC("erfc", 1),
    NORMCDF("normcdf", 1),
    NORMPDF("normpdf", 1),
    NORMINV("norminv", 1),
    FLOOR("floor", 1),
    CEIL("ceil", 1),
    ROUND("round", 1);

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    private final String spelling;
    private final int arguments;

    Operator(String spelling, int arguments) {
        this.spelling = spelling;
        this.arguments = arguments;
    }

    /** The function of a name in lower case, or the binary operator of a sign. */
    public static Optional<Operator> spelt(String spelling) {
        String usual = switch (spelling) {
            case "ln" -> "log";
            case "~=" -> "!=";
            default -> spelling;
        };
        return Arrays.stream(values())
                .filter(operator -> operator.spelling.equals(usual))
                .findFirst();
    }

    public String spelling() {
        return spelling;
    }

    public int arguments() {
        return arguments;
    }

    /** Whether its slope or its value jumps somewhere, which a first-order solution cannot see. */
    public boolean kinked() {
        return switch (this) {
            case MAX, MIN, ABS, SIGN, LESS, GREATER, AT_MOST, AT_LEAST -> true;
            default -> false;
        };
    }

    public double value(double a, double b) {
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case NEGATE -> -a;
            case LESS -> a < b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case AT_LEAST -> a >= b ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case UNEQUAL -> a != b ? 1 : 0;
            case MAX -> Math.max(a, b);
            case MIN -> Math.min(a, b);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SQRT -> Math.sqrt(a);
            case CBRT -> Math.cbrt(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ERF -> Erf.erf(a);
            case ERFC -> Erf.erfc(a);
            case NORMCDF -> Erf.erfc(-a / ROOT_TWO) / 2;
            case NORMPDF -> normalDensity(a);
            case NORMINV -> ROOT_TWO * Erf.erfInv(2 * a - 1);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case ROUND -> Math.signum(a) * Math.floor(Math.abs(a) + 0.5);
        };
    }

    /** The derivative in the first argument, given the value. */
    double slopeInFirst(double a, double b, double value) {
        return switch (this) {
            case PLUS, MINUS -> 1;
            case TIMES -> b;
            case DIVIDE -> 1 / b;
            case POWER -> b == 0 ? 0 : a == 0 ? b * Math.pow(a, b - 1) : b * value / a;
            case NEGATE -> -1;
            case LESS, GREATER, AT_MOST, AT_LEAST, EQUAL, UNEQUAL, SIGN, FLOOR, CEIL, ROUND -> 0;
            case MAX -> a > b ? 1 : 0;
            case MIN -> a < b ? 1 : 0;
            case EXP -> value;
            case LOG -> 1 / a;
            case LOG10 -> 1 / (a * Math.log(10));
            case SQRT -> 1 / (2 * value);
            case CBRT -> 1 / (3 * value * value);
            case ABS -> Math.signum(a);
            case SIN -> Math.cos(a);
            case COS -> -Math.sin(a);
            case TAN -> 1 + value * value;
            case ASIN -> 1 / Math.sqrt(1 - a * a);
            case ACOS -> -1 / Math.sqrt(1 - a * a);
            case ATAN -> 1 / (1 + a * a);
            case SINH -> Math.cosh(a);
            case COSH -> Math.sinh(a);
            case TANH -> 1 - value * value;
            case ERF -> 2 * Math.exp(-a * a) / ROOT_PI;
            case ERFC -> -2 * Math.exp(-a * a) / ROOT_PI;
            case NORMCDF -> normalDensity(a);
            case NORMPDF -> -a * value;
            case NORMINV -> 1 / normalDensity(value);
        };
    }

    /** The derivative in the second argument, given the value. */
    double slopeInSecond(double a, double b, double value) {
        return switch (this) {
            case PLUS -> 1;
            case MINUS -> -1;
            case TIMES -> a;
            case DIVIDE -> -value / b;
            case POWER -> value == 0 ? 0 : value * Math.log(a);
            case MAX -> a > b ? 0 : 1;
            case MIN -> a < b ? 0 : 1;
            default -> 0;
        };
    }

    private static double normalDensity(double x) {
        return Math.exp(-x * x / 2) / (ROOT_TWO * ROOT_PI);
    }
}
