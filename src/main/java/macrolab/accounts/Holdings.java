package macrolab.accounts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import macrolab.accounts.sources.Lists;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;
import macrolab.files.DataFile;
import macrolab.files.Records;

/**
 * A file of holdings by sector and instrument. Names that differ only in capitals are one, spelt as they first appear.
 *
 * @param sectors in order of appearance, those that are only named as counterparties last
 * @param years by their number; a file without years has the one {@link #UNDATED}
 */
record Holdings(String note, List<String> sectors, NavigableMap<Integer, List<Holding>> years, List<String> warnings) {
    static final int UNDATED = -1;

    private static final int SECTOR_LIMIT = 40;
    private static final int YEAR_LIMIT = 200;

    static Holdings read(DataFile file) {
        return file.parse(
                List.of("sector", "side", "instrument", "value"), List.of("year", "counterparty"), Holdings::of);
    }

    /** Such as " in 1986"; empty if undated. */
    static String when(int year) {
        return year == UNDATED ? "" : (year < 1000 ? " in year " : " in ") + year;
    }

    private static Holdings of(Records records) {
        Map<String, String> sectors = new LinkedHashMap<>();
        Map<String, String> instruments = new HashMap<>();
        records.rows().stream()
                .filter(row -> side(row) != Holding.Side.GNP)
                .forEach(row -> spelt(row.required("sector"), sectors));
        boolean dated =
                records.rows().stream().anyMatch(row -> !row.text("year").isEmpty());
        NavigableMap<Integer, List<Holding>> years = new TreeMap<>();
        Map<List<?>, Integer> firstRows = new HashMap<>();
        List<String> warnings = new ArrayList<>(records.notices());
        for (Records.Row row : records.rows()) {
            int year = dated ? row.whole("year") : UNDATED;
            Holding holding = holding(row, sectors, instruments);
            Integer earlier = firstRows.putIfAbsent(
                    List.of(year, holding.sector(), holding.side(), holding.instrument(), holding.counterparty()),
                    row.place());
            if (earlier != null && holding.instrument().isEmpty()) {
                throw row.fault("gives the same total as row " + earlier + "; keep one.");
            } else if (earlier != null) {
                warnings.add(
                        "Rows " + earlier + " and " + row.place() + " are the same holding, and are added together.");
            }
            years.computeIfAbsent(year, any -> new ArrayList<>()).add(holding);
        }
        if (sectors.isEmpty() || sectors.size() > SECTOR_LIMIT || years.size() > YEAR_LIMIT) {
            throw new BadInputException("The file has " + Format.plural(sectors.size(), "sector") + " and "
                    + Format.plural(years.size(), "year") + "; it must have from 1 to " + SECTOR_LIMIT
                    + " sectors, and at most " + YEAR_LIMIT + " years.");
        }
        warnings.addAll(absences(years));
        return new Holdings(records.note(), List.copyOf(sectors.values()), years, warnings);
    }

    private static Holding holding(Records.Row row, Map<String, String> sectors, Map<String, String> instruments) {
        Holding.Side side = side(row);
        double value = row.number("value");
        if (side == Holding.Side.GNP && value <= 0) {
            throw row.fault("has a GNP of " + Format.exact(value) + "; it must be above 0.");
        } else if (side != Holding.Side.NET_WORTH && value < 0) {
            throw row.fault("has a negative value; enter a negative asset as a liability, and the other way round.");
        }
        String counterparty = row.text("counterparty");
        return switch (side) {
            case GNP -> new Holding("", side, "", "", value);
            case NET_WORTH -> new Holding(spelt(row.text("sector"), sectors), side, "", "", value);
            default ->
                new Holding(
                        spelt(row.text("sector"), sectors),
                        side,
                        spelt(row.required("instrument"), instruments),
                        counterparty.isEmpty() || side == Holding.Side.TANGIBLE ? "" : spelt(counterparty, sectors),
                        value);
        };
    }

    private static Holding.Side side(Records.Row row) {
        String word = row.required("side").toLowerCase(Locale.ROOT).replaceAll("[-_]", " ");
        try {
            return Spelling.find("side", word, List.of(Holding.Side.values()), Holding.Side::word);
        } catch (BadInputException e) {
            throw new BadInputException(
                            e.getMessage() + " A side is tangible, asset, equity, liability, net worth or gnp.", e)
                    .in("Row " + row.place());
        }
    }

    /** A row that other years have is more likely forgotten than zero. */
    private static List<String> absences(Map<Integer, List<Holding>> years) {
        Function<List<Holding>, Set<String>> entries = holdings -> holdings.stream()
                .filter(holding -> !holding.instrument().isEmpty())
                .map(holding -> holding.instrument() + " (" + holding.side().word() + " of " + holding.sector() + ")")
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> all =
                entries.apply(years.values().stream().flatMap(List::stream).toList());
        List<String> warnings = new ArrayList<>();
        years.forEach((year, holdings) -> {
            Set<String> present = entries.apply(holdings);
            List<String> absent =
                    all.stream().filter(entry -> !present.contains(entry)).toList();
            if (!absent.isEmpty()) {
                warnings.add("Other years have rows that " + year + " lacks, so its totals leave them out: "
                        + Lists.brief(absent) + ".");
            }
        });
        return warnings;
    }

    private static String spelt(String name, Map<String, String> spellings) {
        return spellings.computeIfAbsent(name.toLowerCase(Locale.ROOT), any -> name);
    }
}
