package macrolab.accounts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Page;
import macrolab.files.DataFile;

/**
 * Appendix C of McKay and Reis (2016), on a user's national accounts.
 *
 * @param years such as "1988-2007"; if empty, from the file's first to its last
 * @param partial whether to show the other items when a line is missing
 */
public record Budget(DataFile file, DataFile recipe, String years, boolean partial) implements DataTool {
    private static final Pattern YEARS = Pattern.compile("(\\d{1,4})(?: *(?:[-–:]|to) *(\\d{1,4}))?");
    private static final int YEAR_LIMIT = 200;

    /** The model is the one that the usual recipe speaks of, whatever an edited one leaves out. */
    @Override
    public Set<String> measures() {
        return Recipe.read(DataFile.RECIPE).items().stream()
                .map(Recipe.Item::measure)
                .collect(Collectors.toSet());
    }

    @Override
    public List<String> command() {
        return Stream.of(
                        "accounts",
                        "budget",
                        file.word(),
                        recipe.packed() ? "" : "--recipe=" + recipe.word(),
                        years.isBlank() ? "" : "--years=" + years.strip(),
                        partial ? "--partial" : "")
                .filter(word -> !word.isEmpty())
                .toList();
    }

    @Override
    public Result run(Experiment experiment, Progress progress) {
        NationalAccounts accounts = NationalAccounts.read(file);
        BudgetShares shares = new BudgetShares(Recipe.read(recipe), accounts, span(accounts.years()));
        List<String> missing = shares.missing(shares.recipe().terms());
        require(shares, missing);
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
                        missing, accounts.notices(), shares.recipe().notices(), doubts(shares), beside.warnings())
                .flatMap(List::stream)
                .toList();
        Map<String, Object> details = new LinkedHashMap<>(new TreeMap<>(
                Map.of("note", accounts.note(), "years", shares.years(), "assumed", assumed, "missing", missing)));
        details.putAll(beside.json());
        String summary = Double.isNaN(shares.deficit())
                ? "The totals cannot be formed, for lack of " + Format.plural(missing.size(), "line") + "."
                : "Revenue is " + Format.fixed(shares.total(Recipe.Section.REVENUE), 1) + "% of GDP and outlays "
                        + Format.fixed(shares.total(Recipe.Section.OUTLAY), 1) + "%, " + exhibits.span() + ".";
        List<Page> pages = Beside.noted(
                accounts.note(),
                Page.of("Budget", exhibits.table()),
                Page.of("Beside the model", exhibits.chart()),
                Page.of("Years", exhibits.byYear()),
                Page.of("Recipe", exhibits.recipe()));
        Findings findings =
                new Findings(Status.SOLVED, (accounts.note() + " " + summary).strip(), warnings, values, pages);
        return new Result(findings, beside.targets(), details);
    }

    private void require(BudgetShares shares, List<String> missing) {
        Recipe.Item gdp = shares.recipe().gdp();
        List<String> missingGdp = shares.missing(gdp.terms());
        List<String> faults = new ArrayList<>(partial ? missingGdp : missing);
        if (!missingGdp.isEmpty()) {
            faults.add("Nothing can be computed without GDP, which the recipe takes from "
                    + gdp.terms().get(0).line().name() + ".");
        } else if (!faults.isEmpty()) {
            faults.add(
                    "Add what is missing, choose other years, or edit the recipe. --partial shows the items that are complete.");
        }
        shares.years().stream()
                .filter(year -> shares.amount(gdp, year) <= 0)
                .forEach(year -> faults.add("GDP in " + year + " is not above 0."));
        if (!faults.isEmpty()) {
            throw new BadInputException(String.join("\n", faults)).in(file.name());
        }
    }

    /** A wrong line number gives a plausible share, so what signs there are must be said. */
    private static List<String> doubts(BudgetShares shares) {
        List<String> doubts = new ArrayList<>();
        for (Recipe.Item item : shares.recipe().items()) {
            if (item.residual() && shares.mean(item) < 0) {
                doubts.add("The totals do not balance: the items listed come to more than the whole, which leaves \""
                        + item.name() + "\" at " + Format.fixed(shares.mean(item), 2) + "% of GDP.");
            }
        }
        long assumed =
                shares.recipe().terms().stream().filter(Recipe.Term::assumed).count();
        if (assumed > 0) {
            doubts.add(assumed + " of the recipe's lines are assumed, since the appendix does not give them."
                    + " Check them against your vintage of the accounts.");
        }
        return doubts;
    }

    private List<Integer> span(List<Integer> inFile) {
        if (inFile.isEmpty()) {
            throw new BadInputException("The file has no values.").in(file.name());
        }
        String whole = inFile.get(0) + "-" + inFile.get(inFile.size() - 1);
        Matcher typed = YEARS.matcher(years.isBlank() ? whole : years.strip());
        int first = typed.matches() ? Integer.parseInt(typed.group(1)) : 1;
        int last = typed.matches() ? Integer.parseInt(Objects.requireNonNullElse(typed.group(2), typed.group(1))) : 0;
        if (last < first || last - first >= YEAR_LIMIT) {
            throw new BadInputException("The years are \""
                    + (years.isBlank() ? whole : Format.brief(years))
                    + "\"; they must be one year, or a span of at most " + YEAR_LIMIT + " such as 1988-2007.");
        }
        List<Integer> span = IntStream.rangeClosed(first, last).boxed().toList();
        List<Integer> absent =
                span.stream().filter(year -> !inFile.contains(year)).toList();
        if (!absent.isEmpty()) {
            throw new BadInputException("There are no rows for " + Lists.brief(absent) + "; the file's years run from "
                            + inFile.get(0) + " to " + inFile.get(inFile.size() - 1) + ".")
                    .in(file.name());
        }
        return span;
    }
}
