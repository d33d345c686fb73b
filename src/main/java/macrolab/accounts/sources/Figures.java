package macrolab.accounts.sources;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import macrolab.experiment.Format;
import macrolab.files.cells.Grid;
import macrolab.files.cells.Line;
import org.apache.commons.lang3.StringUtils;

/** Reads the numbers of a published table, whose decimal mark is the same throughout. */
final class Figures {
    private static final Pattern GAP = Pattern.compile("(?i)|\\.+|…+|-+|\\(?(n[/.]?a\\.?|nd|nc|d)\\)?|#n/a|nan|null");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([, '’]\\d{3})+(\\.\\d+)?");
    private static final Pattern SURE_COMMA = Pattern.compile("[-−(]?([\\d. ]*,(\\d{1,2}|\\d{4,})|0,\\d+)[ %)]*");
    private static final Pattern SURE_POINT = Pattern.compile("[-−(]?([\\d, ]*\\.(\\d{1,2}|\\d{4,})|0\\.\\d+)[ %)]*");

    private final boolean decimalCommas;

    /** The figures start in a column of some lines. */
    Figures(Grid grid, List<Line> lines, int from) {
        Predicate<Pattern> seen = mark -> lines.stream()
                .limit(1000)
                .flatMap(line -> line.cells().stream().skip(from).limit(100))
                .anyMatch(mark.asMatchPredicate());
        Pattern anyComma = Pattern.compile(".*\\d,\\d{3}");
        decimalCommas =
                !seen.test(SURE_POINT) && (seen.test(SURE_COMMA) || (grid.decimalCommas() && seen.test(anyComma)));
    }

    static boolean isGap(String text) {
        return GAP.matcher(text).matches();
    }

    /** NaN for a gap. A negative number may be in brackets, and a rate may have its percent sign. */
    double at(Line line, int column) {
        String text = line.cell(column);
        if (decimalCommas || !PLAIN.matcher(text).matches()) {
            text = StringUtils.replaceChars(line.text(column), "−–—", "---");
            if (isGap(text)) {
                return Double.NaN;
            }
            text = text.replaceAll(" ?%$|\\$ ?", "").replaceFirst("^\\((.*)\\)$", "-$1");
            text = decimalCommas ? StringUtils.replaceChars(text, ".,", ",.") : text;
            text = GROUPED.matcher(text).matches() ? text.replaceAll("[, '’]", "") : text;
        }
        if (text.length() > 40 || !PLAIN.matcher(text).matches()) {
            throw line.fault("has \"" + Format.brief(line.cell(column)) + "\" where a number is needed.");
        }
        return Double.parseDouble(text);
    }
}
