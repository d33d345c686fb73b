package macrolab.accounts;

import java.util.List;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;

/** The budget table, its years and its recipe. */
record BudgetExhibits(BudgetShares shares, Beside beside) {
    private static final String MARK = " †";

    String span() {
        List<Integer> years = shares.years();
        return years.size() == 1
                ? "in " + years.get(0)
                : "over the years " + years.get(0) + " to " + years.get(years.size() - 1);
    }

    Panel table() {
        Table.Builder table = Table.of(
                        "budget-shares",
                        "The government's budget",
                        "Percent of GDP, " + (shares.years().size() > 1 ? "on average " : "") + span() + "."
                                + (shares.recipe().terms().stream().anyMatch(Recipe.Term::assumed)
                                        ? MARK + " rests on an assumed line or factor."
                                        : ""))
                .columns(List.of("Data", "Model"));
        for (Recipe.Section section : List.of(Recipe.Section.REVENUE, Recipe.Section.OUTLAY)) {
            boolean revenue = section == Recipe.Section.REVENUE;
            table.heading(revenue ? "Revenues" : "Outlays");
            shares.recipe()
                    .in(section)
                    .forEach(item -> table.row(
                            Table.Level.ITEM,
                            item.name() + (shares.assumed(item) ? MARK : ""),
                            List.of(
                                    cell(shares.mean(item)),
                                    Table.number(beside.outcome().value(item.measure()), 2))));
            if (revenue) {
                table.row(Table.Level.ITEM, "Public deficit", List.of(cell(shares.deficit()), Table.BLANK));
            }
            table.row(Table.Level.TOTAL, "Sum", List.of(cell(shares.total(Recipe.Section.OUTLAY)), Table.BLANK));
        }
        return Panel.of(table.build().remarked(beside.model().caveat()));
    }

    Panel chart() {
        return beside.data().isEmpty()
                ? Panel.empty("The data and the model", "No item of the recipe names a measure of the model.")
                : beside.chart(
                        "budget-and-model",
                        "Data",
                        key -> beside.model().measure(key).label(),
                        Axis.of("Revenue or outlay", "% of GDP"));
    }

    Panel byYear() {
        Table.Builder table = Table.of("budget-years", "Year by year", "Percent of GDP.")
                .columns(shares.years().stream().map(String::valueOf).toList());
        shares.recipe()
                .items()
                .forEach(item -> table.row(
                        Table.Level.ITEM,
                        item.name(),
                        shares.years().stream()
                                .map(year -> cell(shares.share(item, year)))
                                .toList()));
        return Panel.of(table.build());
    }

    Panel recipe() {
        Table.Builder table = Table.of(
                        "budget-recipe",
                        "The recipe",
                        "Line numbers differ between vintages of the accounts: check each against yours.")
                .columns(List.of("Factor", "Basis", "What it should be"));
        Stream.concat(Stream.of(shares.recipe().gdp()), shares.recipe().items().stream())
                .forEach(item -> {
                    table.heading(item.name() + (item.residual() ? ", less the section's other items" : ""));
                    item.terms()
                            .forEach(term -> table.row(
                                    Table.Level.ITEM,
                                    Format.capitalised(term.line().name()),
                                    List.of(
                                            Table.exact(term.factor()),
                                            Table.text(term.assumed() ? "Assumed" : ""),
                                            Table.text(term.note()))));
                });
        return Panel.of(table.build());
    }

    private static Table.Cell cell(double share) {
        return Double.isNaN(share) ? Table.text("missing") : Table.number(share, 2);
    }
}
