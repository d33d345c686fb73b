package macrolab.models.banking;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;

/** Checked settings, turned into the model's own terms and units. */
record Inputs(
        Economy economy,
        Announcement announcement,
        Fund fund,
        GridRule grid,
        Method method,
        boolean revenueNeutral,
        long seed,
        int simulatedPaths) {

    /** As a reform in full force, with the bill rate's answer to inflation. */
    Economy against(Inputs baseline) {
        return announcement.responding(baseline.economy, economy);
    }

    /** As a reform, with the tax as entered. */
    Schedule schedule(Inputs baseline) {
        return announcement.schedule(baseline.economy, economy);
    }

    /** The yearly means of a rate that it sets as a reform, in percent. */
    List<Double> byYear(Inputs baseline, ToDoubleFunction<Arrangement> rate, int years) {
        Numbers path = schedule(baseline).expected(rate, years * Economy.PERIODS_A_YEAR);
        return IntStream.range(0, years)
                .mapToObj(year -> Schedule.meanOfYear(path, year))
                .toList();
    }
}
