package macrolab.models.banking.report;

import java.util.Arrays;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.LongRun;

/** The government's budget, by source. In the long run the sources sum to the g that clears the goods market. */
public enum Revenue {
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

    public String key() {
        return key;
    }

    String label() {
        return label;
    }

    boolean outlay() {
        return this == INTEREST || this == TRANSFERS;
    }

    /** As the subject of a sentence. */
    String phrase() {
        return switch (this) {
            case LABOUR_TAX -> "the labour tax's yield";
            case INTEREST_TAX -> "the interest tax's yield";
            case ESTATES -> "the yield of estates";
            case INFLATION -> "the inflation tax";
            case INTEREST -> "interest on the debt";
            case TRANSFERS -> "the cost of transfers";
        };
    }

    public static double total(LongRun longRun) {
        return Arrays.stream(values()).mapToDouble(source -> source.of(longRun)).sum();
    }

    /** Per head and period; outlays are negative. */
    double of(LongRun longRun) {
        CrossSection crossSection = longRun.crossSection();
        return switch (this) {
            case LABOUR_TAX -> crossSection.total(d -> d.budget().policy().taxRate() * d.output());
            // Interest on loans is deductible, so this can be negative.
            case INTEREST_TAX ->
                crossSection.total(
                        d -> d.budget().policy().taxRate() * d.budget().netInterest(d.nextAssets()));
            case ESTATES -> crossSection.totalOfTheDying(Decision::nextAssets) + longRun.estateSales();
            // What reserves and bills lose in value before they are redeemed.
            case INFLATION -> crossSection.total(d -> d.reserves() + d.bills() - d.nextAssets());
            // Reserves are charged a negative bill rate too.
            case INTEREST ->
                -crossSection.total(d -> d.budget().policy().billRate()
                        * (d.bills() + (d.budget().policy().billRate() < 0 ? d.reserves() : 0)));
            case TRANSFERS -> -crossSection.total(Decision::transfer);
        };
    }
}
