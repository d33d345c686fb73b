package macrolab.numerics.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.numerics.BoxMap;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;

/**
 * The operator B as Feng (2009, section 3.3) computes it: on a grid of states, each with a grid of two values that fix the shadow values.
 * A point is kept if, to within half a step, it lies among the values that some continuation inside the sets supports.
 *
 * <p>A continuation takes one of a few corners of each next shock's sets, and is interpolated between states. The corners that carry
 * today's values furthest in each direction are found by climbing from the last sweep's. That search can miss some, so each sweep
 * tests the whole starting box again, and a point that was wrongly dropped can return.
 */
public final class GridOperator {
    private static final int CORNERS = 8;
    private static final double[][] DIRECTIONS = ValueGrid.directions(CORNERS);
    /** In steps of the grid; a smaller gain is the solver's own error. */
    private static final double NOTICEABLE = 0.01;

    /** The equations of one state. It may remember its last solution, to start from. */
    public interface Period {
        /**
         * Today's two values; empty if none are found.
         *
         * @param later a column for each state; a row of first values for each shock, and then a row of second values for each
         */
        Optional<double[]> solve(double[][] later);
    }

    /** An economy on a grid of states, which is the same for every shock. */
    public interface Economy {
        int shocks();

        int nodes();

        Period period(int shock, int node);
    }

    private final int shocks;
    private final int nodes;
    private final List<Node> all;
    private int sweeps;

    /** The function gives the starting box of a shock and a node. */
    public GridOperator(Economy economy, BiFunction<Integer, Integer, BoxMap.Box> start) {
        shocks = economy.shocks();
        nodes = economy.nodes();
        all = IntStream.range(0, shocks * nodes)
                .mapToObj(k -> new Node(
                        () -> economy.period(k / nodes, k % nodes), ValueGrid.over(start.apply(k / nodes, k % nodes))))
                .toList();
    }

    public ValueGrid set(int shock, int node) {
        return all.get(shock * nodes + node).set;
    }

    public int sweeps() {
        return sweeps;
    }

    /** The states at which the last sweep could continue no point. They keep the sets that they had. */
    public long stuck() {
        return all.stream().filter(node -> node.stuck).count();
    }

    public void sweep(Monitor monitor) {
        List<double[][]> corners = Arrays.stream(DIRECTIONS)
                .parallel()
                .map(direction -> tables(set -> set.furthest(direction)))
                .toList();
        all.parallelStream().forEach(node -> {
            monitor.checkpoint();
            node.narrow(corners);
        });
        sweeps++;
    }

    /** One point of every set, laid out as a {@link Period} takes them. */
    public double[][] tables(Function<ValueGrid, double[]> point) {
        List<double[]> points = all.stream().map(node -> point.apply(node.set)).toList();
        return Tables.tabulate(2 * shocks, nodes, (row, i) -> points.get(row % shocks * nodes + i)[row / shocks]);
    }

    private final class Node {
        private final List<Period> periods;
        /** For each direction, the corner that each next shock continues from. */
        private final List<List<Integer>> best = new ArrayList<>();

        private ValueGrid set;
        private boolean stuck;

        Node(Supplier<Period> period, ValueGrid set) {
            this.set = set;
            periods = Stream.generate(period).limit(CORNERS).toList();
            IntStream.range(0, CORNERS).forEach(k -> best.add(Collections.nCopies(shocks, k)));
        }

        void narrow(List<double[][]> corners) {
            Map<List<Integer>, Optional<double[]>> tried = new LinkedHashMap<>();
            for (int k = 0; k < CORNERS; k++) {
                Period period = periods.get(k);
                double[] direction = DIRECTIONS[k];
                Function<List<Integer>, Optional<double[]>> solve =
                        choice -> period.solve(IntStream.range(0, 2 * shocks)
                                .mapToObj(row -> corners.get(choice.get(row % shocks))[row])
                                .toArray(double[][]::new));
                best.set(
                        k,
                        climbed(
                                best.get(k),
                                choice -> tried.computeIfAbsent(choice, solve)
                                        .map(values -> set.along(direction, values))
                                        .orElse(Double.NEGATIVE_INFINITY)));
            }
            Optional<ValueGrid> left =
                    set.near(tried.values().stream().flatMap(Optional::stream).toList());
            stuck = left.isEmpty();
            set = left.orElse(set);
        }

        /** The first sweep tries every corner for every shock. Later ones try one shock's neighbours, and the other shocks' only if that gains. */
        private List<Integer> climbed(List<Integer> from, ToDoubleFunction<List<Integer>> reach) {
            List<Integer> reached = from;
            int[] turns = sweeps == 0 ? IntStream.range(1, CORNERS).toArray() : new int[] {1, CORNERS - 1};
            int toTry = sweeps == 0 ? shocks : 1;
            for (int z = sweeps % shocks; toTry > 0; z = (z + 1) % shocks) {
                toTry--;
                for (int turn : turns) {
                    List<Integer> other = new ArrayList<>(reached);
                    other.set(z, (other.get(z) + turn) % CORNERS);
                    if (reach.applyAsDouble(other) > reach.applyAsDouble(reached) + NOTICEABLE) {
                        reached = other;
                        toTry = shocks;
                    }
                }
            }
            return reached;
        }
    }
}
