package macrolab.models.stabilizers;

/** The places of the impatient households' totals in an array. The first five are {@link Variables} too. */
final class Flows {
    static final int CONSUMPTION = 0;
    static final int LABOUR = 1;
    static final int BONDS = 2;
    static final int TAX = 3;
    /** Benefits and the safety net together. */
    static final int TRANSFERS = 4;

    static final int HOURS = 5;

    static final int IN_EQUATIONS = 5;
    static final int COUNT = 6;

    private Flows() {}
}
