package macrolab.models.banking.economy;

import java.util.List;
import java.util.stream.IntStream;
import macrolab.numerics.MarkovChain;

/**
 * The shocks of section 3.1. A living state s and an aggregate state z together have index e = z · S + s.
 *
 * @param aggregate π_z(z′ | z), by z and z′
 * @param household π_s(s′ | s, z′), by z′, s and s′, among the living; what a row lacks of 1 is the chance of death
 * @param newborn Ψ(s)
 */
public record ShockProcess(List<List<Double>> aggregate, List<List<List<Double>>> household, List<Double> newborn) {
    public static final int MOST_AGGREGATE_STATES = 8;

    public int aggregateStates() {
        return aggregate.size();
    }

    public int householdStates() {
        return newborn.size();
    }

    public MarkovChain aggregateChain() {
        return chain(aggregate);
    }

    /** The chain of s in a period that leads to the given aggregate state. */
    public MarkovChain householdChain(int nextZ) {
        return chain(household.get(nextZ));
    }

    /** (3), with death as the exit. */
    public MarkovChain jointChain() {
        return joint(false);
    }

    /** The long-run probability of each z. */
    public double[] aggregateShares() {
        double[] start = new double[aggregateStates()];
        start[0] = 1;
        return start.length == 1 ? start : aggregateChain().longRun(start);
    }

    /** The long-run measure of newborns in each (s, z): those who die on the way to z are replaced in z. */
    public double[] births() {
        int states = householdStates();
        double[] population = joint(true).longRun(founders());
        double[] births = new double[population.length];
        for (int nextZ = 0; nextZ < aggregateStates(); nextZ++) {
            MarkovChain survival = householdChain(nextZ);
            double deaths = 0;
            for (int e = 0; e < population.length; e++) {
                deaths += population[e] * aggregate.get(e / states).get(nextZ) * survival.exitProbability(e % states);
            }
            for (int s = 0; s < states; s++) {
                births[nextZ * states + s] = deaths * newborn.get(s);
            }
        }
        return births;
    }

    /** The long-run measure by (s, z) of a population that starts as another economy's is in its long run. */
    public double[] populationAfter(ShockProcess earlier) {
        return joint(true).longRun(earlier.joint(true).longRun(earlier.founders()));
    }

    /** A population of newborns only, by (s, z). */
    public double[] founders() {
        double[] shares = aggregateShares();
        int states = householdStates();
        return IntStream.range(0, shares.length * states)
                .mapToDouble(e -> shares[e / states] * newborn.get(e % states))
                .toArray();
    }

    private MarkovChain joint(boolean replacingTheDead) {
        int states = householdStates();
        int size = states * aggregateStates();
        double[][] joint = new double[size][size];
        for (int nextZ = 0; nextZ < aggregateStates(); nextZ++) {
            MarkovChain survival = householdChain(nextZ);
            for (int e = 0; e < size; e++) {
                int s = e % states;
                for (int nextS = 0; nextS < states; nextS++) {
                    double reborn = replacingTheDead ? survival.exitProbability(s) * newborn.get(nextS) : 0;
                    joint[e][nextZ * states + nextS] =
                            aggregate.get(e / states).get(nextZ) * (survival.probability(s, nextS) + reborn);
                }
            }
        }
        return new MarkovChain(joint);
    }

    private static MarkovChain chain(List<List<Double>> rows) {
        return new MarkovChain(rows.stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new));
    }
}
