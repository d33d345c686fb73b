package macrolab.numerics.continuous;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Policy;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** {@link CohortMeasure} for a policy of lotteries: the time that one cohort spends in each state. */
public final class LotteryMeasure {
    /** The share of the cohort that is left when it is no longer followed. */
    private static final double TOLERANCE = 1e-11;

    private static final int SWEEP_LIMIT = 200_000;

    private LotteryMeasure() {}

    /**
     * The measure by state.
     *
     * @param entrants the measure that enters each state each period; they must enter feasible states
     */
    public static double[] of(MarkovChain shocks, Policy policy, double[] entrants, String process, Monitor monitor) {
        int width = entrants.length / shocks.size();
        BitSet reachable = policy.reachableFrom(
                IntStream.range(0, entrants.length)
                        .filter(state -> entrants[state] > 0)
                        .toArray(),
                shocks);
        double[][] pending =
                Tables.tabulate(shocks.size(), width + 1, (e, x) -> x < width ? entrants[e * width + x] : 0);
        double[][] measure = new double[shocks.size()][width];
        double[] chosen = new double[width + 1];
        double size = Vectors.sum(entrants);
        List<int[]> blocks = shocks.classesDownstreamFirst();
        for (int b = blocks.size() - 1; b >= 0; b--) {
            int[] block = blocks.get(b);
            List<SpellMoves> spells = Arrays.stream(block)
                    .mapToObj(e -> SpellMoves.of(policy, e, width, shocks.probability(e, e), reachable::get))
                    .toList();
            double left = 1;
            for (int sweep = 0; left > TOLERANCE; sweep++) {
                if (sweep == SWEEP_LIMIT) {
                    throw new NotConvergedException(process, sweep, left, TOLERANCE);
                }
                for (int i = 0; i < block.length; i++) {
                    int e = block[i];
                    Arrays.fill(chosen, 0);
                    spells.get(i).push(pending[e], measure[e], chosen);
                    for (int other : shocks.successors(e)) {
                        Vectors.addScaled(pending[other], other == e ? 0 : shocks.probability(e, other), chosen);
                    }
                }
                left = Arrays.stream(block)
                                .mapToDouble(e -> Vectors.sum(pending[e]))
                                .sum()
                        / size;
                monitor.iteration(process, left);
            }
        }
        return Tables.flat(measure);
    }
}
