package macrolab.models.bewley;

/**
 * How a reform unfolds. It comes unannounced at t = 0, and its whole course is known from then on.
 *
 * @param phaseIn the periods over which it arrives, in equal steps; 1 is at once
 * @param duration if temporary, the periods for which it stays in full
 * @param persistence if temporary, the share of it that each later period keeps
 * @param initialCapital the share of the baseline's capital that is there at t = 0
 */
record Timing(boolean temporary, int phaseIn, int duration, double persistence, double initialCapital) {
    private static final double FADED = 1e-5;

    /** Exact at both ends, and where the two are equal. */
    static double between(double from, double to, double weight) {
        return weight == 1 ? to : from + weight * (to - from);
    }

    /** How much of the reform is in force at a date, from 0 to 1. */
    double weight(int t) {
        int sinceEnd = t - (phaseIn - 1 + duration) + 1;
        return temporary && sinceEnd > 0 ? Math.pow(persistence, sinceEnd) : Math.min(1, (t + 1.0) / phaseIn);
    }

    /** Whether it is anything but a lasting change, at once, from the baseline's capital. */
    boolean unusual() {
        return temporary || phaseIn > 1 || initialCapital != 1;
    }

    /** The date from which nothing more changes, to speak of. */
    int end() {
        return phaseIn + (temporary ? duration + (int) Math.ceil(Math.log(FADED) / Math.log(persistence)) : 0);
    }
}
