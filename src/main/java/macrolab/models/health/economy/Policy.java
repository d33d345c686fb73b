package macrolab.models.health.economy;

import java.util.List;
import macrolab.experiment.exhibits.Numbers;

/**
 * The insurance system and the taxes. Premiums, the credit and the lump sum are shares of GDP per head.
 *
 * @param medicaidLimit the most resources that qualify, in poverty lines
 * @param deductible the share of a private premium that is free of income tax
 * @param progressive b0, b1 and b2 of (2.30)
 */
public record Policy(
        Scheme scheme,
        double publicPremium,
        double deductible,
        double credit,
        double medicaidChance,
        double medicaidLimit,
        boolean medicaidInMiddleAge,
        boolean medicaidByApplication,
        boolean premiumTwice,
        double medicarePremium,
        Financing financedBy,
        double incomeTax,
        double payrollTax,
        double lumpSum,
        double consumptionTax,
        Numbers progressive) {
    /** What workers without Medicaid can do. */
    public enum Scheme {
        VOLUNTARY(List.of(Cover.PRIVATE, Cover.NONE)),
        MANDATE(List.of(Cover.PRIVATE)),
        PUBLIC(List.of(Cover.PUBLIC));

        @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
        public final List<Cover> covers;

        Scheme(List<Cover> covers) {
            this.covers = covers;
        }
    }

    /** What balances a reform's budget. */
    public enum Financing {
        INCOME_TAX("incomeTax", "Income tax"),
        PAYROLL_TAX("payrollTax", "Payroll tax"),
        LUMP_SUM("lumpSum", "Lump sum");

        public final String key;
        public final String label;

        Financing(String key, String label) {
            this.key = key;
            this.label = label;
        }
    }

    public double of(Financing instrument) {
        return switch (instrument) {
            case INCOME_TAX -> incomeTax;
            case PAYROLL_TAX -> payrollTax;
            case LUMP_SUM -> lumpSum;
        };
    }
}
