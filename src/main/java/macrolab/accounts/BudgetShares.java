package macrolab.accounts;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import macrolab.accounts.sources.NationalAccounts;

/** Appendix C: each item over GDP, in percent, and then the mean over the years. An item that lacks a line in any year is NaN. */
record BudgetShares(
        Recipe recipe, List<Integer> years, Map<NationalAccounts.Wanted, Map<Integer, NationalAccounts.Found>> found) {
    private static final NationalAccounts.Wanted NET_SAVING =
            new NationalAccounts.Wanted("3.1", 0, List.of("A922RC"), List.of("Net government saving"), List.of());

    static BudgetShares of(Recipe recipe, NationalAccounts accounts, List<Integer> years) {
        List<NationalAccounts.Wanted> wanted = Stream.concat(
                        Stream.of(NET_SAVING),
                        Stream.concat(recipe.withGdp(), recipe.checks().stream())
                                .flatMap(item -> item.terms().stream())
                                .map(Recipe.Term::series))
                .distinct()
                .toList();
        return new BudgetShares(
                recipe,
                years,
                wanted.stream().collect(toMap(series -> series, series -> accounts.find(series, wanted))));
    }

    double mean(Recipe.Item item) {
        return years.stream().mapToDouble(year -> share(item, year)).average().orElseThrow();
    }

    double share(Recipe.Item item, int year) {
        return 100 * amount(item, year) / amount(recipe.gdp(), year);
    }

    double total(Recipe.Section section) {
        return recipe.in(section).stream().mapToDouble(this::mean).sum();
    }

    double deficit() {
        return total(Recipe.Section.OUTLAY) - total(Recipe.Section.REVENUE);
    }

    /** Minus net government saving, if the files have it. */
    double publishedDeficit() {
        return mean(new Recipe.Item(
                Recipe.Section.CHECK, "", List.of(new Recipe.Term(-1, NET_SAVING, false, false, "")), false, ""));
    }

    /** Whether it rests on a line number or a factor that the appendix does not give. */
    boolean assumed(Recipe.Item item) {
        Stream<Recipe.Item> parts = item.residual()
                ? recipe.in(item.section()).stream().filter(part -> part.equals(item) || byLine(part))
                : Stream.of(item);
        return parts.flatMap(part -> part.terms().stream()).anyMatch(this::assumed);
    }

    boolean assumed(Recipe.Term term) {
        return term.assumed() && (Math.abs(term.factor()) != 1 || byLine(term));
    }

    boolean byLine(Recipe.Term term) {
        return finds(term).anyMatch(find -> find.way() == NationalAccounts.Way.LINE);
    }

    /** Where it is, in the years that have it. */
    Stream<NationalAccounts.Found> finds(Recipe.Term term) {
        return years.stream().flatMap(year -> at(term, year).stream());
    }

    List<Integer> lacking(Recipe.Term term) {
        return years.stream().filter(year -> at(term, year).isEmpty()).toList();
    }

    double amount(Recipe.Item item, int year) {
        double own =
                item.terms().stream().mapToDouble(term -> amount(term, year)).sum();
        Stream<Recipe.Item> others = recipe.in(item.section()).stream().filter(other -> !other.residual());
        return item.residual()
                ? own - others.mapToDouble(other -> amount(other, year)).sum()
                : own;
    }

    double amount(Recipe.Term term, int year) {
        return term.factor()
                * at(term, year).map(NationalAccounts.Found::value).orElse(term.optional() ? 0 : Double.NaN);
    }

    private boolean byLine(Recipe.Item item) {
        return item.terms().stream().anyMatch(this::byLine);
    }

    private Optional<NationalAccounts.Found> at(Recipe.Term term, int year) {
        return Optional.ofNullable(found.getOrDefault(term.series(), Map.of()).get(year));
    }
}
