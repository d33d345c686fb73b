package macrolab.numerics.sequence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** The households of one date: what they do, and how many are in each state. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record HouseholdDate<D extends Decisions>(D decisions, double[][] mass) {
    /**
     * Households solve backwards from the end, and their histogram moves forwards from the start.
     *
     * @param decide from a date and the next one's marginal value
     */
    public static <D extends Decisions> List<HouseholdDate<D>> simulate(
            int horizon,
            double[][] firstMass,
            double[][] lastMarginalValue,
            BiFunction<Integer, double[][], D> decide,
            Monitor monitor) {
        Deque<D> plans = new ArrayDeque<>();
        for (int t = horizon - 1; t >= 0; t--) {
            monitor.checkpoint();
            plans.push(decide.apply(
                    t, plans.isEmpty() ? lastMarginalValue : plans.element().marginalValue()));
        }
        List<HouseholdDate<D>> dates = new ArrayList<>();
        double[][] mass = firstMass;
        for (D plan : plans) {
            monitor.checkpoint();
            dates.add(new HouseholdDate<>(plan, mass));
            mass = plan.lotteries().forward(mass, plan.chain());
        }
        return dates;
    }

    /** Lifetime utility at the first of some dates, from that after the last. */
    public static double[][] value(List<? extends Decisions> plans, double[][] after, Monitor monitor) {
        double[][] later = after;
        for (int t = plans.size() - 1; t >= 0; t--) {
            monitor.checkpoint();
            Decisions plan = plans.get(t);
            double[][] expected = plan.lotteries().expect(later, plan.chain());
            later = plan.utility().clone();
            for (int e = 0; e < later.length; e++) {
                later[e] = Vectors.plus(later[e], plan.discount(e), expected[e]);
            }
        }
        return later;
    }

    /** Of each output. */
    public double[] totals() {
        return Vectors.from(decisions.outputs(), output -> Tables.dot(mass, output));
    }

    public double mean(Tables.Entry amount) {
        return Tables.dot(mass, Tables.tabulate(mass.length, mass[0].length, amount));
    }
}
