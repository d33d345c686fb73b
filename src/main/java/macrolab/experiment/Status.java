package macrolab.experiment;

/** How a solve ended. */
public enum Status {
    SOLVED("solved", "Solved"),
    NO_EQUILIBRIUM("no-equilibrium", "No equilibrium"),
    INDETERMINATE("indeterminate", "No unique solution"),
    NOT_CONVERGED("not-converged", "Not converged");

    private final String key;
    private final String label;

    Status(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** Its name in result files. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }
}
