package macrolab.numerics.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.numerics.Autoregression;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.Lotteries;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;
import macrolab.numerics.RootSearch;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A one-asset HANK economy, written on the kit alone. Reference values are from the sequence-jacobian toolkit. */
class TextbookEconomyTest {
    private static final double RATE = 0.005;
    private static final double DEBT = 2;
    private static final double PURCHASES = 0.2;
    private static final double TAX = PURCHASES + RATE * DEBT;
    private static final int HORIZON = 300;

    private static final int Y = 0;
    private static final int PI = 1;
    private static final int R = 2;
    private static final int Z = 3;
    private static final int B = 4;
    private static final int COUNT = 5;
    private static final Wiring WIRING =
            new Wiring(COUNT, List.of(new Wiring.Input(R, 1), new Wiring.Input(Z, 0)), B, 1, true);

    private static final double[] GRID = IntStream.range(0, 400)
            .mapToDouble(i -> 200 * Math.pow(i / 399.0, 3))
            .toArray();
    private static final Autoregression.Discrete INCOME = new Autoregression(0.966, 0.7).rouwenhorst(7);
    private static final double[] LEVELS =
            Arrays.stream(INCOME.points()).map(Math::exp).toArray();
    private static final double MEAN = Vectors.dot(LEVELS, INCOME.chain().stationary());

    private static SteadyHouseholds<Saver> households;
    private static HouseholdJacobians jacobians;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Saver(double discount, double[][] marginalValue, double[][] saving, double[][] consumption)
            implements Decisions {
        @Override
        public double discount(int shock) {
            return discount;
        }

        @Override
        public List<double[][]> outputs() {
            return List.of(saving, consumption);
        }

        @Override
        public double[][] utility() {
            return Tables.map(consumption, Math::log);
        }

        @Override
        public Lotteries lotteries() {
            return new Lotteries(GRID, saving);
        }

        @Override
        public MarkovChain chain() {
            return INCOME.chain();
        }
    }

    /** The inputs are r(t−1), Z and β. */
    private static Saver decide(double[] in, double[][] nextMarginalValue) {
        double[][] expected = INCOME.chain().expect(nextMarginalValue);
        double[][] cash = Tables.tabulate(7, GRID.length, (e, i) -> (1 + in[0]) * GRID[i] + LEVELS[e] / MEAN * in[1]);
        double[][] needed = Tables.tabulate(7, GRID.length, (e, j) -> GRID[j] + 1 / (in[2] * expected[e][j]));
        double[][] saving = Tables.tabulate(
                7, GRID.length, (e, i) -> Math.max(0, Vectors.interpolate(needed[e], GRID, cash[e][i])));
        double[][] consumption = Tables.plus(cash, -1, saving);
        return new Saver(in[2], Tables.map(consumption, c -> (1 + in[0]) / c), saving, consumption);
    }

    /** The shocks are to the interest rate and to purchases. The last equation clears the bond market. */
    private static AggregateBlock aggregate(double response) {
        AggregateBlock.Equations equations = (last, now, next, shocks) -> {
            SparseGradient tax = last[B].subtract(DEBT).multiply(0.1).add(TAX);
            SparseGradient owed =
                    last[R].add(1).multiply(last[B]).add(shocks[1]).add(PURCHASES);
            return List.of(
                    now[B].subtract(owed).add(tax),
                    now[PI].subtract(now[Y].subtract(1).multiply(0.05)).subtract(next[PI].divide(1 + RATE)),
                    now[R].add(next[PI])
                            .subtract(now[PI].multiply(response).add(shocks[0]).add(RATE)),
                    now[Z].subtract(now[Y]).add(tax),
                    now[B]);
        };
        return new AggregateBlock(equations, new double[] {1, 0, RATE, 1 - TAX, DEBT}, 2);
    }

    @BeforeAll
    static void findTheSteadyState() {
        double[][] guess = Tables.tabulate(7, GRID.length, (e, i) -> 0.2 + 0.03 * GRID[i]);
        households = SteadyHouseholds.solve(
                TextbookEconomyTest::decide, new double[] {RATE, 1 - TAX, 0.97}, guess, Monitor.NONE);
        new RootSearch(0.9, 0.99, 0.01, 1e-10)
                .find(
                        patience -> {
                            households = households.at(new double[] {RATE, 1 - TAX, patience}, Monitor.NONE);
                            return households.date().totals()[0] - DEBT;
                        },
                        0.975,
                        200);
        jacobians = new HouseholdJacobians(households, WIRING, HORIZON, Monitor.NONE);
    }

    @Test
    void theSteadyStateClearsBothMarkets() {
        assertThat(households.date().decisions().discount()).isCloseTo(0.977727, within(2e-5));
        assertThat(households.date().totals()).containsExactly(new double[] {DEBT, 1 - PURCHASES}, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.25, 0.6, -0.3881, -0.2258, -0.0465", "1, 1, 0.8, 0.7776, 0.6459, 0.3614"})
    void outputRespondsAsInTheReference(
            int shock, double size, double kept, double first, double second, double fifth) {
        double[] changes = new LinearEconomy(jacobians, aggregate(1.5))
                .response(shock, t -> size * Math.pow(kept, t), List.of(), Monitor.NONE);
        assertThat(new double[] {changes[Y], changes[COUNT + Y], changes[4 * COUNT + Y]})
                .containsExactly(new double[] {first, second, fifth}, within(1e-3));
    }

    @Test
    void aWeakRuleLeavesManyEquilibria() {
        assertThat(jacobians.turns(aggregate(1.5), Monitor.NONE)).isZero();
        assertThat(jacobians.turns(aggregate(0.5), Monitor.NONE)).isNegative();
    }

    @Test
    void theGoodsMarketClearsAlongANonlinearPath() {
        Continuation.Solved<NonlinearEconomy<Saver>> solved =
                Continuation.solve(TextbookEconomyTest::afterRateRise, (share, reached, whole) -> "No path");
        double[] paths = solved.result().paths();
        assertThat(paths[Y]).isCloseTo(1 - 0.003881, within(1e-4));
        for (int t = 0; t < 20; t++) {
            assertThat(solved.economy().dates().get(t).totals()[1] + PURCHASES)
                    .isCloseTo(paths[t * COUNT + Y], within(1e-7));
        }
    }

    private static NonlinearEconomy<Saver> afterRateRise(double share) {
        AggregateBlock block = aggregate(1.5);
        DatedSystem shocked = new DatedSystem(
                (t, last, now, next) -> block.equations().all(last, now, next, DatedSystem.constants(new double[] {
                    share * 0.0025 * Math.pow(0.6, t), 0
                })),
                block.steady(),
                block.steady());
        return new NonlinearEconomy<>(households, jacobians, shocked, households.mass(), Monitor.NONE) {
            @Override
            protected double[] exogenous(int t) {
                return new double[] {households.date().decisions().discount()};
            }
        };
    }
}
