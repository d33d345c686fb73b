package macrolab.experiment;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;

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
        long agreeing = comparisons.stream().filter(Comparison::agrees).count();
        String summary = comparisons.isEmpty()
                ? model.title() + ": "
                        + notes.getOrDefault(NO_FIGURES, "there are no published figures to compare with.")
                : model.title() + ": " + agreeing + " of the paper's " + comparisons.size()
                        + " figures come out to their last printed digit. The rest are shown with what is known of the cause"
                        + (model.caveat().isEmpty() ? "; nothing is tuned to close a gap." : ".");
        return new Findings(Status.SOLVED, (summary + " " + model.caveat()).strip(), List.of(), Map.of(), pages);
    }

    private Table table(Model model, String source) {
        String id =
                "paper-" + model.id() + "-" + source.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        Table.Builder table = Table.of(id, source + ": paper and here", notes.getOrDefault(source, ""))
                .columns(List.of("Paper", "Here", "Difference", "Why they differ"));
        String last = "";
        for (Comparison row : comparisons) {
            if (row.source().equals(source)) {
                List<Table.Cell> cells = List.of(
                        Table.number(row.published(), row.decimals()),
                        Table.number(row.computed(), row.decimals() + 1),
                        Table.number(row.difference(), row.decimals() + 1),
                        Table.text(!row.agrees() && row.reason().equals(last) ? "As above." : row.reason()));
                table.row(Table.Level.ITEM, row.label(), cells);
                last = row.reason();
            }
        }
        return table.build();
    }
}
