package macrolab.models.bewley;

import macrolab.numerics.FixedPoint;
import macrolab.numerics.Lotteries;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;

/** Lifetime utility in a steady state, from the decision rules: V = flow + β E V(a′, e′). */
final class Values {
    private static final double TOLERANCE = 1e-12;

    private Values() {}

    static double[][] ofRules(Period period, Rules rules, Monitor monitor) {
        return of(period.felicity(rules), period, rules, monitor);
    }

    /** The part that comes from consumption, before the disutility of work. */
    static double[][] ofConsumption(Period period, Rules rules, Monitor monitor) {
        return of(Tables.map(rules.consumption(), period.utility()::of), period, rules, monitor);
    }

    /** The largest change, against each value or, where values cross zero, against the typical one. */
    static double distance(double[] before, double[] after) {
        double typical = Math.max(Math.abs(after[after.length / 2]), Math.abs(after[after.length - 1]));
        double largest = 0;
        for (int i = 0; i < after.length; i++) {
            double gap = Math.abs(after[i] - before[i]) / (Math.abs(after[i]) + typical + Double.MIN_NORMAL);
            if (!(gap <= largest)) {
                largest = Math.max(largest, gap);
            }
        }
        return largest;
    }

    private static double[][] of(double[][] flow, Period period, Rules rules, Monitor monitor) {
        Lotteries lotteries = period.lotteries(rules);
        return new FixedPoint(
                        "The value function",
                        value -> Tables.plus(
                                flow,
                                period.discount(),
                                lotteries.expect(value, period.income().chain())),
                        Values::distance,
                        any -> true)
                .solve(flow, TOLERANCE, monitor);
    }
}
