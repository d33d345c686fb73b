package macrolab.models.banking;

import java.util.List;

/**
 * Government policy in one aggregate state, section 3.2.
 *
 * @param inflationFactor ε
 * @param billRate ι
 * @param reserveRatio ρ
 * @param taxRate θ
 * @param indigentTransfer what a retiree with no assets and no house receives
 * @param stateTransfers what every household in each living state receives
 */
record Arrangement(
        double inflationFactor,
        double billRate,
        double reserveRatio,
        double taxRate,
        double indigentTransfer,
        List<Double> stateTransfers) {

    Arrangement withTaxRate(double rate) {
        return new Arrangement(inflationFactor, billRate, reserveRatio, rate, indigentTransfer, stateTransfers);
    }
}
