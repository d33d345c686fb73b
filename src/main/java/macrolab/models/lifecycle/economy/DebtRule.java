package macrolab.models.lifecycle.economy;

/**
 * The government spends ḡ less a share of any debt above its target: g(t) = ḡ − s (Z(t) − D̄).
 *
 * @param debtToOutput D̄, as a share of the baseline's output
 * @param smoothingYears N
 */
public record DebtRule(double debtToOutput, double smoothingYears) {
    /** s, given the long run's gross real rate. A gap then shrinks by 1/(1 + N) a year. */
    public double repaid(double grossReal) {
        return 1 - smoothingYears / ((1 + smoothingYears) * Math.max(1, grossReal));
    }
}
