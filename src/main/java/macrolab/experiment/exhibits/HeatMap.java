package macrolab.experiment.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import org.apache.commons.lang3.StringUtils;

/**
 * A value at each point of an evenly spaced grid, as a colour.
 *
 * @param colour what the colour measures; if it is scaled from zero, gains and losses differ in hue
 * @param names empty, unless it is a matrix of named things
 */
public record HeatMap(
        String id,
        String title,
        String note,
        Axis x,
        Axis y,
        Axis colour,
        List<Tile> tiles,
        List<Mark> marks,
        List<String> names)
        implements Figure {

    private static final int LONGEST_NAME = 28;
    private static final int MOST_WRITTEN = 12;

    /**
     * One point of the grid.
     *
     * @param value NaN if there is none, or none yet
     * @param failure why there is none; otherwise empty
     */
    public record Tile(double x, double y, double value, String failure) {}

    /** A place worth pointing out. */
    public record Mark(String name, Ink ink, double x, double y) {}

    public HeatMap {
        tiles = List.copyOf(tiles);
        marks = List.copyOf(marks);
        names = List.copyOf(names);
    }

    public HeatMap(
            String id, String title, String note, Axis x, Axis y, Axis colour, List<Tile> tiles, List<Mark> marks) {
        this(id, title, note, x, y, colour, tiles, marks, List.of());
    }

    /** A square matrix with its first row on top. Rows show their numbers and names, and columns, at x = 1, 2, …, the numbers alone. */
    public static HeatMap ofMatrix(
            String id,
            String title,
            String note,
            Axis x,
            Axis y,
            Axis colour,
            List<String> names,
            ToDoubleBiFunction<String, String> entry) {
        int size = names.size();
        List<Tile> tiles = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                tiles.add(new Tile(
                        column + 1, size - 1 - row, entry.applyAsDouble(names.get(row), names.get(column)), ""));
            }
        }
        return new HeatMap(id, title, note, x.scaled(Axis.Scale.WHOLE), y, colour, tiles, List.of(), names);
    }

    /** Of a matrix, for y = 0, 1, …. */
    public List<String> rowLabels() {
        return IntStream.range(0, names.size())
                .map(y -> names.size() - 1 - y)
                .mapToObj(row -> StringUtils.abbreviate(names.get(row), "…", LONGEST_NAME) + "  " + (row + 1))
                .toList();
    }

    /** What a tile of a small matrix has written on it; otherwise empty. */
    public String written(Tile tile) {
        double largest =
                tiles.stream().mapToDouble(any -> Math.abs(any.value())).max().orElse(0);
        return names.isEmpty() || names.size() > MOST_WRITTEN || tile.value() == 0
                ? ""
                : Format.fixed(tile.value(), largest >= 100 ? 0 : largest >= 10 ? 1 : 2);
    }

    public String rowName(Tile tile) {
        return names.get(names.size() - 1 - (int) tile.y());
    }

    public String columnName(Tile tile) {
        return names.get((int) tile.x() - 1);
    }

    /** The width of a tile along one coordinate. */
    public double spacing(ToDoubleFunction<Tile> coordinate) {
        double[] places =
                tiles.stream().mapToDouble(coordinate).distinct().sorted().toArray();
        return places.length < 2 ? 1 : (places[places.length - 1] - places[0]) / (places.length - 1);
    }

    @Override
    public Table data() {
        if (!names.isEmpty()) {
            Table.Builder matrix = Table.of(id, title, note)
                    .corner(y.title() + " \\ " + x.label())
                    .columns(names);
            for (int row = 0; row < names.size(); row++) {
                List<Table.Cell> cells = tiles.subList(row * names.size(), (row + 1) * names.size()).stream()
                        .map(tile -> Table.exact(tile.value()))
                        .toList();
                matrix.row(Table.Level.ITEM, names.get(row), cells);
            }
            return matrix.build();
        }
        Table.Builder table =
                Table.of(id, title, note).corner(x.title()).columns(List.of(y.title(), colour.title(), "Note"));
        tiles.forEach(tile -> table.row(
                Table.Level.ITEM,
                Table.exact(tile.x()),
                List.of(Table.exact(tile.y()), Table.exact(tile.value()), Table.text(tile.failure()))));
        return table.build();
    }

    @Override
    public HeatMap labelled(String newTitle, Axis newX, Axis newY) {
        return new HeatMap(id, newTitle, note, newX, newY, colour, tiles, marks, names);
    }

    @Override
    public HeatMap noted(String newNote) {
        return new HeatMap(id, title, newNote, x, y, colour, tiles, marks, names);
    }
}
