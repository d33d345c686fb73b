package macrolab.models.taxgrowth;

import java.util.ArrayList;
import java.util.List;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;
import macrolab.numerics.RootSearch;
import macrolab.numerics.Vectors;

/** The usual method: assume a continuous k′ = g(k), and iterate the Euler equation on a piecewise-linear one. */
final class PolicyIteration {
    static final int ITERATIONS = 500;

    private static final int NODES = 201;
    private static final double DAMPING = 0.5;
    private static final double TOLERANCE = 1e-9;
    private static final int KEPT = 3;

    private final Economy economy;
    private final double[] nodes;
    private final List<double[]> latest = new ArrayList<>();
    private double change = Double.POSITIVE_INFINITY;

    PolicyIteration(Economy economy, Interval capital, Monitor monitor) {
        this.economy = economy;
        nodes = Vectors.tabulate(NODES, i -> capital.low() + capital.width() * i / (NODES - 1));
        double[] consumption = Vectors.tabulate(NODES, i -> economy.output(nodes[i]) - capital.middle());
        for (int iteration = 0; iteration < ITERATIONS && !converged(); iteration++) {
            monitor.checkpoint();
            double[] last = consumption;
            consumption = Vectors.tabulate(NODES, i -> last[i] + DAMPING * (solved(last, nodes[i], last[i]) - last[i]));
            change = Vectors.largestRelativeGap(consumption, last);
            latest.add(consumption);
            latest.subList(0, Math.max(0, latest.size() - KEPT)).clear();
        }
    }

    boolean converged() {
        return change <= TOLERANCE;
    }

    double[] nodes() {
        return nodes;
    }

    /** Consumption at the nodes in the last few iterations. */
    List<double[]> latest() {
        return latest;
    }

    double[] last() {
        return latest.get(latest.size() - 1);
    }

    /** Of the last iterate, at the nodes and between them. */
    double largestEulerError() {
        double[] last = last();
        double largest = 0;
        for (int i = 0; i <= 10 * (NODES - 1); i++) {
            double k = nodes[0] + (nodes[1] - nodes[0]) * i / 10;
            double c = Vectors.interpolate(nodes, last, k);
            largest = Math.max(largest, Math.abs(implied(last, k, c) / c - 1));
        }
        return largest;
    }

    /** A root of the Euler equation, searched for from the last one as a local solver would. */
    private double solved(double[] tomorrow, double k, double start) {
        return new RootSearch(1e-9, economy.output(k) - 1e-9, 0.01 * start, 1e-13)
                .find(c -> c - implied(tomorrow, k, c), start, 3)
                .x();
    }

    private double implied(double[] tomorrow, double k, double c) {
        double next = economy.output(k) - c;
        return Vectors.interpolate(nodes, tomorrow, next) / (economy.beta * economy.netReturn(next));
    }
}
