package macrolab.models.health.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Prices;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/**
 * The periods after a reform that comes unannounced. Cohorts solve backwards from the new steady state, and age forwards from the old.
 *
 * @param error the largest residual in any period
 */
public record Transition(
        SteadyState origin, SteadyState destination, List<PeriodAllocation> allocations, double error) {
    /** With three ages and no capital, the economy forgets its start within a few lives. */
    static final int PERIODS = 7;

    static Transition solve(SteadyState origin, SteadyState destination, Monitor monitor) {
        Markets markets = destination.markets();
        List<PeriodAllocation> lastTried = new ArrayList<>();
        UnaryOperator<double[]> residuals = paths -> {
            List<Prices> prices = Arrays.stream(Tables.folded(paths, PERIODS))
                    .map(markets::prices)
                    .toList();
            if (!prices.stream().allMatch(Prices::usable)) {
                return Vectors.times(Double.NaN, paths);
            }
            lastTried.clear();
            lastTried.addAll(simulate(origin, destination, prices, monitor));
            return Tables.flat(lastTried.stream().map(markets::residuals).toArray(double[][]::new));
        };
        double[] end = markets.unknowns(destination.allocation().prices());
        double[] start = Tables.flat(Collections.nCopies(PERIODS, end).toArray(double[][]::new));
        try {
            double error =
                    Markets.solve("The transition", residuals, start, monitor).error();
            lastTried.forEach(Markets::requireLiveable);
            return new Transition(origin, destination, lastTried, error);
        } catch (NotConvergedException e) {
            throw lastTried.stream().map(PeriodAllocation::prices).anyMatch(Prices::steep)
                    ? new NotConvergedException(
                            "The long run is solved, but no path to it was found. On the way the tax must be so high that raising it brings in little, so there may be none.")
                    : e;
        }
    }

    /** How far the last period's unknowns are from the new steady state's. */
    double left() {
        Markets markets = destination.markets();
        return Vectors.largestGap(
                markets.unknowns(allocations.get(PERIODS - 1).prices()),
                markets.unknowns(destination.allocation().prices()));
    }

    private static List<PeriodAllocation> simulate(
            SteadyState origin, SteadyState destination, List<Prices> prices, Monitor monitor) {
        // Each list holds what households look forward to in period t, which is period t + 1.
        List<List<ContinuationValue>> ofOld = ahead(
                destination.continuation(Age.OLD),
                t -> ContinuationValue.ofEntering(Age.OLD, prices.get(t), ContinuationValue.AFTER_DEATH, monitor));
        List<List<ContinuationValue>> ofMiddle = ahead(
                destination.continuation(Age.MIDDLE),
                t -> ContinuationValue.ofEntering(Age.MIDDLE, prices.get(t), ofOld.get(t), monitor));
        List<PeriodAllocation> path = new ArrayList<>();
        PeriodAllocation last = origin.allocation();
        for (int t = 0; t < PERIODS; t++) {
            Prices now = prices.get(t);
            last = new PeriodAllocation(
                    now,
                    Cohort.newborn(now, ofMiddle.get(t), monitor),
                    last.young().aged(now, ofOld.get(t), monitor),
                    last.middle().aged(now, ContinuationValue.AFTER_DEATH, monitor),
                    last.estatesLeft());
            path.add(last);
        }
        return path;
    }

    private static List<List<ContinuationValue>> ahead(
            List<ContinuationValue> atTheEnd, IntFunction<List<ContinuationValue>> inPeriod) {
        return IntStream.rangeClosed(1, PERIODS)
                .mapToObj(t -> t < PERIODS ? inPeriod.apply(t) : atTheEnd)
                .toList();
    }
}
