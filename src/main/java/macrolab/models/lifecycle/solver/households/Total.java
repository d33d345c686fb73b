package macrolab.models.lifecycle.solver.households;

/** What is summed over households, as they end a year. */
public enum Total {
    HOUSEHOLDS,
    EARNINGS,
    /** Wages after tax, and pensions. */
    INCOME,
    /** With rent. */
    CONSUMPTION,
    HOUSING,
    OWNERS,
    /** Houses bought, less what those that are sold fetch. */
    PURCHASES,
    DEPOSITS,
    LOANS,
    BUSINESS,
    /** It arrives next year. */
    BUSINESS_OUTPUT,
    /** a′, of those who then die. */
    ESTATE_ASSETS,
    /** Likewise k′. */
    ESTATE_HOUSES,
    /** The wealth of those whom the end of the grid stops. */
    AT_THE_TOP
}
