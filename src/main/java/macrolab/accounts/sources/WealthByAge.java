package macrolab.accounts.sources;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.facts.ByAge;
import macrolab.files.cells.Line;
import macrolab.files.series.DatedTable;

/**
 * Households' balance sheets by age, from the Distributional Financial Accounts.
 *
 * @param dollars for each quarter and item, the mean of a household in each of {@link ByAge#BANDS}
 */
public record WealthByAge(NavigableMap<LocalDate, Map<ByAge, Numbers>> dollars) {
    private static final List<String> CATEGORIES = List.of("ageunder40", "age40to54", "age55to69", "age70plus");
    private static final String COUNT = "household count";
    private static final double MILLION = 1e6;

    static boolean fits(DatedTable table) {
        return CATEGORIES.stream().anyMatch(category -> table.rows().stream().anyMatch(of(category, table)));
    }

    /** An archive has the same in brief, and as shares. Only the detailed levels count the households. */
    static WealthByAge among(List<DatedTable> tables) {
        List<String> needed = Stream.concat(Arrays.stream(ByAge.values()).map(ByAge::column), Stream.of(COUNT))
                .toList();
        Function<DatedTable, List<String>> lacking =
                table -> needed.stream().filter(name -> table.column(name) < 0).toList();
        DatedTable table = tables.stream()
                .filter(WealthByAge::fits)
                .min(Comparator.<DatedTable>comparingInt(
                                any -> lacking.apply(any).size())
                        .thenComparingInt(any ->
                                -any.rows().get(0).cell(any.column("net worth")).length()))
                .orElseThrow();
        if (!lacking.apply(table).isEmpty()) {
            throw new BadInputException("This has no column for " + Format.series(lacking.apply(table), "or") + ". "
                    + Kind.WEALTH_BY_AGE.where());
        }
        Function<String, List<NavigableMap<LocalDate, Double>>> byBand = name -> CATEGORIES.stream()
                .map(category -> table.series(category, table.column(name), of(category, table))
                        .observations())
                .toList();
        List<NavigableMap<LocalDate, Double>> households = byBand.apply(COUNT);
        List<LocalDate> dates = households.stream()
                .flatMap(counts -> counts.keySet().stream())
                .distinct()
                .toList();
        NavigableMap<LocalDate, Map<ByAge, Numbers>> dollars = new TreeMap<>();
        for (ByAge item : ByAge.values()) {
            List<NavigableMap<LocalDate, Double>> millions = byBand.apply(item.column());
            for (LocalDate date : dates) {
                Numbers means = Numbers.tabulate(
                        CATEGORIES.size(),
                        band -> MILLION
                                * millions.get(band).getOrDefault(date, Double.NaN)
                                / households.get(band).getOrDefault(date, Double.NaN));
                requirePlausible(item, date, means);
                dollars.computeIfAbsent(date, any -> new EnumMap<>(ByAge.class)).put(item, means);
            }
        }
        return new WealthByAge(dollars);
    }

    private static void requirePlausible(ByAge item, LocalDate date, Numbers means) {
        for (int band = 0; band < means.size(); band++) {
            String where = "In " + WealthByGroup.quarter(date) + ", " + CATEGORIES.get(band);
            if (!Double.isFinite(means.get(band))) {
                throw new BadInputException(where + " lacks its " + item.column() + " or its households.");
            } else if (item == ByAge.HOUSING && !(means.get(band) > 1e3 && means.get(band) < 1e7)) {
                throw new BadInputException(where + " would have real estate of $" + Format.count(means.get(band))
                        + " a household. Amounts must be levels in millions of dollars, not shares.");
            }
        }
    }

    private static Predicate<Line> of(String category, DatedTable table) {
        int column = table.column("category");
        return row -> row.text(column).equalsIgnoreCase(category);
    }
}
