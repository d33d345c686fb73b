package macrolab.accounts.sources;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import macrolab.experiment.BadInputException;
import macrolab.files.DataFile;
import macrolab.files.Records;
import macrolab.files.series.DatedTable;
import macrolab.files.series.Series;
import org.apache.commons.lang3.StringUtils;

/** Year-end stocks from the Federal Reserve's Financial Accounts, Z.1, in millions. */
public record FinancialAccounts(String note, Map<String, NavigableMap<Integer, Double>> stocks) {
    /** Which series make each sector's holdings. */
    public static final List<Row> ROWS = new DataFile("us/sector-series.csv", true)
            .parse(List.of("sector", "side", "instrument", "series"), List.of(), Records::rows).stream()
                    .map(Row::of)
                    .toList();

    public static final List<String> SECTORS =
            ROWS.stream().map(Row::sector).distinct().toList();

    /** The accounts' own GDP, for years after the built-in GNP. */
    public static final String GDP = "FA086902005";

    private static final Pattern CODE = Pattern.compile("(?i)(?:BOGZ1)?(F[ALRUVCG]|L[MA]|PC)(\\d{9})(?:\\.?[AQ])?");
    private static final Set<String> WANTED = ROWS.stream()
            .flatMap(row -> row.codes().stream())
            .map(FinancialAccounts::key)
            .collect(Collectors.toSet());

    /**
     * A sum of series, of which those that start with a minus are subtracted.
     *
     * @param recent whether older releases lack it, having no such holding
     */
    public record Row(String sector, String side, String instrument, List<String> codes, boolean recent) {
        private static Row of(Records.Row row) {
            List<String> codes = List.of(row.text("series").replace("?", "").split(" ", -1));
            return new Row(
                    row.text("sector"),
                    row.text("side"),
                    row.text("instrument"),
                    codes,
                    row.text("series").endsWith("?"));
        }
    }

    /** All the files together; where two have a series, the first's is used. */
    public static FinancialAccounts of(List<DataFile> files) {
        Map<String, NavigableMap<Integer, Double>> stocks = new HashMap<>();
        Set<String> credits = new LinkedHashSet<>();
        for (DataFile file : files) {
            Download download = Download.of(file);
            if (!download.published(Kind.BALANCE_SHEETS)) {
                throw new BadInputException("Only files of the Financial Accounts can be read together.")
                        .in(file.name());
            }
            download.stocks.forEach(
                    (key, values) -> values.forEach(stocks.computeIfAbsent(key, any -> new TreeMap<>())::putIfAbsent));
            credits.add(download.credit());
        }
        return new FinancialAccounts(String.join(" ", credits), stocks);
    }

    /** Those that a release of this age has. */
    public List<Row> rows() {
        return ROWS.stream()
                .filter(row -> !row.recent() || !series(row.codes().get(0)).isEmpty())
                .toList();
    }

    /** Empty if the files lack it. */
    public NavigableMap<Integer, Double> series(String code) {
        return stocks.getOrDefault(key(code), Collections.emptyNavigableMap());
    }

    static boolean isCode(String name) {
        return CODE.matcher(name).matches();
    }

    /** Levels only: a flow or a ratio has the same digits under another prefix, or ends in 6. Market values come before book values. */
    static void collect(DatedTable table, Map<String, NavigableMap<Integer, Double>> stocks) {
        for (int column : table.columns()) {
            Matcher code = CODE.matcher(table.name(column).toUpperCase(Locale.ROOT));
            String name = code.matches() ? code.group(1) + code.group(2) : "";
            boolean level = name.matches("(FL|LM)\\d{8}[^6]") && WANTED.contains(key(name));
            if (level || name.equals(GDP)) {
                double millions = table.stated("Multiplier:", column).orElse(1e6) / 1e6;
                NavigableMap<Integer, Double> known = stocks.computeIfAbsent(key(name), any -> new TreeMap<>());
                Series series = table.series(column);
                (level ? series.yearEnds() : series.annualMeans())
                        .forEach((year, value) -> known.merge(
                                year, millions * value, (earlier, later) -> name.startsWith("LM") ? later : earlier));
            }
        }
    }

    /** Sector and instrument. The prefix and the last digit say how a series is valued and made, and change between releases. */
    private static String key(String code) {
        return StringUtils.left(code.replaceAll("\\D", ""), 8);
    }
}
