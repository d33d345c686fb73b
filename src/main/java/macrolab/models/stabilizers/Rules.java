package macrolab.models.stabilizers;

/**
 * What shapes the economy's movements and leaves its steady state alone.
 *
 * @param inflationResponse φ
 * @param purchasesResponse γG
 * @param transferResponse γT
 * @param resetProbability θ
 * @param adjustmentCost ζ
 */
record Rules(
        double inflationResponse,
        double purchasesResponse,
        double transferResponse,
        double resetProbability,
        double adjustmentCost) {
    static final double STRONGEST_INFLATION_RESPONSE = 20;
    static final double USUAL_PURCHASES_RESPONSE = -1.28;
    static final double USUAL_TRANSFER_RESPONSE = -1.6;

    Rules withInflationResponse(double response) {
        return new Rules(response, purchasesResponse, transferResponse, resetProbability, adjustmentCost);
    }
}
