package macrolab.models.collateral;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.numerics.FixedPoint;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** Prices, consumption and portfolios as functions of ω, by solving each date from the next until nothing changes. */
final class Equilibrium {
    private static final double TOLERANCE = 1e-7;

    private final Economy economy;
    private final double[] nodes;
    private final List<List<Market>> markets;
    private final ContinuationValue continuation;
    private final double[][] seniors;
    private final double[][] juniors;
    private final double[][] seniorPrices;

    /** @throws NotConvergedException if the functions do not settle, or any node is left unsolved */
    Equilibrium(Economy economy, int count, Monitor monitor) {
        this.economy = economy;
        nodes = IntStream.range(0, count)
                .mapToDouble(i -> (1 - Math.cos(Math.PI * i / (count - 1))) / 2)
                .toArray();
        markets = IntStream.range(0, economy.states())
                .mapToObj(z -> Arrays.stream(nodes)
                        .mapToObj(wealth -> new Market(economy, z, wealth))
                        .toList())
                .toList();
        int states = economy.states();
        double[][] start = Tables.tabulate(
                2 * states,
                count,
                (row, i) -> row < states
                        ? economy.risklessPrice()
                        : economy.endowment(0, row - states) + nodes[i] * economy.dividend(row - states));
        double[][] tables = new FixedPoint(
                        "Prices and consumption",
                        later -> earlier(later, monitor),
                        Vectors::largestRelativeGap,
                        this::feasible)
                .limitedTo(1500)
                .solve(start, TOLERANCE, monitor);
        continuation = new ContinuationValue(economy, nodes, earlier(tables, monitor));
        requireCleared(errors());
        seniors = table(Market::senior);
        juniors = table(Market::junior);
        seniorPrices = table(Market::seniorPrice);
    }

    Economy economy() {
        return economy;
    }

    double[] nodes() {
        return nodes;
    }

    ContinuationValue continuation() {
        return continuation;
    }

    /** What is traded at a shock and an ω. */
    Trade at(int z, double wealth) {
        return new Trade(
                z,
                wealth,
                continuation.price(z, wealth),
                continuation.consumption(z, wealth),
                Vectors.interpolate(nodes, seniors[z], wealth),
                Vectors.interpolate(nodes, juniors[z], wealth),
                Vectors.interpolate(nodes, seniorPrices[z], wealth));
    }

    double largestError() {
        return Arrays.stream(errors()).max().orElseThrow();
    }

    private double[] errors() {
        return Tables.flat(table(Market::error));
    }

    private double[][] earlier(double[][] later, Monitor monitor) {
        ContinuationValue next = new ContinuationValue(economy, nodes, later);
        markets.stream().flatMap(List::stream).toList().parallelStream().forEach(market -> {
            monitor.checkpoint();
            market.clear(next);
        });
        double[][] tables = Stream.of(table(Market::price), table(Market::consumption))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
        if (!feasible(tables)) {
            requireCleared(errors());
        }
        return tables;
    }

    private boolean feasible(double[][] tables) {
        int states = economy.states();
        return IntStream.range(0, 2 * states)
                .allMatch(row -> Arrays.stream(tables[row])
                        .allMatch(value -> value > 0 && (row < states || value < economy.total(row - states))));
    }

    /** Filling in for a node that failed would give moments that look plausible and are wrong. */
    static void requireCleared(double[] errors) {
        long failed = Arrays.stream(errors)
                .filter(error -> !(error <= Market.TOLERANCE))
                .count();
        if (failed > 0) {
            throw new NotConvergedException(
                    "The markets do not clear at " + failed + " of the " + errors.length + " nodes, to a residual of "
                            + Format.exact(Market.TOLERANCE) + ". Another number of nodes may do better.");
        }
    }

    private double[][] table(ToDoubleFunction<Market> value) {
        return markets.stream()
                .map(row -> row.stream().mapToDouble(value).toArray())
                .toArray(double[][]::new);
    }
}
