package macrolab.models.banking.economy;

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
public record Arrangement(
        double inflationFactor,
        double billRate,
        double reserveRatio,
        double taxRate,
        double indigentTransfer,
        List<Double> stateTransfers) {

    public Arrangement withTaxRate(double rate) {
        return new Arrangement(inflationFactor, billRate, reserveRatio, rate, indigentTransfer, stateTransfers);
    }

    Arrangement withBillRate(double rate) {
        return new Arrangement(inflationFactor, rate, reserveRatio, taxRate, indigentTransfer, stateTransfers);
    }

    Arrangement withInflation(double rate) {
        return new Arrangement(1 + rate, billRate, reserveRatio, taxRate, indigentTransfer, stateTransfers);
    }

    public double inflation() {
        return inflationFactor - 1;
    }
}
