package macrolab.models.taxgrowth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.CellSet;
import macrolab.numerics.Interval;

/**
 * A path inside the set, with the shadow value as part of the state. The rule picks the first among all at the starting
 * capital, and each later one among those that can continue the last to within a cell.
 *
 * @param largestError of the Euler equation and of the law of motion, as a share of consumption or capital
 */
record Simulation(Numbers capital, Numbers consumption, double largestError) {
    private static final int PERIODS = 40;
    private static final int FURTHEST_CELLS = 12;
    private static final int LAST_PERIODS = 5;
    private static final double STILL = 0.005;

    /** Empty if the set has nothing at the starting capital. */
    static Optional<Simulation> of(
            Economy economy, CellSet set, Window window, int cells, double start, ToDoubleFunction<double[]> picker) {
        Optional<Shooting.Point> first = picked(economy, set, start, window.consumption(), picker);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        double across = window.capital().width() / cells;
        double up = window.consumption().width() / cells;
        List<Shooting.Point> path = new ArrayList<>(List.of(first.get()));
        double largest = 0;
        while (path.size() < PERIODS) {
            Shooting.Point now = path.get(path.size() - 1);
            double k = economy.output(now.capital()) - now.consumption();
            double c = economy.beta * now.consumption() * economy.netReturn(k);
            Interval cell = new Interval(now.consumption() - up / 2, now.consumption() + up / 2);
            Interval allowed = economy.nextConsumption(cell, economy.nextCapital(Interval.of(now.capital()), cell));
            Shooting.Point next =
                    picked(economy, set, k, allowed, picker).orElseGet(() -> nearest(set, k, c, across, up));
            largest =
                    Math.max(largest, Math.max(Math.abs(next.capital() / k - 1), Math.abs(next.consumption() / c - 1)));
            path.add(next);
        }
        return Optional.of(new Simulation(
                Numbers.from(path, Shooting.Point::capital), Numbers.from(path, Shooting.Point::consumption), largest));
    }

    double finalCapital() {
        return capital.get(capital.size() - 1);
    }

    boolean settled() {
        return capital.stream()
                .skip(capital.size() - LAST_PERIODS)
                .allMatch(k -> Math.abs(k / finalCapital() - 1) < Math.max(STILL, 2 * largestError));
    }

    private static Optional<Shooting.Point> picked(
            Economy economy, CellSet set, double k, Interval allowed, ToDoubleFunction<double[]> picker) {
        double[] shadowValues = set.valuesAt(k).stream()
                .filter(allowed::meets)
                .mapToDouble(c -> economy.shadowValue(k, c.middle()))
                .sorted()
                .toArray();
        return shadowValues.length == 0
                ? Optional.empty()
                : Optional.of(new Shooting.Point(k, economy.netReturn(k) / picker.applyAsDouble(shadowValues)));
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
