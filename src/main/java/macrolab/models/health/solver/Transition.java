package macrolab.models.health.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Prices;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** The periods after a reform that comes unannounced. Cohorts solve backwards from the new steady state, and age forwards from the old. */
public final class Transition {
    /** With three ages and no capital, the economy forgets its start within a few lives. */
    static final int PERIODS = 7;

    private final SteadyState origin;
    private final SteadyState destination;
    private final Markets markets;
    private final double error;
    private List<PeriodAllocation> allocations = List.of();

    Transition(SteadyState origin, SteadyState destination, Monitor monitor) {
        this.origin = origin;
        this.destination = destination;
        markets = destination.markets();
        double[] end = markets.unknowns(destination.allocation().prices());
        try {
            error = Markets.solve(
                            "The transition",
                            paths -> residuals(paths, monitor),
                            Tables.flat(Collections.nCopies(PERIODS, end).toArray(double[][]::new)),
                            monitor)
                    .error();
        } catch (NotConvergedException e) {
            throw allocations.stream()
                            .anyMatch(allocation -> allocation.prices().steep())
                    ? new NotConvergedException(
                            "The long run is solved, but no path to it was found. On the way the tax must be so high that raising it brings in little, so there may be none.")
                    : e;
        }
        allocations.forEach(Markets::requireLiveable);
    }

    public SteadyState origin() {
        return origin;
    }

    public SteadyState destination() {
        return destination;
    }

    public List<PeriodAllocation> allocations() {
        return allocations;
    }

    /** The largest residual in any period. */
    public double error() {
        return error;
    }

    /** How far the last period's unknowns are from the new steady state's. */
    double left() {
        return Vectors.largestGap(
                markets.unknowns(allocations.get(PERIODS - 1).prices()),
                markets.unknowns(destination.allocation().prices()));
    }

    private double[] residuals(double[] paths, Monitor monitor) {
        List<Prices> prices = Arrays.stream(Tables.folded(paths, PERIODS))
                .map(markets::prices)
                .toList();
        if (!prices.stream().allMatch(Prices::usable)) {
            return Vectors.times(Double.NaN, paths);
        }
        // Each list holds what households look forward to in period t, which is period t + 1.
        List<List<ContinuationValue>> ofOld = ahead(
                Age.OLD,
                t -> ContinuationValue.ofEntering(Age.OLD, prices.get(t), ContinuationValue.AFTER_DEATH, monitor));
        List<List<ContinuationValue>> ofMiddle =
                ahead(Age.MIDDLE, t -> ContinuationValue.ofEntering(Age.MIDDLE, prices.get(t), ofOld.get(t), monitor));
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
        allocations = path;
        return Tables.flat(path.stream().map(markets::residuals).toArray(double[][]::new));
    }

    private List<List<ContinuationValue>> ahead(Age age, IntFunction<List<ContinuationValue>> inPeriod) {
        return IntStream.rangeClosed(1, PERIODS)
                .mapToObj(t -> t < PERIODS ? inPeriod.apply(t) : destination.continuation(age))
                .toList();
    }
}
