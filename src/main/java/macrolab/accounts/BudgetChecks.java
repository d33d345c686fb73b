package macrolab.accounts;

import java.util.List;
import java.util.stream.Stream;
import macrolab.accounts.sources.Lists;
import macrolab.accounts.sources.NationalAccounts;
import macrolab.experiment.Format;

/** What is missing from a budget, and what signs there are that a line is the wrong one: it would give a plausible share. */
record BudgetChecks(BudgetShares shares, NationalAccounts accounts) {
    /** How far a sum may be from its total by rounding: for each figure, and as a share of the total. */
    private static final double ROUNDING = 0.06;

    private static final double LEEWAY = 1e-4;

    /** Each table that is absent, and each line that some years lack. */
    List<String> missing(List<Recipe.Term> terms) {
        return terms.stream()
                .filter(term -> !term.optional() && !shares.lacking(term).isEmpty())
                .map(this::missing)
                .distinct()
                .toList();
    }

    List<String> doubts() {
        return Stream.of(
                        shares.recipe().checks().stream().flatMap(this::sum),
                        residuals(),
                        deficit(),
                        lines(),
                        leftOut())
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    private String missing(Recipe.Term term) {
        NationalAccounts.Wanted series = term.series();
        List<Integer> lacking = shares.lacking(term);
        String when = lacking.equals(shares.years()) && lacking.size() > 1 ? "every year" : Lists.brief(lacking);
        String name = accounts.labelled(series.table()) || series.line() == 0
                ? series.description()
                : "table " + series.table() + " line " + series.line();
        return accounts.has(series.table())
                ? Format.capitalised(name) + " is missing for " + when + "."
                : "Table " + series.table() + " is missing.";
    }

    private Stream<String> sum(Recipe.Item check) {
        Recipe.Term total = check.terms().get(0);
        return shares.years().stream()
                .filter(year -> Math.abs(shares.amount(check, year))
                        > ROUNDING * check.terms().size() + LEEWAY * Math.abs(shares.amount(total, year)))
                .limit(1)
                .map(year -> "The parts do not sum to their total: " + check.name() + " in " + year + " are "
                        + Format.fixed(shares.amount(total, year), 1) + ", and the parts come to "
                        + Format.fixed(shares.amount(total, year) - shares.amount(check, year), 1)
                        + ". The lines may be numbered otherwise, or the files be of different vintages.");
    }

    private Stream<String> residuals() {
        return shares.recipe().items().stream()
                .filter(item -> item.residual() && shares.mean(item) < 0)
                .map(item -> "The totals do not balance: the items listed come to more than the whole, which leaves \""
                        + item.name() + "\" at " + Format.fixed(shares.mean(item), 2) + "% of GDP.");
    }

    /** Only a recipe with a residual on both sides claims to be the whole budget. */
    private Stream<String> deficit() {
        boolean whole =
                shares.recipe().items().stream().filter(Recipe.Item::residual).count() == 2;
        return whole && Math.abs(shares.deficit() - shares.publishedDeficit()) > 0.02
                ? Stream.of(
                        "The deficit is " + Format.fixed(shares.deficit(), 2) + "% of GDP by this recipe, and "
                                + Format.fixed(shares.publishedDeficit(), 2)
                                + "% in table 3.1: the recipe leaves something out, or counts it twice. The usual recipe does not.")
                : Stream.empty();
    }

    /** A recipe of line numbers, on a file that has nothing else, is in doubt only where it says so. */
    private Stream<String> lines() {
        List<Recipe.Term> byLine = shares.recipe().terms().stream()
                .filter(shares::byLine)
                .filter(term -> term.assumed()
                        || !(term.series().codes().isEmpty()
                                && term.series().path().isEmpty())
                        || accounts.labelled(term.series().table()))
                .toList();
        List<String> lines = byLine.stream()
                .flatMap(term -> shares.finds(term)
                        .filter(found -> found.way() == NationalAccounts.Way.LINE)
                        .limit(1)
                        .map(found -> "table " + term.series().table() + " " + found.place()))
                .distinct()
                .toList();
        return lines.isEmpty()
                ? Stream.empty()
                : Stream.of(Format.plural(lines.size(), "line")
                        + " could be found by line number only, and those move between vintages. Check against the recipe: "
                        + Lists.brief(lines) + ".");
    }

    /** An optional term with no line number is one that some vintages do not have. */
    private Stream<String> leftOut() {
        return shares.recipe().terms().stream()
                .filter(term -> term.optional()
                        && term.series().line() > 0
                        && accounts.has(term.series().table())
                        && !shares.lacking(term).isEmpty())
                .map(term -> missing(term) + " It counts as zero.");
    }
}
