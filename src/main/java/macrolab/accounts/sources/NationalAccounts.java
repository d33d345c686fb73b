package macrolab.accounts.sources;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.files.DataFile;
import macrolab.files.Records;
import macrolab.files.series.Figures;

/**
 * The national accounts in some files. Where several have a table for a year, the first's is used.
 *
 * @param years those that all the files have
 */
public record NationalAccounts(String note, List<NipaTable> tables, List<Integer> years, List<String> notices) {
    private static final String GDP = "A191RC";

    /**
     * A series, by all that it can be known by.
     *
     * @param line 0 if it has none to fall back on
     * @param path its description, after those of the lines that it comes under
     * @param within the tables whose lines of that description sum to it, for when its own is absent
     */
    public record Wanted(String table, int line, List<String> codes, List<String> path, List<String> within) {
        public String name() {
            return "table " + table + (line > 0 ? " line " + line : "")
                    + (path.isEmpty() ? "" : " (" + String.join(": ", path) + ")");
        }

        /** For tables whose lines may be numbered otherwise. */
        public String description() {
            return path.isEmpty() ? name() : "\"" + String.join(": ", path) + "\" in table " + table;
        }

        boolean labelled() {
            return !codes.isEmpty() || !path.isEmpty();
        }
    }

    /** How a series was found, from the surest way to the least. */
    public enum Way {
        CODE,
        DESCRIPTION,
        LINE
    }

    /** A series in one year. */
    public record Found(double value, Way way, String place) {}

    /** BEA's own files take the built-in GDP if they have none. */
    public static NationalAccounts read(List<DataFile> files) {
        List<NationalAccounts> each = files.stream().map(NationalAccounts::read).toList();
        List<NipaTable> tables = new ArrayList<>(
                each.stream().flatMap(one -> one.tables.stream()).toList());
        List<String> notices = new ArrayList<>(
                each.stream().flatMap(one -> one.notices.stream()).toList());
        List<Integer> years = each.get(0).years.stream()
                .filter(year -> each.stream().allMatch(one -> one.years.contains(year)))
                .toList();
        if (years.isEmpty()) {
            List<String> spans = IntStream.range(0, files.size())
                    .mapToObj(i -> files.get(i).name() + " has " + Years.name(each.get(i).years))
                    .toList();
            throw new BadInputException("The files have no year in common: " + Lists.brief(spans) + ".");
        }
        if (files.stream().allMatch(file -> Download.of(file).published(Kind.NATIONAL_ACCOUNTS))
                && tables.stream()
                        .noneMatch(table -> table.number().equals("1.1.5")
                                || table.coded(List.of(GDP)).isPresent())) {
            tables.add(new NipaTable(
                    "1.1.5",
                    List.of(new NipaTable.Entry(1, GDP, "Gross domestic product", UnitedStates.annual("gdp")))));
            notices.add("Table 1.1.5 is not among the files, so GDP is the built-in series, of mid-2026.");
        }
        String note = each.stream().map(NationalAccounts::note).distinct().collect(Collectors.joining(" "));
        return new NationalAccounts(note.strip(), tables, years, notices);
    }

    /** Whether any file has the table, or series that come without one. */
    public boolean has(String table) {
        return tables.stream()
                .anyMatch(any -> any.number().equals(table) || any.number().isEmpty());
    }

    /** Whether its lines have codes or descriptions. */
    public boolean labelled(String table) {
        return tables.stream().anyMatch(any -> any.number().equals(table) && any.labelled());
    }

    /**
     * By series code, else by description, else by line number. Each year's series all come from one copy of a table, so that vintages are not mixed.
     *
     * @param all everything that is wanted: a line that is known to be another series is never taken for this one
     */
    public Map<Integer, Found> find(Wanted wanted, Collection<Wanted> all) {
        Map<Integer, Found> found = new TreeMap<>();
        List<NipaTable> own = tables.stream()
                .filter(table -> table.number().equals(wanted.table()))
                .toList();
        for (int i = 0; i < own.size(); i++) {
            List<NipaTable> earlier = own.subList(0, i);
            in(own.get(i), wanted, all).forEach((year, value) -> {
                if (earlier.stream().noneMatch(table -> table.covers(year))) {
                    found.put(year, value);
                }
            });
        }
        Stream<Map<Integer, Found>> coded = tables.stream()
                .flatMap(table -> table.coded(wanted.codes()).stream())
                .map(entry -> found(entry, Way.CODE));
        Stream.concat(coded, Stream.of(summed(wanted)))
                .flatMap(elsewhere -> elsewhere.entrySet().stream())
                .filter(year -> own.stream().noneMatch(table -> table.covers(year.getKey())))
                .forEach(year -> found.putIfAbsent(year.getKey(), year.getValue()));
        return found;
    }

