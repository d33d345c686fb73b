package macrolab.models.health;

/** Who shares a household's medical bills. */
enum Cover {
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

    String label() {
        return label;
    }
}
