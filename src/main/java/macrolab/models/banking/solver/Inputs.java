package macrolab.models.banking.solver;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.monetary.Announcement;
import macrolab.models.banking.economy.Arrangement;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.Fund;
import macrolab.models.banking.economy.Schedule;
import macrolab.models.banking.solver.longrun.GridRule;
import macrolab.models.banking.solver.longrun.Method;

/** Checked settings, turned into the model's own terms and units. */
public record Inputs(
        Economy economy,
        Announcement announcement,
        Fund fund,
        GridRule grid,
        Method method,
        boolean revenueNeutral,
        long seed,
        int simulatedPaths) {

    /** As a reform in full force, with the bill rate's answer to inflation. */
    public Economy against(Inputs baseline) {
        return announcement.responding(baseline.economy, economy);
    }

    /** As a reform, with the tax as entered. */
    Schedule schedule(Inputs baseline) {
        return Schedule.of(announcement, baseline.economy, economy);
    }

    /** The yearly means of a rate that it sets as a reform, in percent. */
    public List<Double> byYear(Inputs baseline, ToDoubleFunction<Arrangement> rate, int years) {
        Numbers path = schedule(baseline).expected(rate, years * Economy.PERIODS_A_YEAR);
        return IntStream.range(0, years)
                .mapToObj(year -> Schedule.meanOfYear(path, year))
                .toList();
    }
}
