package macrolab.accounts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.accounts.sources.FinancialAccounts;
import macrolab.accounts.sources.Kind;
import macrolab.accounts.sources.Lists;
import macrolab.accounts.sources.UnitedStates;
import macrolab.experiment.BadInputException;

/**
 * The Financial Accounts as holdings by instrument. Whatever a side's named series leave of its total is one more holding, so a
 * release that renames a series moves it there, and leaves the totals right.
 */
final class FlowOfFunds {
    static final String OTHER = "other claims";

    private static final String TOTAL = "total";
    private static final String OTHERS = "All other sectors";
    private static final String MONETARY_AUTHORITY = "-?..71.*";

    /** Discrepancies below this share of a sector's assets are rounding. */
    private static final double ROUNDING = 1e-3;

    private final FinancialAccounts accounts;
    private final List<String> sectors;
    private final boolean closed;

    FlowOfFunds(FinancialAccounts accounts) {
        this.accounts = accounts;
        List<String> all = FinancialAccounts.SECTORS;
        sectors = all.stream()
                .filter(sector ->
                        totals(sector).noneMatch(code -> accounts.series(code).isEmpty()))
                .toList();
        closed = sectors.equals(all);
        if (!sectors.contains(all.get(0))) {
            throw new BadInputException(
                    "These are the Financial Accounts, but not the households' balance sheet (table S1M.b, formerly B.101), whose series start with FL15 and LM15. Those that start with FA or FU are flows. "
                            + Kind.BALANCE_SHEETS.where());
        }
    }

    /** GNP is in millions, as the stocks are. Where it is not known, GDP stands in. */
    Holdings holdings() {
        Map<Integer, Double> products = new HashMap<>(accounts.series(FinancialAccounts.GDP));
        Stream.of("gdp", "gnp")
                .forEach(product ->
                        UnitedStates.annual(product).forEach((year, billions) -> products.put(year, 1000 * billions)));
        NavigableMap<Integer, List<Holding>> years = new TreeMap<>();
        List<String> totals = sectors.stream().flatMap(this::totals).toList();
        for (int year : accounts.series(totals.get(0)).keySet()) {
            if (totals.stream().allMatch(code -> accounts.series(code).containsKey(year))) {
                List<Holding> holdings = new ArrayList<>();
                sectors.forEach(sector -> holdings.addAll(of(sector, year)));
                holdings.replaceAll(closed ? withIssuers(holdings) : this::againstOthers);
                Optional.ofNullable(products.get(year))
                        .ifPresent(gnp -> holdings.add(new Holding("", Holding.Side.GNP, "", "", gnp)));
                years.put(year, holdings);
            }
        }
        if (years.isEmpty()) {
            throw new BadInputException("No year's fourth quarter has every sector's totals.");
        }
        List<String> names = Stream.concat(sectors.stream(), Stream.of(OTHERS).filter(any -> !closed))
                .toList();
        return new Holdings(accounts.note(), names, years, List.of());
    }

    /** What the files lack in a year, and where a sector's series disagree. */
    List<String> warnings(int year) {
        List<String> warnings = new ArrayList<>();
        if (!closed) {
            List<String> absent = FinancialAccounts.SECTORS.stream()
                    .filter(sector -> !sectors.contains(sector))
                    .toList();
            warnings.add("The files have no balance sheet for " + Lists.brief(absent)
                    + ". One sector stands in for them, with what the others imply, so only the households' totals hold. "
                    + Kind.BALANCE_SHEETS.where());
        }
        List<String> lacking = accounts.rows().stream()
                .filter(row -> sectors.contains(row.sector()) && !row.recent())
                .flatMap(row -> row.codes().stream())
                .filter(code -> !accounts.series(code).containsKey(year))
                .map(code -> code.replace("-", ""))
                .distinct()
                .toList();
        if (!lacking.isEmpty()) {
            warnings.add("The files have no " + Lists.brief(lacking) + " for " + year
                    + ". What they measure is counted with land, or with " + OTHER + ".");
        }
        for (String sector : sectors) {
            double assets = total(sector, "tangible", year) + total(sector, "asset", year);
            double stated = rows(sector, "net worth")
                    .mapToDouble(row -> sum(row, year))
                    .filter(worth -> worth != 0)
                    .findFirst()
                    .orElse(Double.NaN);
            if (Math.abs(assets - total(sector, "liability", year) - stated) > ROUNDING * assets) {
                warnings.add("The balance sheet of " + sector + " in " + year
                        + " does not balance; the files may be of different releases.");
            }
            if (Math.min(rest(sector, year, "asset", "equity"), rest(sector, year, "liability"))
                    < -50 * ROUNDING * assets) {
                warnings.add("The parts of " + sector + " in " + year
                        + " come to more than its totals; this release may define them otherwise.");
            }
        }
        if (year > UnitedStates.annual("gnp").lastKey()) {
            warnings.add("The built-in GNP does not reach " + year + ", so GDP stands in unless GNP is given.");
        }
        return warnings;
    }

