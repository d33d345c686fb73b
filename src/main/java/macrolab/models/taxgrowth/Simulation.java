package macrolab.models.taxgrowth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.CellSet;

/**
 * A path inside the set, with the shadow value as part of the state. The rule picks the first. The Euler equation then
 * leaves only one continuation, which is moved to the nearest live cell whenever the cells' error has carried it outside.
 *
 * @param largestError the largest such move, as a share of capital or consumption
 */
record Simulation(Numbers capital, Numbers consumption, double largestError) {
    private static final int PERIODS = 40;
    private static final int FURTHEST_CELLS = 12;

    /** Empty if the set has nothing at the starting capital. */
    static Optional<Simulation> of(
            Economy economy, CellSet set, Window window, int cells, double start, ToDoubleFunction<double[]> picker) {
        double[] shadowValues = set.valuesAt(start).stream()
                .mapToDouble(c -> economy.netReturn(start) / c.middle())
                .sorted()
                .toArray();
        if (shadowValues.length == 0) {
            return Optional.empty();
        }
        List<Shooting.Point> path = new ArrayList<>(
                List.of(new Shooting.Point(start, economy.netReturn(start) / picker.applyAsDouble(shadowValues))));
        double largest = 0;
        while (path.size() < PERIODS) {
            Shooting.Point now = path.get(path.size() - 1);
            double k = economy.output(now.capital()) - now.consumption();
            double c = economy.beta * now.consumption() * economy.netReturn(k);
            Shooting.Point next = nearest(
                    set,
                    k,
                    c,
                    window.capital().width() / cells,
                    window.consumption().width() / cells);
            largest =
                    Math.max(largest, Math.max(Math.abs(next.capital() / k - 1), Math.abs(next.consumption() / c - 1)));
            path.add(next);
        }
        return Optional.of(new Simulation(
                Numbers.from(path, Shooting.Point::capital), Numbers.from(path, Shooting.Point::consumption), largest));
    }

    /** A live cell's image meets the set, so there is one within that image's size. */
    private static Shooting.Point nearest(CellSet set, double k, double c, double across, double up) {
        for (int reach = 0; ; reach++) {
            for (int i = -Math.min(reach, FURTHEST_CELLS); i <= Math.min(reach, FURTHEST_CELLS); i++) {
                int rest = reach - Math.abs(i);
                for (int j : List.of(rest, -rest)) {
                    if (set.contains(k + i * across, c + j * up) || reach * up > c) {
                        return new Shooting.Point(k + i * across, c + j * up);
                    }
                }
            }
        }
    }
}
