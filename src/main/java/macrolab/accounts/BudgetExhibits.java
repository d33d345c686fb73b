package macrolab.accounts;

import java.util.List;
import java.util.stream.Stream;
import macrolab.accounts.sources.NationalAccounts;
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
        boolean assumed = shares.recipe().terms().stream().anyMatch(shares::assumed);
        String note = "Percent of GDP, " + (shares.years().size() > 1 ? "on average " : "") + span() + "."
                + (assumed ? MARK + " rests on an assumed line or factor." : "");
        Table.Builder table =
                Table.of("budget-shares", "The government's budget", note).columns(List.of("Data", "Model"));
        for (Recipe.Section section : List.of(Recipe.Section.REVENUE, Recipe.Section.OUTLAY)) {
            boolean revenue = section == Recipe.Section.REVENUE;
            table.heading(revenue ? "Revenues" : "Outlays");
            for (Recipe.Item item : shares.recipe().in(section)) {
                String name = item.name() + (shares.assumed(item) ? MARK : "");
                Table.Cell model = Table.number(beside.outcome().value(item.measure()), 2);
                table.row(Table.Level.ITEM, name, List.of(cell(shares.mean(item)), model));
            }
            if (revenue) {
                table.row(Table.Level.ITEM, "Public deficit", List.of(cell(shares.deficit()), Table.BLANK));
            }
            double sum = shares.total(section) + (revenue ? shares.deficit() : 0);
            table.row(Table.Level.TOTAL, "Sum", List.of(cell(sum), Table.BLANK));
        }
        if (!Double.isNaN(shares.publishedDeficit())) {
            table.heading("As published")
                    .row(
                            Table.Level.ITEM,
                            "Deficit, from table 3.1",
                            List.of(cell(shares.publishedDeficit()), Table.BLANK));
        }
        return Panel.of(table.build().remarked(beside.model().caveat()));
    }

    Panel chart() {
        Axis y = Axis.of("Revenue or outlay", "% of GDP");
        List<String> labels = beside.data().keySet().stream()
                .map(key -> beside.model().measure(key).label())
                .toList();
        return beside.data().isEmpty()
                ? Panel.empty("The data and the model", "No item of the recipe names a measure of the model.")
                : beside.chart("budget-and-model", "Data", labels, y);
    }

    Panel byYear() {
        Table.Builder table = Table.of("budget-years", "Year by year", "Percent of GDP.")
                .columns(shares.years().stream().map(String::valueOf).toList());
        for (Recipe.Item item : shares.recipe().items()) {
            Stream<Double> byYear = shares.years().stream().map(year -> shares.share(item, year));
            table.row(
                    Table.Level.ITEM,
                    item.name(),
                    byYear.map(BudgetExhibits::cell).toList());
        }
        return Panel.of(table.build());
    }

    Panel recipe() {
        String note =
                "A series is found by its code, else by its description, and by its line number only as a last resort.";
        Table.Builder table = Table.of("budget-recipe", "The recipe", note)
                .columns(List.of("Factor", "Basis", "Found as", "What it should be"));
        shares.recipe().withGdp().forEach(item -> {
            table.heading(item.name() + (item.residual() ? ", less the section's other items" : ""));
            for (Recipe.Term term : item.terms()) {
                Table.Cell basis = Table.text(shares.assumed(term) ? "Assumed" : "");
                String place = shares.finds(term)
                        .map(NationalAccounts.Found::place)
                        .findFirst()
                        .orElse(term.optional() ? "" : "missing");
                List<Table.Cell> cells = List.of(
                        Table.exact(term.factor()),
                        basis,
                        Table.text(place),
                        Table.text(
                                term.note().isEmpty()
                                        ? String.join(": ", term.series().path())
                                        : term.note()));
                table.row(Table.Level.ITEM, "Table " + term.series().table(), cells);
            }
        });
        return Panel.of(table.build());
    }

    private static Table.Cell cell(double share) {
        return Double.isNaN(share) ? Table.text("missing") : Table.number(share, 2);
    }
}
