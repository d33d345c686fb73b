package macrolab.experiment.monetary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.timing.Blend;
import macrolab.experiment.timing.Timing;

/**
 * What households learn at t = 0, besides the reform's new values: when they hold, and what happens on the way.
 *
 * @param inflationPath in percent, one entry a year, as is the bill rate's
 * @param billRateResponse the points that the bill rate moves for each point of inflation above the baseline's
 */
public record Announcement(
        int periodsAYear,
        Timing timing,
        List<Double> inflationPath,
        List<Double> billRatePath,
        double billRateResponse,
        PriceJump jump) {
    public static final int YEAR_LIMIT = 100;

    public static final String WITHOUT_A_REFORM =
            "Timing, paths and a price jump apply to reforms, and there is none. Add a reform to see them.";

    /** A fading reform is cut off at the limit if no more than this share of it is left. */
    private static final double FADED = 1e-3;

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
                Math.min(timing.end() - 1, YEAR_LIMIT * periodsAYear),
                periodsAYear * Math.max(inflationPath.size(), billRatePath.size()));
    }

    /** Why it would take too long to run its course, as a clause; empty if it would not. */
    Optional<String> tooLong() {
        int periods = timing.endWithin(FADED) - 1;
        return periods > YEAR_LIMIT * periodsAYear
                ? Optional.of("the reform would take " + Timing.span(periods, periodsAYear)
                        + " to run its course, and the limit is " + YEAR_LIMIT + " years")
                : Optional.empty();
    }

    /**
     * The economy at each date before the long run.
     *
     * @param reform as entered, with the baseline's states
     */
    public <E extends Record & Monetary<E>> List<E> dates(E baseline, E reform) {
        return IntStream.range(0, periods())
                .mapToObj(t -> at(t, baseline, reform))
                .toList();
    }

    public <E extends Record & Monetary<E>> E longRun(E baseline, E reform) {
        return timing.temporary() ? baseline : responding(baseline, reform);
    }

    /** The economy with its bill rate's answer to inflation, which stops at zero. */
    public <E extends Record & Monetary<E>> E responding(E baseline, E economy) {
        return economy.withBillRates(z -> Math.max(floor(economy, z), answer(baseline, economy, z)));
    }

    /** A rate that is entered below zero is not raised, and falls no further. */
    private static double floor(Monetary<?> economy, int z) {
        return Math.min(0, economy.billRate(z));
    }

    public <E extends Record & Monetary<E>> boolean stopsAtZero(E baseline, E reform) {
        return anyAnswer(baseline, reform, (answer, entered) -> answer < Math.min(0, entered) - 1e-12);
    }

    /** Of the bill rate to inflation, at any date that has no path of its own. */
    private <E extends Record & Monetary<E>> boolean anyAnswer(E baseline, E reform, BiPredicate<Double, Double> test) {
        Stream<E> dated = IntStream.range(periodsAYear * billRatePath.size(), periods())
                .mapToObj(t -> beforeTheAnswer(t, baseline, reform));
        return billRateResponse != 0
                && Stream.concat(dated, Stream.of(timing.temporary() ? baseline : reform))
                        .anyMatch(economy -> IntStream.range(0, economy.aggregateStates())
                                .anyMatch(z -> test.test(answer(baseline, economy, z), economy.billRate(z))));
    }

    private <E extends Record & Monetary<E>> E at(int t, E baseline, E reform) {
        E economy = responding(baseline, beforeTheAnswer(t, baseline, reform));
        return along(billRatePath, t)
                .map(rate -> economy.withBillRates(z -> rate))
                .orElse(economy);
    }

    private <E extends Record & Monetary<E>> E beforeTheAnswer(int t, E baseline, E reform) {
        E economy = new Blend(timing.weight(t)).of(baseline, reform);
        return along(inflationPath, t).map(economy::withInflation).orElse(economy);
    }

    /** A baseline with one aggregate state stands for all of a reform's. */
    private double answer(Monetary<?> baseline, Monetary<?> economy, int z) {
        double before = baseline.inflationFactor(Math.min(z, baseline.aggregateStates() - 1));
        return economy.billRate(z) + billRateResponse * (economy.inflationFactor(z) - before);
    }

    private Optional<Double> along(List<Double> path, int t) {
        return t / periodsAYear < path.size()
                ? Optional.of(path.get(t / periodsAYear) / 100 / periodsAYear)
                : Optional.empty();
    }

    /** How a reform unfolds, to follow its name in a sentence. */
    public <E extends Record & Monetary<E>> String manner(E baseline, E entered) {
        String phrase = entered.equals(baseline) ? "" : timing.phrase(periodsAYear);
        if (!anyAnswer(baseline, entered, (answer, rate) -> !answer.equals(rate))) {
            return phrase;
        }
        String pace = billRateResponse == 1
                ? "in step"
                : Format.typeset(Format.significant(billRateResponse, 4)) + " times as much";
        return (phrase + ", with the T-bill rate moving " + pace
                        + (stopsAtZero(baseline, entered) ? " as far as zero," : ","))
                .replace(",,", ",");
    }

    /**
     * What a reform's result must say about it.
     *
     * @param byTax whether the tax is solved for
     */
    public <E extends Record & Monetary<E>> List<String> warnings(
            E baseline, E entered, boolean byTax, boolean taxEntered) {
        List<String> warnings = new ArrayList<>();
        if (stopsAtZero(baseline, entered)) {
            warnings.add("The T-bill rate stops at zero, short of its full response to inflation.");
        }
        if (timing.unusual() && entered.equals(baseline) && !byTax) {
            warnings.add(
                    "The timing has no effect, because the reform changes no value for it to apply to. Paths, a price jump and the fund start at the announcement.");
        }
        if (byTax && taxEntered) {
            warnings.add(
                    "The tax rate entered is only where the search starts, because the tax is solved for (balancedBy).");
        }
        if (byTax && hasEvents()) {
            warnings.add("The tax keeps long-run spending only. What a path or a price jump costs falls on spending.");
        }
        return warnings;
    }
}
