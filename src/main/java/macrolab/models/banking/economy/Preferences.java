package macrolab.models.banking.economy;

/**
 * Sections 4.5 and 4.6.
 *
 * @param consumptionShare α
 * @param housingShare α_k
 * @param riskAversion ψ
 * @param discountFactor β
 * @param publicWeight δ_g
 * @param retireeWeight δ_r
 * @param timeEndowment τ
 */
public record Preferences(
        double consumptionShare,
        double housingShare,
        double riskAversion,
        double discountFactor,
        double publicWeight,
        double retireeWeight,
        double timeEndowment) {

    /** At ψ = 1 every utility is its logarithmic limit. Closer than this, the power form has no digits left. */
    public boolean logarithmic() {
        return Math.abs(riskAversion - 1) < 1e-5;
    }

    /** α(1 − ψ): scaling the economy by λ scales utility by λ to this power. */
    double homogeneity() {
        return consumptionShare * (1 - riskAversion);
    }

    /** U₂(g). */
    public double publicUtility(double g) {
        if (publicWeight == 0) {
            return 0;
        }
        return logarithmic()
                ? publicWeight * consumptionShare * Math.log(g)
                : publicWeight * Math.pow(g, homogeneity()) / (1 - riskAversion);
    }

    /** U₂′(g). */
    public double marginalPublicUtility(double g) {
        return publicWeight == 0 ? 0 : publicWeight * consumptionShare * Math.pow(g, homogeneity() - 1);
    }
}