    private static Map<Integer, Found> in(NipaTable table, Wanted wanted, Collection<Wanted> all) {
        List<Wanted> neighbours = all.stream()
                .filter(other -> other.table().equals(wanted.table()))
                .toList();
        Set<String> parts = neighbours.stream()
                .filter(other -> other.path().size() > 1)
                .map(other -> NipaTable.words(other.path().get(0)))
                .collect(Collectors.toSet());
        Function<Wanted, Optional<NipaTable.Entry>> known =
                any -> table.coded(any.codes()).or(() -> table.described(any.path(), parts));
        return known.apply(wanted)
                .map(entry -> found(entry, wanted.codes().contains(entry.code()) ? Way.CODE : Way.DESCRIPTION))
                .or(() -> table.numbered(wanted.line())
                        .filter(entry -> !wanted.labelled()
                                || neighbours.stream()
                                        .noneMatch(other -> known.apply(other).equals(Optional.of(entry))))
                        .map(entry -> found(entry, Way.LINE)))
                .orElse(Map.of());
    }

    private Map<Integer, Found> summed(Wanted wanted) {
        List<String> last = wanted.path().stream()
                .skip(Math.max(0, wanted.path().size() - 1))
                .toList();
        List<Map<Integer, Found>> parts = wanted.within().stream()
                .map(table -> find(new Wanted(table, 0, List.of(), last, List.of()), List.of()))
                .toList();
        String place = (parts.size() > 1 ? "tables " : "table ") + Lists.brief(wanted.within());
        Map<Integer, Found> sums = new HashMap<>();
        for (int year : years) {
            if (!parts.isEmpty() && parts.stream().allMatch(part -> part.containsKey(year))) {
                double sum = parts.stream()
                        .mapToDouble(part -> requireNonNull(part.get(year)).value())
                        .sum();
                sums.put(year, new Found(sum, Way.DESCRIPTION, place));
            }
        }
        return sums;
    }

    private static Map<Integer, Found> found(NipaTable.Entry entry, Way way) {
        boolean quoted = way == Way.LINE && !entry.description().isEmpty();
        String description = quoted ? ", \"" + Format.brief(entry.description()) + "\"" : "";
        String place = way == Way.CODE ? entry.code() : "line " + entry.line() + description;
        return entry.values().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, year -> new Found(year.getValue(), way, place)));
    }

    private static NationalAccounts read(DataFile file) {
        Download download = Download.of(file);
        NationalAccounts accounts = download.published(Kind.NATIONAL_ACCOUNTS)
                ? of(download.credit(), download.tables, download.notices)
                : file.parse(List.of("table", "line", "year", "value"), List.of("series"), NationalAccounts::of);
        if (accounts.years.isEmpty()) {
            throw new BadInputException("The file has no values in current dollars for a whole year.").in(file.name());
        }
        return accounts;
    }

    private static NationalAccounts of(Records records) {
        Map<String, Map<Integer, NipaTable.Entry>> entries = new LinkedHashMap<>();
        double billions = records.note().toLowerCase(Locale.ROOT).contains("millions") ? 1e-3 : 1;
        for (Records.Row row : records.rows()) {
            // A gap matters only in a line that is used.
            if (!Figures.isGap(row.text("value"))) {
                String table = NipaTable.number(row.required("table"));
                NipaTable.Entry entry = entries.computeIfAbsent(table, any -> new TreeMap<>())
                        .computeIfAbsent(
                                row.whole("line"),
                                line -> new NipaTable.Entry(
                                        line,
                                        NipaTable.code(row.text("series")),
                                        row.text("description"),
                                        new TreeMap<>()));
                double value = billions * row.number("value");
                Double earlier = entry.values().putIfAbsent(row.whole("year"), value);
                if (earlier != null && earlier != value) {
                    throw row.fault("gives table " + table + " line " + entry.line() + " a second value for "
                            + row.whole("year") + ". A spreadsheet may have turned a table such as 3.10 into 3.1.");
                }
            }
        }
        List<NipaTable> tables = new ArrayList<>();
        entries.forEach((number, lines) -> tables.add(new NipaTable(number, List.copyOf(lines.values()))));
        return of(records.note(), tables, records.notices());
    }

    private static NationalAccounts of(String note, List<NipaTable> tables, Collection<String> notices) {
        List<Integer> years = tables.stream()
                .flatMap(table -> table.entries().stream())
                .flatMap(entry -> entry.values().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        return new NationalAccounts(note, tables, years, List.copyOf(notices));
    }
}
