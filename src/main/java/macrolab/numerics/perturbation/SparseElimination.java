package macrolab.numerics.perturbation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;

/**
 * Gaussian elimination on sparse rows, column by column. When periods are stacked in order, only the rows of a few
 * neighbouring periods are ever open at once, so time and memory grow in proportion to the horizon. Pivots are chosen
 * across periods, since one period's block may be singular alone.
 *
 * @param x an unknown that no row determines is zero
 * @param undetermined the first such unknown, if the system is singular
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SparseElimination(double[] x, OptionalInt undetermined) {
    /** A pivot may be this much smaller than the best, if its row is shorter and so fills in less. */
    private static final double PIVOT_SLACK = 0.02;

    /** About 200 MB. */
    private static final long MOST_ENTRIES = 12_000_000;

    /** @param rows scaled alike, with no zero entries */
    static SparseElimination solve(List<SparseRow> rows, Monitor monitor) {
        int size = rows.size();
        Map<Integer, List<SparseRow>> byFirstColumn = new HashMap<>();
        rows.forEach(row -> bucket(row, byFirstColumn));
        SparseRow[] pivots = new SparseRow[size];
        long entries = 0;
        for (int column = 0; column < size; column++) {
            List<SparseRow> candidates = byFirstColumn.remove(column);
            if (candidates != null) {
                int chosen = choose(candidates);
                SparseRow pivot = candidates.remove(chosen);
                candidates.forEach(row -> bucket(row.without(pivot), byFirstColumn));
                pivots[column] = pivot;
                entries += pivot.length();
            }
            if (entries > MOST_ENTRIES) {
                throw new NotConvergedException("This path has too many periods for a model of its size. Shorten it.");
            } else if (column % 256 == 0) {
                monitor.checkpoint();
            }
        }
        double[] x = new double[size];
        for (int column = size - 1; column >= 0; column--) {
            x[column] = pivots[column] == null ? 0 : pivots[column].solveFirst(x);
        }
        return new SparseElimination(
                x,
                IntStream.range(0, size)
                        .filter(column -> pivots[column] == null)
                        .findFirst());
    }

    private static void bucket(SparseRow row, Map<Integer, List<SparseRow>> byFirstColumn) {
        if (row.length() > 0) {
            byFirstColumn
                    .computeIfAbsent(row.column(0), any -> new ArrayList<>())
                    .add(row);
        }
    }

    private static int choose(List<SparseRow> candidates) {
        int chosen = 0;
        for (int k = 1; k < candidates.size(); k++) {
            chosen = Math.abs(candidates.get(k).value(0))
                            > Math.abs(candidates.get(chosen).value(0))
                    ? k
                    : chosen;
        }
        double least = PIVOT_SLACK * Math.abs(candidates.get(chosen).value(0));
        for (int k = 0; k < candidates.size(); k++) {
            SparseRow row = candidates.get(k);
            chosen = Math.abs(row.value(0)) >= least
                            && row.length() < candidates.get(chosen).length()
                    ? k
                    : chosen;
        }
        return chosen;
    }
}
