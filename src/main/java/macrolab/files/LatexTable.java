package macrolab.files;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Table;
import org.apache.commons.text.WordUtils;

/** A table for LaTeX, with booktabs rules, to be brought in with \input. */
public final class LatexTable {
    private static final int LONG_TEXT = 40;
    private static final int LONG_HEADING = 14;

    private LatexTable() {}

    /** With captions it is a floating table, and without them a bare tabular. */
    public static String of(Table table, boolean captions) {
        List<String> lines = new ArrayList<>(List.of("% Needs \\usepackage{booktabs}."));
        if (captions) {
            lines.addAll(List.of(
                    "\\begin{table}[htbp]",
                    "\\centering\\small",
                    "\\caption{" + Latex.escape(table.title()) + "}",
                    "\\label{tab:" + table.id() + "}"));
        }
        List<Integer> columns =
                IntStream.range(0, table.header().size()).boxed().toList();
        lines.add("\\begin{tabular}{@{}"
                + columns.stream().map(column -> alignment(table, column)).collect(joining()) + "@{}}");
        lines.add("\\toprule");
        lines.add(columns.stream().map(column -> heading(table, column)).collect(joining(" & ", "", " \\\\")));
        lines.add("\\midrule");
        for (int i = 0; i < table.rows().size(); i++) {
            Table.Row row = table.rows().get(i);
            if (row.level() == Table.Level.HEADING && i > 0) {
                lines.add("\\addlinespace");
            }
            lines.add("\\quad{}".repeat(table.indent(row))
                    + row.cells().stream().map(cell -> cell(cell, row.level())).collect(joining(" & ", "", " \\\\")));
        }
        lines.addAll(List.of("\\bottomrule", "\\end{tabular}"));
        if (captions) {
            if (!table.note().isEmpty()) {
                lines.add("\\par\\smallskip{\\footnotesize " + Latex.escape(table.note()) + "\\par}");
            }
            lines.add("\\end{table}");
        }
        return String.join("\n", lines) + "\n";
    }

    private static String alignment(Table table, int column) {
        boolean prose = column > 0
                && table.rows().stream()
                        .anyMatch(row -> row.cells().get(column).shown().length() > LONG_TEXT);
        return table.numeric(column) ? "r" : prose ? "p{0.4\\linewidth}" : "l";
    }

    /** A long heading is stacked, so that it does not push its numbers apart. */
    private static String heading(Table table, int column) {
        String text = table.header().get(column);
        if (!table.numeric(column) || text.length() <= LONG_HEADING) {
            return Latex.escape(text);
        }
        return WordUtils.wrap(text, LONG_HEADING, "\n", false)
                .lines()
                .map(Latex::escape)
                .collect(joining("\\\\", "\\begin{tabular}[b]{@{}r@{}}", "\\end{tabular}"));
    }

    private static String cell(Table.Cell cell, Table.Level level) {
        String text = Latex.escape(cell instanceof Table.Amount ? Format.typeset(cell.shown()) : cell.shown());
        return text.isEmpty() || level != Table.Level.HEADING ? text : "\\textit{" + text + "}";
    }
}
