package macrolab.models.lifecycle.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.solver.households.LawOfMotion;
import macrolab.models.lifecycle.solver.households.Rules;
import macrolab.models.lifecycle.solver.households.Totals;
import macrolab.numerics.Monitor;

/**
 * Every cohort from the news on. No price is searched for, so cohorts do not affect one another: each plans backwards
 * through the dated years, and then lives forwards.
 */
final class Transition {
    private final Foresight foresight;
    private final List<Cohort> cohorts;

    /** Those who are of some age in year 0; below the first age, they are not yet born. */
    private static final class Cohort {
        private final int ageInYearZero;
        private final List<Totals> byYear = new ArrayList<>();
        private double[][] mass = new double[0][];
        private double[][] expectedValue = new double[0][];
        private double revaluation;

        Cohort(int ageInYearZero) {
            this.ageInYearZero = ageInYearZero;
        }

        int firstYear() {
            return Math.max(0, Lifespan.FIRST_AGE - ageInYearZero);
        }

        int age() {
            return ageInYearZero + firstYear() + byYear.size();
        }

        void live(LawOfMotion law) {
            Totals totals = new Totals();
            mass = law.advance(mass, totals);
            byYear.add(totals);
        }
    }

    Transition(News news, Foresight foresight, Monitor monitor) {
        this.foresight = foresight;
        int youngest = Lifespan.FIRST_AGE - Math.max(0, foresight.schedule().periods() - 1);
        cohorts = IntStream.rangeClosed(youngest, Lifespan.LAST_AGE)
                .parallel()
                .mapToObj(age -> throughDatedYears(new Cohort(age), news, monitor))
                .toList();
        // Age by age, so that each age's law of motion is laid out once for all the cohorts that pass through it.
        for (int age = Lifespan.FIRST_AGE; age <= Lifespan.LAST_AGE; age++) {
            monitor.checkpoint();
            LawOfMotion law = new LawOfMotion(foresight.destination().rules(age));
            int reached = age;
            cohorts.stream().filter(cohort -> cohort.age() == reached).toList().parallelStream()
                    .forEach(cohort -> cohort.live(law));
        }
    }

    private Cohort throughDatedYears(Cohort cohort, News news, Monitor monitor) {
        int age = cohort.age();
        List<Rules> dated = foresight.datedRules(age, cohort.firstYear(), monitor);
        if (cohort.firstYear() == 0) {
            cohort.expectedValue = foresight.expectedValue(age, dated);
        }
        if (age == Lifespan.FIRST_AGE) {
            cohort.mass = foresight
                    .firstShocks()
                    .newborn(news.origin().economy().lifespan().births());
        } else {
            News.Morning morning = news.morning(age, foresight.destination().space());
            cohort.mass = foresight.firstShocks().forward(morning.mass(), age);
            cohort.revaluation = morning.gain();
        }
        dated.forEach(rules -> cohort.live(new LawOfMotion(rules)));
        return cohort;
    }

    /** The years until everyone alive has lived under the long run's rules alone, and one more. */
    int years() {
        return foresight.schedule().periods() + Lifespan.AGES + 1;
    }

    /** Cohorts that are born after the dated years live as in the long run. */
    Totals totals(int year) {
        int youngest = cohorts.get(0).ageInYearZero;
        return Totals.sum(IntStream.rangeClosed(Lifespan.FIRST_AGE, Lifespan.LAST_AGE)
                .mapToObj(age -> {
                    if (age - year < youngest) {
                        return foresight.destination().totals(age);
                    }
                    Cohort cohort = cohorts.get(age - year - youngest);
                    return cohort.byYear.get(year - cohort.firstYear());
                })
                .toList());
    }

    /** By age in year 0, from the first. */
    List<double[][]> expectedValues() {
        return cohorts.stream()
                .filter(cohort -> cohort.firstYear() == 0)
                .map(cohort -> cohort.expectedValue)
                .toList();
    }

    /** What the survivors gain on their old contracts, all together. */
    double revaluation() {
        return cohorts.stream().mapToDouble(cohort -> cohort.revaluation).sum();
    }
}
