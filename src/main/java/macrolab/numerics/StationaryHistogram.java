package macrolab.numerics;

/**
 * The histogram that reproduces itself. Iteration is quick when households move far in a period, and elimination
 * when they do not, so it iterates for as long as elimination would take, and then eliminates.
 */
public final class StationaryHistogram {
    private static final String PROCESS = "The wealth distribution";

    private static final int FEWEST_STEPS_NEEDED = 100;
    private static final double MOST_ENTRIES = 2e7;

    private final Lotteries lotteries;
    private final MarkovChain shocks;
    private final int states;
    /** The grid points that households can reach from the bottom. */
    private final int reached;

    /** The lotteries must lead to the grid that they start from. */
    public StationaryHistogram(Lotteries lotteries, MarkovChain shocks) {
        this.lotteries = lotteries;
        this.shocks = shocks;
        states = shocks.size();
        int top = 1;
        for (int i = 0; i <= top; i++) {
            for (int e = 0; e < states; e++) {
                top = Math.max(top, lotteries.below(e, i) + (lotteries.toBelow(e, i) < 1 ? 1 : 0));
            }
        }
        reached = top + 1;
    }

    /**
     * Finds it from any histogram.
     *
     * @param tolerance on the mass that a few periods move
     * @throws NotConvergedException if it mixes too slowly to iterate and is too large to eliminate
     */
    public double[][] from(double[][] start, double tolerance, Monitor monitor) {
        StateReduction band = band();
        if (band.entries() > MOST_ENTRIES) {
            return iterated(start, tolerance, monitor);
        }
        double steps = band.work() / (lotteries.points() * states * (4 + states / 4.0));
        if (steps > FEWEST_STEPS_NEEDED) {
            FixedPoint.Reached found = iteration().approach(tidied(start), tolerance, (int) steps, monitor);
            if (found.error() <= tolerance) {
                return tidied(found.table());
            }
        }
        return eliminated(monitor);
    }

    double[][] iterated(double[][] start, double tolerance, Monitor monitor) {
        return tidied(iteration().solve(tidied(start), tolerance, monitor));
    }

    double[][] eliminated(Monitor monitor) {
        double[] mass = band().stationary(this::probability, monitor);
        return Tables.tabulate(states, lotteries.points(), (e, i) -> i < reached ? mass[i * states + e] : 0);
    }

    private FixedPoint iteration() {
        return new FixedPoint(PROCESS, mass -> lotteries.forward(mass, shocks), Vectors::distance, any -> true);
    }

    /** Extrapolation leaves specks of negative mass where there should be none. */
    private double[][] tidied(double[][] mass) {
        double[][] kept =
                Tables.tabulate(states, lotteries.points(), (e, i) -> i < reached && mass[e][i] > 0 ? mass[e][i] : 0);
        double total = Vectors.sum(Tables.columnSums(kept));
        return total > 0
                ? Tables.map(kept, part -> part / total)
                : Tables.tabulate(states, lotteries.points(), (e, i) -> i == 0 ? 1.0 / states : 0);
    }

    /** States are in order of wealth, so that moves stay near the diagonal. */
    private StateReduction band() {
        int[] lowest = new int[reached * states];
        int[] highest = new int[reached * states];
        for (int k = 0; k < lowest.length; k++) {
            int below = lotteries.below(k % states, k / states);
            lowest[k] = below * states;
            highest[k] = Math.min(below + 2, reached) * states - 1;
        }
        return new StateReduction(lowest, highest);
    }

    private double probability(int from, int to) {
        int e = from % states;
        int i = from / states;
        int rise = to / states - lotteries.below(e, i);
        if (rise < 0 || rise > 1) {
            return 0;
        }
        return (rise == 0 ? lotteries.toBelow(e, i) : 1 - lotteries.toBelow(e, i)) * shocks.probability(e, to % states);
    }
}
