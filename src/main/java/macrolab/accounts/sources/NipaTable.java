package macrolab.accounts.sources;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * One table of the national accounts, by year.
 *
 * @param number such as "3.10", which is not "3.1"; empty for series that come without their table
 */
public record NipaTable(String number, List<Entry> entries) {
    private static final Pattern CODE =
            Pattern.compile("(?=.*\\d|CON|TRP)([A-Z]{2}\\d{6}|[A-Z][A-Z0-9]{5})\\d?|D[A-Z]{3}RC\\d?");

    /** A line. Its code and its description may be empty. */
    public record Entry(int line, String code, String description, Map<Integer, Double> values) {
        String words() {
            return NipaTable.words(description);
        }
    }

    /** As "NIPA Table 3.4U." is table 3.4. */
    public static String number(String written) {
        return written.toLowerCase(Locale.ROOT).replace(',', '.').replaceAll("^(nipa )?(table )?|(?<=\\d)u?\\.?$", "");
    }

    /** Empty unless it is a series code. Workbooks up to 2017 add a digit to each. */
    static String code(String written) {
        Matcher code = CODE.matcher(written);
        return code.matches() ? Objects.requireNonNullElse(code.group(1), StringUtils.left(written, 6)) : "";
    }

    /** Its letters alone, without the marks of footnotes. */
    static String words(String description) {
        return description.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }

    boolean covers(int year) {
        return entries.stream().anyMatch(entry -> entry.values().containsKey(year));
    }

    boolean labelled() {
        return entries.stream().anyMatch(entry -> !(entry.code() + entry.description()).isEmpty());
    }

    Optional<Entry> coded(List<String> codes) {
        return entries.stream().filter(entry -> codes.contains(entry.code())).findFirst();
    }

    Optional<Entry> numbered(int line) {
        return entries.stream().filter(entry -> entry.line() == line).findFirst();
    }

    /**
     * The line with the path's last description that follows those with its earlier ones.
     *
     * @param parts the descriptions that start a new part of the table, such as "federal"
     */
    Optional<Entry> described(List<String> path, Set<String> parts) {
        int step = 0;
        for (Entry entry : path.isEmpty() ? List.<Entry>of() : entries) {
            String words = entry.words();
            if (words.equals(words(path.get(step)))) {
                if (++step == path.size()) {
                    return Optional.of(entry);
                }
            } else if (step > 0 && parts.contains(words)) {
                break;
            }
        }
        return Optional.empty();
    }
}
