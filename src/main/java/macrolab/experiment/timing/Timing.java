package macrolab.experiment.timing;

import java.util.function.IntFunction;
import macrolab.experiment.Format;

/**
 * How a reform unfolds. It is announced, as a surprise, at t = 0, and its whole course is known from then on.
 *
 * @param delay the periods from the announcement to the start
 * @param phaseIn the periods over which it arrives, in equal steps; 1 is at once
 * @param duration if temporary, the periods for which it stays in full
 * @param persistence if temporary, the share of it that each later period keeps
 */
public record Timing(int delay, int phaseIn, boolean temporary, int duration, double persistence) {
    private static final double FADED = 1e-5;

    /** Exact at both ends, and where the two are equal. */
    public static double between(double from, double to, double weight) {
        return weight == 1 ? to : from + weight * (to - from);
    }

    /** How much of the reform is in force at a date, from 0 to 1. */
    public double weight(int t) {
        int sinceStart = t - delay + 1;
        int sinceEnd = sinceStart - (phaseIn - 1 + duration);
        return temporary && sinceEnd > 0
                ? Math.pow(persistence, sinceEnd)
                : Math.max(0, Math.min(1, (double) sinceStart / phaseIn));
    }

    /** Whether it is anything but a lasting change, at once. */
    public boolean unusual() {
        return temporary || phaseIn > 1 || delay > 0;
    }

    /** The number of dates in which it runs its course: the last of them is like all later ones, to speak of. */
    public int end() {
        return endWithin(FADED);
    }

    /** The period from which nothing changes, if this share of a fading reform counts as nothing. */
    public int endWithin(double left) {
        return delay + phaseIn + (temporary ? duration + (int) Math.ceil(Math.log(left) / Math.log(persistence)) : 0);
    }

    /** What follows the reform in a sentence, such as " over 2 years"; empty for a lasting change at once. */
    public String phrase(int periodsPerYear) {
        return phrase(periods -> span(periods, periodsPerYear));
    }

    /** What follows the reform in a sentence, given the words for a number of periods. */
    public String phrase(IntFunction<String> span) {
        String course = (phaseIn > 1 ? " over " + span.apply(phaseIn) : "")
                + (temporary ? (phaseIn > 1 ? " and keeping it for " : " for ") + span.apply(duration) : "");
        String asides = (delay > 0 ? ", announced " + span.apply(delay) + " ahead" : "")
                + (temporary && persistence > 0 ? ", then letting it fade" : "");
        return course + asides + (asides.isEmpty() ? "" : ",");
    }

    /** Such as "2 years" or "8 months". */
    public static String span(int periods, int periodsPerYear) {
        if (periods % periodsPerYear == 0) {
            return Format.plural(periods / periodsPerYear, "year");
        }
        return 12 * periods % periodsPerYear == 0 && periods < 2 * periodsPerYear
                ? Format.plural(periods * 12 / periodsPerYear, "month")
                : Format.significant((double) periods / periodsPerYear, 3) + " years";
    }
}