    private List<Holding> of(String sector, int year) {
        List<Holding> holdings = new ArrayList<>();
        Map<String, Holding.Side> sides = Map.of(
                "tangible",
                Holding.Side.TANGIBLE,
                "asset",
                Holding.Side.ASSET,
                "equity",
                Holding.Side.EQUITY,
                "liability",
                Holding.Side.LIABILITY,
                "issue",
                Holding.Side.LIABILITY);
        rows(sector, "tangible", "asset", "equity", "liability", "issue")
                .filter(row -> !row.instrument().equals(TOTAL))
                .forEach(row -> holdings.add(new Holding(
                        sector, requireNonNull(sides.get(row.side())), row.instrument(), "", named(row, year))));
        if (total(sector, "tangible", year) != 0) {
            holdings.add(1, new Holding(sector, Holding.Side.TANGIBLE, "land", "", rest(sector, year, "tangible")));
        }
        // A net position can be negative, and is then on the other side.
        double assets = rest(sector, year, "asset", "equity");
        double liabilities = rest(sector, year, "liability");
        holdings.add(
                new Holding(sector, Holding.Side.ASSET, OTHER, "", Math.max(0, assets) + Math.max(0, -liabilities)));
        holdings.add(new Holding(
                sector, Holding.Side.LIABILITY, OTHER, "", Math.max(0, liabilities) + Math.max(0, -assets)));
        return holdings;
    }

    /** An instrument whose issuers' series are not in the files is among their other liabilities. */
    private static UnaryOperator<Holding> withIssuers(List<Holding> all) {
        Set<String> issued = all.stream()
                .filter(holding -> holding.side() == Holding.Side.LIABILITY && holding.value() > 0)
                .map(Holding::instrument)
                .collect(Collectors.toSet());
        return holding -> holding.side() == Holding.Side.ASSET && !issued.contains(holding.instrument())
                ? new Holding(holding.sector(), holding.side(), OTHER, "", holding.value())
                : holding;
    }

    /** As the appendix has it for the government: the one balance sheet that is missing follows from the others. */
    private Holding againstOthers(Holding holding) {
        boolean known = holding.side() == Holding.Side.TANGIBLE
                || (Groups.NONCORPORATE.matcher(holding.instrument()).find()
                        && sectors.stream().anyMatch(Groups.NONCORPORATE.asPredicate()));
        return known
                ? holding
                : new Holding(holding.sector(), holding.side(), holding.instrument(), OTHERS, holding.value());
    }

    /** The first side's total, less what is named on any of them. */
    private double rest(String sector, int year, String... sides) {
        return total(sector, sides[0], year)
                - rows(sector, sides)
                        .filter(row -> !row.instrument().equals(TOTAL))
                        .mapToDouble(row -> named(row, year))
                        .sum();
    }

    private double total(String sector, String side, int year) {
        return rows(sector, side)
                .filter(row -> row.instrument().equals(TOTAL))
                .mapToDouble(row -> sum(row, year))
                .sum();
    }

    /** Some of the households' series are residuals, and can be negative. Those stay in the rest. */
    private double named(FinancialAccounts.Row row, int year) {
        return Math.max(0, sum(row, year));
    }

    private double sum(FinancialAccounts.Row row, int year) {
        return row.codes().stream()
                .mapToDouble(code ->
                        (code.startsWith("-") ? -1 : 1) * accounts.series(code).getOrDefault(year, 0.0))
                .sum();
    }

    /** Without its own table, the monetary authority stays among the financial corporations. */
    private Stream<String> totals(String sector) {
        return rows(sector, "tangible", "asset", "liability")
                .filter(row -> row.instrument().equals(TOTAL))
                .flatMap(row -> row.codes().stream())
                .filter(code -> !code.matches(MONETARY_AUTHORITY));
    }

    private Stream<FinancialAccounts.Row> rows(String sector, String... sides) {
        return accounts.rows().stream()
                .filter(row -> row.sector().equals(sector) && List.of(sides).contains(row.side()));
    }
}
