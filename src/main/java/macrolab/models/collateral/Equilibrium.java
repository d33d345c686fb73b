package macrolab.models.collateral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
        this(economy, nodes(count), Optional.empty(), monitor);
    }

    /** Given prices and consumption, with the portfolios that clear the markets when those are expected. */
    Equilibrium(ContinuationValue given, Monitor monitor) {
        this(given.economy(), given.nodes(), Optional.of(given), monitor);
    }

    private Equilibrium(Economy economy, double[] nodes, Optional<ContinuationValue> given, Monitor monitor) {
        this.economy = economy;
        this.nodes = nodes;
        for (int k = 0; k < economy.states() * nodes.length; k++) {
            markets.add(new Market(economy, k / nodes.length, nodes[k % nodes.length]));
        }
        double[][] cleared = earlier(given.isPresent() ? given.get().tables() : settled(monitor), monitor);
        continuation = given.orElse(new ContinuationValue(economy, nodes, cleared));
        requireCleared(errors());
        seniors = table(Market::senior);
        juniors = table(Market::junior);
        seniorPrices = table(Market::seniorPrice);
    }

    /** Levels of ω, crowded at both ends. */
    static double[] nodes(int count) {
        return Vectors.tabulate(count, i -> (1 - Math.cos(Math.PI * i / (count - 1))) / 2);
    }

    private double[][] settled(Monitor monitor) {
        int states = economy.states();
        double[][] start = Tables.tabulate(
                2 * states,
                nodes.length,
                (row, i) -> row < states
                        ? economy.risklessPrice()
                        : economy.endowment(0, row - states) + nodes[i] * economy.dividend(row - states));
        return new FixedPoint(
                        "Prices and consumption",
                        later -> earlier(later, monitor),
                        Vectors::largestRelativeGap,
                        this::feasible)
                .limitedTo(1500)
                .solve(start, TOLERANCE, monitor);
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
