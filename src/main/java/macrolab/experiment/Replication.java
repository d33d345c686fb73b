package macrolab.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A model's published figures beside ours.
 *
 * @param notes how each source was read, by its name
 */
public record Replication(List<Comparison> comparisons, Map<String, String> notes) {
    private static final String NO_FIGURES = "";

    public Replication {
        comparisons = List.copyOf(comparisons);
        notes = Map.copyOf(notes);
    }

    /** For a model that has none, with the reason as it would follow a colon. */
    public static Replication none(String reason) {
        return new Replication(List.of(), Map.of(NO_FIGURES, reason));
    }

    /** A page for each source. */
    public Findings findings(Model model) {
        List<Page> pages = comparisons.stream()
                .map(Comparison::source)
                .distinct()
                .map(source -> Page.of(source, Panel.of(table(model, source).remarked(model.caveat()))))
                .toList();

        String summary = comparisons.isEmpty()
                ? model.title() + ": "
                        + notes.getOrDefault(NO_FIGURES, "there are no published figures to compare with.")
                : model.title() + ", against " + Format.plural(comparisons.size(), "printed figure") + ". "
                        + gaps(comparisons);
        return new Findings(Status.SOLVED, (summary + " " + model.caveat()).strip(), List.of(), Map.of(), pages);
    }

    private Table table(Model model, String source) {
        String id =
                "paper-" + model.id() + "-" + source.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        List<Comparison> rows =
                comparisons.stream().filter(row -> row.source().equals(source)).toList();
        Table.Builder table = Table.of(
                        id, source + ": paper and here", (gaps(rows) + " " + notes.getOrDefault(source, "")).strip())
                .columns(List.of("Paper", "Here", "Difference", "Why they differ"));
        String last = "";
        for (Comparison row : rows) {
            List<Table.Cell> cells = List.of(
                    Table.number(row.published(), row.decimals()),
                    Table.number(row.computed(), row.decimals() + 1),
                    Table.number(row.difference(), row.decimals() + 1),
                    Table.text(!row.agrees() && row.reason().equals(last) ? "As above." : row.reason()));
            table.row(Table.Level.ITEM, row.label(), cells);
            last = row.reason();
        }
        return table.build();
    }

    /** How large the gaps are, against the printed figures that are not zero. */
    private static String gaps(List<Comparison> rows) {
        if (rows.stream().allMatch(Comparison::agrees)) {
            return "There is no gap beyond rounding.";
        }
        ToDoubleFunction<Comparison> gap = row -> 100 * Math.abs(row.difference() / row.published());
        List<Comparison> scaled = rows.stream()
                .filter(row -> Double.isFinite(gap.applyAsDouble(row)))
                .toList();
        if (scaled.isEmpty()) {
            return "";
        }
        double median = StatUtils.percentile(Vectors.from(scaled, gap), 50);
        String largest = scaled.stream()
                .filter(row -> !row.agrees())
                .max(Comparator.comparingDouble(gap))
                .map(row -> ", and the largest beyond rounding " + percent(gap.applyAsDouble(row)) + " (" + row.label()
                        + ")")
                .orElse("");
        return "The median gap is " + percent(median) + " of the printed figure" + largest + ".";
    }

    private static String percent(double gap) {
        return (gap < 100 ? Format.significant(gap, 2) : Format.count(Math.rint(gap))) + "%";
    }
}
