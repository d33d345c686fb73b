package macrolab.accounts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.files.DataFile;

/**
 * Appendix I of the banking paper, on a user's file of holdings.
 *
 * @param year of the matrix and the targets; the last, if empty
 * @param gnp of a file with one year and no row for it
 */
public record BalanceSheets(DataFile file, Groups groups, OptionalInt year, OptionalDouble gnp) implements DataTool {
    private static final List<Ratio> RATIOS = List.of(
            new Ratio("housingToGnp", "Tangible assets", ClosedSystem.Sheet::tangible),
            new Ratio("depositsToGnp", "Debt assets", ClosedSystem.Sheet::debtHeld),
            new Ratio("loansToGnp", "Liabilities", ClosedSystem.Sheet::liabilities));

    /** The model's households hold all their debt assets as deposits, and owe all their liabilities as loans. */
    private record Ratio(String measure, String label, ToDoubleFunction<ClosedSystem.Sheet> stock) {
        double in(Year year) {
            return year.scaled(stock.applyAsDouble(year.households().sheet()));
        }
    }

    /** The sectors of a file. */
    public static List<String> sectors(DataFile file) {
        return Holdings.read(file).sectors();
    }

    /** The groups that a file's names suggest. */
    public static Groups guess(List<String> sectors) {
        return Groups.GUESSED.settled(sectors);
    }

    @Override
    public Set<String> measures() {
        return RATIOS.stream().map(Ratio::measure).collect(Collectors.toSet());
    }

    @Override
    public List<String> command() {
        return Stream.of(
                        Stream.of("accounts", "balance-sheets", file.word()),
                        groups.words(),
                        year.stream().mapToObj(number -> "--year=" + number),
                        gnp.stream().mapToObj(amount -> "--gnp=" + Format.exact(amount)))
                .flatMap(words -> words)
                .toList();
    }

    @Override
    public Result run(Experiment experiment, Progress progress) {
        Holdings holdings = Holdings.read(file);
        Groups settled = groups.settled(holdings.sectors());
        List<Year> years = years(holdings, settled, progress);
        Year chosen = chosen(years);
        boolean comparable = chosen.gnp().isPresent() && !settled.households().isEmpty();
        Map<String, Double> ratios = new LinkedHashMap<>();
        if (comparable) {
            RATIOS.forEach(ratio -> ratios.put(ratio.measure(), ratio.in(chosen)));
        }
        Beside beside = Beside.of(experiment, ratios, progress);
        String lack = chosen.gnp().isEmpty()
                ? "There are no ratios without GNP: add a row whose side is \"gnp\"."
                : "There are no ratios, since no sector is counted among the households.";
        SheetExhibits exhibits = new SheetExhibits(holdings.sectors(), settled, years, chosen);
        String data = "Data" + Holdings.when(chosen.number());
        Axis stocks = Axis.of("Households' stocks", "over GNP");
        Panel comparison = comparable
                ? beside.chart("households-and-model", data, BalanceSheets::label, stocks)
                : Panel.empty("The data and the model", lack);
        List<Page> pages = Beside.noted(
                holdings.note(),
                Page.of("Consolidated", exhibits.households(), exhibits.corporations()),
                Page.of("Who owes whom", exhibits.matrices()),
                Page.of("Checks", exhibits.eachSector(), exhibits.balances()),
                Page.of("Beside the model", comparison));
        List<String> warnings = Stream.of(
                        holdings.warnings().stream(),
                        implied(holdings, settled),
                        years.stream().flatMap(any -> any.allocation().warnings().stream()),
                        beside.warnings().stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        Map<String, Object> details = new LinkedHashMap<>(SheetJson.of(holdings, settled, years, chosen));
        details.putAll(beside.json());
        String summary = (holdings.note() + " " + (settled.households().isEmpty() ? "" : summary(chosen))
                        + (comparable ? "" : " " + lack))
                .strip();
        Findings findings = new Findings(Status.SOLVED, summary, warnings, SheetJson.values(settled, chosen), pages);
        return new Result(findings, beside.targets(), details);
    }

    private Year chosen(List<Year> years) {
        if (year.isEmpty()) {
            return years.get(years.size() - 1);
        }
        String present = years.get(0).number() == Holdings.UNDATED
                ? "no column of years"
                : Lists.brief(years.stream().map(Year::heading).toList());
        return years.stream()
                .filter(any -> any.number() == year.getAsInt())
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("The file has no year " + year.getAsInt() + "; it has " + present + "."));
    }

    private List<Year> years(Holdings holdings, Groups settled, Progress progress) {
        Map<Integer, OptionalDouble> products = new HashMap<>();
        holdings.years()
                .forEach((number, rows) -> rows.stream()
                        .filter(row -> row.side() == Holding.Side.GNP)
                        .forEach(row -> products.put(number, OptionalDouble.of(row.value()))));
        gnp.ifPresent(amount -> {
            if (!(amount > 0 && Double.isFinite(amount)) || holdings.years().size() > 1) {
                throw new BadInputException(
                        "A GNP given apart from the file must be above 0, and the file must have one year.");
            }
            products.put(holdings.years().firstKey(), gnp);
        });
        try {
            List<Integer> lacking = holdings.years().keySet().stream()
                    .filter(number -> !products.containsKey(number))
                    .toList();
            if (!products.isEmpty() && !lacking.isEmpty()) {
                throw new BadInputException("There is no GNP for " + Lists.brief(lacking) + ".");
            }
            List<Year> years = new ArrayList<>();
            holdings.years().forEach((number, rows) -> {
                progress.checkpoint();
                years.add(Year.of(number, rows, settled, products.getOrDefault(number, OptionalDouble.empty())));
            });
            return years;
        } catch (BadInputException e) {
            throw e.in(file.name());
        }
    }

    /** The government's balance sheet is meant to follow from the others'. Any other such sector may be a slip of the pen. */
    private static Stream<String> implied(Holdings holdings, Groups settled) {
        Set<String> listed = holdings.years().values().stream()
                .flatMap(List::stream)
                .map(Holding::sector)
                .collect(Collectors.toSet());
        return holdings.sectors().stream()
                .filter(sector ->
                        !listed.contains(sector) && !settled.government().contains(sector) && !Groups.isAbroad(sector))
                .map(sector -> "\"" + sector
                        + "\" is named only as a counterparty, so its balance sheet is what the others imply.");
    }

    private static String summary(Year year) {
        List<String> stocks = RATIOS.stream()
                .map(ratio -> ratio.label().toLowerCase(Locale.ROOT) + " of " + Format.fixed(ratio.in(year), 2))
                .toList();
        return "Households" + Holdings.when(year.number()) + " have " + Format.series(stocks, "and")
                + (year.gnp().isPresent() ? " times GNP." : ".");
    }

    private static String label(String measure) {
        return RATIOS.stream()
                .filter(ratio -> ratio.measure().equals(measure))
                .findFirst()
                .orElseThrow()
                .label();
    }
}
