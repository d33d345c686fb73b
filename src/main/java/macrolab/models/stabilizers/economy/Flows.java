package macrolab.models.stabilizers.economy;

/** The places of the impatient households' totals in an array. The first five are {@link Variables} too. */
public final class Flows {
    public static final int CONSUMPTION = 0;
    public static final int LABOUR = 1;
    public static final int BONDS = 2;
    public static final int TAX = 3;
    /** Benefits and the safety net together. */
    public static final int TRANSFERS = 4;

    public static final int HOURS = 5;

    public static final int IN_EQUATIONS = 5;
    public static final int COUNT = 6;

    private Flows() {}
}
