package macrolab.models.taxgrowth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.CellSet;
import macrolab.numerics.Interval;

/**
 * A set of cells, coarse enough to draw. Only narrow gaps are closed, so it still holds the set.
 *
 * @param layers the stretches of consumption at each capital stock, from the lowest; where there are fewer, the rest have no width
 */
record Outline(int cells, Numbers capital, List<List<Interval>> layers) {
    private static final int COLUMNS = 250;
    private static final int MOST_LAYERS = 4;
    private static final double NARROW = 0.01;

    static Outline of(CellSet set, Window window) {
        List<Double> places = new ArrayList<>();
        List<List<Interval>> columns = new ArrayList<>();
        for (int i = 0; i < COLUMNS; i++) {
            double k = window.capital().part(i, COLUMNS).middle();
            if (set.boundsAt(k).isEmpty()) {
                continue;
            }
            List<Interval> column =
                    stretches(set.valuesAt(k), NARROW * window.consumption().width());
            // A layer that changes its stretch must jump at once, or it would draw a sliver across the gap.
            if (!columns.isEmpty() && !continues(columns.get(columns.size() - 1), column)) {
                places.add(Math.nextDown(k));
                columns.add(columns.get(columns.size() - 1));
            }
            places.add(k);
            columns.add(column);
        }
        int count = columns.stream().mapToInt(List::size).max().orElse(0);
        return new Outline(
                set.count(),
                Numbers.from(places, k -> k),
                IntStream.range(0, count)
                        .mapToObj(layer -> columns.stream()
                                .map(column -> layer < column.size()
                                        ? column.get(layer)
                                        : Interval.of(
                                                column.get(column.size() - 1).high()))
                                .toList())
                        .toList());
    }

    private static boolean continues(List<Interval> before, List<Interval> after) {
        return before.size() == after.size()
                && IntStream.range(0, after.size())
                        .allMatch(i -> IntStream.range(0, after.size())
                                .allMatch(j -> i == j || !before.get(i).meets(after.get(j))));
    }

    /** The cells of one column, joined except at their widest gaps. */
    private static List<Interval> stretches(List<Interval> cells, double narrow) {
        IntToDoubleFunction gapBefore =
                i -> cells.get(i).low() - cells.get(i - 1).high();
        int[] cuts = IntStream.concat(
                        IntStream.of(0, cells.size()),
                        IntStream.range(1, cells.size())
                                .filter(i -> gapBefore.applyAsDouble(i) > narrow)
                                .boxed()
                                .sorted(Comparator.comparingDouble(i -> -gapBefore.applyAsDouble(i)))
                                .limit(MOST_LAYERS - 1)
                                .mapToInt(i -> i))
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToObj(i -> cells.get(cuts[i - 1]).hull(cells.get(cuts[i] - 1)))
                .toList();
    }
}
