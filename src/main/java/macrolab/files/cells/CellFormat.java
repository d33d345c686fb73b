package macrolab.files.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.regex.Pattern;
import macrolab.experiment.Format;
import org.jspecify.annotations.Nullable;

/** A workbook's number as the user sees it: a cell that shows 5% holds 0.05. */
final class CellFormat {
    /** Quoted text, an escaped character, a space as wide as a character, a fill, and a colour or a condition. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

    private static final Pattern DATE = Pattern.compile("(?i)d|yy|mm");

    private CellFormat() {}

    /** The format's id tells if it is built in, and then it may have no text. */
    static String shown(BigDecimal stored, int id, @Nullable String format, boolean from1904) {
        String marks = format == null || id == 0 ? "" : LITERALS.matcher(format).replaceAll("");
        // 27 to 36 and 50 to 58 are the dates of East Asian editions.
        if ((id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 50 && id <= 58)
                || DATE.matcher(marks).find()) {
            LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            return Line.DATE + origin.plusDays(stored.intValue());
        }
        BigDecimal number = stored.round(new MathContext(15)).stripTrailingZeros();
        return id == 9 || id == 10 || marks.contains("%")
                ? number.movePointRight(2).toPlainString() + "%"
                : Format.exact(number.doubleValue());
    }
}
