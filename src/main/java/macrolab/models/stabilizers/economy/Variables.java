package macrolab.models.stabilizers.economy;

/** The place of each aggregate variable in a date's array. Bonds are real values when they are bought. */
public final class Variables {
    /** The patient household's consumption, hours, bonds b⁺ and taxable income. */
    public static final int C = 0;

    public static final int N = 1;
    public static final int BONDS = 2;
    public static final int X = 3;
    /** Marginal cost, the reset price with its numerator and denominator, price dispersion and gross inflation. */
    public static final int M = 4;

    public static final int RESET = 5;
    public static final int PA = 6;
    public static final int PB = 7;
    public static final int S = 8;
    public static final int PI = 9;
    /** Output before the fixed cost, the wage, the rent of capital, the capital firm's value and all dividends. */
    public static final int Y = 10;

    public static final int W = 11;
    public static final int R = 12;
    public static final int V = 13;
    public static final int D = 14;
    /** Next period's capital k_(t+1), and its growth γ. */
    public static final int K = 15;

    public static final int GROWTH = 16;
    /** Public debt B⁺, the transfer to the patient Te, purchases and the nominal interest rate. */
    public static final int DEBT = 17;

    public static final int TE = 18;
    public static final int G = 19;
    public static final int I = 20;
    /** The impatient households' totals, in the order of {@link Flows}. */
    public static final int CI = 21;

    public static final int NI = 22;
    public static final int BI = 23;
    public static final int TI = 24;
    public static final int TR = 25;

    public static final int COUNT = 26;

    private Variables() {}
}
