package macrolab.models.stabilizers;

/** The place of each aggregate variable in a date's array. Bonds are real values when they are bought. */
final class Variables {
    /** The patient household's consumption, hours, bonds b⁺ and taxable income. */
    static final int C = 0;

    static final int N = 1;
    static final int BONDS = 2;
    static final int X = 3;
    /** Marginal cost, the reset price with its numerator and denominator, price dispersion and gross inflation. */
    static final int M = 4;

    static final int RESET = 5;
    static final int PA = 6;
    static final int PB = 7;
    static final int S = 8;
    static final int PI = 9;
    /** Output before the fixed cost, the wage, the rent of capital, the capital firm's value and all dividends. */
    static final int Y = 10;

    static final int W = 11;
    static final int R = 12;
    static final int V = 13;
    static final int D = 14;
    /** Next period's capital k_(t+1), and its growth γ. */
    static final int K = 15;

    static final int GROWTH = 16;
    /** Public debt B⁺, the transfer to the patient Te, purchases and the nominal interest rate. */
    static final int DEBT = 17;

    static final int TE = 18;
    static final int G = 19;
    static final int I = 20;
    /** The impatient households' totals, in the order of {@link Flows}. */
    static final int CI = 21;

    static final int NI = 22;
    static final int BI = 23;
    static final int TI = 24;
    static final int TR = 25;

    static final int COUNT = 26;

    private Variables() {}
}
