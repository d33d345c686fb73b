package macrolab.numerics.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import macrolab.numerics.Autoregression;
import macrolab.numerics.Lotteries;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.RootSearch;
import macrolab.numerics.Vectors;

/** The standard problem of saving against risk: c + a′ = (1 + r) a + e Z with a′ ≥ 0, isoelastic utility, and e with a mean of 1. */
public final class Savers implements HouseholdBlock<Savers.Plan> {
    // The places of the inputs r(t−1), Z and β. The one output is saving.
    public static final int RATE = 0;
    public static final int INCOME = 1;
    public static final int PATIENCE = 2;

    /** The grid's top, in periods of the highest earnings and of mean wealth. */
    private static final double REACH = 60;

    private static final int COARSE_POINTS = 75;

    private final double[] grid;
    private final double[] earnings;
    private final SavingStep step;

    /** One date's decisions. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Plan(
            double[] inputs,
            double[][] marginalValue,
            double[][] saving,
            double[][] consumption,
            double[] grid,
            MarkovChain chain)
            implements Decisions {
        @Override
        public List<double[][]> outputs() {
            return List.<double[][]>of(saving);
        }

        @Override
        public Lotteries lotteries() {
            return new Lotteries(grid, saving);
        }

        /** The part of a small windfall that is spent at once. */
        public double mpc(int e, int i) {
            int j = Math.min(i, grid.length - 2);
            return (consumption[e][j + 1] - consumption[e][j]) / (grid[j + 1] - grid[j]) / (1 + inputs[RATE]);
        }
    }

    private Savers(Autoregression.Discrete logs, double riskAversion, double wealth, int points) {
        MarkovChain chain = logs.chain();
        double[] levels = Arrays.stream(logs.points()).map(Math::exp).toArray();
        earnings = Vectors.times(1 / Vectors.dot(levels, chain.stationary()), levels);
        grid = AssetGrid.spanning(0, REACH * (earnings[earnings.length - 1] + wealth), points, earnings[0] / 2)
                .levels();
        step = new SavingStep(grid, chain, riskAversion);
    }

    /**
     * The long run at the discount factor that makes households hold some wealth on average. A coarse grid does most of the search.
     *
     * @throws NotConvergedException if none is found
     */
    public static SteadyHouseholds<Plan> holding(
            double wealth,
            double r,
            double income,
            double riskAversion,
            Autoregression.Discrete logEarnings,
            int points,
            Monitor monitor) {
        // Wealth is nearly a power of the impatience 1 − β (1 + r), so the search is in the logarithms of both.
        DoubleFunction<double[]> inputs = x -> new double[] {r, income, -Math.expm1(-x) / (1 + r)};
        ToDoubleFunction<double[]> gap = totals -> Math.log(totals[0] / wealth);
        RootSearch search = new RootSearch(0.01, 12, 1, 3e-8);
        Savers coarse = new Savers(logEarnings, riskAversion, wealth, COARSE_POINTS);
        SteadyHouseholds.Fitted<Plan> rough = SteadyHouseholds.solve(coarse, inputs.apply(4), coarse.guess(), monitor)
                .fit(inputs, gap, search, 4, 1, monitor);
        Savers savers = new Savers(logEarnings, riskAversion, wealth, points);
        double start = rough.root().x();
        SteadyHouseholds.Fitted<Plan> fine = SteadyHouseholds.solve(
                        savers, inputs.apply(start), rough.steady().spendingOn(coarse.grid, savers.grid), monitor)
                .fit(inputs, gap, search, start, rough.root().slope(), monitor);
        if (!fine.root().found()) {
            throw new NotConvergedException(
                    "No discount factor was found at which households hold this much wealth against this little risk.");
        }
        return fine.steady();
    }

    @Override
    public Plan decide(double[] in, double[][] nextMarginalValue) {
        return step.decide(in, in[PATIENCE], Vectors.times(in[INCOME], earnings), nextMarginalValue);
    }

    /** The inverse of a marginal value to start from. */
    private double[][] guess() {
        return step.guess(earnings);
    }
}
