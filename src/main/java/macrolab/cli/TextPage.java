package macrolab.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Table;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;

/** Lays out headings, paragraphs and tables for a terminal. */
final class TextPage {
    private static final int WIDTH = 100;

    private final StringBuilder text = new StringBuilder();

    TextPage heading(String heading) {
        String rule = "-".repeat(Math.min(heading.length(), WIDTH));
        text.append(heading).append('\n').append(rule).append('\n');
        return this;
    }

    TextPage paragraph(String paragraph) {
        if (!paragraph.isEmpty()) {
            text.append(WordUtils.wrap(paragraph, WIDTH, "\n", false)).append("\n\n");
        }
        return this;
    }

    /** A term with indented lines under it. */
    TextPage entry(String term, List<String> lines) {
        text.append(term).append('\n');
        lines.forEach(
                line -> text.append(WordUtils.wrap(line, WIDTH, "\n", false).indent(4)));
        text.append('\n');
        return this;
    }

    /** The tables among some exhibits. */
    TextPage tables(List<Exhibit> exhibits) {
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Table table) {
                heading(table.title());
                List<List<String>> rows = new ArrayList<>(List.of(table.header()));
                table.rows().forEach(row -> rows.add(cells(table, row)));
                columns(rows, table::numeric);
                if (table.note().isEmpty()) {
                    text.append('\n');
                } else {
                    paragraph(table.note());
                }
            }
        }
        return this;
    }

    TextPage columns(List<List<String>> rows, IntPredicate alignRight) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        for (List<String> row : rows) {
            String line = IntStream.range(0, widths.length)
                    .mapToObj(column -> alignRight.test(column)
                            ? StringUtils.leftPad(row.get(column), widths[column])
                            : StringUtils.rightPad(row.get(column), widths[column]))
                    .collect(joining("   "));
            text.append(line.stripTrailing()).append('\n');
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString().stripTrailing() + "\n";
    }

    private static List<String> cells(Table table, Table.Row row) {
        List<String> cells =
                new ArrayList<>(row.cells().stream().map(Table.Cell::shown).toList());
        cells.set(0, "  ".repeat(table.indent(row)) + cells.get(0));
        return cells;
    }
}
