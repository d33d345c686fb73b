package macrolab.files.series;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.files.cells.DecimalMark;
import macrolab.files.cells.Grid;
import macrolab.files.cells.Line;
import org.apache.commons.lang3.StringUtils;

/** Reads the numbers of a published table, whose decimal mark is the same throughout. */
public final class Figures {
    private static final Pattern GAP = Pattern.compile(
            "(?i)|\\.+|…+|-+(\\(\\w+\\))?|:( ?@?[a-z]{1,3})?|x|\\(?(n[/.]?a\\.?|nd|nc|d)\\)?|#n/a|nan|null");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([, '’]\\d{3})+(\\.\\d+)?");

    /** A publisher's flag after a figure, such as "p" for provisional. */
    private static final Pattern FLAG =
            Pattern.compile("(?<=\\d)( [bdeprsu]{1,2}| ?\\([A-Za-z]{1,2}\\)| ?\\[[a-z]{1,4}]|\\*+|[prE])$");

    private final DecimalMark mark;

    /**
     * Settles the mark.
     *
     * @param columns of the lines that hold figures
     * @param told the user's answer, or unclear
     */
    public Figures(Grid grid, List<Line> lines, IntPredicate columns, DecimalMark told) {
        mark = told != DecimalMark.UNCLEAR
                ? told
                : DecimalMark.of(
                        () -> lines.stream()
                                .flatMap(line -> IntStream.range(
                                                0, Math.min(1000, line.cells().size()))
                                        .filter(columns)
                                        .mapToObj(line::cell)),
                        grid.decimalCommas());
    }

    public static boolean isGap(String text) {
        return GAP.matcher(text).matches();
    }

    /** Whether a cell is a number in some notation, as against a word or a gap. */
    static boolean resembles(String text) {
        return FLAG.matcher(text).replaceFirst("").matches("[-−–(+$]*[\\d.,'’ \u202F\u2009]*\\d([eE][-+]?\\d+)?[ %)]*");
    }

    /** How they were read, as a clause; empty if in the usual way. */
    Optional<String> remark() {
        return Optional.of("with decimal commas").filter(any -> mark == DecimalMark.COMMA);
    }

    /** NaN for a gap. A negative number may be in brackets, and a rate may have its percent sign. */
    public double at(Line line, int column) {
        String text = line.cell(column);
        if (mark == DecimalMark.UNCLEAR && DecimalMark.groupedByPoints(text)) {
            throw line.fault(
                    "has \"" + text + "\", which could be " + text + " or " + text.replace(".", "")
                            + ". Write it with one more decimal or without the point; for history, --decimal-mark point or comma says which.");
        } else if (mark == DecimalMark.COMMA || !PLAIN.matcher(text).matches()) {
            text = StringUtils.replaceChars(line.text(column), "−–—\u202F\u2009", "---  ");
            if (isGap(text)) {
                return Double.NaN;
            }
            text = FLAG.matcher(text)
                    .replaceFirst("")
                    .replaceAll(" ?%$|\\$ ?", "")
                    .replaceFirst("^\\((.*)\\)$", "-$1");
            text = mark == DecimalMark.COMMA ? StringUtils.replaceChars(text, ".,", ",.") : text;
            text = GROUPED.matcher(text).matches() ? text.replaceAll("[, '’]", "") : text;
        }
        if (text.length() > 40 || !PLAIN.matcher(text).matches()) {
            throw line.fault("has \"" + Format.brief(line.cell(column)) + "\" where a number is needed.");
        }
        return Double.parseDouble(text);
    }
}
