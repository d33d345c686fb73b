package macrolab.files.cells;

import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The mark between the whole part of a table's numbers and the rest. It is the same throughout a file. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** The file does not tell. */
    UNCLEAR;

    private static final Pattern SURE_COMMA = Pattern.compile(
            "[-−(]?([\\d. ]*,(\\d{1,2}|\\d{4,})|0,\\d+|\\d{1,3}(\\.\\d{3}){2,}|\\d{1,3}\\.\\d{3},\\d+)[ %)]*");
    private static final Pattern SURE_POINT = Pattern.compile(
            "[-−(]?([\\d, ]*\\.(\\d{1,2}|\\d{4,})|0\\.\\d+|\\d{1,3}(,\\d{3}){2,}|\\d{1,3},\\d{3}\\.\\d+)[ %)]*");
    private static final Pattern THREE_AFTER_A_COMMA = Pattern.compile("[-−(]?\\d+,\\d{3}[ %)]*");
    private static final Pattern THREE_AFTER_A_POINT = Pattern.compile("[-−(]?[1-9]\\d{0,2}\\.\\d{3}\\)?");
    private static final Pattern HUNDREDS = Pattern.compile("[-−(]?[1-9]\\d\\d\\)?");
    private static final Pattern TENS = Pattern.compile("[-−(]?[1-9]\\d\\)?");

    /**
     * Settles it from all of a table's figures. Semicolons between cells suggest a decimal comma, so there 1.006 beside a
     * bare 909 is a thousand and six.
     */
    public static DecimalMark of(Supplier<Stream<String>> figures, boolean semicolons) {
        Predicate<Pattern> seen = form -> figures.get().anyMatch(form.asMatchPredicate());
        if (seen.test(SURE_POINT)) {
            return POINT;
        } else if (seen.test(SURE_COMMA) || (semicolons && seen.test(THREE_AFTER_A_COMMA))) {
            return COMMA;
        } else if (semicolons && seen.test(THREE_AFTER_A_POINT)) {
            return seen.test(HUNDREDS) ? COMMA : seen.test(TENS) ? UNCLEAR : POINT;
        }
        return POINT;
    }

    /** Whether a figure would be a thousand times larger with a decimal comma. */
    public static boolean groupedByPoints(String figure) {
        return figure.matches("[-−(]?[1-9]\\d{0,2}(\\.\\d{3})+\\)?");
    }
}
