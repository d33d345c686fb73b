package macrolab.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Numbers as text, the same under every locale. */
public final class Format {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");

    private Format() {}

    /** With a fixed number of decimals, and never "-0.00". */
    public static String fixed(double number, int decimals) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        return new BigDecimal(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** Rounded to significant digits, without trailing zeros. */
    public static String significant(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        return tidy(BigDecimal.valueOf(number).round(new MathContext(digits, RoundingMode.HALF_UP)));
    }

    /** Text that reads back as the same number. */
    public static String exact(double number) {
        return Double.isFinite(number) ? tidy(BigDecimal.valueOf(number)) : Double.toString(number);
    }

    /** With a true minus sign, for reading and not for parsing. */
    public static String typeset(String number) {
        return number.replace('-', '−');
    }

    /** A whole number with thousands separated. */
    public static String count(double number) {
        return Math.abs(number) < 1e15 ? String.format(Locale.ROOT, "%,.0f", number) : significant(number, 2);
    }

    /** A share as a percentage that rounds to 0% or 100% only if it is that. */
    public static String share(double share) {
        double percent = 100 * share;
        if (percent > 1e-9 && percent < 1) {
            return significant(percent, 1) + "%";
        }
        if (percent > 99 && percent < 100 - 1e-7) {
            return percent > 99.9 ? "over 99.9%" : fixed(percent, 1) + "%";
        }
        return fixed(percent, 0) + "%";
    }

    /** "a", "a and b", "a, b and c". */
    public static String series(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** "a, b and 3 more", if there are more than so many. */
    public static String some(List<String> items, int most) {
        return items.size() <= most + 1
                ? series(items, "and")
                : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
    }

    /** "1 row", "2 rows". */
    public static String plural(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Text on one line, with a space for each character that cannot be drawn or put in XML. */
    public static String printable(String text) {
        return StringUtils.isAsciiPrintable(text)
                ? text
                : UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** Text cut to a length that fits in a message. */
    public static String brief(Object value) {
        return StringUtils.abbreviate(printable(value.toString()), "…", 60);
    }

    private static String tidy(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        double size = Math.abs(number.doubleValue());
        return size == 0 || (size >= 1e-6 && size < 1e12)
                ? stripped.toPlainString()
                : stripped.toString().replace("E+", "e").replace("E", "e");
    }

    /** A key with hyphens for its capitals, for the id of an exhibit. */
    public static String slug(String key) {
        return key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }
}
