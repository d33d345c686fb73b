package macrolab.models.banking;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;

/** The expected aggregates after a switch in one aggregate state: steps 1 to 4 of Appendix II's welfare section. */
final class ExpectedPath {
    /** Every aggregate is recorded for this many periods, 50 years; g is followed until it settles. */
    static final int SHOWN = 50 * Economy.PERIODS_A_YEAR + 1;

    /** The measure of households out of place at which the distribution counts as having arrived. */
    private static final double ARRIVED = 1e-5;

    private static final int PERIOD_LIMIT = 20_000;
    private static final int PERIODS_PER_CHECK = 16;

    private final Dynamics dynamics;
    private final Map<Aggregate, double[]> paths = new EnumMap<>(Aggregate.class);
    private final double[] g;
    private final double outOfPlace;
    private final double nearTop;

    ExpectedPath(Dynamics dynamics, int z, Monitor monitor) {
        this.dynamics = dynamics;
        LongRun destination = dynamics.destination();
        IntPredicate high =
                state -> destination.grid().nearTop(destination.space().a(state));
        boolean watchTop = dynamics.motion().reaches(high);
        LawOfMotion.Tally top = dynamics.motion().tallyByState(state -> high.test(state) ? 1 : 0);
        LawOfMotion.Tally longRun = dynamics.motion().tallyByState(destination::mass);
        for (Aggregate aggregate : Aggregate.values()) {
            paths.put(aggregate, new double[aggregate == Aggregate.G ? PERIOD_LIMIT : SHOWN]);
        }
        LawOfMotion.Population population = dynamics.startingIn(z);
        double distance = 1;
        double mostNearTop = 0;
        int t = 0;
        for (; t < PERIOD_LIMIT && (t < SHOWN || distance > ARRIVED); t++) {
            monitor.checkpoint();
            for (Map.Entry<Aggregate, double[]> path : paths.entrySet()) {
                if (t < path.getValue().length) {
                    path.getValue()[t] = dynamics.read(path.getKey(), population);
                }
            }
            mostNearTop = watchTop ? Math.max(mostNearTop, population.total(top)) : 0;
            if (t % PERIODS_PER_CHECK == 0) {
                distance = population.distanceTo(longRun) / 2;
                monitor.iteration("The transition", distance);
            }
            population.advance();
        }
        g = Arrays.copyOf(requireNonNull(paths.get(Aggregate.G)), t);
        paths.put(Aggregate.G, g);
        outOfPlace = distance;
        nearTop = mostNearTop;
    }

    /** How many periods of an aggregate are recorded. */
    int length(Aggregate aggregate) {
        return aggregate == Aggregate.G ? g.length : SHOWN;
    }

    /** Past its recorded end, g stays where it arrived. */
    double at(Aggregate aggregate, int t) {
        return aggregate == Aggregate.G ? g(t) : requireNonNull(paths.get(aggregate))[t];
    }

    double g(int t) {
        return g[Math.min(t, g.length - 1)];
    }

    boolean arrived() {
        return outOfPlace <= ARRIVED;
    }

    /** The largest measure in the top tenth of the grid at any date. */
    double nearTop() {
        return nearTop;
    }

    /** (32), with U₂ of expected g in place of expected U₂, by e. It holds for the z that this path starts in. */
    double[] publicValue() {
        Economy economy = dynamics.economy();
        Preferences preferences = economy.preferences();
        MarkovChain shocks = economy.risk().jointChain();
        double forEver = preferences.publicUtility(g[g.length - 1]);
        double[] value = economy.lifetimeSum((s, z) -> forEver);
        for (int t = g.length - 2; t >= 0; t--) {
            double utility = preferences.publicUtility(g[t]);
            value = shocks.expect(value);
            for (int e = 0; e < value.length; e++) {
                value[e] = utility + preferences.discountFactor() * value[e];
            }
        }
        return value;
    }
}
