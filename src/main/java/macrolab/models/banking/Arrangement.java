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

    Arrangement withBillRate(double rate) {
        return new Arrangement(inflationFactor, rate, reserveRatio, taxRate, indigentTransfer, stateTransfers);
    }

    Arrangement withInflation(double rate) {
        return new Arrangement(1 + rate, billRate, reserveRatio, taxRate, indigentTransfer, stateTransfers);
    }

    double inflation() {
        return inflationFactor - 1;
    }
}
