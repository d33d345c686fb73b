package macrolab.files.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** Splits text into cells. A line that starts with "#" outside quotation marks is a comment, and comes back blank. */
public final class CsvCells {
    private static final Pattern HINT = Pattern.compile("\\A\"?sep=(.)\"?[^\\n]*", Pattern.CASE_INSENSITIVE);
    private static final Pattern NOTE = Pattern.compile("(?m)\\A\\n?\"?#+ *(.*?)[\",;\\t]*$");
    private static final Pattern COMMENT_OR_QUOTED =
            Pattern.compile("(?m)^#(?![A-Z/0]+[!?]|N/A).*$|(?<![^,;|\\s])\"(?:[^\"]++|\"\")*+\"");
    private static final Pattern FOOTNOTES = Pattern.compile("(?ims)^\"?footnotes:\"?[,;\\t]*$.*");
    private static final int TELLING_LINES = 80;

    private CsvCells() {}

    /** The separator that a first line such as "sep=;" names. */
    public static Optional<Character> hint(String text) {
        Matcher hint = HINT.matcher(text);
        return hint.lookingAt() ? Optional.of(hint.group(1).charAt(0)) : Optional.empty();
    }

    /** The comment that the text starts with; otherwise empty. */
    public static String note(String text) {
        Matcher note = NOTE.matcher(HINT.matcher(text).replaceFirst(""));
        return note.lookingAt() ? note.group(1) : "";
    }

    /** The first lines that are neither blank nor comments, with only the letters of what is in quotation marks. */
    public static List<String> skeleton(String text) {
        return COMMENT_OR_QUOTED
                .matcher(HINT.matcher(StringUtils.left(text, 1 << 20)).replaceFirst(""))
                .replaceAll(found ->
                        found.group().startsWith("#") ? "" : found.group().replaceAll("[^\\p{L} ]", "_"))
                .lines()
                .filter(line -> !line.isBlank())
                .limit(TELLING_LINES)
                .toList();
    }

    /** With the separator that most lines have. A comma comes last, since it may be a decimal mark. */
    public static Grid grid(String whole, Limits limits) {
        // Footnotes are prose, whose quotation marks follow no rule.
        String text = FOOTNOTES.matcher(whole).replaceFirst("");
        List<String> start = skeleton(text);
        Predicate<Character> usual = mark ->
                2 * start.stream().filter(line -> line.indexOf(mark) >= 0).count() > start.size();
        char separator = hint(text)
                .or(() -> Stream.of('\t', ';', '|').filter(usual).findFirst())
                .orElse(',');
        return new Grid(
                "",
                note(text),
                lines(text, separator, text.startsWith("%SeriesCode") ? Limits.FLAT_FILE : limits),
                separator == ';',
                List.of());
    }

    public static List<Line> lines(String text, char separator, Limits limits) {
        limits.require(StringUtils.countMatches(text, '\n'), 0);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        String body = HINT.matcher(text).replaceFirst("");
        if (body.contains("#")) {
            body = COMMENT_OR_QUOTED
                    .matcher(body)
                    .replaceAll(found -> found.group().startsWith("#") ? "" : "$0");
        }
        List<Line> lines = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord row : parser) {
                limits.require(0, row.size());
                lines.add(new Line((int) row.getRecordNumber(), row.toList()));
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new BadInputException(
                    "Row " + (lines.size() + 1) + " cannot be split into cells: a quotation mark is out of place.", e);
        }
        return lines;
    }
}
