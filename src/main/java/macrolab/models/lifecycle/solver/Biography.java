package macrolab.models.lifecycle.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import macrolab.models.lifecycle.economy.Contracts;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.solver.households.Decision;
import macrolab.models.lifecycle.solver.households.Rules;
import macrolab.models.lifecycle.solver.households.Year;
import macrolab.numerics.Monitor;

/** One household from its first job to its death. */
public record Biography(List<Entry> years) {
    /** One year of it. Income is the wage after tax, or the pension. */
    public record Entry(int age, double income, boolean entrepreneur, boolean retired, Decision decision) {}

    /**
     * A year takes three draws whatever happens in it, so the same seed is the same luck under any policy. Each choice is
     * solved at the household's own wealth, so its life shows no trace of the grid.
     *
     * @param ageAtNews its age in year 0
     */
    public static Biography simulate(
            LongRun origin, Foresight foresight, Contracts contracts, long seed, int ageAtNews, Monitor monitor) {
        SplittableRandom luck = new SplittableRandom(seed);
        News news = News.of(origin, foresight.schedule(), contracts);
        List<Rules> dated = ageAtNews > Lifespan.LAST_AGE ? List.of() : foresight.datedRules(ageAtNews, 0, monitor);
        IntFunction<Rules> rules = age -> age < ageAtNews
                ? origin.rules(age)
                : age - ageAtNews < dated.size()
                        ? dated.get(age - ageAtNews)
                        : foresight.destination().rules(age);
        int row = origin.year().nextShocks().newbornRow(luck.nextDouble());
        double wealth = 0;
        List<Entry> years = new ArrayList<>();
        for (int age = Lifespan.FIRST_AGE; ; age++) {
            Year year = rules.apply(age).year();
            // Before the news it plans for the old economy.
            double[][] nextValue = age < ageAtNews
                    ? origin.value(age + 1)
                    : age + 1 - ageAtNews < dated.size()
                            ? dated.get(age + 1 - ageAtNews).value()
                            : foresight.destination().value(age + 1);
            Decision decision = year.decide(age, row, wealth, nextValue);
            years.add(new Entry(
                    age,
                    year.income(age, row),
                    year.space().entrepreneur(row),
                    year.economy().earnings().retired(age),
                    decision));
            if (luck.nextDouble() < year.economy().lifespan().death(age)) {
                return new Biography(years);
            }
            boolean night = age + 1 == ageAtNews;
            wealth = night ? news.wealth(decision) : Math.max(0, year.nextWealth(decision));
            row = (night ? foresight.firstShocks() : year.nextShocks())
                    .next(year.space().moved(row, decision.home()), age + 1, luck.nextDouble(), luck.nextDouble());
        }
    }

    /** The age at which something is first true, or NaN. */
    public double ageWhen(Predicate<Entry> event) {
        return years.stream().filter(event).mapToDouble(Entry::age).findFirst().orElse(Double.NaN);
    }

    public int lastAge() {
        return years.get(years.size() - 1).age();
    }
}
