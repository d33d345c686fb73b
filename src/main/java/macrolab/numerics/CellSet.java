package macrolab.numerics;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * An outer approximation of a set-valued map, as the live cells of a rectangle: a column for each stretch of the
 * state, and a row for each stretch of the value. The operator B of Feng, Miao, Peralta-Alva and Santos keeps a cell
 * unless no point in it can be continued inside the set.
 */
public final class CellSet {
    /** Whether some point of a cell may have a successor in a set. It may err only by saying yes. */
    public interface Continuation {
        boolean possible(Interval state, Interval value, CellSet live);
    }

    private final Interval states;
    private final Interval values;
    private final int rows;
    private final BitSet[] columns;
    /** The live cells before each column and row, so that any rectangle is counted at once. */
    private final int[][] before;

    private CellSet(Interval states, Interval values, int rows, BitSet[] columns) {
        this.states = states;
        this.values = values;
        this.rows = rows;
        this.columns = columns;
        before = new int[columns.length + 1][rows + 1];
        for (int column = 0; column < columns.length; column++) {
            int inColumn = 0;
            for (int row = 0; row < rows; row++) {
                inColumn += columns[column].get(row) ? 1 : 0;
                before[column + 1][row + 1] = before[column][row + 1] + inColumn;
            }
        }
    }

    public static CellSet whole(Interval states, int columnCount, Interval values, int rows) {
        BitSet all = new BitSet();
        all.set(0, rows);
        return new CellSet(
                states, values, rows, Collections.nCopies(columnCount, all).toArray(BitSet[]::new));
    }

    /** Applies B until it removes nothing. The watcher is given each smaller set. */
    public CellSet fixedPoint(Continuation continuation, Consumer<CellSet> watcher, Monitor monitor) {
        CellSet last = this;
        while (true) {
            CellSet next = last.swept(continuation, monitor);
            if (next.count() == last.count()) {
                return last;
            }
            monitor.iteration("The set", 1 - (double) next.count() / last.count());
            watcher.accept(next);
            last = next;
        }
    }

    /** Whether a rectangle touches a live cell. */
    public boolean meets(Interval state, Interval value) {
        if (!states.meets(state) || !values.meets(value)) {
            return false;
        }
        int left = states.partAt(state.low(), columns.length);
        int right = states.partAt(state.high(), columns.length) + 1;
        int bottom = values.partAt(value.low(), rows);
        int top = values.partAt(value.high(), rows) + 1;
        return before[right][top] - before[left][top] - before[right][bottom] + before[left][bottom] > 0;
    }

    public boolean contains(double state, double value) {
        return meets(Interval.around(state, state), Interval.around(value, value));
    }

    public boolean contains(CellSet other) {
        return IntStream.range(0, columns.length)
                .allMatch(column -> other.columns[column].stream().allMatch(columns[column]::get));
    }

    public int count() {
        return before[columns.length][rows];
    }

    /** The live cells' stretches of value at a state, from the lowest. */
    public List<Interval> valuesAt(double state) {
        return states.meets(Interval.of(state))
                ? columns[states.partAt(state, columns.length)].stream()
                        .mapToObj(row -> values.part(row, rows))
                        .toList()
                : List.of();
    }

    /** From the lowest to the highest live value at a state. */
    public Optional<Interval> boundsAt(double state) {
        BitSet column = columns[states.partAt(state, columns.length)];
        return Optional.of(column)
                .filter(live -> !live.isEmpty() && states.meets(Interval.of(state)))
                .map(live -> values.part(live.nextSetBit(0), rows).hull(values.part(live.length() - 1, rows)));
    }

    private CellSet swept(Continuation continuation, Monitor monitor) {
        BitSet[] kept = new BitSet[columns.length];
        IntStream.range(0, columns.length).parallel().forEach(column -> {
            monitor.checkpoint();
            Interval state = states.part(column, columns.length);
            BitSet live = columns[column];
            kept[column] = new BitSet();
            for (int row = live.nextSetBit(0); row >= 0; row = live.nextSetBit(row + 1)) {
                kept[column].set(row, continuation.possible(state, values.part(row, rows), this));
            }
        });
        return new CellSet(states, values, rows, kept);
    }
}
