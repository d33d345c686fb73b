package macrolab.accounts;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.accounts.sources.Lists;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.facts.UsData;

/** The banking paper's Tables 1 and 2 beside the same procedure on a later release of the accounts. */
final class PaperSheets {
    static final List<Integer> YEARS = List.of(1959, 1975, 1986);

    private static final String NEW_ROW = "Intellectual property";

    /** The paper's rows that are named otherwise here, and the start of the names of the lines that make each. */
    private static final Map<String, String> LINES = Map.ofEntries(
            Map.entry("Financial corporate debt", "Debt of Financial"),
            Map.entry("Nonfinancial corporate debt", "Debt of (Nonfinancial|Rest)"),
            Map.entry("Government debt", "Debt of government"),
            Map.entry("Equity assets, with mutual funds", "Equity assets"),
            Map.entry("Owed to financial corporations", "Owed to Financial"),
            Map.entry("Owed to nonfinancial corporations", "Owed to (Nonfinancial|Rest)"),
            Map.entry("Household debt, financial holders", "Household debt held by Financial"),
            Map.entry("Household debt, nonfinancial holders", "Household debt held by (Nonfinancial|Rest)"),
            Map.entry("To households, by financial firms", "Owed to households by Financial"),
            Map.entry("To households, by nonfinancial firms", "Owed to households by (Nonfinancial|Rest)"),
            Map.entry("To government", "Owed to government"),
            Map.entry("Households' equities, at market value", "Market value of equities"));

    private PaperSheets() {}

    /** Of the paper's years, those that are among these. */
    static Panel of(List<Year> all) {
        List<Year> years =
                all.stream().filter(year -> YEARS.contains(year.number())).toList();
        String title = "Beside the paper";
        if (years.isEmpty()) {
            return Panel.empty(title, "The files have none of the paper's years: " + Lists.brief(YEARS) + ".");
        }
        Table households = table(UsData.HOUSEHOLDS, years, Year::households);
        Table corporations = table(UsData.CORPORATIONS, years, Year::corporations);
        return new Panel(
                title,
                List.of(
                        new Panel.View("Table 1: households", households),
                        new Panel.View("Table 2: corporations", corporations)));
    }

    private static Table table(Table paper, List<Year> years, Function<Year, Statement> statement) {
        String note =
                "Stocks over GNP. The paper used the accounts of 1991. Later ones count unfunded pensions as households' claims and intellectual property as capital, and revise land and GNP."
                        + (paper.note().contains("†") ? " † Misprinted in the paper for 1975." : "");
        Table.Builder table = Table.of(paper.id() + "-revised", paper.title() + ", then and now", note)
                .columns(years.stream()
                        .flatMap(year -> Stream.of(year.heading() + " paper", "Here", "Gap"))
                        .toList());
        for (Table.Row row : paper.rows()) {
            String label = row.cells().get(0).shown();
            if (label.equals("Debt assets")) {
                table.row(
                        Table.Level.DETAIL, NEW_ROW, cells(years, year -> 0, year -> stock(year, statement, NEW_ROW)));
            }
            String lines = LINES.getOrDefault(label.replace(" †", ""), label);
            ToDoubleFunction<Year> printed = year -> UsData.at(paper, label, YEARS.indexOf(year.number()));
            table.row(row.level(), label, cells(years, printed, year -> stock(year, statement, lines)));
        }
        return table.build();
    }

    private static List<Table.Cell> cells(List<Year> years, ToDoubleFunction<Year> paper, ToDoubleFunction<Year> ours) {
        return years.stream()
                .flatMap(year -> {
                    double printed = paper.applyAsDouble(year);
                    double here = ours.applyAsDouble(year);
                    return Stream.of(printed, here, here - printed).map(stock -> Table.number(stock, 2));
                })
                .toList();
    }

    private static double stock(Year year, Function<Year, Statement> statement, String start) {
        return year.scaled(statement.apply(year).lines().entrySet().stream()
                .filter(line -> line.getKey().label().matches(start + ".*"))
                .mapToDouble(Map.Entry::getValue)
                .sum());
    }
}
