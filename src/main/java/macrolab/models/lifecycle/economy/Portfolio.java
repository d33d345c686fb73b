package macrolab.models.lifecycle.economy;

import macrolab.numerics.FixedPower;

/**
 * How a household splits its outlay m + b between a nominal position m and business capital b, and the assets a′ that
 * result. The split only has to make a′ as large as it can be, so it has a closed form.
 */
public final class Portfolio {
    private final Business business;
    private final double taxRate;
    private final double onDeposits;
    private final double onLoans;
    private final double ability;
    private final FixedPower returns;
    private final double mortgageLimit;

    // The capital whose last unit earns what a deposit does, and what a loan costs.
    private final double ifSaving;
    private final double ifBorrowing;

    /**
     * For one kind of household in one year.
     *
     * @param ability z e^(1−ν); 0 for a household without a business
     * @param nextResale φ next year. No bank lends more than the house will then repay.
     */
    public Portfolio(Economy economy, double ability, double house, double loanToValue, double nextResale) {
        Policy policy = economy.policy();
        business = economy.business();
        taxRate = policy.taxRate();
        onDeposits = policy.realReturn(policy.rates().banks().deposit());
        onLoans = policy.realReturn(policy.rates().banks().loan());
        this.ability = ability;
        returns = FixedPower.shared(business.returns());
        mortgageLimit = Math.min(loanToValue, nextResale / onLoans) * house;
        ifSaving = capitalEarning(onDeposits);
        ifBorrowing = capitalEarning(onLoans);
    }

    /** From 1 + (1 − θ)(ν · ability · b^(ν−1) − δ) = the gross return. */
    private double capitalEarning(double grossReturn) {
        double userCost = (grossReturn - 1) / (1 - taxRate) + business.depreciation();
        if (ability == 0) {
            return 0;
        }
        return userCost <= 0
                ? Double.POSITIVE_INFINITY
                : Math.pow(business.returns() * ability / userCost, 1 / (1 - business.returns()));
    }

    /** λ k′. The least outlay is minus this. */
    public double mortgageLimit() {
        return mortgageLimit;
    }

    /** b, within m ≥ −(λ k′ + λ_b b). */
    public double capital(double outlay) {
        double affordable = Math.max(0, outlay + mortgageLimit) / (1 - business.loanToValue());
        return outlay >= ifBorrowing ? Math.min(outlay, ifSaving) : Math.min(ifBorrowing, affordable);
    }

    public double output(double capital) {
        return capital > Double.MIN_NORMAL ? ability * returns.of(capital) : 0;
    }

    /** a′. */
    public double nextAssets(double nominal, double capital, double output) {
        return nominal * (nominal > 0 ? onDeposits : onLoans)
                + capital
                + (1 - taxRate) * (output - business.depreciation() * capital);
    }

    public double nextAssets(double outlay) {
        double capital = capital(outlay);
        return nextAssets(outlay - capital, capital, output(capital));
    }
}
