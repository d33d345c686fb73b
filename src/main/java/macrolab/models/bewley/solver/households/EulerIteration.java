package macrolab.models.bewley.solver.households;

import macrolab.models.bewley.economy.Economy;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The Euler equation on a fixed grid. A step solves it for a′ at every point, with tomorrow's consumption
 * interpolated. The same equation, between the points, measures the error of any method's rules. Prices and the
 * grid must be the same tomorrow.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record EulerIteration(Period period, double[][] nextConsumption) {
    private static final int EVALUATION_LIMIT = 500;

    Rules step() {
        double[][] saving = period.table(this::saving);
        Tables.Entry left =
                (e, i) -> period.consumption(e, period.grid().level(i), saving[e][i], nextConsumption[e][i]);
        return new Rules(saving, period.table(left));
    }

    /** The c that the Euler equation asks for today, given a′. */
    double impliedConsumption(int e, double saving) {
        MarkovChain chain = period.income().chain();
        double expected = 0;
        for (int next : chain.successors(e)) {
            double tomorrow = Vectors.interpolate(period.grid().levels(), nextConsumption[next], saving);
            expected += chain.probability(e, next) * period.utility().marginal(Math.max(tomorrow, Economy.DESTITUTION));
        }
        return period.utility()
                .consumptionAt(period.discount(e) * (1 + period.prices().rate()) * expected);
    }

    private double saving(int e, int i) {
        double assets = period.grid().level(i);
        UnivariateFunction leftOver = saving -> period.saving(e, assets, impliedConsumption(e, saving)) - saving;
        double limit = period.grid().bottom();
        double most = leftOver.value(limit);
        if (most <= 0) {
            return limit;
        }
        // Saving more means consuming more today, so a′ cannot exceed what is left at the limit.
        return leftOver.value(limit + most) >= 0
                ? limit + most
                : new BrentSolver(1e-14, 1e-14).solve(EVALUATION_LIMIT, leftOver, limit, limit + most);
    }
}
