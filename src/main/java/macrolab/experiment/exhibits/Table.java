package macrolab.experiment.exhibits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.Format;

/**
 * Rows of text and numbers.
 *
 * @param header a heading for each cell of a row, the first for its label
 */
public record Table(String id, String title, String note, List<String> header, List<Row> rows) implements Exhibit {
    public static final Cell BLANK = new Text("");

    /** A cell. Text stays text in every export, whatever it looks like. */
    public sealed interface Cell {
        /** The cell as people read it. */
        String shown();
    }

    /** Words. */
    public record Text(String shown) implements Cell {}

    /** A finite number, which exports keep whole however it is shown. */
    public record Amount(double value, String shown) implements Cell {}

    /** The part a row plays. */
    public enum Level {
        HEADING,
        ITEM,
        /** A part of the item above. */
        DETAIL,
        TOTAL
    }

    /** A label and its cells. */
    public record Row(Level level, List<Cell> cells) {
        public Row {
            cells = List.copyOf(cells);
        }
    }

    public Table {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
        for (Row row : rows) {
            if (row.cells().size() != header.size()) {
                throw new IllegalArgumentException("A row of " + id + " does not match its header: " + row);
            }
        }
    }

    public static Builder of(String id, String title, String note) {
        return new Builder(id, title, note);
    }

    public static Cell text(String text) {
        return new Text(text);
    }

    /** NaN and the infinities are blank. */
    public static Cell number(double value, int decimals) {
        return Double.isFinite(value) ? new Amount(value, Format.fixed(value, decimals)) : BLANK;
    }

    /** A number with no natural precision. */
    public static Cell exact(double value) {
        return Double.isFinite(value) ? new Amount(value, Format.significant(value, 6)) : BLANK;
    }

    @Override
    public Table noted(String newNote) {
        return new Table(id, title, newNote, header, rows);
    }

    /** Whether a column holds numbers, and so lines up on the right. */
    public boolean numeric(int column) {
        return rows.stream().anyMatch(row -> row.cells().get(column) instanceof Amount);
    }

    /** How many steps a row's label is set in. */
    public int indent(Row row) {
        int underHeading = row.level() != Level.HEADING && rows.get(0).level() == Level.HEADING ? 1 : 0;
        return underHeading + (row.level() == Level.DETAIL ? 1 : 0);
    }

    /** Builds a table row by row. */
    public static final class Builder {
        private final String id;
        private final String title;
        private final String note;
        private final List<String> header = new ArrayList<>(List.of(""));
        private final List<Row> rows = new ArrayList<>();

        private Builder(String id, String title, String note) {
            this.id = id;
            this.title = title;
            this.note = note;
        }

        /** Heads the column of row labels. */
        public Builder corner(String heading) {
            header.set(0, heading);
            return this;
        }

        public Builder columns(List<String> headings) {
            header.addAll(headings);
            return this;
        }

        public Builder heading(String label) {
            return row(Level.HEADING, label, Collections.nCopies(header.size() - 1, BLANK));
        }

        public Builder row(Level level, String label, List<Cell> cells) {
            return row(level, text(label), cells);
        }

        public Builder row(Level level, Cell label, List<Cell> cells) {
            rows.add(new Row(
                    level, Stream.concat(Stream.of(label), cells.stream()).toList()));
            return this;
        }

        /** A row with one number for each of some items. */
        public <T> Builder row(Level level, String label, int decimals, List<T> items, ToDoubleFunction<T> value) {
            List<Cell> cells = items.stream()
                    .map(item -> number(value.applyAsDouble(item), decimals))
                    .toList();
            return row(level, label, cells);
        }

        public Table build() {
            return new Table(id, title, note, header, rows);
        }
    }
}
