package macrolab.models.health.economy;

/** Who shares a household's medical bills. */
public enum Cover {
    PRIVATE("Private"),
    MEDICAID("Medicaid"),
    /** The government's plan for workers, where there is one. It covers what private insurance would. */
    PUBLIC("Public plan"),
    NONE("Uninsured"),
    MEDICARE("Medicare");

    private final String label;

    Cover(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
