package macrolab.models.banking.economy;

import macrolab.experiment.monetary.BankRates;

/**
 * The constraints (20) to (23) in one aggregate state. (20) and (22) hold with equality, and nobody both deposits
 * and borrows or both buys and sells, so
 *
 * <pre>c = a + transfer + income(s, k, k′, n) − savingCost(a′)</pre>
 */
public record Budget(Technology technology, Arrangement policy, BankRates rates, int z) {
    public static Budget of(Economy economy, int z) {
        return new Budget(economy.technology(), economy.policy().get(z), economy.bankRates(z), z);
    }

    /** d, from (22). */
    double deposits(double nextAssets) {
        return Math.max(nextAssets, 0) * policy.inflationFactor();
    }

    /** l, from (22). */
    double loans(double nextAssets) {
        return Math.max(-nextAssets, 0) * policy.inflationFactor();
    }

    public double netInterest(double nextAssets) {
        return rates.deposit() * deposits(nextAssets) - rates.loan() * loans(nextAssets);
    }

    /** The goods given up today to start the next period with a′. */
    public double savingCost(double nextAssets) {
        return deposits(nextAssets) - loans(nextAssets) - (1 - policy.taxRate()) * netInterest(nextAssets);
    }

    /** x^d, from (23). */
    double purchases(double house, double nextHouse) {
        return Math.max(nextHouse - house, 0);
    }

    /** x^s, from (23). */
    double sales(double house, double nextHouse) {
        return technology.resaleShare() * Math.max(house - nextHouse, 0);
    }

    double earnings(int s, int work) {
        return technology.wage(s, z) * work;
    }

    /** Earnings after tax, less what housing takes. */
    public double income(int s, double house, double nextHouse, int work) {
        return (1 - policy.taxRate()) * earnings(s, work)
                + sales(house, nextHouse)
                - purchases(house, nextHouse)
                - technology.maintenance() * nextHouse;
    }

    /** ω(a, k, s, z). */
    public double transfer(double assets, double house, int s) {
        boolean indigent = technology.retired(s) && assets == 0 && house == 0;
        return policy.stateTransfers().get(s) + (indigent ? policy.indigentTransfer() : 0);
    }

    /** (21): a′ may not fall below minus this. */
    public double collateral(double nextHouse) {
        return technology.resaleShare() * nextHouse;
    }

    /** The most a household in this state can work: retirees do not. */
    public int mostWork(int s) {
        return technology.retired(s) ? 0 : 1;
    }
}
