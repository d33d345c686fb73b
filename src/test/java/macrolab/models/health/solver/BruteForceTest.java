package macrolab.models.health.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import macrolab.models.health.Economies;
import macrolab.models.health.economy.Choice;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.economy.Prices;
import macrolab.numerics.PeakSearch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Households' choices against a search over grids, written from the thesis's equations with none of the solver's code. */
class BruteForceTest {
    private static final double RETURN = Math.pow(1.04, 20);

    private record Plan(double care, double hours, double saving) {}

    private final PeriodAllocation allocation =
            Economies.steady(Economies.OTHER_FIT).allocation().orElseThrow();
    private final Prices prices = allocation.prices();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void noPlanOnAGridBeatsAMiddleAgedHouseholds(int seed) {
        Cohort.Life life = allocation
                .middle()
                .lives()
                .get(new SplittableRandom(seed)
                        .nextInt(allocation.middle().lives().size()));
        Choice choice = life.choice();
        double care = choice.bill() / price(life.cover());
        double shock = Math.round(
                        2 * (0.6 * life.situation().health() - choice.health()) * Math.exp(1.96 * Math.pow(care, 0.52)))
                / 2.0;
        assertThat(shock).isIn(2.5, 10.0);
        double own = middleAged(
                life, shock, new Plan(care, choice.hours(), choice.saving()), old(life, shock, care, choice.saving()));
        double best = Double.NEGATIVE_INFINITY;
        for (double m = 0.05; m < 15; m *= 1.15) {
            for (double a = 0; a < 5; a += 0.15) {
                double later = old(life, shock, m, a);
                for (double l = 0; l < 0.8; l += 0.02) {
                    double value = middleAged(life, shock, new Plan(m, l, a), later);
                    best = value > best ? value : best;
                }
            }
        }
        assertThat(own).isBetween(best - 1e-5, best + 0.01).isCloseTo(choice.value(), within(1e-3));
    }

    /** The value that the young plan with comes from splines; following them through every history needs none. */
    @Test
    void theYoungGetTheValueThatTheyExpect() {
        double lived = allocation.cohorts().stream()
                .mapToDouble(cohort -> Math.pow(0.97, 20 * cohort.age().index())
                        * cohort.total(life -> life.choice().utility()))
                .sum();
        assertThat(allocation.young().total(life -> life.choice().value())).isCloseTo(lived, within(5e-4));
    }

    @Test
    void theSearchFindsTheHigherOfTwoPeaks() {
        double[] places = {0, 0.5, 1, 2, 3, 4};
        assertThat(PeakSearch.highest(x -> Math.max(1 - (x - 3) * (x - 3), 1.1 - 9 * (x - 0.3) * (x - 0.3)), places))
                .isCloseTo(0.3, within(1e-6));
    }

    private double middleAged(Cohort.Life life, double shock, Plan plan, double later) {
        double h = health(life, shock, plan.care());
        double s = 1 - 0.025 / 2;
        boolean insured = life.cover() == Cover.PRIVATE;
        double bill = price(life.cover()) * plan.care();
        double earnings = s * prices.wage() * Math.exp(0.1393 * h) * plan.hours();
        double premium = insured ? prices.premium : 0;
        double x = life.situation().resources();
        double income = earnings + prices.profit() + x - x / RETURN - premium;
        double own = bill * (insured ? 1 - coverage(bill, 0.63632, 0.05444, 0.00546) : 1);
        double c = (x + prices.profit() + s * earnings - tax(income) - own - s * premium - plan.saving()) / 1.0567;
        return Math.log(c)
                + 0.85 * Math.log(1 - plan.hours())
                + 0.5 * ofHealth(h)
                + Math.pow(0.97, 20) * (1 - Math.exp(-0.35895 * h)) * later;
    }

    /** The expected value of old age. */
    private double old(Cohort.Life life, double shock, double care, double saving) {
        double before = health(life, shock, care);
        double means = RETURN * saving
                + prices.profit()
                - tax((RETURN - 1) * saving + prices.profit())
                - 0.0211 * prices.gdpPerHead();
        double mild = Double.NEGATIVE_INFINITY;
        double bad = Double.NEGATIVE_INFINITY;
        for (double m = 0.5; m < 40 && before > 0; m *= 1.02) {
            double bill = price(Cover.MEDICARE) * m;
            double ofGoods = Math.log((means - bill * (1 - coverage(bill, 0.51344, 0.03223, 0.01477))) / 1.0567);
            double left = Math.exp(-1.96 * Math.pow(m, 0.52));
            double afterMild = ofGoods + 2.5 * ofHealth(0.5 * before - 10 * left);
            double afterBad = ofGoods + 2.5 * ofHealth(0.5 * before - 20 * left);
            mild = afterMild > mild ? afterMild : mild;
            bad = afterBad > bad ? afterBad : bad;
        }
        double chance = life.birth().highRisk() ? 0.13 : 0.10;
        return (1 - chance) * mild + chance * bad;
    }

    private static double health(Cohort.Life life, double shock, double care) {
        return 0.6 * life.situation().health() - shock * Math.exp(-1.96 * Math.pow(care, 0.52));
    }

    private static double ofHealth(double h) {
        return (Math.pow(h, -0.35) - 1) / -0.35;
    }

    private static double price(Cover cover) {
        return 0.165 * (cover == Cover.NONE ? 1.4605 : 0.9145);
    }

    private static double coverage(double bill, double first, double second, double third) {
        double log = Math.log(Math.max(0.05, Math.min(20, bill)));
        return first + second * log + third * log * log;
    }

    private double tax(double income) {
        double top = prices.anchors.topIncome();
        return top * 0.258 * (income / top - Math.pow(Math.pow(income / top, -0.768) + 0.716, -1 / 0.768))
                + 0.1 * income;
    }
}
