package macrolab.accounts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.accounts.sources.Download;
import macrolab.accounts.sources.FinancialAccounts;
import macrolab.accounts.sources.Kind;
import macrolab.accounts.sources.Lists;
import macrolab.accounts.sources.Years;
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
 * Appendix I of the banking paper, on the Financial Accounts or a user's file of holdings.
 * @param year of the matrix and the targets; the last, if empty
 * @param gnp of a file with one year and no row for it, or of the chosen year of the Financial Accounts, in millions
 * @param others further files of the Financial Accounts, which are read with the first
 */
public record BalanceSheets(DataFile file, Groups groups, OptionalInt year, OptionalDouble gnp, List<DataFile> others)
        implements DataTool {
    private static final List<Ratio> RATIOS = List.of(
            new Ratio("housingToGnp", "Tangible assets", ClosedSystem.Sheet::tangible),
            new Ratio("depositsToGnp", "Debt assets", ClosedSystem.Sheet::debtHeld),
            new Ratio("loansToGnp", "Liabilities", ClosedSystem.Sheet::liabilities));

    /** The model's households hold all their debt assets as deposits, and owe all their liabilities as loans. */
    private record Ratio(String measure, String label, ToDoubleFunction<ClosedSystem.Sheet> stock) {}

    public BalanceSheets {
        others = List.copyOf(others);
    }

    public BalanceSheets(DataFile file, Groups groups, OptionalInt year, OptionalDouble gnp) {
        this(file, groups, year, gnp, List.of());
    }

    /** The sectors of a file. */
    public static List<String> sectors(DataFile file) {
        return sectors(List.of(file));
    }

    /** The sectors of some files that are read together. */
    public static List<String> sectors(List<DataFile> files) {
        return published(files)
                .map(FlowOfFunds::holdings)
                .orElseGet(() -> Holdings.read(files.get(0)))
                .sectors();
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
                        Stream.of("accounts", "balance-sheets"),
                        files().stream().map(DataFile::word),
                        groups.words(),
                        year.stream().mapToObj(number -> "--year=" + number),
                        gnp.stream().mapToObj(amount -> "--gnp=" + Format.exact(amount)))
                .flatMap(words -> words)
                .toList();
    }

    @Override
    public Result run(Experiment experiment, Progress progress) {
        Optional<FlowOfFunds> published = published(files());
        Holdings holdings = published.map(FlowOfFunds::holdings).orElseGet(() -> Holdings.read(file));
        Groups settled = groups.settled(holdings.sectors());
        List<Year> years = years(holdings, settled, published.isPresent(), progress);
        Year chosen = chosen(years);
        boolean comparable = chosen.gnp().isPresent() && !settled.households().isEmpty();
        Map<String, Double> ratios = new LinkedHashMap<>();
        if (comparable) {
            RATIOS.forEach(ratio -> ratios.put(ratio.measure(), chosen.ofHouseholds(ratio.stock())));
        }
        Beside beside = Beside.of(experiment, ratios, progress);
        String lack = chosen.gnp().isEmpty()
                ? "There are no ratios without GNP: "
                        + (published.isPresent()
                                ? "the built-in figures do not reach this year."
                                : "add a row whose side is \"gnp\".")
                : "There are no ratios, since no sector is counted among the households.";
        // Seventy columns cannot be read, so the published accounts show the paper's years and the chosen one.
        List<Year> tabled = years.stream()
                .filter(any -> published.isEmpty()
                        || any.number() == chosen.number()
                        || (comparable && PaperSheets.YEARS.contains(any.number())))
                .toList();
        SheetExhibits exhibits = new SheetExhibits(holdings.sectors(), settled, tabled, chosen);
        String data = "Data" + Holdings.when(chosen.number());
        Axis stocks = Axis.of("Households' stocks", "over GNP");
        List<String> labels = RATIOS.stream().map(Ratio::label).toList();
        Panel comparison = comparable
                ? beside.chart("households-and-model", data, labels, stocks)
                : Panel.empty("The data and the model", lack);
        List<Page> pages =
                new ArrayList<>(List.of(Page.of("Consolidated", exhibits.households(), exhibits.corporations())));
        if (years.size() > 1 && comparable) {
            pages.add(Page.of("Over time", exhibits.overTime(years)));
        }
        published.ifPresent(any -> pages.add(Page.of("Beside the paper", PaperSheets.of(years))));
        pages.addAll(List.of(
                Page.of("Who owes whom", exhibits.matrices()),
                Page.of("Checks", exhibits.eachSector(), exhibits.balances()),
                Page.of("Beside the model", comparison)));
        // The published accounts have discrepancies in most instruments, which the page of checks lists.
        Stream<String> imbalances = published
                .map(accounts -> accounts.warnings(chosen.number()).stream())
                .orElseGet(() -> Stream.concat(
                        implied(holdings, settled),
                        years.stream().flatMap(any -> any.allocation().warnings().stream())));
        List<String> warnings = Stream.of(holdings.warnings().stream(), imbalances, beside.warnings().stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        Map<String, Object> details = new LinkedHashMap<>(SheetJson.of(holdings, settled, years, chosen));
        details.putAll(beside.json());
        String sentence =
                ((settled.households().isEmpty() ? "" : summary(chosen)) + (comparable ? "" : " " + lack)).strip();
        Findings findings = new Findings(
                Status.SOLVED,
                Beside.headed(file, holdings.note(), sentence),
                warnings,
                SheetJson.values(settled, chosen),
                Beside.noted(holdings.note(), pages.toArray(Page[]::new)));
        return new Result(findings, beside.targets(), details);
    }

    private List<DataFile> files() {
        return Stream.concat(Stream.of(file), others.stream()).toList();
    }

    private static Optional<FlowOfFunds> published(List<DataFile> files) {
        return files.size() > 1 || Download.of(files.get(0)).published(Kind.BALANCE_SHEETS)
                ? Optional.of(new FlowOfFunds(FinancialAccounts.of(files)))
                : Optional.empty();
    }

    private Year chosen(List<Year> years) {
        if (year.isEmpty()) {
            return years.get(years.size() - 1);
        }
        String present = years.get(0).number() == Holdings.UNDATED
                ? "no column of years"
                : years.size() > 12
                        ? Years.name(years.stream().map(Year::number).toList())
                        : Lists.brief(years.stream().map(Year::heading).toList());
        return years.stream()
                .filter(any -> any.number() == year.getAsInt())
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("The file has no year " + year.getAsInt() + "; it has " + present + "."));
    }

    private List<Year> years(Holdings holdings, Groups settled, boolean published, Progress progress) {
        Map<Integer, OptionalDouble> products = new HashMap<>();
        holdings.years()
                .forEach((number, rows) -> rows.stream()
                        .filter(row -> row.side() == Holding.Side.GNP)
                        .forEach(row -> products.put(number, OptionalDouble.of(row.value()))));
        gnp.ifPresent(amount -> {
            if (!(amount > 0 && Double.isFinite(amount)) || (holdings.years().size() > 1 && !published)) {
                throw new BadInputException(
                        "A GNP given apart from the file must be above 0, and the file must have one year.");
            }
            products.put(
                    published
                            ? year.orElse(holdings.years().lastKey())
                            : holdings.years().firstKey(),
                    gnp);
        });
        try {
            List<Integer> lacking = holdings.years().keySet().stream()
                    .filter(number -> !products.containsKey(number))
                    .toList();
            if (!products.isEmpty() && !lacking.isEmpty() && !published) {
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
                .map(ratio -> ratio.label().toLowerCase(Locale.ROOT) + " of "
                        + Format.fixed(year.ofHouseholds(ratio.stock()), 2))
                .toList();
        return "Households" + Holdings.when(year.number()) + " have " + Format.series(stocks, "and")
                + (year.gnp().isPresent() ? " times GNP." : ".");
    }
}
