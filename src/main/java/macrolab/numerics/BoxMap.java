package macrolab.numerics;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * An outer approximation of a set-valued map with too many dimensions for a {@link CellSet}: one box of values for each
 * shock and each cell of two state variables. A sweep of B splits each box, narrows or drops the parts, and keeps their hull.
 */
public final class BoxMap {
    private static final int SPLITS = 4;

    /** The bounds on two values. */
    public record Box(Interval first, Interval second) {
        public Interval side(int index) {
            return index == 0 ? first : second;
        }

        public boolean contains(Box other) {
            return first.contains(other.first) && second.contains(other.second);
        }

        public Box hull(Box other) {
            return new Box(first.hull(other.first), second.hull(other.second));
        }

        private Box part(int index) {
            return new Box(first.part(index / SPLITS, SPLITS), second.part(index % SPLITS, SPLITS));
        }
    }

    /** A shock, and a stretch of each state variable. */
    public record Cell(int shock, Interval x, Interval y, int index) {}

    /** The range of a state variable, in equal cells. */
    public record Division(Interval range, int cells) {}

    private final Division x;
    private final Division y;
    private final List<Cell> cells;
    private final List<Optional<Box>> boxes;

    private BoxMap(Division x, Division y, List<Cell> cells, List<Optional<Box>> boxes) {
        this.x = x;
        this.y = y;
        this.cells = cells;
        this.boxes = boxes;
    }

    public static BoxMap of(int shocks, Division x, Division y, Function<Cell, Box> start) {
        List<Cell> cells = IntStream.range(0, shocks * x.cells() * y.cells())
                .mapToObj(k -> new Cell(
                        k / (x.cells() * y.cells()),
                        x.range().part(k / y.cells() % x.cells(), x.cells()),
                        y.range().part(k % y.cells(), y.cells()),
                        k))
                .toList();
        return new BoxMap(
                x, y, cells, cells.stream().map(start).map(Optional::of).toList());
    }

    public List<Cell> cells() {
        return cells;
    }

    /** Empty if nothing in the cell can be continued. */
    public Optional<Box> box(Cell cell) {
        return boxes.get(cell.index());
    }

    /** The hull of the boxes of all cells that some states touch. States beyond the ranges are the caller's concern. */
    public Optional<Box> over(int shock, Interval xs, Interval ys) {
        Box hull = null;
        int bottom = y.range().partAt(ys.low(), y.cells());
        int top = y.range().partAt(ys.high(), y.cells());
        for (int i = x.range().partAt(xs.low(), x.cells()); i <= x.range().partAt(xs.high(), x.cells()); i++) {
            for (int j = bottom; j <= top; j++) {
                Optional<Box> box = boxes.get((shock * x.cells() + i) * y.cells() + j);
                if (box.isPresent() && (hull == null || !hull.contains(box.get()))) {
                    hull = hull == null ? box.get() : hull.hull(box.get());
                }
            }
        }
        return Optional.ofNullable(hull);
    }

    /** The sum of all widths, in logarithms, so that a low bound that rises counts too. The values must be positive. */
    public double size() {
        return boxes.stream()
                .flatMap(Optional::stream)
                .mapToDouble(box -> Math.log(box.first().high() / box.first().low())
                        + Math.log(box.second().high() / box.second().low()))
                .sum();
    }

    /** The function gives the part of a box that may survive, which must lie inside it. */
    public BoxMap swept(BiFunction<Cell, Box, Optional<Box>> narrow, Monitor monitor) {
        Function<Cell, Optional<Box>> sweep = cell -> box(cell).flatMap(box -> {
            monitor.checkpoint();
            return IntStream.range(0, SPLITS * SPLITS)
                    .mapToObj(k -> narrow.apply(cell, box.part(k)))
                    .flatMap(Optional::stream)
                    .reduce(Box::hull);
        });
        return new BoxMap(x, y, cells, cells.parallelStream().map(sweep).toList());
    }
}
