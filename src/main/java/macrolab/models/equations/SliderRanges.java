package macrolab.models.equations;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import macrolab.language.contents.Annotations;
import macrolab.language.contents.Symbol;

/** Guesses which values of a parameter are worth dragging through, from its value and its names. */
final class SliderRanges {
    private static final Pattern SHARE = Pattern.compile(
            "(?i).*(rho|persist|share|discount|calvo|probab|deprec|habit|smoothing|index|stick|\\bc?bet+a?\\b|\\bc?al(ph|f)a).*");
    private static final Pattern RULE =
            Pattern.compile("(?i).*(taylor|feedback|reaction|respons|\\b(phi|psi|gam+a|c?r)_?(pi|inf|y|x)).*");

    /** A slider has between this many steps and ten times as many. */
    private static final int LEAST_STEPS = 50;

    private SliderRanges() {}

    /** Whether it seems to be a number that has a meaning only from 0 to 1. */
    static boolean share(Symbol symbol, double value) {
        return value >= 0 && value < 1 && SHARE.matcher(names(symbol)).matches();
    }

    static Annotations.Ends guess(Symbol symbol, double value) {
        boolean rule = RULE.matcher(names(symbol)).matches();
        if (value < 0) {
            return new Annotations.Ends(-roundUp(-2 * value), value > -1 && value < -0.2 ? 1 : 0);
        } else if (value > 0.95 && value < 1 && names(symbol).matches("(?i).*(bet|discount).*")) {
            return new Annotations.Ends(
                    1 - roundUp(3 * (1 - value)), Math.max(value, 1 - roundUp(3 * (1 - value)) / 100));
        } else if (value > 1 && value < 1.05) {
            // A gross rate.
            return new Annotations.Ends(1 - roundUp(value - 1), 1 + roundUp(3 * (value - 1)));
        } else if (value < 1 && (value == 0 || value >= 0.2) && (share(symbol, value) || !rule)) {
            return new Annotations.Ends(0, Math.max(value, 0.99));
        }
        return new Annotations.Ends(0, roundUp(Math.max(2 * value, rule && value >= 0.1 ? (value < 0.5 ? 1 : 3) : 0)));
    }

    static double step(Annotations.Ends ends) {
        return Double.parseDouble("1e" + (int) Math.floor(Math.log10((ends.high() - ends.low()) / LEAST_STEPS)));
    }

    /** To 1, 2, 3 or 5 times a power of ten. */
    static double roundUp(double number) {
        int exponent = (int) Math.floor(Math.log10(number));
        return IntStream.of(1, 2, 3, 5, 10)
                .mapToDouble(digit -> Double.parseDouble(digit + "e" + exponent))
                .filter(round -> round >= number * (1 - 1e-9))
                .findFirst()
                .orElse(number);
    }

    private static String names(Symbol symbol) {
        return symbol.name() + " " + symbol.longName();
    }
}
