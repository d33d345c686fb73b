package macrolab.models.health.solver;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Birth;
import macrolab.models.health.economy.Economy;
import macrolab.numerics.Vectors;

/**
 * Consumption equivalents of one generation, for each kind of birth: the share by which its consumption in the baseline
 * would have to rise in every period left to it. With log utility that is exp(ΔV / discounted years of life) − 1.
 */
public final class Welfare {
    /** A smaller gain is the solver's own error. */
    private static final double NOTHING = 1e-5;

    private final List<Birth> births;
    private final double[] gains;
    private final double[] masses;

    /** @param after the generation's cohorts from now on */
    private Welfare(SteadyState origin, List<Cohort> after) {
        Economy baseline = origin.markets().economy();
        List<Cohort> before =
                after.stream().map(Cohort::age).map(origin.allocation()::of).toList();
        births = Birth.all(baseline.people());
        double discount = baseline.preferences().discount();
        ToDoubleFunction<Cohort.Life> utility = life -> life.choice().utility();
        double[] change = Vectors.plus(discounted(after, discount, utility), -1, discounted(before, discount, utility));
        double[] lifetime = discounted(before, discount, life -> 1);
        gains = IntStream.range(0, change.length)
                .mapToDouble(k -> Math.expm1(change[k] / lifetime[k]))
                .toArray();
        masses = discounted(before, 0, life -> 1);
    }

    /** Of those who are of an age when the reform comes. */
    static Welfare along(Transition transition, Age age) {
        IntFunction<Cohort> inPeriod =
                t -> transition.allocations().get(t).cohorts().get(age.index() + t);
        int periodsLeft = Age.values().length - age.index();
        return new Welfare(
                transition.origin(),
                IntStream.range(0, periodsLeft).mapToObj(inPeriod).toList());
    }

    /** Of a newborn in the new steady state. */
    static Welfare inTheLongRun(SteadyState origin, SteadyState destination) {
        return new Welfare(origin, destination.allocation().cohorts());
    }

    public List<Birth> births() {
        return births;
    }

    public double of(Birth birth) {
        return gains[index(birth)];
    }

    public double mean(Predicate<Birth> member) {
        return among(member, this::of);
    }

    public double shareGaining() {
        return shareGaining(birth -> true);
    }

    public double shareGaining(Predicate<Birth> member) {
        return among(member, birth -> of(birth) > NOTHING ? 1 : 0);
    }

    private double among(Predicate<Birth> member, ToDoubleFunction<Birth> amount) {
        List<Birth> members = births.stream()
                .filter(member)
                .filter(birth -> masses[index(birth)] > 0)
                .toList();
        return members.stream()
                        .mapToDouble(birth -> masses[index(birth)] * amount.applyAsDouble(birth))
                        .sum()
                / members.stream().mapToDouble(birth -> masses[index(birth)]).sum();
    }

    private static double[] discounted(List<Cohort> cohorts, double discount, ToDoubleFunction<Cohort.Life> amount) {
        double[] totals = new double[2 * Birth.BRACKETS];
        for (int t = 0; t < cohorts.size(); t++) {
            for (Cohort.Life life : cohorts.get(t).lives()) {
                totals[index(life.birth())] += life.choice().affordable()
                        ? Math.pow(discount, t) * life.mass() * amount.applyAsDouble(life)
                        : 0;
            }
        }
        return totals;
    }

    private static int index(Birth birth) {
        return birth.bracket() + (birth.highRisk() ? Birth.BRACKETS : 0);
    }
}
