package macrolab.models.taxgrowth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Settings;
import macrolab.numerics.CellSet;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;

/**
 * All that is found for one economy. While the set is still shrinking, there is no simulation.
 *
 * @param outlines of the set before each sweep and after the last
 * @param dots the shooting points, thinned for a chart
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Solution(
        Economy economy,
        List<SteadyState> steadyStates,
        Window window,
        double start,
        double[] equilibria,
        boolean leavesTheWindow,
        List<Shooting.Point> dots,
        PolicyIteration continuous,
        List<Outline> outlines,
        Optional<Interval> bounds,
        Optional<Simulation> simulation,
        boolean finished) {
    private static final int DOTS_ACROSS = 130;

    /** The box that holds a cell's image must meet the set. */
    static CellSet.Continuation continuation(Economy economy) {
        return (k, c, live) -> {
            Interval next = economy.nextCapital(k, c);
            return next.high() > 0 && live.meets(next, economy.nextConsumption(c, next));
        };
    }

    static Solution of(Settings settings, Monitor monitor, Consumer<Solution> partial) {
        Economy economy = Parameters.economy(settings);
        int cells = settings.whole(Parameters.CELLS);
        ToDoubleFunction<double[]> picker = Parameters.SELECTION.picker(settings);
        List<SteadyState> steadyStates = economy.steadyStates();
        Window first = Window.around(steadyStates, settings.share(Parameters.ROOM));
        Shooting shooting = new Shooting(economy, steadyStates, first, monitor);
        Window window = first.holding(shooting.points());
        // The middle of the table stays put while the rates move, so that a sweep compares like with like.
        double middle = economy.middleOfTable();
        double usual = window.capital().meets(Interval.of(middle))
                ? middle
                : window.capital().middle();
        double start = settings.numberUnlessAutomatic(Parameters.START).orElse(usual);
        double[] equilibria = shooting.at(start);
        Set<Integer> taken = new HashSet<>();
        List<Shooting.Point> dots = shooting.points()
                .filter(point -> taken.add(DOTS_ACROSS * window.capital().partAt(point.capital(), DOTS_ACROSS)
                        + window.consumption().partAt(point.consumption(), DOTS_ACROSS)))
                .sorted(Comparator.comparingDouble(Shooting.Point::capital))
                .toList();
        PolicyIteration continuous = new PolicyIteration(economy, window.capital(), monitor);
        CellSet whole = CellSet.whole(window.capital(), cells, window.consumption(), cells);
        List<Outline> outlines = new ArrayList<>(List.of(Outline.of(whole, window)));
        BiFunction<CellSet, Boolean, Solution> with = (set, finished) -> new Solution(
                economy,
                steadyStates,
                window,
                start,
                equilibria,
                shooting.leavesTheWindow(),
                dots,
                continuous,
                List.copyOf(outlines),
                set.boundsAt(start),
                finished ? Simulation.of(economy, set, window, cells, start, picker) : Optional.empty(),
                finished);
        Consumer<CellSet> watcher = set -> {
            outlines.add(Outline.of(set, window));
            partial.accept(with.apply(set, false));
        };
        return with.apply(whole.fixedPoint(continuation(economy), watcher, monitor), true);
    }

    /** Those that removed cells. */
    int sweeps() {
        return outlines.size() - 1;
    }

    Outline outline() {
        return outlines.get(sweeps());
    }
}
