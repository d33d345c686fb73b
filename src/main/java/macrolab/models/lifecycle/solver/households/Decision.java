package macrolab.models.lifecycle.solver.households;

/**
 * What one household does in a year.
 *
 * @param house k′; 0 for a renter
 * @param nominal m: deposits if positive, a loan if negative
 * @param capital b
 * @param output what that capital makes next year
 * @param nextAssets a′
 */
public record Decision(
        double consumption, int home, double house, double nominal, double capital, double output, double nextAssets) {
    public double netWorth() {
        return nominal + capital + house;
    }

    public double deposits() {
        return Math.max(0, nominal);
    }

    public double loans() {
        return Math.max(0, -nominal);
    }
}
