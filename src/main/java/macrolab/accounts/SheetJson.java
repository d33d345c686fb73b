package macrolab.accounts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Balance sheets as maps for scripts. Claims are in the file's units. */
final class SheetJson {
    private SheetJson() {}

    static Map<String, Object> of(Holdings holdings, Groups groups, List<Year> years, Year chosen) {
        Map<String, Object> root = new LinkedHashMap<>(Map.of("note", holdings.note()));
        root.put("groups", groups);
        root.putAll(of(holdings.sectors(), groups, chosen));
        if (chosen.number() != Holdings.UNDATED) {
            root.put("year", chosen.number());
            root.put("years", keyed(years, Year::heading, year -> of(holdings.sectors(), groups, year)));
        }
        return root;
    }

    /** Over GNP, if there is one. */
    static Map<String, Double> values(Groups groups, Year year) {
        Map<String, Double> values = new LinkedHashMap<>();
        BiConsumer<String, ClosedSystem.Sheet> put = (group, sheet) -> {
            values.put(group + "Tangible", sheet.tangible());
            values.put(group + "DebtAssets", sheet.debtHeld());
            values.put(group + "Equity", sheet.equityHeld());
            values.put(group + "Liabilities", sheet.liabilities());
            values.put(group + "NetWorth", sheet.netWorth());
        };
        if (!groups.households().isEmpty()) {
            put.accept("household", year.households().sheet());
        }
        if (!groups.corporate().isEmpty()) {
            put.accept("corporate", year.corporations().sheet());
            values.put("unassignedNetLiabilities", year.corporations().sheet().unassigned());
        }
        values.replaceAll((key, stock) -> year.scaled(stock));
        return values;
    }

    private static Map<String, Object> of(List<String> sectors, Groups groups, Year year) {
        ClosedSystem system = year.system();
        Map<String, Object> node = new LinkedHashMap<>();
        node.put("claims", matrix(sectors, system::debt));
        node.put("equities", matrix(sectors, system::equity));
        node.put(
                "netWorth",
                keyed(sectors, name -> name, sector -> system.sheet(sector).netWorth()));
        node.put("values", values(groups, year));
        year.gnp().ifPresent(gnp -> node.put("gnp", gnp));
        return node;
    }

    private static Map<String, Object> matrix(List<String> sectors, BiFunction<String, String, Double> claim) {
        Function<String, Object> row = owner -> keyed(sectors, name -> name, issuer -> claim.apply(owner, issuer));
        return keyed(sectors, name -> name, row);
    }

    private static <T> Map<String, Object> keyed(List<T> items, Function<T, String> key, Function<T, Object> value) {
        return items.stream().collect(Collectors.toMap(key, value, (first, second) -> first, LinkedHashMap::new));
    }
}
