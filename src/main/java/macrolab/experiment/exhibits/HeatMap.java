package macrolab.experiment.exhibits;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A value at each point of an evenly spaced grid, as a colour.
 *
 * @param colour what the colour measures; if it is scaled from zero, gains and losses differ in hue
 */
public record HeatMap(
        String id, String title, String note, Axis x, Axis y, Axis colour, List<Tile> tiles, List<Mark> marks)
        implements Figure {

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
    }

    /** The width of a tile along one coordinate. */
    public double spacing(ToDoubleFunction<Tile> coordinate) {
        double[] places =
                tiles.stream().mapToDouble(coordinate).distinct().sorted().toArray();
        return places.length < 2 ? 1 : (places[places.length - 1] - places[0]) / (places.length - 1);
    }

    @Override
    public Table data() {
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
        return new HeatMap(id, newTitle, note, newX, newY, colour, tiles, marks);
    }

    @Override
    public HeatMap noted(String newNote) {
        return new HeatMap(id, title, newNote, x, y, colour, tiles, marks);
    }
}
