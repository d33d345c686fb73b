package macrolab.models.lifecycle.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.economy.Schedule;
import macrolab.models.lifecycle.solver.households.Rules;
import macrolab.models.lifecycle.solver.households.Shocks;
import macrolab.models.lifecycle.solver.households.Year;
import macrolab.numerics.Monitor;

/** How households of any age plan along a schedule, whose long run is already solved. */
public final class Foresight {
    private final Schedule schedule;
    private final LongRun destination;
    private final List<Year> years;

    Foresight(Schedule schedule, LongRun destination) {
        this.schedule = schedule;
        this.destination = destination;
        years = IntStream.range(0, schedule.periods())
                .parallel()
                .mapToObj(t -> new Year(schedule.at(t), schedule.at(t + 1), destination.space()))
                .toList();
    }

    Schedule schedule() {
        return schedule;
    }

    LongRun destination() {
        return destination;
    }

    /** Those on the way into year 0. */
    Shocks firstShocks() {
        return new Shocks(schedule.at(0), destination.space());
    }

    /** The rules of one cohort from a year on, until it dies or the long run's take over. */
    List<Rules> datedRules(int age, int year, Monitor monitor) {
        int length = Math.max(0, Math.min(years.size() - year, Lifespan.LAST_AGE + 1 - age));
        Deque<Rules> rules = new ArrayDeque<>();
        double[][] value = destination.value(age + length);
        for (int ahead = length - 1; ahead >= 0; ahead--) {
            monitor.checkpoint();
            rules.push(years.get(year + ahead).solve(age + ahead, value));
            value = rules.element().value();
        }
        return List.copyOf(rules);
    }

    /** What a cohort expects on hearing the news, before its shocks, given its {@link #datedRules} from year 0. */
    double[][] expectedValue(int age, List<Rules> dated) {
        return firstShocks()
                .expect(dated.isEmpty() ? destination.value(age) : dated.get(0).value(), age);
    }

    /** That of every age, from the first. */
    List<double[][]> expectedValues(Monitor monitor) {
        return IntStream.rangeClosed(Lifespan.FIRST_AGE, Lifespan.LAST_AGE)
                .parallel()
                .mapToObj(age -> expectedValue(age, datedRules(age, 0, monitor)))
                .toList();
    }
}
