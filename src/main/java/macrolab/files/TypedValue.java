package macrolab.files;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import org.apache.commons.lang3.StringUtils;

/** A single value as people type it: "4.5", "4,5", "4.5%", "−2", "2.7/247", or a word. */
public final class TypedValue {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,4})?");

    /** Both a decimal comma and a thousands separator fit this. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    /** Most cells of a large file, which need no tidying. */
    private static final Pattern PLAIN = Pattern.compile("-?\\d*\\.?\\d*");

    private static final int LENGTH_LIMIT = 100;

    private TypedValue() {}

    /** Text that is not one clear number comes back as a word, for validation to accept or refuse. */
    public static Value parse(String text, Parameter parameter) {
        String word = text.strip();
        String lower = word.toLowerCase(Locale.ROOT);
        if (parameter.shape() instanceof Shape.OrAutomatic
                && List.of("", "auto", "automatic", "null").contains(lower)) {
            return Value.automatic();
        }
        if (parameter.shape() instanceof Shape.Yearly path) {
            return periods(word, path.replaces().percent());
        } else if (parameter.shape() instanceof Shape.ByPeriod) {
            return periods(word, false);
        }
        return single(word, parameter.percent());
    }

    private static Value single(String word, boolean percent) {
        String compact = compact(word);
        if (ambiguous(compact)) {
            return Value.of(word);
        }
        OptionalDouble number = number(compact, percent);
        return number.isPresent() ? Value.of(number.getAsDouble()) : Value.of(word);
    }

    /** Entries are set apart by spaces, semicolons or commas. A lone comma between digits is a decimal comma. */
    private static Value periods(String text, boolean percent) {
        String bare = StringUtils.strip(compact(text), "[] ");
        String separator = bare.matches("[^ ;]*,[^ ;]*,[^ ;]*|[^ ;]*\\.[^ ;]*") ? "," : ", |[; ]";
        return new Value.Array(Arrays.stream(bare.split(separator, -1))
                .filter(item -> !item.isEmpty())
                .map(item -> single(item.strip(), percent))
                .toList());
    }

    /**
     * A number that is not a parameter's value.
     *
     * @param what names it at the start of a message
     * @throws BadInputException if the text is not one clear number
     */
    public static double number(String text, String what, String unit) {
        String compact = compact(text);
        OptionalDouble number = ambiguous(compact) ? OptionalDouble.empty() : number(compact, unit.startsWith("%"));
        return number.orElseThrow(() ->
                new BadInputException(what + " is \"" + Format.brief(text) + "\"; it must be a number, such as 1.5."));
    }

    static boolean ambiguous(String compact) {
        return AMBIGUOUS.matcher(compact.replace("%", "")).matches();
    }

    /** Without spaces at the ends or around signs, and with every kind of minus made plain. */
    static String compact(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        String narrow = StringUtils.replaceChars(text, "０１２３４５６７８９．，－＋％", "0123456789.,-+%");
        return narrow.replaceAll("[\\u2212\\u2012-\\u2014]", "-")
                .replaceAll("[\\p{Z}\\s\\u200B\\uFEFF]+", " ")
                .strip()
                .replaceAll(" ?([%/]) ?", "$1")
                // With a decimal mark of another kind after them, thousands separators are not in doubt.
                .replaceFirst("^([+-]?[1-9]\\d{0,2})([., '])(\\d{3})(?!\\2)[.,](\\d+)$", "$1$3.$4");
    }

    /**
     * A comma is a decimal comma here.
     *
     * @param inPercent whether the unit is percent already; if not, "5%" is 0.05
     */
    static OptionalDouble number(String compact, boolean inPercent) {
        boolean percentSign = compact.endsWith("%");
        String[] parts = (percentSign ? compact.substring(0, compact.length() - 1) : compact).split("/", -1);
        if (compact.length() > LENGTH_LIMIT
                || parts.length > 2
                || !Arrays.stream(parts).allMatch(NUMBER.asMatchPredicate())) {
            return OptionalDouble.empty();
        }
        // In decimal, so that 95.93% is exactly the 0.9593 that a file would hold.
        double number = new BigDecimal(parts[0].replace(',', '.'))
                .movePointLeft(percentSign && !inPercent ? 2 : 0)
                .doubleValue();
        return OptionalDouble.of(parts.length == 2 ? number / Double.parseDouble(parts[1].replace(',', '.')) : number);
    }
}
