package macrolab.numerics;

import java.util.Locale;

/** A solver reached its iteration limit before its tolerance. */
public final class NotConvergedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private static final String OUT_OF_RANGE =
            "at the prices that were tried, some household or budget could not be met. Make the change smaller, or phase it in.";

    public NotConvergedException(String process, int iterations, double error, double tolerance) {
        super(
                !Double.isFinite(error)
                        ? process + " could not be followed: " + OUT_OF_RANGE
                        : String.format(
                                Locale.ROOT,
                                "%s stopped short after %,d iterations, with an error of %.1e against a tolerance of %.1e: %s",
                                process,
                                iterations,
                                error,
                                tolerance,
                                diagnosis(error, tolerance)));
    }

    /** The explanation is for the user, in whole sentences. */
    public NotConvergedException(String explanation) {
        super(explanation);
    }

    private static String diagnosis(double error, double tolerance) {

        return error < 1e4 * tolerance
                ? "it came close, but this economy settles too slowly. Try less patient households, more risk or another grid."
                : "it was not closing in, so this economy is too far from its starting guess or has no solution. Move the settings part of the way back.";
    }
}
