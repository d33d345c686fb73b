package macrolab.models.stabilizers.economy;

/**
 * What shapes the economy's movements and leaves its steady state alone.
 *
 * @param inflationResponse φ
 * @param purchasesResponse γG
 * @param transferResponse γT
 * @param resetProbability θ
 * @param adjustmentCost ζ
 */
public record Rules(
        double inflationResponse,
        double purchasesResponse,
        double transferResponse,
        double resetProbability,
        double adjustmentCost) {
    public static final double STRONGEST_INFLATION_RESPONSE = 20;
    public static final double USUAL_PURCHASES_RESPONSE = -1.28;
    public static final double USUAL_TRANSFER_RESPONSE = -1.6;

    public Rules withInflationResponse(double response) {
        return new Rules(response, purchasesResponse, transferResponse, resetProbability, adjustmentCost);
    }
}
