package macrolab.models.banking;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Vectors;

/** (29): how a population moves under fixed decision rules. */
final class LawOfMotion {
    /** Smaller measures are dropped before they turn subnormal, where arithmetic is slow. */
    private static final double NEGLIGIBLE = 1e-100;

    private static final int PERIODS_PER_FLUSH = 16;

    private final DecisionRules rules;
    private final StateSpace space;
    private final MarkovChain aggregate;
    private final List<MarkovChain> householdByNextZ;
    private final Reach reach;
    private final int[][] nextSlot;
    private final double[] houseAt;

    /** @param start the feasible states where populations may begin, besides those of the newborn */
    LawOfMotion(DecisionRules rules, IntStream start) {
        this.rules = rules;
        space = rules.space();
        Risk risk = rules.economy().risk();
        aggregate = risk.aggregateChain();
        householdByNextZ = IntStream.range(0, space.aggregateStates())
                .mapToObj(risk::householdChain)
                .toList();
        IntStream newborn = IntStream.range(0, space.shocks())
                .filter(e -> risk.newborn().get(e % space.householdStates()) > 0)
                .map(e -> space.state(space.birthPosition(), e));
        reach = new Reach(rules, IntStream.concat(start, newborn).toArray());
        nextSlot = Arrays.stream(reach.pack(state -> reach.slot(rules.nextPosition(state))))
                .map(slots -> Arrays.stream(slots).mapToInt(slot -> (int) slot).toArray())
                .toArray(int[][]::new);
        List<Double> houses = rules.economy().technology().houseSizes();
        houseAt = reach.bySlot(position -> houses.get(space.k(position)));
    }

    /** A quantity for each reachable state, to be summed over populations. */
    static final class Tally {
        private final double[][] amount;

        private Tally(double[][] amount) {
            this.amount = amount;
        }
    }

    Tally tally(ToDoubleFunction<Decision> flow) {
        return tallyByState(state -> flow.applyAsDouble(rules.decision(state)));
    }

    Tally tallyByState(IntToDoubleFunction amountAt) {
        return new Tally(reach.pack(amountAt));
    }

    boolean reaches(IntPredicate state) {
        return reach.states().anyMatch(state);
    }

    /**
     * @param measure by state, within the states given as the start
     * @param estateHouses the housing left by those who died the night before
     */
    Population populate(double[] measure, double estateHouses) {
        return new Population(reach.pack(state -> measure[state]), estateHouses);
    }

    /** A measure over (a, k, s, z) at one date, which advances in place. */
    final class Population {
        private final double[][] mass;
        private final double[][] afterChoice;
        private final boolean[] occupied = new boolean[space.shocks()];
        private double estateHouses;
        private int periods;

        private Population(double[][] mass, double estateHouses) {
            this.mass = mass;
            this.estateHouses = estateHouses;
            afterChoice = Arrays.stream(nextSlot)
                    .map(slots -> new double[Arrays.stream(slots).max().orElse(-1) + 1])
                    .toArray(double[][]::new);
            for (int e = 0; e < mass.length; e++) {
                occupied[e] = Arrays.stream(mass[e]).anyMatch(m -> m > 0);
            }
        }

        Population copy() {
            return new Population(Arrays.stream(mass).map(double[]::clone).toArray(double[][]::new), estateHouses);
        }

        /** To the expected measure of the next period, as in section 4 of Appendix II. */
        void advance() {
            boolean[] source = choose();
            for (int nextZ = 0; nextZ < space.aggregateStates(); nextZ++) {
                int to = nextZ;
                arrive(source, nextZ, z -> aggregate.probability(z, to));
            }
        }

        /** To the measure of the next period, given its aggregate state. */
        void advanceTo(int nextZ) {
            arrive(choose(), nextZ, z -> 1);
        }

        double total(Tally tally) {
            double total = 0;
            for (int e = 0; e < mass.length; e++) {
                total += occupied[e] ? Vectors.dot(mass[e], tally.amount[e]) : 0;
            }
            return total;
        }

        /** The goods that the houses of last night's dead fetch this morning. */
        double estateSales() {
            return rules.economy().technology().resaleShare() * estateHouses;
        }

        /** The sum of absolute differences from another measure. */
        double distanceTo(Tally other) {
            double distance = 0;
            for (int e = 0; e < mass.length; e++) {
                distance += Vectors.distance(mass[e], other.amount[e]);
            }
            return distance;
        }

        /** The measure by state. */
        double[] measure() {
            return reach.unpack(mass);
        }

        /** Moves everyone to their chosen position, and returns which shocks they come from. */
        private boolean[] choose() {
            boolean[] source = occupied.clone();
            for (int e = 0; e < mass.length; e++) {
                if (source[e]) {
                    double[] from = mass[e];
                    double[] to = afterChoice[e];
                    int[] next = nextSlot[e];
                    Arrays.fill(to, 0);
                    for (int slot = 0; slot < from.length; slot++) {
                        to[next[slot]] += from[slot];
                    }
                    if (periods % PERIODS_PER_FLUSH == 0) {
                        Arrays.setAll(to, slot -> to[slot] < NEGLIGIBLE ? 0 : to[slot]);
                    }
                    Arrays.fill(from, 0);
                    occupied[e] = false;
                }
            }
            estateHouses = 0;
            periods++;
            return source;
        }

        /** Draws s′ for those who reach z′, and replaces the dead among them with newborns. */
        private void arrive(boolean[] source, int nextZ, IntToDoubleFunction chanceFromZ) {
            MarkovChain household = householdByNextZ.get(nextZ);
            double deaths = 0;
            for (int e = 0; e < mass.length; e++) {
                int s = e % space.householdStates();
                double chance = source[e] ? chanceFromZ.applyAsDouble(e / space.householdStates()) : 0;
                if (chance == 0) {
                    continue;
                }
                for (int nextS : household.successors(s)) {
                    int to = space.shock(nextS, nextZ);
                    Vectors.addScaled(mass[to], chance * household.probability(s, nextS), afterChoice[e]);
                    occupied[to] = true;
                }
                double dying = chance * household.exitProbability(s);
                if (dying > 0) {
                    deaths += dying * Vectors.sum(afterChoice[e]);
                    estateHouses += dying * Vectors.dot(afterChoice[e], houseAt);
                }
            }
            List<Double> newborn = rules.economy().risk().newborn();
            for (int s = 0; s < newborn.size(); s++) {
                if (deaths * newborn.get(s) > 0) {
                    mass[space.shock(s, nextZ)][reach.slot(space.birthPosition())] += deaths * newborn.get(s);
                    occupied[space.shock(s, nextZ)] = true;
                }
            }
        }
    }
}
