package macrolab.models.bewley.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.bewley.solver.households.Population;
import macrolab.numerics.sequence.HouseholdDate;

/**
 * What the households who are in each fifth by wealth at t = 0 go on to do, against what they would do in the baseline.
 *
 * @param consumption by fifth, in percent above the baseline's
 * @param saving by fifth: a′ − a, less the baseline's
 */
public record Fifths(List<Numbers> consumption, List<Numbers> saving) {
    private static final int COUNT = 5;
    private static final int MOST_PERIODS = 151;

    static Fifths of(PathEquations equations, double[] paths) {
        equations.residuals(paths);
        List<Population> dates = equations.dates().stream()
                .limit(MOST_PERIODS)
                .map(PathEquations.Date::population)
                .toList();
        Population origin = equations.problem().origin().population();
        List<Numbers> consumption = new ArrayList<>();
        List<Numbers> saving = new ArrayList<>();
        for (int fifth = 0; fifth < COUNT; fifth++) {
            double[][] members = HouseholdDate.fifth(origin.mass(), fifth);
            List<Means> before = followed(members, Collections.nCopies(dates.size(), origin));
            List<Means> after = followed(members, dates);
            consumption.add(Numbers.tabulate(
                    dates.size(),
                    t -> 100 * (after.get(t).consumption() / before.get(t).consumption() - 1)));
            saving.add(Numbers.tabulate(
                    dates.size(), t -> after.get(t).saving() - before.get(t).saving()));
        }
        return new Fifths(consumption, saving);
    }

    private record Means(double consumption, double saving) {}

    private static List<Means> followed(double[][] members, List<Population> dates) {
        List<Means> means = new ArrayList<>();
        double[][] mass = members;
        for (Population date : dates) {
            Population cohort = new Population(date.period(), date.rules(), mass, false);
            means.add(new Means(cohort.consumption(), cohort.saving() - cohort.assets()));
            mass = date.plan().lotteries().forward(mass, date.plan().chain());
        }
        return means;
    }
}
