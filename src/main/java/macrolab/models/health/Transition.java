package macrolab.models.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** The periods after a reform that comes unannounced. Cohorts solve backwards from the new steady state, and age forwards from the old. */
final class Transition {
    /** With three ages and no capital, the economy forgets its start within a few lives. */
    static final int PERIODS = 7;

    private final SteadyState origin;
    private final SteadyState destination;
    private final Markets markets;
    private final double error;
    private List<Ledger> ledgers = List.of();

    Transition(SteadyState origin, SteadyState destination, Monitor monitor) {
        this.origin = origin;
        this.destination = destination;
        markets = destination.markets();
        double[] end = markets.unknowns(destination.ledger().terms());
        try {
            error = Markets.solve(
                            "The transition",
                            paths -> residuals(paths, monitor),
                            Tables.flat(Collections.nCopies(PERIODS, end).toArray(double[][]::new)),
                            monitor)
                    .error();
        } catch (NotConvergedException e) {
            throw ledgers.stream().anyMatch(ledger -> ledger.terms().steep())
                    ? new NotConvergedException(
                            "The long run is solved, but no path to it was found. On the way the tax must be so high that raising it brings in little, so there may be none.")
                    : e;
        }
        ledgers.forEach(Markets::requireLiveable);
    }

    SteadyState origin() {
        return origin;
    }

    SteadyState destination() {
        return destination;
    }

    List<Ledger> ledgers() {
        return ledgers;
    }

    /** The largest residual in any period. */
    double error() {
        return error;
    }

    /** How far the last period's unknowns are from the new steady state's. */
    double left() {
        return Vectors.largestGap(
                markets.unknowns(ledgers.get(PERIODS - 1).terms()),
                markets.unknowns(destination.ledger().terms()));
    }

    private double[] residuals(double[] paths, Monitor monitor) {
        List<Terms> terms =
                Arrays.stream(Tables.folded(paths, PERIODS)).map(markets::terms).toList();
        if (!terms.stream().allMatch(Terms::usable)) {
            return Vectors.times(Double.NaN, paths);
        }
        // Each list holds what households look forward to in period t, which is period t + 1.
        List<List<Outlook>> ofOld =
                ahead(Age.OLD, t -> Outlook.ofEntering(Age.OLD, terms.get(t), Outlook.AFTER_DEATH, monitor));
        List<List<Outlook>> ofMiddle =
                ahead(Age.MIDDLE, t -> Outlook.ofEntering(Age.MIDDLE, terms.get(t), ofOld.get(t), monitor));
        List<Ledger> path = new ArrayList<>();
        Ledger last = origin.ledger();
        for (int t = 0; t < PERIODS; t++) {
            Terms now = terms.get(t);
            last = new Ledger(
                    now,
                    Cohort.newborn(now, ofMiddle.get(t), monitor),
                    last.young().aged(now, ofOld.get(t), monitor),
                    last.middle().aged(now, Outlook.AFTER_DEATH, monitor),
                    last.estatesLeft());
            path.add(last);
        }
        ledgers = path;
        return Tables.flat(path.stream().map(markets::residuals).toArray(double[][]::new));
    }

    private List<List<Outlook>> ahead(Age age, IntFunction<List<Outlook>> inPeriod) {
        return IntStream.rangeClosed(1, PERIODS)
                .mapToObj(t -> t < PERIODS ? inPeriod.apply(t) : destination.outlook(age))
                .toList();
    }
}
