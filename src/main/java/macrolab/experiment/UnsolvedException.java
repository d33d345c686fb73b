package macrolab.experiment;

/** An economy has no equilibrium, or no unique one. {@link CaseSolution#attempt} turns it into a result. */
public final class UnsolvedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;

    /** The explanation is for the user, in whole sentences. */
    public UnsolvedException(Status status, String explanation) {
        super(explanation);
        this.status = status;
    }

    public static UnsolvedException noEquilibrium(String explanation) {
        return new UnsolvedException(Status.NO_EQUILIBRIUM, explanation);
    }

    public Status status() {
        return status;
    }
}
