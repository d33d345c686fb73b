package macrolab.numerics.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import macrolab.numerics.Autoregression;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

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
            new Wiring(COUNT, List.of(new Wiring.Input(R, 1), new Wiring.Input(Z, 0)), B, 1, OptionalInt.of(Y));

    private static SteadyHouseholds<Savers.Plan> households;
    private static HouseholdJacobians jacobians;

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
        households = Savers.holding(
                DEBT, RATE, 1 - TAX, 1, new Autoregression(0.966, 0.7).rouwenhorst(7), 150, Monitor.NONE);
        jacobians = new HouseholdJacobians(households, WIRING, HORIZON, Monitor.NONE);
    }

    @Test
    void aWeakRuleLeavesManyEquilibria() {
        assertThat(jacobians.windingNumber(aggregate(1.5), Monitor.NONE)).isZero();
        assertThat(jacobians.windingNumber(aggregate(0.5), Monitor.NONE)).isNegative();
    }

    @Test
    void theGoodsMarketClearsAlongANonlinearPath() {
        Continuation.Solved<NonlinearEconomy<Savers.Plan>> solved =
                Continuation.solve(TextbookEconomyTest::afterRateRise, (share, reached, whole) -> "No path");
        double[] paths = solved.result().paths();
        assertThat(paths[Y]).isCloseTo(1 - 0.003881, within(1e-4));
        for (int t = 0; t < 20; t++) {
            HouseholdDate<Savers.Plan> date = solved.economy().dates().get(t);
            assertThat(Tables.dot(date.mass(), date.decisions().consumption()) + PURCHASES)
                    .isCloseTo(paths[t * COUNT + Y], within(1e-7));
        }
    }

    private static NonlinearEconomy<Savers.Plan> afterRateRise(double share) {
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
                return new double[] {households.date().decisions().inputs()[Savers.PATIENCE]};
            }
        };
    }
}
