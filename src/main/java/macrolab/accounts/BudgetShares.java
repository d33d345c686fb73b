package macrolab.accounts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import macrolab.experiment.Format;

/** Appendix C: each item over GDP, in percent, and then the mean over the years. An item that lacks a line in any year is NaN. */
record BudgetShares(Recipe recipe, NationalAccounts accounts, List<Integer> years) {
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

    /** Whether it rests on something that the appendix does not give. */
    boolean assumed(Recipe.Item item) {
        return item.residual() ? recipe.in(item.section()).stream().anyMatch(Recipe.Item::assumed) : item.assumed();
    }

    /** Each line that some years lack, in words. */
    List<String> missing(List<Recipe.Term> terms) {
        List<String> missing = new ArrayList<>();
        terms.stream().map(Recipe.Term::line).distinct().forEach(line -> {
            List<Integer> lacking = years.stream()
                    .filter(year -> Double.isNaN(accounts.at(line, year)))
                    .toList();
            if (!lacking.isEmpty()) {
                String when = lacking.equals(years) && years.size() > 1 ? "every year" : Lists.brief(lacking);
                missing.add(Format.capitalised(line.name()) + " is missing for " + when + ".");
            }
        });
        return missing;
    }

    double amount(Recipe.Item item, int year) {
        double own = item.terms().stream()
                .mapToDouble(term -> term.factor() * accounts.at(term.line(), year))
                .sum();
        Stream<Recipe.Item> others = recipe.in(item.section()).stream().filter(other -> !other.residual());
        return item.residual()
                ? own - others.mapToDouble(other -> amount(other, year)).sum()
                : own;
    }
}
