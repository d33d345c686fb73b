package macrolab.models.banking;

import java.util.Arrays;

/** The government's budget, by source. In the long run the sources sum to the g that clears the goods market. */
enum Revenue {
    LABOUR_TAX("revenueLabourTax", "Labour tax"),
    INTEREST_TAX("revenueInterestTax", "Interest tax"),
    ESTATES("revenueEstates", "Estates"),
    INFLATION("revenueInflation", "Inflation"),
    INTEREST("revenueInterest", "Interest on debt"),
    TRANSFERS("revenueTransfers", "Transfers");

    private final String key;
    private final String label;

    Revenue(String key, String label) {
        this.key = key;
        this.label = label;
    }

    String key() {
        return key;
    }

    String label() {
        return label;
    }

    static double total(LongRun longRun) {
        return Arrays.stream(values()).mapToDouble(source -> source.of(longRun)).sum();
    }

    /** Per head and period; outlays are negative. */
    double of(LongRun longRun) {
        Census census = longRun.census();
        return switch (this) {
            case LABOUR_TAX -> census.total(d -> d.budget().policy().taxRate() * d.output());
            // Interest on loans is deductible, so this can be negative.
            case INTEREST_TAX ->
                census.total(d -> d.budget().policy().taxRate() * d.budget().netInterest(d.nextAssets()));
            case ESTATES -> census.totalOfTheDying(Decision::nextAssets) + longRun.estateSales();
            // What reserves and bills lose in value before they are redeemed.
            case INFLATION -> census.total(d -> d.reserves() + d.bills() - d.nextAssets());
            case INTEREST -> -census.total(d -> d.budget().policy().billRate() * d.bills());
            case TRANSFERS -> -census.total(Decision::transfer);
        };
    }
}
