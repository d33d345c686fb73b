package macrolab.models.banking.economy;

import java.util.Arrays;

/**
 * Smooths government spending. The residual x is what households leave over, the paper's g. The fund is held abroad,
 * earns no real interest, starts empty and may be negative:
 *
 * <pre>F(t) = (1 − λ) F(t−1) + x(t) − x̄        g(t) = x̄ + λ F(t)</pre>
 *
 * @param years N; at 0 the residual is spent as it comes, as in the paper
 */
public record Fund(double years) {
    public static final Fund NONE = new Fund(0);

    public boolean smooths() {
        return years > 0;
    }

    /** λ. */
    public double payout() {
        return 1 / (1 + Economy.PERIODS_A_YEAR * years);
    }

    /** F, before each period's payout. */
    public double[] balance(double[] residual, double longRun) {
        double[] balance = new double[residual.length];
        for (int t = 0; t < balance.length; t++) {
            balance[t] = (t == 0 ? 0 : (1 - payout()) * balance[t - 1]) + residual[t] - longRun;
        }
        return balance;
    }

    /** g. */
    public double[] spending(double[] residual, double longRun) {
        return smooths()
                ? Arrays.stream(balance(residual, longRun))
                        .map(held -> longRun + payout() * held)
                        .toArray()
                : residual;
    }

    /** How long a gap between the balance and its limit takes to shrink to a tolerance. */
    public int periodsToSettle(double gap, double tolerance) {
        return smooths() && Math.abs(gap) > tolerance
                ? (int) Math.ceil(Math.log(tolerance / Math.abs(gap)) / Math.log(1 - payout()))
                : 0;
    }
}
