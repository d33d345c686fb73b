package macrolab.models.taxgrowth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.numerics.FixedPower;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;

/**
 * Exact equilibria, by running the dynamics backwards from just beside each saddle: c₋ = c / (β R(k)) and
 * k₋ = (k + c₋)^(1/α). Errors die out in that direction.
 */
final class Shooting {
    private static final int SEEDS = 3000;
    private static final int STEPS = 150;
    private static final double NEAR = 1e-7;
    /** Neighbours further apart than this share of the window do not trace a curve. */
    private static final double ADJACENT = 0.01;

    /** An equilibrium's capital and consumption at some date. */
    record Point(double capital, double consumption) {}

    private final Window window;
    /** Each holds the seeds' points after one more step, or NaN for those whose capital has left the window. */
    private final List<Point[]> arcs = new ArrayList<>();

    private final List<SteadyState> saddles;

    private boolean returns;

    Shooting(Economy economy, List<SteadyState> steadyStates, Window window, Monitor monitor) {
        this.window = window;
        FixedPower inverse = new FixedPower(1 / economy.alpha);
        UnaryOperator<Point> back = point -> {
            double c = point.consumption() / (economy.beta * economy.netReturn(point.capital()));
            return new Point(inverse.of(point.capital() + c), c);
        };
        saddles = steadyStates.stream().filter(SteadyState::saddle).toList();
        for (SteadyState saddle : saddles) {
            for (int side : List.of(-1, 1)) {
                // Together the seeds span one step's growth in distance, or two if the root is negative.
                double span = Math.pow(Math.abs(saddle.smallerRoot()), saddle.smallerRoot() < 0 ? -2 : -1);
                Point[] arc = IntStream.rangeClosed(0, SEEDS)
                        .mapToDouble(seed -> side * NEAR * saddle.capital() * Math.pow(span, (double) seed / SEEDS))
                        .mapToObj(gap -> new Point(
                                saddle.capital() + gap,
                                saddle.consumption() + (saddle.determinant() - saddle.smallerRoot()) * gap))
                        .toArray(Point[]::new);
                follow(arc, back, monitor);
            }
        }
    }

    Stream<Point> points() {
        return arcs.stream().flatMap(Arrays::stream).filter(point -> !Double.isNaN(point.capital()));
    }

    /** Whether some equilibrium starts in the window and leaves it on its way, so that the set misses it. */
    boolean leavesTheWindow() {
        return returns;
    }

    /** The consumption of each equilibrium found at a capital stock, from the lowest. */
    double[] at(double k) {
        DoubleStream.Builder found = DoubleStream.builder();
        saddles.stream()
                .filter(saddle -> Math.abs(k / saddle.capital() - 1) < NEAR)
                .forEach(saddle -> found.add(saddle.consumption()));
        for (Point[] arc : arcs) {
            for (int i = 1; i < arc.length; i++) {
                double run = arc[i].capital() - arc[i - 1].capital();
                double rise = arc[i].consumption() - arc[i - 1].consumption();
                double along = (k - arc[i - 1].capital()) / run;
                if (along >= 0
                        && along < 1
                        && Math.abs(run) < ADJACENT * window.capital().width()
                        && Math.abs(rise) < ADJACENT * window.consumption().width()) {
                    found.add(arc[i - 1].consumption() + along * rise);
                }
            }
        }
        return found.build().sorted().toArray();
    }

    /** Consumption is not limited here: the window is stretched to hold it. */
    private boolean inRange(Point point) {
        return Double.isFinite(point.capital()) && window.capital().meets(Interval.of(point.capital()));
    }

    private void follow(Point[] seeds, UnaryOperator<Point> back, Monitor monitor) {
        Point gone = new Point(Double.NaN, Double.NaN);
        Point[] arc = seeds;
        for (int step = 0; step < STEPS && Arrays.stream(arc).anyMatch(point -> !point.equals(gone)); step++) {
            monitor.checkpoint();
            arcs.add(arc);
            arc = Arrays.stream(arc)
                    .map(point -> {
                        Point before = Double.isNaN(point.capital()) ? gone : back.apply(point);
                        if (Double.isNaN(before.capital()) || inRange(before)) {
                            return before;
                        }
                        returns |= Stream.iterate(before, back).limit(4).anyMatch(this::inRange);
                        return gone;
                    })
                    .toArray(Point[]::new);
        }
    }
}
