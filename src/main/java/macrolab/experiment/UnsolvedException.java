package macrolab.experiment;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An economy has no equilibrium, or no unique one. {@link CaseSolution#attempt} turns it into a result. */
public final class UnsolvedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;
    private final transient @Nullable FailureCause cause;

    /** The explanation is for the user, in whole sentences. */
    public UnsolvedException(Status status, String explanation) {
        this(status, explanation, null);
    }

    private UnsolvedException(Status status, String explanation, @Nullable FailureCause cause) {
        super(explanation);
        this.cause = cause;
        this.status = status;
    }

    public static UnsolvedException noEquilibrium(String explanation) {
        return new UnsolvedException(Status.NO_EQUILIBRIUM, explanation);
    }

    public static UnsolvedException noEquilibrium(FailureCause cause, String explanation) {
        return new UnsolvedException(Status.NO_EQUILIBRIUM, explanation, cause);
    }

    public Optional<FailureCause> failureCause() {
        return Optional.ofNullable(cause);
    }

    public Status status() {
        return status;
    }
}
