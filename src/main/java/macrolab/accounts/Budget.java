package macrolab.accounts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.accounts.sources.Kind;
import macrolab.accounts.sources.NationalAccounts;
import macrolab.accounts.sources.Years;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Page;
import macrolab.files.DataFile;

/**
 * Appendix C of McKay and Reis (2016), on national accounts.
 *
 * @param years such as "1988-2007"; if empty, all that the files share
 * @param partial whether to show the other items when a line is missing
 * @param others further files, which are read with the first
 */
public record Budget(DataFile file, DataFile recipe, String years, boolean partial, List<DataFile> others)
        implements DataTool {
    private static final int YEAR_LIMIT = 200;

    public Budget {
        others = List.copyOf(others);
    }

    public Budget(DataFile file, DataFile recipe, String years, boolean partial) {
        this(file, recipe, years, partial, List.of());
    }

    /** The model is the one that the usual recipe speaks of, whatever an edited one leaves out. */
    @Override
    public Set<String> measures() {
        return Recipe.read(DataFile.RECIPE).items().stream()
                .map(Recipe.Item::measure)
                .collect(Collectors.toSet());
    }

    @Override
    public List<String> command() {
        Stream<String> options = Stream.of(
                recipe.packed() ? "" : "--recipe=" + recipe.word(),
                years.isBlank() ? "" : "--years=" + years.strip(),
                partial ? "--partial" : "");
        return Stream.of(Stream.of("accounts", "budget"), files().stream().map(DataFile::word), options)
                .flatMap(words -> words)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    @Override
    public Result run(Experiment experiment, Progress progress) {
        NationalAccounts accounts = NationalAccounts.read(files());
        BudgetShares shares =
                BudgetShares.of(Recipe.read(recipe), accounts, Years.span(years, accounts.years(), YEAR_LIMIT));
        BudgetChecks checks = new BudgetChecks(shares, accounts);
        List<String> missing = checks.missing(shares.recipe().terms());
        require(checks, missing);

        Map<String, Double> values = new LinkedHashMap<>();
        Map<String, Double> compared = new LinkedHashMap<>();
        for (Recipe.Item item : shares.recipe().items()) {
            values.put(item.name(), shares.mean(item));
            if (!item.measure().isEmpty()) {
                compared.put(experiment.model().measure(item.measure()).key(), shares.mean(item));
            }
        }
        values.put("Public deficit", shares.deficit());
        Beside beside = Beside.of(experiment, compared, progress);
        BudgetExhibits exhibits = new BudgetExhibits(shares, beside);

        List<String> assumed = shares.recipe().items().stream()
                .filter(shares::assumed)
                .map(Recipe.Item::name)
                .toList();
        List<String> warnings = Stream.of(
                        missing,
                        checks.doubts(),
                        accounts.notices(),
                        shares.recipe().notices(),
                        beside.warnings())
                .flatMap(List::stream)
                .toList();
        Map<String, Object> details = new LinkedHashMap<>(new TreeMap<>(
                Map.of("note", accounts.note(), "years", shares.years(), "assumed", assumed, "missing", missing)));
        details.putAll(beside.json());
        long complete = shares.recipe().items().stream()
                .filter(item -> !Double.isNaN(shares.mean(item)))
                .count();
        String summary = Double.isNaN(shares.deficit())
                ? "The totals cannot be formed: the files have " + complete + " of the "
                        + Format.plural(shares.recipe().items().size(), "item") + " " + exhibits.span() + "."
                : "Revenue is " + Format.fixed(shares.total(Recipe.Section.REVENUE), 1) + "% of GDP and outlays "
                        + Format.fixed(shares.total(Recipe.Section.OUTLAY), 1) + "%, " + exhibits.span() + ".";
        List<Page> pages = Beside.noted(
                accounts.note(),
                Page.of("Budget", exhibits.table()),
                Page.of("Beside the model", exhibits.chart()),
                Page.of("Years", exhibits.byYear()),
                Page.of("Recipe", exhibits.recipe()));
        Findings findings =
                new Findings(Status.SOLVED, Beside.headed(file, accounts.note(), summary), warnings, values, pages);
        return new Result(findings, beside.targets(), details);
    }

    private List<DataFile> files() {
        return Stream.concat(Stream.of(file), others.stream()).toList();
    }

    private void require(BudgetChecks checks, List<String> missing) {
        BudgetShares shares = checks.shares();
        Recipe.Item gdp = shares.recipe().gdp();
        List<String> missingGdp = checks.missing(gdp.terms());
        List<String> faults = new ArrayList<>(partial ? missingGdp : missing);
        if (!missingGdp.isEmpty()) {
            faults.add("Nothing can be computed without GDP, which the recipe takes from "
                    + gdp.terms().get(0).series().name() + ".");
        } else if (!faults.isEmpty()) {
            faults.add(
                    "Add what is missing, choose other years, or edit the recipe. --partial shows the items that are complete.");
            if (shares.recipe().terms().stream()
                    .anyMatch(term -> !checks.accounts().has(term.series().table()))) {
                faults.add(Kind.NATIONAL_ACCOUNTS.where());
            }
        }
        shares.years().stream()
                .filter(year -> shares.amount(gdp, year) <= 0)
                .forEach(year -> faults.add("GDP in " + year + " is not above 0."));
        shares.recipe().items().stream()
                .filter(item -> faults.isEmpty() && !item.residual() && Math.abs(shares.mean(item)) > 500)
                .findFirst()
                .ifPresent(item -> faults.add(
                        "\"" + item.name() + "\" is many times GDP, so the tables cannot be in the same unit."));
        if (!faults.isEmpty()) {
            BadInputException fault = new BadInputException(String.join("\n", faults));
            throw others.isEmpty() ? fault.in(file.name()) : fault;
        }
    }
}
