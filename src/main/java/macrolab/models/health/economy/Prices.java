package macrolab.models.health.economy;

import java.util.function.ToDoubleFunction;
import macrolab.numerics.FixedPower;

/** The prices and taxes of one period, which follow from a guess at labour, the population, the premium and the instrument. */
public final class Prices {
    /** Households' choices need the last hour's pay to be positive. */
    private static final double LEAST_KEPT = 0.02;
    /** In top incomes, about what working all the time would earn. */
    private static final double FAR_ABOVE_THE_TOP = 4;

    public final Economy economy;
    public final Anchors anchors;
    public final double labour;
    public final double population;
    public final double output;
    public final double premium;
    public final double incomeTax;
    public final double payrollTax;
    /** In goods, to each household. */
    public final double lumpSum;

    private final FixedPower curved;
    private final FixedPower straightened;

    /** @param instrument the value of what balances the budget */
    public Prices(
            Economy economy, Anchors anchors, double labour, double population, double premium, double instrument) {
        this.economy = economy;
        this.anchors = anchors;
        this.labour = labour;
        this.population = population;
        this.premium = premium;
        Policy policy = economy.policy();
        ToDoubleFunction<Policy.Financing> rate = kind -> kind == policy.financedBy() ? instrument : policy.of(kind);
        output = output(economy, labour);
        incomeTax = rate.applyAsDouble(Policy.Financing.INCOME_TAX);
        payrollTax = rate.applyAsDouble(Policy.Financing.PAYROLL_TAX);
        lumpSum = rate.applyAsDouble(Policy.Financing.LUMP_SUM) * gdpPerHead();
        curved = new FixedPower(policy.progressive().get(1));
        straightened = new FixedPower(-1 / policy.progressive().get(1));
    }

    public static double output(Economy economy, double labour) {
        return economy.firm().productivity() * Math.pow(labour, economy.firm().labourShare());
    }

    public boolean usable() {
        return payrollTax < 2
                && kept() - marginalTax(FAR_ABOVE_THE_TOP * anchors.topIncome()) > LEAST_KEPT
                && Double.isFinite(output + premium + lumpSum);
    }

    /** Whether taxes are near the top of the Laffer curve. */
    public boolean steep() {
        return kept() * kept() - incomeTax < 0.6;
    }

    public double gdpPerHead() {
        return output / population;
    }

    public double wage() {
        return economy.firm().labourShare() * output / labour;
    }

    /** (2.11). */
    public double profit() {
        return (1 - economy.firm().labourShare()) * gdpPerHead();
    }

    /** s: the firm and the worker each pay half of the payroll tax. */
    public double kept() {
        return 1 - payrollTax / 2;
    }

    public double povertyLine() {
        return economy.people().povertyLine() * anchors.gdpPerHead();
    }

    /** What a cover costs a household, before the income tax. */
    public double cost(Cover cover) {
        Policy policy = economy.policy();
        return switch (cover) {
            case PRIVATE -> kept() * premium + wasted() - policy.credit() * gdpPerHead();
            case PUBLIC -> policy.publicPremium() * gdpPerHead();
            case MEDICARE -> policy.medicarePremium() * gdpPerHead();
            case MEDICAID, NONE -> 0;
        };
    }

    /** The second payment of a private premium, if the budget is read as printed. Nobody receives it. */
    public double wasted() {
        return economy.policy().premiumTwice() ? premium : 0;
    }

    public double deduction(Cover cover) {
        return cover == Cover.PRIVATE ? economy.policy().deductible() * premium : 0;
    }

    /** (2.30), on income as a share of the top one: y − (y^−b1 + b2)^(−1/b1) = y (1 − (1 + b2 y^b1)^(−1/b1)). */
    public double tax(double income) {
        return income * (incomeTax + economy.policy().progressive().get(0) * (1 - straightened.of(bend(income))));
    }

    public double marginalTax(double income) {
        double bend = bend(income);
        return incomeTax + economy.policy().progressive().get(0) * (1 - straightened.of(bend) / bend);
    }

    private double bend(double income) {
        return income > 1e-12 ? 1 + economy.policy().progressive().get(2) * curved.of(income / anchors.topIncome()) : 1;
    }
}
