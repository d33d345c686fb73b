package macrolab.files;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.Prose;
import macrolab.experiment.exhibits.Table;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;

/** A table for LaTeX, with booktabs rules, to be brought in with \input. */
public final class LatexTable {
    private static final int LONG_TEXT = 40;
    private static final int LONG_HEADING = 14;
    /** What the article class has room for, beside a caption, a heading and a note. */
    private static final int LINES_ON_A_PAGE = 42;

    private static final double PROSE_ON_A_LINE = 30;

    private LatexTable() {}

    /** With captions it is a floating table, continued in others if it is long. Without them it is a bare tabular. */
    public static String of(Table table, boolean captions) {
        List<String> lines = new ArrayList<>(List.of("% Needs \\usepackage{booktabs}."));
        if (captions) {
            List<List<Table.Row>> pages = pages(table.rows());
            for (int page = 0; page < pages.size(); page++) {
                lines.addAll(List.of("\\begin{table}[htbp]", "\\centering\\small"));
                lines.addAll(caption(table, page > 0));
                lines.addAll(tabular(table, pages.get(page)));
                lines.add((page == pages.size() - 1 ? note(table.note()) : "") + "\\end{table}");
            }
        } else {
            lines.addAll(tabular(table, table.rows()));
        }
        return String.join("\n", lines) + "\n";
    }

    /** A note at the foot of a float, on a line of its own; empty if there is none. */
    public static String note(String text) {
        return text.isEmpty()
                ? ""
                : "\\par\\smallskip\\parbox{\\linewidth}{\\footnotesize " + Latex.label(text) + "}\n";
    }

    /** A float cannot break, and would run off the page. */
    private static List<List<Table.Row>> pages(List<Table.Row> rows) {
        List<List<Table.Row>> pages = new ArrayList<>();
        int first = 0;
        double used = 0;
        for (int i = 0; i < rows.size(); i++) {
            // A heading needs room for a row under it.
            boolean heading = rows.get(i).level() == Table.Level.HEADING && i + 1 < rows.size();
            double needed = height(rows.get(i)) + (heading ? height(rows.get(i + 1)) : 0);
            if (used + needed > LINES_ON_A_PAGE && i > first) {
                pages.add(rows.subList(first, i));
                first = i;
                used = 0;
            }
            used += height(rows.get(i));
        }
        pages.add(rows.subList(first, rows.size()));
        return pages;
    }

    /** Roughly, in lines. */
    private static double height(Table.Row row) {
        int longest = row.cells().stream()
                .skip(1)
                .mapToInt(cell -> cell.shown().length())
                .max()
                .orElse(0);
        return row.level() == Table.Level.HEADING ? 1.5 : 1 + Math.floor(longest / PROSE_ON_A_LINE);
    }

    private static List<String> caption(Table table, boolean continued) {
        String title = Latex.label(table.title());
        return continued
                ? List.of("\\tablename~\\ref{tab:" + table.id() + "}, continued: " + title + "\\par\\smallskip")
                : List.of("\\caption{" + title + "}", "\\label{tab:" + table.id() + "}\\smallskip");
    }

    private static List<String> tabular(Table table, List<Table.Row> rows) {
        List<Integer> columns =
                IntStream.range(0, table.header().size()).boxed().toList();
        List<String> lines = new ArrayList<>();
        lines.add("\\begin{tabular}{@{}"
                + columns.stream().map(column -> alignment(table, column)).collect(joining()) + "@{}}");
        lines.add("\\toprule");
        lines.add(columns.stream().map(column -> heading(table, column)).collect(joining(" & ", "", " \\\\")));
        lines.add("\\midrule");
        for (int i = 0; i < rows.size(); i++) {
            Table.Row row = rows.get(i);
            if (row.level() == Table.Level.HEADING && i > 0) {
                lines.add("\\addlinespace");
            }
            lines.add("\\quad{}".repeat(table.indent(row)) + cells(table, row) + " \\\\");
        }
        lines.addAll(List.of("\\bottomrule", "\\end{tabular}"));
        return lines;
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
            return Latex.label(text);
        }
        // A line must not break inside a formula.
        String tied = Prose.of(text).pieces().stream()
                .map(piece -> piece.tex() ? "$" + piece.text().replace(' ', '\0') + "$" : piece.text())
                .collect(joining());
        return WordUtils.wrap(tied, LONG_HEADING, "\n", false)
                .lines()
                .map(line -> Latex.label(line.replace('\0', ' ')))
                .collect(joining("\\\\", "\\begin{tabular}[b]{@{}r@{}}", "\\end{tabular}"));
    }

    /** A long heading lies across the columns, so that it does not widen the first. */
    private static String cells(Table table, Table.Row row) {
        List<String> cells = IntStream.range(0, row.cells().size())
                .mapToObj(column -> cell(row.cells().get(column), row.level())
                        + padding(table, row.cells().get(column), column))
                .toList();
        boolean across = row.level() == Table.Level.HEADING
                && row.cells().get(0).shown().length() > LONG_TEXT
                && cells.stream().skip(1).allMatch(String::isEmpty);
        return across ? "\\multicolumn{" + cells.size() + "}{@{}l}{" + cells.get(0) + "}" : String.join(" & ", cells);
    }

    /** Blank digits after a number that has fewer decimals than others in its column, so that the points line up. */
    private static String padding(Table table, Table.Cell cell, int column) {
        int most = table.rows().stream()
                .mapToInt(row -> decimals(row.cells().get(column)))
                .max()
                .orElse(0);
        int own = decimals(cell);
        return own < 0 || own == most ? "" : "\\phantom{" + (own == 0 ? "." : "") + "0".repeat(most - own) + "}";
    }

    /** −1 for text, and for a number with an exponent. */
    private static int decimals(Table.Cell cell) {
        String shown = cell.shown();
        return cell instanceof Table.Amount && !shown.contains("e")
                ? StringUtils.substringAfter(shown, ".").length()
                : -1;
    }

    private static String cell(Table.Cell cell, Table.Level level) {
        String text = Latex.label(cell instanceof Table.Amount ? Format.typeset(cell.shown()) : cell.shown());
        return text.isEmpty() || level != Table.Level.HEADING ? text : "\\textit{" + text + "}";
    }
}
