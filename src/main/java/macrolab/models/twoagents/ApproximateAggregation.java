package macrolab.models.twoagents;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import macrolab.numerics.FixedPoint;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Krusell and Smith's method, (3.19) and (3.20). Each agent believes log K′ = a(A) log K + b(A), which ignores who owns
 * the capital. The agents are solved under that belief and simulated, and the belief is refitted until it settles.
 */
final class ApproximateAggregation implements Rule {
    private static final int OWN_POINTS = 70;
    private static final int TOTAL_POINTS = 8;
    private static final int PERIODS = 10_000;
    private static final int MOST_ROUNDS = 150;
    private static final double DAMPING = 0.4;
    private static final double TOLERANCE = 2e-5;

    private final Economy economy;
    private final double[] own;
    private final double[] logTotals;
    /** For each shock, the slope of the belief and its value at the middle of the grid. */
    private final double[][] belief;
    /** By agent, shock and total capital: consumption at each level of saving. */
    private double[][] consumption;

    private double[][] cash;
    private double fit = 1;

    /** @param usual total capital, which the grids are laid round */
    ApproximateAggregation(Economy economy, double usual, long seed, Monitor monitor) {
        this.economy = economy;
        own = Vectors.tabulate(OWN_POINTS, j -> usual * (1e-7 + 4 * Math.pow(j / (OWN_POINTS - 1.0), 3)));
        logTotals = Vectors.tabulate(TOTAL_POINTS, n -> Math.log(usual) - 0.4 + 1.2 * n / (TOTAL_POINTS - 1));
        belief = Tables.tabulate(economy.states(), 2, (z, k) -> k == 0 ? 0.9 : Math.log(usual));
        consumption = Tables.tabulate(2 * economy.states() * TOTAL_POINTS, OWN_POINTS, (row, j) -> 0.2 * own[j]);
        cash = consumption;
        Predicate<double[][]> rising = table -> Tables.risesFrom(table, Double.MIN_NORMAL);
        FixedPoint agents = new FixedPoint("The agents' problem", this::step, Vectors::largestRelativeGap, rising);
        double change = Double.POSITIVE_INFINITY;
        for (int round = 0; !(change <= TOLERANCE); round++) {
            if (round == MOST_ROUNDS || Double.isNaN(change)) {
                throw new NotConvergedException("Approximate aggregation", round, change, TOLERANCE);
            }
            adopt(agents.solve(consumption, 1e-6, () -> monitor.checkpoint()));
            change = refit(History.of(economy, this, PERIODS, seed, monitor), Math.log(usual));
            monitor.iteration("Approximate aggregation", change);
        }
    }

    /** The lowest R² of the believed laws of motion. */
    double fit() {
        return fit;
    }

    @Override
    public double[] consumption(int z, double[] capital) {
        double total = capital[0] + capital[1];
        return new double[] {
            at(0, z, Math.log(total), economy.cash(0, z, capital[0], total)),
            at(1, z, Math.log(total), economy.cash(1, z, capital[1], total))
        };
    }

    private void adopt(double[][] table) {
        consumption = table;
        cash = Arrays.stream(table).map(row -> Vectors.plus(row, 1, own)).toArray(double[][]::new);
    }

    private double at(int agent, int z, double logTotal, double means) {
        double place =
                Math.max(0, Math.min(TOTAL_POINTS - 1, (logTotal - logTotals[0]) / (logTotals[1] - logTotals[0])));
        int n = Math.min(TOTAL_POINTS - 2, (int) place);
        int row = (agent * economy.states() + z) * TOTAL_POINTS + n;
        return (n + 1 - place) * along(row, means) + (place - n) * along(row + 1, means);
    }

    private double along(int row, double means) {
        return means < cash[row][0]
                ? means * consumption[row][0] / cash[row][0]
                : Vectors.interpolate(cash[row], consumption[row], means);
    }

    /** By the endogenous grid. */
    private double[][] step(double[][] tomorrow) {
        adopt(tomorrow);
        double middle = logTotals[0] + 0.4;
        return IntStream.range(0, tomorrow.length)
                .parallel()
                .mapToObj(row -> {
                    int agent = row / (economy.states() * TOTAL_POINTS);
                    int z = row / TOTAL_POINTS % economy.states();
                    double logNext = belief[z][1] + belief[z][0] * (logTotals[row % TOTAL_POINTS] - middle);
                    double[] expected = new double[OWN_POINTS];
                    for (int next : economy.chain.successors(z)) {
                        double gross = economy.grossReturn(next, Math.exp(logNext));
                        double earnings = economy.earnings(agent, next, Math.exp(logNext));
                        double weight = economy.beta * economy.chain.probability(z, next) * gross;
                        for (int j = 0; j < OWN_POINTS; j++) {
                            double later = at(agent, next, logNext, gross * own[j] + earnings);
                            expected[j] += weight * economy.marginalUtility(later);
                        }
                    }
                    return Arrays.stream(expected).map(economy::consumptionAt).toArray();
                })
                .toArray(double[][]::new);
    }

    /** Shocks with the same productivity share a regression. It returns how far the belief was from the fit. */
    private double refit(History history, double middle) {
        double change = 0;
        fit = 1;
        for (int z = 0; z < economy.states(); z++) {
            SimpleRegression regression = new SimpleRegression();
            for (int t = 1; t < history.length(); t++) {
                if (economy.productivity(history.shock(t - 1)) == economy.productivity(z)) {
                    regression.addData(Math.log(history.total(t - 1)) - middle, Math.log(history.total(t)));
                }
            }
            if (regression.getN() > 2 && regression.getXSumSquares() > 1e-12) {
                double[] fitted = {regression.getSlope(), regression.getIntercept()};
                change = Math.max(change, Vectors.largestGap(fitted, belief[z]));
                fit = Math.min(fit, regression.getRSquare());
                belief[z] = Vectors.plus(Vectors.times(1 - DAMPING, belief[z]), DAMPING, fitted);
            }
        }
        return change;
    }
}
