package macrolab.numerics.sequence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.WeightedSample;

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
        List<HouseholdDate<D>> dates = new ArrayList<>();
        double[][] mass = firstMass;
        for (D plan : plans(horizon, lastMarginalValue, decide, monitor)) {
            monitor.checkpoint();
            dates.add(new HouseholdDate<>(plan, mass));
            mass = plan.lotteries().forward(mass, plan.chain());
        }
        return dates;
    }

    static <D extends Decisions> List<D> plans(
            int horizon, double[][] lastMarginalValue, BiFunction<Integer, double[][], D> decide, Monitor monitor) {
        Deque<D> plans = new ArrayDeque<>();
        for (int t = horizon - 1; t >= 0; t--) {
            monitor.checkpoint();
            plans.push(decide.apply(
                    t, plans.isEmpty() ? lastMarginalValue : plans.element().marginalValue()));
        }
        return List.copyOf(plans);
    }

    /** Lifetime utility at the first of some dates, from that after the last. */
    public static double[][] value(List<? extends Decisions.Valued> plans, double[][] after, Monitor monitor) {
        double[][] later = after;
        for (int t = plans.size() - 1; t >= 0; t--) {
            monitor.checkpoint();
            Decisions.Valued plan = plans.get(t);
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

    /** Those in one fifth by wealth, from 0 for the poorest, as a population of their own. */
    public HouseholdDate<D> fifth(int fifth) {
        return new HouseholdDate<>(decisions, fifth(mass, fifth));
    }

    /** One fifth of a histogram, by wealth. Households with equal wealth are split between fifths in proportion. */
    public static double[][] fifth(double[][] mass, int fifth) {
        int points = mass[0].length;
        WeightedSample ranks = new WeightedSample(Vectors.tabulate(points, i -> i), Tables.columnSums(mass));
        double[] part = Vectors.tabulate(points, i -> ranks.partBetween(i, fifth / 5.0, (fifth + 1) / 5.0));
        return Tables.tabulate(mass.length, points, (e, i) -> 5 * part[i] * mass[e][i]);
    }

    /** The total of something that they decide, date by date, if these households follow some plans. */
    double[] totalsAlong(List<D> plans, Function<D, double[][]> amount) {
        double[] totals = new double[plans.size()];
        double[][] members = mass;
        for (int t = 0; t < totals.length; t++) {
            D plan = plans.get(t);
            totals[t] = Tables.dot(members, amount.apply(plan));
            members = plan.lotteries().forward(members, plan.chain());
        }
        return totals;
    }
}
