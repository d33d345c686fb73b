package macrolab.models.banking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Vectors;

/**
 * (29): how a population moves under fixed decision rules. It works on just the positions that a given start can
 * reach, which is less than half of the grid.
 */
final class LawOfMotion {
    /** Smaller measures are dropped before they turn subnormal, where arithmetic is slow. */
    private static final double NEGLIGIBLE = 1e-100;

    private final DecisionRules rules;
    private final StateSpace space;
    private final MarkovChain aggregate;
    private final List<MarkovChain> householdByNextZ;
    private final BitSet reachable;
    private final int[] positions;
    private final int[] slotOf;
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
        reachable =
                rules.policy().reachableFrom(IntStream.concat(start, newborn).toArray(), risk.jointChain());
        BitSet used = new BitSet();
        reachable.stream().forEach(state -> {
            used.set(space.positionOf(state));
            used.set(rules.nextPosition(state));
        });
        positions = used.stream().toArray();
        slotOf = new int[space.positions()];
        for (int slot = 0; slot < positions.length; slot++) {
            slotOf[positions[slot]] = slot;
        }
        nextSlot = new int[space.shocks()][positions.length];
        reachable.stream()
                .forEach(state -> nextSlot[space.shockOf(state)][slot(state)] = slotOf[rules.nextPosition(state)]);
        List<Double> houses = rules.economy().technology().houseSizes();
        houseAt = Arrays.stream(positions)
                .mapToDouble(x -> houses.get(space.k(x)))
                .toArray();
    }

    DecisionRules rules() {
        return rules;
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
        double[][] amount = new double[space.shocks()][positions.length];
        reachable.stream().forEach(state -> amount[space.shockOf(state)][slot(state)] = amountAt.applyAsDouble(state));
        return new Tally(amount);
    }

    boolean reaches(IntPredicate state) {
        return reachable.stream().anyMatch(state);
    }

    /**
     * @param measure by state, within the states given as the start
     * @param estateHouses the housing left by those who died the night before
     */
    Population populate(double[] measure, double estateHouses) {
        return new Population(tallyByState(state -> measure[state]).amount, estateHouses);
    }

    private int slot(int state) {
        return slotOf[space.positionOf(state)];
    }

    /** A measure over (a, k, s, z) at one date, which advances in place. */
    final class Population {
        private final double[][] mass;
        private final double[][] afterChoice;
        private final boolean[] occupied = new boolean[space.shocks()];
        private double estateHouses;

        private Population(double[][] mass, double estateHouses) {
            this.mass = mass;
            this.estateHouses = estateHouses;
            afterChoice = new double[mass.length][positions.length];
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
            double[] measure = new double[space.size()];
            reachable.stream().forEach(state -> measure[state] = mass[space.shockOf(state)][slot(state)]);
            return measure;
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
                        if (from[slot] > NEGLIGIBLE) {
                            to[next[slot]] += from[slot];
                        }
                    }
                    Arrays.fill(from, 0);
                    occupied[e] = false;
                }
            }
            estateHouses = 0;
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
            for (int s = 0; s < newborn.size() && deaths > 0; s++) {
                mass[space.shock(s, nextZ)][slotOf[space.birthPosition()]] += deaths * newborn.get(s);
                occupied[space.shock(s, nextZ)] |= newborn.get(s) > 0;
            }
        }
    }
}
