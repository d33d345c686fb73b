package macrolab.numerics;

import java.util.Locale;

/** A solver reached its iteration limit before its tolerance. */
public final class NotConvergedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotConvergedException(String process, int iterations, double error, double tolerance) {
        super(String.format(
                Locale.ROOT,
                "%s stopped short after %,d iterations, with an error of %.1e against a tolerance of %.1e.",
                process,
                iterations,
                error,
                tolerance));
    }

    /** The explanation is for the user, in whole sentences. */
    public NotConvergedException(String explanation) {
        super(explanation);
    }
}
