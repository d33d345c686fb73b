package macrolab.models.collateral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.numerics.FixedPoint;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.lang3.ArrayUtils;

/** Prices, consumption and portfolios as functions of ω, by solving each date from the next until nothing changes. */
final class Equilibrium {
    private static final double TOLERANCE = 1e-7;

    final Economy economy;
    final double[] nodes;

    /** For each shock, those of every node. */
    private final List<Market> markets = new ArrayList<>();

    private final ContinuationValue continuation;
    private final double[][] seniors;
    private final double[][] juniors;
    private final double[][] seniorPrices;

    /** @throws NotConvergedException if the functions do not settle, or any node is left unsolved */
    Equilibrium(Economy economy, int count, Monitor monitor) {
        this.economy = economy;
        nodes = Vectors.tabulate(count, i -> (1 - Math.cos(Math.PI * i / (count - 1))) / 2);
        int states = economy.states();
        for (int k = 0; k < states * count; k++) {
            markets.add(new Market(economy, k / count, nodes[k % count]));
        }
        double[][] start = Tables.tabulate(
                2 * states,
                count,
                (row, i) -> row < states
                        ? economy.risklessPrice()
                        : economy.endowment(0, row - states) + nodes[i] * economy.dividend(row - states));
        FixedPoint iteration = new FixedPoint(
                "Prices and consumption",
                later -> earlier(later, monitor),
                Vectors::largestRelativeGap,
                this::feasible);
        double[][] tables = iteration.limitedTo(1500).solve(start, TOLERANCE, monitor);
        continuation = new ContinuationValue(economy, nodes, earlier(tables, monitor));
        requireCleared(errors());
        seniors = table(Market::senior);
        juniors = table(Market::junior);
        seniorPrices = table(Market::seniorPrice);
    }

    /** What is traded at a shock and an ω. */
    Trade at(int z, double wealth) {
        return new Trade(
                continuation,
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
        return Vectors.from(markets, Market::error);
    }

    private double[][] earlier(double[][] later, Monitor monitor) {
        ContinuationValue next = new ContinuationValue(economy, nodes, later);
        markets.parallelStream().forEach(market -> {
            monitor.checkpoint();
            market.clear(next);
        });
        double[][] tables = ArrayUtils.addAll(table(Market::price), table(Market::consumption));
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
        return Tables.folded(Vectors.from(markets, value), economy.states());
    }
}
