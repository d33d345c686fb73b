package macrolab.models.banking.economy;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.timing.Timing;

/**
 * What households learn at t = 0, besides the reform's new values: when they hold, and what happens on the way.
 *
 * @param inflationPath in percent, one entry a year, as is the bill rate's
 * @param billRateResponse the points that the bill rate moves for each point of inflation above the baseline's
 */
public record Announcement(
        Timing timing, List<Double> inflationPath, List<Double> billRatePath, double billRateResponse, PriceJump jump) {

    public static final int YEAR_LIMIT = 100;
    public static final int PERIOD_LIMIT = YEAR_LIMIT * Economy.PERIODS_A_YEAR;

    /** Whether it is anything but a lasting change, at once. */
    public boolean dated() {
        return timing.unusual() || hasEvents();
    }

    public boolean hasEvents() {
        return !inflationPath.isEmpty() || !billRatePath.isEmpty() || !jump.equals(PriceJump.NONE);
    }

    /** The periods before the long run's policy takes over. */
    public int periods() {
        return Math.max(
                Math.min(timing.end() - 1, PERIOD_LIMIT),
                Economy.PERIODS_A_YEAR * Math.max(inflationPath.size(), billRatePath.size()));
    }

    /**
     * Policy date by date.
     *
     * @param reform as entered, with the baseline's states
     */
    public Schedule schedule(Economy baseline, Economy reform) {
        return new Schedule(
                IntStream.range(0, periods())
                        .mapToObj(t -> at(t, baseline, reform))
                        .toList(),
                timing.temporary() ? baseline : responding(baseline, reform),
                jump);
    }

    /** The economy with its bill rate's answer to inflation, which stops at zero. */
    public Economy responding(Economy baseline, Economy economy) {
        return economy.withPolicy((z, policy) -> policy.withBillRate(Math.max(0, answer(baseline, z, policy))));
    }

    /** Whether the bill rate answers to inflation at any date that has no path of its own. */
    boolean responds(Economy baseline, Economy reform) {
        return anyAnswer(baseline, reform, (answer, entered) -> !answer.equals(entered));
    }

    public boolean stopsAtZero(Economy baseline, Economy reform) {
        return anyAnswer(baseline, reform, (answer, entered) -> answer < -1e-12);
    }

    private boolean anyAnswer(Economy baseline, Economy reform, BiPredicate<Double, Double> test) {
        return billRateResponse != 0
                && Stream.concat(
                                IntStream.range(Economy.PERIODS_A_YEAR * billRatePath.size(), periods())
                                        .mapToObj(t -> beforeTheAnswer(t, baseline, reform)),
                                Stream.of(timing.temporary() ? baseline : reform))
                        .map(Economy::policy)
                        .anyMatch(policy -> IntStream.range(0, policy.size())
                                .anyMatch(z -> test.test(
                                        answer(baseline, z, policy.get(z)),
                                        policy.get(z).billRate())));
    }

    private Economy at(int t, Economy baseline, Economy reform) {
        return along(
                billRatePath, t, responding(baseline, beforeTheAnswer(t, baseline, reform)), Arrangement::withBillRate);
    }

    private Economy beforeTheAnswer(int t, Economy baseline, Economy reform) {
        return along(inflationPath, t, new Blend(timing.weight(t)).of(baseline, reform), Arrangement::withInflation);
    }

    /** A baseline with one aggregate state stands for all of a reform's. */
    private double answer(Economy baseline, int z, Arrangement policy) {
        Arrangement before = baseline.policy().get(Math.min(z, baseline.policy().size() - 1));
        return policy.billRate() + billRateResponse * (policy.inflationFactor() - before.inflationFactor());
    }

    private static Economy along(
            List<Double> path, int t, Economy economy, BiFunction<Arrangement, Double, Arrangement> set) {
        int year = t / Economy.PERIODS_A_YEAR;
        return year < path.size()
                ? economy.withPolicy((z, policy) -> set.apply(policy, Economy.perPeriod(path.get(year))))
                : economy;
    }

    /** How a reform unfolds, to follow its name in a sentence. */
    public String manner(Economy baseline, Economy entered) {
        String phrase = entered.equals(baseline) ? "" : timing().phrase(Economy.PERIODS_A_YEAR);
        boolean responds = responds(baseline, entered);
        double response = billRateResponse();
        return (phrase
                        + (responds
                                ? ", with the T-bill rate moving "
                                        + (response == 1
                                                ? "in step"
                                                : Format.typeset(Format.significant(response, 4)) + " times as much")
                                        + ","
                                : ""))
                .replace(",,", ",");
    }
}
