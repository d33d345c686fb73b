package macrolab.models.lifecycle.solver;

/** How a household stands on the night of the news. An entrepreneur is one whatever its home. */
public enum Tenure {
    RENTER("Renters"),
    MORTGAGED("Mortgaged"),
    OUTRIGHT("Outright owners"),
    ENTREPRENEUR("Entrepreneurs");

    private final String label;

    Tenure(String label) {
        this.label = label;
    }

    static Tenure of(boolean entrepreneur, double house, double nominal) {
        if (entrepreneur) {
            return ENTREPRENEUR;
        }
        return house == 0 ? RENTER : nominal < -1e-9 ? MORTGAGED : OUTRIGHT;
    }

    public String label() {
        return label;
    }
}
