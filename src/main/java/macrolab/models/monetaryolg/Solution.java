package macrolab.models.monetaryolg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.experiment.Settings;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.CellSet;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;

/**
 * All that is found for one economy.
 *
 * @param tops the largest balances in the set, before each sweep and after the last
 * @param path picked by the selection rule
 * @param fromLowGuess the path under the policy function that Newton's method finds from a low guess, and likewise from a high one
 */
record Solution(
        Economy economy,
        List<Numbers> cycles,
        List<Double> tops,
        double start,
        Numbers path,
        Numbers fromLowGuess,
        Numbers fromHighGuess) {
    static final int PERIODS = 25;

    /** Nothing is predetermined, so the set lies on a line. Either branch may continue a cell. */
    static CellSet.Continuation continuation(Economy economy) {
        Interval any = new Interval(0, 1);
        double most = economy.before(economy.turningPoint());
        return (b, none, live) -> b.low() <= most * (1 + 1e-12)
                && (live.meets(b.through(economy::lower), any) || live.meets(b.through(economy::upper), any));
    }

    static Solution of(Settings settings, Monitor monitor) {
        Economy economy = Parameters.economy(settings);
        int cells = settings.whole(Parameters.CELLS);
        double start = settings.number(Parameters.START);
        ToDoubleFunction<double[]> picker = Parameters.SELECTION.picker(settings);
        Interval line = new Interval(0, economy.youngEndowment());
        List<Double> tops = new ArrayList<>(List.of(line.high()));
        Consumer<CellSet> watcher = set -> tops.add(IntStream.range(0, cells)
                .mapToObj(cell -> line.part(cell, cells))
                .filter(cell -> set.contains(cell.middle(), 0.5))
                .mapToDouble(Interval::high)
                .max()
                .orElse(0));
        CellSet.whole(line, cells, new Interval(0, 1), 1).fixedPoint(continuation(economy), watcher, monitor);
        double largest = economy.largest();
        double first = Math.min(start, largest);
        DoubleUnaryOperator selected = b -> {
            double[] next = DoubleStream.of(economy.lower(b), economy.upper(b))
                    .filter(candidate -> candidate <= largest * (1 + 1e-12))
                    .toArray();
            // The shadow value rises with balances, so picking one is picking the other.
            return next.length == 0 ? largest : picker.applyAsDouble(next);
        };
        Numbers fromLow = path(first, b -> newton(economy, b, economy.turningPoint() / 10));
        Numbers fromHigh = path(first, b -> newton(economy, b, economy.youngEndowment()));
        return new Solution(
                economy, Cycles.of(economy, monitor), tops, start, path(first, selected), fromLow, fromHigh);
    }

    Optional<Numbers> twoCycle() {
        return cycles.stream().filter(cycle -> cycle.size() == 2).findFirst();
    }

    private static Numbers path(double first, DoubleUnaryOperator next) {
        return Numbers.of(DoubleStream.iterate(first, next).limit(PERIODS).toArray());
    }

    /** What a solver for b′ = g(b) does: it settles on the branch that its guess is on. NaN if the young could not afford the result. */
    private static double newton(Economy economy, double b, double guess) {
        double next = guess;
        for (int step = 0; step < 100 && b > 0; step++) {
            double elasticity = 1 - economy.oldCurvature() * next / (economy.oldEndowment() + next);
            next *= Math.exp(-Math.log(economy.reward(next) / economy.shadowValue(b)) / elasticity);
        }
        boolean root = Math.abs(economy.reward(next) / economy.shadowValue(b) - 1) < 1e-9;
        return b == 0 ? 0 : root && next < economy.youngEndowment() ? next : Double.NaN;
    }
}
