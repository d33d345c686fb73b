package macrolab.numerics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A finite Markov chain. A row may sum to less than 1: the rest is the chance of leaving for good. */
public final class MarkovChain {
    private static final double ROUNDING = 1e-12;

    private final double[][] probability;
    private final double[][] transposed;
    private final int[][] successors;

    public MarkovChain(double[][] probability) {
        int size = probability.length;
        this.probability = new double[size][];
        successors = new int[size][];
        for (int from = 0; from < size; from++) {
            double[] row = probability[from].clone();
            if (row.length != size || Arrays.stream(row).anyMatch(p -> !(p >= 0)) || sum(row) > 1 + 1e-9) {
                throw new IllegalArgumentException("Row " + from + " is not a row of " + size + " probabilities");
            }
            this.probability[from] = row;
            successors[from] =
                    IntStream.range(0, size).filter(to -> row[to] > 0).toArray();
        }
        transposed = Tables.transposed(probability);
    }

    public int size() {
        return probability.length;
    }

    public double probability(int from, int to) {
        return probability[from][to];
    }

    /** The states that can follow; the caller must not change the array. */
    public int[] successors(int from) {
        return successors[from];
    }

    public double exitProbability(int from) {
        double rest = 1 - sum(probability[from]);
        return rest < ROUNDING ? 0 : rest;
    }

    /** The next state for a uniform draw in [0, 1), or -1 for an exit. */
    public int next(int from, double draw) {
        double cumulative = 0;
        for (int to : successors[from]) {
            cumulative += probability[from][to];
            if (draw < cumulative) {
                return to;
            }
        }
        return exitProbability(from) > 0 ? -1 : successors[from][successors[from].length - 1];
    }

    /** A path of a chain without exits. It uses one draw a step, so that chains can share their luck. */
    public int[] path(int start, int length, SplittableRandom random) {
        int[] path = new int[length];
        path[0] = start;
        for (int t = 1; t < length; t++) {
            path[t] = next(path[t - 1], random.nextDouble());
        }
        return path;
    }

    /** P x: the expectation of next period's x from each state, with nothing after an exit. */
    public double[] expect(double[] x) {
        return Vectors.tabulate(size(), from -> Vectors.dot(probability[from], x));
    }

    /** The expectation of each column of a table with a row for each state. */
    public double[][] expect(double[][] table) {
        return Tables.product(probability, table);
    }

    /** Next period's masses, from a table of them with a row for each state. */
    public double[][] forward(double[][] mass) {
        return Tables.product(transposed, mass);
    }

    /** The stationary distribution of a chain without exits that has one closed class. */
    public double[] stationary() {
        int[] last = new int[size()];
        Arrays.fill(last, size() - 1);
        return new StateReduction(new int[size()], last).stationary(this::probability, Monitor.NONE);
    }

    /** Whether all states lead to the same closed class, so that the long run does not depend on the start. */
    public boolean hasOneLongRun() {
        int recurrent = classesDownstreamFirst().get(0)[0];
        return IntStream.range(0, size()).allMatch(state -> reachableFrom(state).get(recurrent));
    }

    /** The expected discounted sum of a flow until the exit: x = flow + discount · P x. */
    public double[] discountedSum(double discount, double[] flow) {
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(size())
                .subtract(MatrixUtils.createRealMatrix(probability).scalarMultiply(discount));
        return new LUDecomposition(system, 0)
                .getSolver()
                .solve(new ArrayRealVector(flow))
                .toArray();
    }

    /** The long-run distribution from a start, for a chain without exits. It need not be irreducible. */
    public double[] longRun(double[] start) {
        // Standing still half the time removes cycles and keeps the limit. 64 squarings are 2^64 periods.
        RealMatrix power = MatrixUtils.createRealMatrix(probability)
                .add(MatrixUtils.createRealIdentityMatrix(size()))
                .scalarMultiply(0.5);
        for (int squaring = 0; squaring < 64; squaring++) {
            power = power.multiply(power);
            for (int row = 0; row < size(); row++) {
                power.setRowVector(row, power.getRowVector(row).mapDivide(sum(power.getRow(row))));
            }
        }
        return power.preMultiply(start);
    }

    /** The communicating classes, each listed before every class that can lead to it. */
    public List<int[]> classesDownstreamFirst() {
        List<BitSet> reach =
                IntStream.range(0, size()).mapToObj(this::reachableFrom).toList();
        List<int[]> classes = new ArrayList<>();
        for (int state = 0; state < size(); state++) {
            int first = state;
            int[] members = reach.get(first).stream()
                    .filter(other -> reach.get(other).get(first))
                    .toArray();
            if (members[0] == first) {
                classes.add(members);
            }
        }
        classes.sort(Comparator.comparingInt(members -> reach.get(members[0]).cardinality()));
        return classes;
    }

    /** Whether a chain whose states all communicate can return to a state only at multiples of some period. */
    public boolean periodic() {
        BitSet possible = new BitSet();
        possible.set(0);
        // By Wielandt's bound, an aperiodic chain can be anywhere after this many steps.
        for (int step = 0; step < (size() - 1) * (size() - 1) + 1; step++) {
            BitSet next = new BitSet();
            possible.stream().flatMap(from -> Arrays.stream(successors[from])).forEach(next::set);
            possible = next;
        }
        return possible.cardinality() < size();
    }

    /** The states on a shortest way from one state to another that it can reach, both included. */
    public List<Integer> shortestRoute(int from, int to) {
        Deque<List<Integer>> routes = new ArrayDeque<>(List.of(List.of(from)));
        BitSet seen = new BitSet();
        while (true) {
            List<Integer> route = routes.removeFirst();
            int end = route.get(route.size() - 1);
            if (end == to) {
                return route;
            }
            for (int next : successors[end]) {
                if (!seen.get(next)) {
                    seen.set(next);
                    routes.add(Stream.concat(route.stream(), Stream.of(next)).toList());
                }
            }
        }
    }

    /** Whether the exit can be reached from every state. */
    public boolean alwaysExits() {
        return IntStream.range(0, size())
                .allMatch(state -> reachableFrom(state).stream().anyMatch(other -> exitProbability(other) > 0));
    }

    private BitSet reachableFrom(int start) {
        BitSet seen = new BitSet();
        seen.set(start);
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            for (int to : successors[open.pop()]) {
                if (!seen.get(to)) {
                    seen.set(to);
                    open.push(to);
                }
            }
        }
        return seen;
    }

    private static double sum(double[] row) {
        double total = 0;
        for (double p : row) {
            total += p;
        }
        return total;
    }
}
