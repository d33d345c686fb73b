package macrolab.models.banking.solver.transition;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Preferences;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.numerics.Monitor;
import macrolab.numerics.WeightedSample;

/**
 * Simulated centuries after a switch, the same number from each aggregate state. A history's draws depend only on
 * the seed and its number, so all policies share them.
 */
public final class Histories {
    public static final List<Aggregate> FOLLOWED =
            List.of(Aggregate.G, Aggregate.GNP, Aggregate.EMPLOYMENT, Aggregate.DEPOSITS, Aggregate.LOANS);

    /** The periods for which every aggregate is kept: 25 years. */
    public static final int SHOWN = 25 * Economy.PERIODS_A_YEAR + 1;

    private static final int LENGTH = 100 * Economy.PERIODS_A_YEAR;

    /** Beyond the end of a history, its last this many periods stand for the rest of time. */
    private static final int TAIL = LENGTH / 4;

    /** One path of z and what follows from it. */
    public static final class History {
        private final int[] z;
        private final Map<Aggregate, double[]> aggregates = new EnumMap<>(Aggregate.class);
        private final double[] publicValueGap;
        private final double[] g;

        private History(Transition transition, int[] z, Monitor monitor) {
            this.z = z;
            Dynamics dynamics = transition.dynamics();
            FOLLOWED.stream()
                    .filter(aggregate -> aggregate != Aggregate.G)
                    .forEach(aggregate -> aggregates.put(aggregate, new double[SHOWN]));
            double[] residual = new double[z.length];
            dynamics.follow(z, monitor, (households, t) -> {
                residual[t] = households.read(Aggregate.G);
                if (t < SHOWN) {
                    aggregates.forEach((aggregate, path) -> path[t] = households.read(aggregate));
                }
            });
            g = dynamics.spending(residual);
            publicValueGap = publicValueGap(dynamics, z, g, transition.from(z[0]));
        }

        public int z(int t) {
            return z[t];
        }

        public double at(Aggregate aggregate, int t) {
            return aggregate == Aggregate.G ? g[t] : requireNonNull(aggregates.get(aggregate))[t];
        }
    }

    private final Transition transition;
    private final int each;
    private final double[] chanceOfZ;
    private final List<History> histories;

    public Histories(Transition transition, long seed, int each, Monitor monitor) {
        this.transition = transition;
        this.each = each;
        Dynamics dynamics = transition.dynamics();
        chanceOfZ = dynamics.origin().aggregateShares();
        int length = Math.max(LENGTH, dynamics.schedule().periods() + 2 * TAIL);
        histories = IntStream.range(0, each * chanceOfZ.length)
                .parallel()
                .mapToObj(number -> new History(
                        transition,
                        dynamics.draw(number / each, length, new SplittableRandom((seed << 24) + number + 1)),
                        monitor))
                .toList();
    }

    /** The number of histories from each aggregate state. */
    public int each() {
        return each;
    }

    public Dynamics dynamics() {
        return transition.dynamics();
    }

    public LongRun longRun() {
        return transition.destination();
    }

    public Numbers expected(Aggregate aggregate) {
        return transition.mean(aggregate);
    }

    public History first() {
        return histories.get(0);
    }

    /** The history in which g falls lowest. */
    public SpendingCheck.Trial lowest() {
        History lowest = Collections.min(
                histories,
                Comparator.comparingDouble(
                        history -> Arrays.stream(history.g).min().orElseThrow()));
        return new SpendingCheck.Trial(
                "a simulated history", Arrays.stream(lowest.z).boxed().toList(), Numbers.of(lowest.g));
    }

    /** An aggregate at one date across the histories, with their starting states at their long-run weights. */
    public WeightedSample across(Aggregate aggregate, int t) {
        return new WeightedSample(histories, history -> history.at(aggregate, t), history -> chanceOfZ[history.z(0)]);
    }

    /** An unbiased estimate of (32), by e, from some of each starting state's histories. */
    public Numbers publicValue(int from, int to) {
        double[] value = transition.publicValue();
        int states = value.length / chanceOfZ.length;
        for (int e = 0; e < value.length; e++) {
            for (int draw = from; draw < to; draw++) {
                value[e] += histories.get(e / states * each + draw).publicValueGap[e % states] / (to - from);
            }
        }
        return Numbers.of(value);
    }

    /**
     * Σ βᵗ σ(sₜ) [U₂(gₜ) − U₂(ḡₜ)] along one history, by starting s: what the paper's first-order v₂ leaves out.
     * The term U₂′(ḡₜ)(gₜ − ḡₜ) has mean zero and most of the noise, so it is taken off.
     */
    private static double[] publicValueGap(Dynamics dynamics, int[] z, double[] g, ExpectedPath expected) {
        Economy economy = dynamics.economy();
        Preferences preferences = economy.preferences();
        int states = economy.risk().householdStates();
        double[] gap = new double[g.length];
        double[] noise = new double[g.length];
        Arrays.setAll(gap, t -> preferences.publicUtility(g[t]) - preferences.publicUtility(expected.g(t)));
        Arrays.setAll(noise, t -> preferences.marginalPublicUtility(expected.g(t)) * (g[t] - expected.g(t)));
        double lateGap = IntStream.range(g.length - TAIL, g.length)
                .mapToDouble(t -> gap[t] - noise[t])
                .average()
                .orElseThrow();

        // Survival follows the history for the gap, and is averaged over histories for the noise, whose mean it must
        // not disturb.
        double[] along = new double[states];
        double[] averaged = economy.lifetimeSum((s, anyZ) -> lateGap);
        double beta = preferences.discountFactor();
        for (int t = g.length - 1; t >= 0; t--) {
            along = t + 1 < g.length
                    ? dynamics.chains(t).household().get(z[t + 1]).expect(along)
                    : along;
            for (int s = 0; s < states; s++) {
                along[s] = gap[t] + beta * along[s];
            }
            averaged = dynamics.chains(t).joint().expect(averaged);
            for (int e = 0; e < averaged.length; e++) {
                averaged[e] = -noise[t] + beta * averaged[e];
            }
        }
        for (int s = 0; s < states; s++) {
            along[s] += averaged[z[0] * states + s];
        }
        return along;
    }
}
