package macrolab.models.banking.solver.longrun;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Vectors;

/** (29): a measure over (a, k, s, z) at one date, by shock and slot, which advances in place. */
public final class Population {
    /** Smaller measures are dropped before they turn subnormal, where arithmetic is slow. */
    private static final double NEGLIGIBLE = 1e-100;

    private static final int PERIODS_PER_FLUSH = 16;

    /**
     * What happens in one period. A slot stands for a position (a, k).
     *
     * @param next the slot chosen, by shock and slot
     * @param above the slot of the position above it, which a share of the households go to instead; both tables have
     *     empty rows if saving is on the grid
     * @param width by shock, one more than the highest slot chosen
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Moves(
            Chains chains,
            int[][] next,
            int[][] above,
            double[][] shareAbove,
            int[] width,
            double[] houseAt,
            int birthSlot) {}

    private final double[][] mass;
    private final double[][] afterChoice;

    /** By shock. It follows the chain alone, which spares adding up the measure. */
    private final double[] sizes;

    private final int firstOwner;
    private final boolean replacesTheDead;
    private double estateHouses;
    private int periods;

    /**
     * @param moves any that it will make
     * @param estateHouses the housing left by those who died the night before
     * @param replacesTheDead false for a cohort that is followed as it dies out
     */
    public Population(double[][] mass, Moves moves, double estateHouses, boolean replacesTheDead) {
        this.mass = mass;
        this.estateHouses = estateHouses;
        this.replacesTheDead = replacesTheDead;
        afterChoice = Arrays.stream(moves.width()).mapToObj(double[]::new).toArray(double[][]::new);
        sizes = Arrays.stream(mass).mapToDouble(Vectors::sum).toArray();
        firstOwner = (int)
                Arrays.stream(moves.houseAt()).takeWhile(house -> house == 0).count();
    }

    /** To the expected measure of the next period, as in section 4 of Appendix II. */
    public void advance(Moves moves) {
        double[] source = choose(moves);
        MarkovChain aggregate = moves.chains().aggregate();
        for (int nextZ = 0; nextZ < aggregate.size(); nextZ++) {
            int to = nextZ;
            arrive(moves, source, nextZ, z -> aggregate.probability(z, to));
        }
    }

    /** To the measure of the next period, given its aggregate state. */
    public void advanceTo(Moves moves, int nextZ) {
        arrive(moves, choose(moves), nextZ, z -> 1);
    }

    /** By shock and slot; the caller must not change it. */
    public double[][] mass() {
        return mass;
    }

    public double size() {
        return Vectors.sum(sizes);
    }

    /** Sums over all households. */
    public double total(Tally tally) {
        double total = 0;
        for (int e = 0; e < mass.length; e++) {
            total += sizes[e] > 0 ? tally.total(e, mass[e]) : 0;
        }
        return total;
    }

    public double estateHouses() {
        return estateHouses;
    }

    /** The sum of absolute differences from another measure. */
    public double distanceTo(double[][] other) {
        double distance = 0;
        for (int e = 0; e < mass.length; e++) {
            distance += Vectors.distance(mass[e], other[e]);
        }
        return distance;
    }

    /** Moves everyone to their chosen position, and returns how many come from each shock. */
    private double[] choose(Moves moves) {
        double[] source = sizes.clone();
        for (int e = 0; e < mass.length; e++) {
            if (source[e] > 0) {
                double[] from = mass[e];
                double[] to = afterChoice[e];
                Arrays.fill(to, 0);
                if (moves.above()[e].length == 0) {
                    move(from, moves.next()[e], to);
                } else {
                    split(from, moves.next()[e], moves.above()[e], moves.shareAbove()[e], to);
                }
                if (periods % PERIODS_PER_FLUSH == 0) {
                    Arrays.setAll(to, slot -> to[slot] < NEGLIGIBLE ? 0 : to[slot]);
                }
                Arrays.fill(from, 0);
                sizes[e] = 0;
            }
        }
        estateHouses = 0;
        periods++;
        return source;
    }

    private static void move(double[] from, int[] next, double[] to) {
        for (int slot = 0; slot < from.length; slot++) {
            to[next[slot]] += from[slot];
        }
    }

    private static void split(double[] from, int[] next, int[] above, double[] shareAbove, double[] to) {
        for (int slot = 0; slot < from.length; slot++) {
            double up = shareAbove[slot] * from[slot];
            to[next[slot]] += from[slot] - up;
            to[above[slot]] += up;
        }
    }

    /** Draws s′ for those who reach z′, and replaces the dead among them with newborns. */
    private void arrive(Moves moves, double[] source, int nextZ, IntToDoubleFunction chanceFromZ) {
        MarkovChain household = moves.chains().household().get(nextZ);
        int states = household.size();
        double deaths = 0;
        for (int e = 0; e < mass.length; e++) {
            int s = e % states;
            double chance = source[e] > 0 ? chanceFromZ.applyAsDouble(e / states) : 0;
            if (chance == 0) {
                continue;
            }
            for (int nextS : household.successors(s)) {
                int to = nextZ * states + nextS;
                Vectors.addScaled(mass[to], chance * household.probability(s, nextS), afterChoice[e]);
                sizes[to] += chance * household.probability(s, nextS) * source[e];
            }
            double dying = chance * household.exitProbability(s);
            if (dying > 0) {
                deaths += dying * source[e];
                estateHouses += dying * Vectors.dot(afterChoice[e], moves.houseAt(), firstOwner, afterChoice[e].length);
            }
        }
        for (int s = 0; s < states && replacesTheDead; s++) {
            double born = deaths * moves.chains().newborn().get(s);
            if (born > 0) {
                mass[nextZ * states + s][moves.birthSlot()] += born;
                sizes[nextZ * states + s] += born;
            }
        }
    }
}
