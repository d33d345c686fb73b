package macrolab.accounts.sources;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.files.cells.Line;
import macrolab.files.series.DatedTable;

/**
 * Shares of net worth from the Distributional Financial Accounts, in percent.
 *
 * @param groups from the poorest to the richest
 * @param shares for each quarter, one for each group
 */
public record WealthByGroup(List<Group> groups, NavigableMap<LocalDate, List<Double>> shares) {
    /** The households up to a percentile, from the group before. */
    public record Group(String category, String label, double percentile) {}

    private static final List<Group> GROUPS = List.of(
            new Group("Bottom50", "Bottom half", 50),
            new Group("Next40", "50th to 90th percentile", 90),
            new Group("Next9", "90th to 99th percentile", 99),
            new Group("Top1", "Top 1%", 100),
            new Group("RemainingTop1", "99th to 99.9th percentile", 99.9),
            new Group("TopPt1", "Top 0.1%", 100));

    /** An archive has files by income, age and more, and each as levels and as rounded shares. */
    static WealthByGroup among(List<DatedTable> tables) {
        DatedTable table = tables.stream()
                .filter(any -> !groupsIn(any).isEmpty())
                .max(Comparator.comparingInt(
                        any -> any.rows().get(0).cell(any.column("net worth")).length()))
                .orElseThrow(() -> new BadInputException(
                        "These households are not grouped by wealth. " + Kind.WEALTH_SHARES.where()));
        List<Group> groups = groupsIn(table);
        if (groups.size() != (groups.contains(GROUPS.get(3)) ? 4 : 5) || !groups.containsAll(GROUPS.subList(0, 3))) {
            throw new BadInputException("The groups are "
                    + Lists.brief(groups.stream().map(Group::category).toList())
                    + ", which are not all households once.");
        }
        List<NavigableMap<LocalDate, Double>> worth = groups.stream()
                .map(group -> table.series(group.category(), table.column("net worth"), of(group, table))
                        .observations())
                .toList();
        NavigableMap<LocalDate, List<Double>> shares = new TreeMap<>();
        worth.stream().flatMap(byDate -> byDate.keySet().stream()).distinct().forEach(date -> {
            List<Double> amounts = worth.stream()
                    .map(byDate -> byDate.getOrDefault(date, Double.NaN))
                    .toList();
            double total = amounts.stream().mapToDouble(amount -> amount).sum();
            if (!(total > 0) || (total < 200 && Math.abs(total - 100) > 0.5)) {
                throw new BadInputException("In " + quarter(date)
                        + (Double.isNaN(total)
                                ? " a group's net worth is missing."
                                : " the shares sum to " + Format.fixed(total, 1) + ", not 100."));
            }
            shares.put(
                    date, amounts.stream().map(amount -> 100 * amount / total).toList());
        });
        return new WealthByGroup(groups, shares);
    }

    public static String quarter(LocalDate date) {
        return date.getYear() + " Q" + (date.getMonthValue() + 2) / 3;
    }

    private static List<Group> groupsIn(DatedTable table) {
        return GROUPS.stream()
                .filter(group -> table.rows().stream().anyMatch(of(group, table)))
                .toList();
    }

    private static Predicate<Line> of(Group group, DatedTable table) {
        int column = table.column("category");
        return row -> row.text(column).equalsIgnoreCase(group.category());
    }
}
